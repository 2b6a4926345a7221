#pragma once

#include <ns3/ff-mac-common.h>

#include <algorithm>
#include <array>

namespace pisched
{

/**
 * One UE's downlink HARQ processes. ns-3 places retransmissions first and does not say where, but
 * feedback takes a fixed time, so a failed block goes out again on the groups that it had.
 */
class Harq
{
  public:
    void Sent(const ns3::DlDciListElement_s& dci, uint64_t now)
    {
        const uint8_t repeats = *std::max_element(dci.m_rv.begin(), dci.m_rv.end());
        m_processes.at(dci.m_harqProcess) = {dci.m_rbBitmap, repeats, now + TIMEOUT_SLOTS};
    }

    /** Returns the groups that a retransmission takes in this slot, a bit for each. */
    uint32_t Hear(const ns3::DlInfoListElement_s& feedback)
    {
        Process& process = m_processes.at(feedback.m_harqProcessId);
        const auto& layers = feedback.m_harqStatus;
        const bool failed = std::count(layers.begin(), layers.end(), feedback.NACK) > 0;
        if (failed && process.repeats < MOST_REPEATS)
        {
            return process.groups;
        }
        process.freeAt = 0;
        return 0;
    }

    bool HasFreeProcess(uint64_t now) const
    {
        return std::any_of(m_processes.begin(), m_processes.end(), [now](const Process& process) {
            return process.freeAt <= now;
        });
    }

  private:
    static constexpr uint8_t MOST_REPEATS = 3;
    /** When ns-3 gives up on feedback that was lost. */
    static constexpr uint64_t TIMEOUT_SLOTS = 12;

    struct Process
    {
        uint32_t groups = 0;
        uint8_t repeats = 0;
        uint64_t freeAt = 0;
    };

    std::array<Process, 8> m_processes;
};

} // namespace pisched
