#include "downloads.h"

#include <ns3/bulk-send-helper.h>
#include <ns3/inet-socket-address.h>
#include <ns3/packet-sink-helper.h>
#include <ns3/packet.h>
#include <ns3/simulator.h>
#include <ns3/uinteger.h>

using namespace ns3;

namespace
{

const std::string TCP = "ns3::TcpSocketFactory";
constexpr uint32_t WRITE_BYTES = 14000;

void
Receive(Download* download, Ptr<const Packet> packet, const Address& /* from */)
{
    download->receivedBytes += packet->GetSize();
    if (download->receivedBytes == download->bytes)
    {
        download->endSeconds = Simulator::Now().GetSeconds();
    }
}

} // namespace

Downloads::Downloads(Network network)
    : m_network(std::move(network)),
      m_lastPorts(m_network.ues.size())
{
}

void
Downloads::Add(size_t ue, double startSeconds, uint64_t bytes)
{
    if (++m_lastPorts.at(ue) == 0)
    {
        throw std::invalid_argument("a user has ports for at most 65535 downloads");
    }
    Download& download = m_all.emplace_back(Download{ue, startSeconds, bytes});
    Simulator::Schedule(Seconds(startSeconds), &Downloads::Start, this, &download, m_lastPorts[ue]);
}

const std::deque<Download>&
Downloads::All() const
{
    return m_all;
}

void
Downloads::Start(Download* download, uint16_t port)
{
    const Endpoint& ue = m_network.ues[download->ue];
    PacketSinkHelper(TCP, InetSocketAddress(Ipv4Address::GetAny(), port))
        .Install(ue.node)
        .Get(0)
        ->TraceConnectWithoutContext("Rx", MakeBoundCallback(&Receive, download));
    BulkSendHelper sender(TCP, InetSocketAddress(ue.address, port));
    sender.SetAttribute("MaxBytes", UintegerValue(download->bytes));
    sender.SetAttribute("SendSize", UintegerValue(WRITE_BYTES));
    sender.Install(m_network.server);
}
