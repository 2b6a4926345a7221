#pragma once

#include "cell-client.h"
#include "radio.h"

#include <map>
#include <vector>

/** The downloads of every user under one rule, drained by one cell of the daemon. */
class ScheduledCell
{
  public:
    static constexpr double SLOT_SECONDS = 0.001;

    struct Result
    {
        size_t completed;
        size_t unfinished;
        double meanFlows;
        double meanFlowSeconds;
        double p95FlowSeconds;
    };

    ScheduledCell(const std::string& daemonUrl, const std::string& rule);

    /** The download starts with the next slot. */
    void AddFlow(uint32_t user, double sizeBits);
    /** Reports one slot and applies its decision. */
    void Step(Radio& radio);
    Result Summarize() const;

  private:
    struct Flow
    {
        uint32_t user;
        double bitsLeft;
        uint32_t firstSlot;
    };

    CellClient m_client;
    /** Gathers arrivals and departures until the slot is sent. */
    pisched::v1::ClientMessage m_next;
    std::map<uint32_t, Flow> m_flows;
    uint32_t m_nextFlowId = 0;
    uint32_t m_slot = 0;
    uint64_t m_flowSlots = 0;
    std::vector<double> m_flowSeconds;
};
