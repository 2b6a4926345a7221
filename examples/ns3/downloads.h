#pragma once

#include "network.h"

#include <deque>
#include <optional>

/** One TCP connection from the server to a UE. */
struct Download
{
    size_t ue;
    double startSeconds;
    /** 0 for one that never ends. */
    uint64_t bytes;
    uint64_t receivedBytes = 0;
    std::optional<double> endSeconds = std::nullopt;
};

/** Runs downloads over a network, and notes when each one's last byte arrives. */
class Downloads
{
  public:
    explicit Downloads(Network network);

    void Add(size_t ue, double startSeconds, uint64_t bytes);
    const std::deque<Download>& All() const;

  private:
    void Start(Download* download, uint16_t port);

    Network m_network;
    /** Its elements stay where they are, so ns-3's callbacks can point to them. */
    std::deque<Download> m_all;
    std::vector<uint16_t> m_lastPorts;
};
