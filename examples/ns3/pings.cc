#include "pings.h"

#include <ns3/inet-socket-address.h>
#include <ns3/packet.h>
#include <ns3/simulator.h>
#include <ns3/udp-socket-factory.h>

using namespace ns3;

namespace
{

constexpr uint16_t PORT = 7;
constexpr double PERIOD_SECONDS = 0.1;

/** As long as an ordinary ping's. */
struct Payload
{
    size_t place;
    uint8_t padding[56 - sizeof(size_t)];
};

Ptr<Socket>
Listen(const Ptr<Node>& node, Callback<void, Ptr<Socket>> onPacket)
{
    const Ptr<Socket> socket = Socket::CreateSocket(node, UdpSocketFactory::GetTypeId());
    socket->Bind(InetSocketAddress(Ipv4Address::GetAny(), PORT));
    socket->SetRecvCallback(onPacket);
    return socket;
}

void
SendPlace(const Ptr<Socket>& socket, size_t place, const Address& to)
{
    const Payload payload{place, {}};
    socket->SendTo(reinterpret_cast<const uint8_t*>(&payload), sizeof(payload), 0, to);
}

size_t
ReadPlace(const Ptr<Socket>& socket, Address& from)
{
    Payload payload{};
    socket->RecvFrom(reinterpret_cast<uint8_t*>(&payload), sizeof(payload), 0, from);
    return payload.place;
}

} // namespace

Pings::Pings(Network network)
    : m_network(std::move(network)),
      m_server(Listen(m_network.server, MakeCallback(&Pings::Hear, this)))
{
}

void
Pings::Add(size_t ue, double startSeconds, double endSeconds)
{
    Listen(m_network.ues.at(ue).node, MakeCallback(&Pings::Answer, this));
    Simulator::Schedule(Seconds(startSeconds), &Pings::Send, this, ue, endSeconds);
}

const std::vector<Echo>&
Pings::All() const
{
    return m_all;
}

void
Pings::Send(size_t ue, double endSeconds)
{
    const double now = Simulator::Now().GetSeconds();
    if (now >= endSeconds)
    {
        return;
    }
    m_all.push_back({now});
    SendPlace(m_server, m_all.size() - 1, InetSocketAddress(m_network.ues[ue].address, PORT));
    Simulator::Schedule(Seconds(PERIOD_SECONDS), &Pings::Send, this, ue, endSeconds);
}

void
Pings::Answer(Ptr<Socket> socket)
{
    Address server;
    const size_t place = ReadPlace(socket, server);
    m_all.at(place).arrivedSeconds = Simulator::Now().GetSeconds();
    SendPlace(socket, place, server);
}

void
Pings::Hear(Ptr<Socket> socket)
{
    Address ue;
    m_all.at(ReadPlace(socket, ue)).returnedSeconds = Simulator::Now().GetSeconds();
}
