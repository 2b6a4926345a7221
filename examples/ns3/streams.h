#pragma once

#include "network.h"

#include <ns3/eps-bearer.h>
#include <ns3/socket.h>

#include <deque>

/** UDP frames at a steady pace, on a bearer whose GBR is their rate. */
struct StreamKind
{
    ns3::EpsBearer::Qci qci;
    /** Of a frame's packets, with their IP and UDP headers. */
    uint32_t frameBytes;
    double frameSeconds;
    /** From the core network to the UE: the QCI's budget, less the 20 ms that TS 23.203 allows the core. */
    double budgetSeconds;
};

/** Runs calls and videos over a network, and notes when each packet arrives. */
class Streams
{
  public:
    Streams(Network network, StreamKind kind, uint16_t port);

    void Add(size_t ue, double startSeconds, double endSeconds);

    /** Of the packets sent. These two are NaN where there is no stream. */
    double ShareOnTime() const;
    /** The least that any stream received in any 2 s, as a share of its rate. */
    double LeastShareOfRate() const;

  private:
    struct Stream
    {
        size_t ue;
        double startSeconds;
        double endSeconds;
        /** When each packet came. */
        std::vector<double> arrivals = {};
    };

    void Send(const Stream* stream);
    void Receive(Stream* stream, ns3::Ptr<ns3::Socket> socket);

    Network m_network;
    StreamKind m_kind;
    uint16_t m_port;
    uint32_t m_packetsPerFrame;
    ns3::Ptr<ns3::Socket> m_server;
    /** Its elements stay where they are, so ns-3's callbacks can point to them. */
    std::deque<Stream> m_all;
    double m_sent = 0;
    double m_onTime = 0;
};
