#pragma once

#include "network.h"

#include <ns3/socket.h>

#include <optional>

/** One small UDP packet from the server, which its UE sends back. */
struct Echo
{
    double sentSeconds;
    std::optional<double> arrivedSeconds = std::nullopt;
    std::optional<double> returnedSeconds = std::nullopt;
};

/** Pings UEs ten times a second each, and notes when each packet arrives and returns. */
class Pings
{
  public:
    explicit Pings(Network network);

    void Add(size_t ue, double startSeconds, double endSeconds);
    const std::vector<Echo>& All() const;

  private:
    void Send(size_t ue, double endSeconds);
    void Answer(ns3::Ptr<ns3::Socket> socket);
    void Hear(ns3::Ptr<ns3::Socket> socket);

    Network m_network;
    ns3::Ptr<ns3::Socket> m_server;
    /** A packet holds its place here. */
    std::vector<Echo> m_all;
};
