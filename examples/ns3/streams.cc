#include "streams.h"

#include <ns3/inet-socket-address.h>
#include <ns3/packet.h>
#include <ns3/simulator.h>
#include <ns3/udp-socket-factory.h>

#include <algorithm>
#include <cmath>
#include <cstring>

using namespace ns3;

namespace
{

constexpr uint32_t MOST_PACKET_BYTES = 1400;
constexpr uint32_t HEADER_BYTES = 28;
/** PDCP and RLC add a few bytes to each packet, and a scheduler counts those too. */
constexpr uint32_t RADIO_HEADER_BYTES = 6;
constexpr double WINDOW_SECONDS = 2;

} // namespace

Streams::Streams(Network network, StreamKind kind, uint16_t port)
    : m_network(std::move(network)),
      m_kind(kind),
      m_port(port),
      m_packetsPerFrame(1 + (kind.frameBytes - 1) / MOST_PACKET_BYTES),
      m_server(Socket::CreateSocket(m_network.server, UdpSocketFactory::GetTypeId()))
{
}

void
Streams::Add(size_t ue, double startSeconds, double endSeconds)
{
    Stream& stream = m_all.emplace_back(Stream{ue, startSeconds, endSeconds});
    const uint32_t bytes = m_kind.frameBytes + m_packetsPerFrame * RADIO_HEADER_BYTES;
    AddBearer(m_network, ue, m_port, m_kind.qci, std::lround(8 * bytes / m_kind.frameSeconds));
    const auto socket = Socket::CreateSocket(m_network.ues[ue].node, UdpSocketFactory::GetTypeId());
    socket->Bind(InetSocketAddress(Ipv4Address::GetAny(), m_port));
    socket->SetRecvCallback(MakeCallback(&Streams::Receive, this).Bind(&stream));
    Simulator::Schedule(Seconds(startSeconds), &Streams::Send, this, &stream);
}

double
Streams::ShareOnTime() const
{
    return m_onTime / m_sent;
}

double
Streams::LeastShareOfRate() const
{
    const double expected = m_packetsPerFrame * WINDOW_SECONDS / m_kind.frameSeconds;
    double least = NAN;
    for (const auto& [ue, startSeconds, endSeconds, arrivals] : m_all)
    {
        const auto before = [&times = arrivals](double seconds) {
            return std::lower_bound(times.begin(), times.end(), seconds);
        };
        // The first frame has its budget to arrive in.
        for (double from = startSeconds + WIRE_SECONDS + m_kind.budgetSeconds;
             from + WINDOW_SECONDS < endSeconds;
             from += m_kind.frameSeconds / 4)
        {
            least = std::fmin(least, (before(from + WINDOW_SECONDS) - before(from)) / expected);
        }
    }
    return least;
}

void
Streams::Send(const Stream* stream)
{
    const double now = Simulator::Now().GetSeconds();
    if (now >= stream->endSeconds)
    {
        return;
    }
    std::vector<uint8_t> payload(m_kind.frameBytes / m_packetsPerFrame - HEADER_BYTES);
    std::memcpy(payload.data(), &now, sizeof(now));
    const InetSocketAddress to(m_network.ues[stream->ue].address, m_port);
    for (uint32_t packet = 0; packet < m_packetsPerFrame; ++packet, ++m_sent)
    {
        m_server->SendTo(payload.data(), payload.size(), 0, to);
    }
    Simulator::Schedule(Seconds(m_kind.frameSeconds), &Streams::Send, this, stream);
}

void
Streams::Receive(Stream* stream, Ptr<Socket> socket)
{
    double sentSeconds = 0;
    socket->Recv()->CopyData(reinterpret_cast<uint8_t*>(&sentSeconds), sizeof(sentSeconds));
    const double now = stream->arrivals.emplace_back(Simulator::Now().GetSeconds());
    m_onTime += now - sentSeconds - WIRE_SECONDS <= m_kind.budgetSeconds;
}
