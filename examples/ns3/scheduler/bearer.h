#pragma once

#include <ns3/ff-mac-sched-sap.h>

#include <algorithm>
#include <optional>
#include <string>

namespace pisched
{

/** What a bearer was set up with. */
struct Promise
{
    uint8_t qci;
    uint64_t guaranteedBps;

    std::string ClassName() const
    {
        const std::string name = "qci" + std::to_string(qci);
        return guaranteedBps > 0 ? name + "-" + std::to_string(guaranteedBps) : name;
    }
};

/**
 * What one logical channel really has to send. RLC AM also reports bytes that only wait for their
 * acknowledgement, and a scheduler that believes it fills the cell with padding.
 */
class Bearer
{
  public:
    using Report = ns3::FfMacSchedSapProvider::SchedDlRlcBufferReqParameters;

    /** RLC AM refuses a smaller opportunity. */
    static constexpr uint32_t LEAST_BYTES = 7;

    /** Empty for signalling and for the default bearer. */
    std::optional<Promise> promise;
    /** Since the last report to the daemon. */
    uint32_t deliveredBytes = 0;

    void SetUp(const ns3::LogicalChannelConfigListElement_s& channel)
    {
        const uint64_t guaranteedBps = channel.m_eRabGuaranteedBitrateDl;
        if (channel.m_logicalChannelIdentity > LAST_RRC_CHANNEL &&
            (channel.m_qci != DEFAULT_QCI || guaranteedBps > 0))
        {
            promise = {channel.m_qci, guaranteedBps};
        }
    }

    void Take(const Report& report, uint64_t now)
    {
        m_carriesRrc = report.m_logicalChannelIdentity <= LAST_RRC_CHANNEL;
        m_statusBytes = report.m_rlcStatusPduSize;
        // The queue has a head-of-line delay only while something is to be sent again.
        const bool resends = report.m_rlcRetransmissionHolDelay > 0;
        m_queuedBytes = report.m_rlcTransmissionQueueSize +
                        (resends ? report.m_rlcRetransmissionQueueSize : 0);
        m_oldestAt = now - (resends ? report.m_rlcRetransmissionHolDelay
                                    : report.m_rlcTransmissionQueueHolDelay);
    }

    /** RLC's head-of-line delay in subframes, brought up to date. */
    uint16_t Age(uint64_t now) const
    {
        return m_queuedBytes > 0 ? std::min<uint64_t>(now - m_oldestAt, UINT16_MAX) : 0;
    }

    /** Uses an opportunity of this size. False if it is too small for RLC AM. */
    bool Send(uint32_t bytes)
    {
        if (bytes < (m_statusBytes > 0 ? m_statusBytes : LEAST_BYTES))
        {
            return false;
        }
        if (m_statusBytes > 0)
        {
            // A STATUS PDU shares its opportunity with nothing.
            m_statusBytes = 0;
            return true;
        }
        const uint32_t sent = std::min(m_queuedBytes, bytes - HeaderBytes(bytes));
        m_queuedBytes -= sent;
        deliveredBytes += m_carriesRrc ? 0 : sent;
        return true;
    }

    /** The opportunity that its signalling needs, or 0. */
    uint32_t SignallingBytes() const
    {
        if (m_statusBytes > 0)
        {
            return std::max(m_statusBytes, LEAST_BYTES);
        }
        return m_carriesRrc ? WithHeader(m_queuedBytes) : 0;
    }

    /** The opportunity that all its user data would need, or 0. */
    uint32_t DataBytes() const
    {
        return m_carriesRrc ? 0 : WithHeader(m_queuedBytes);
    }

  private:
    static constexpr uint8_t LAST_RRC_CHANNEL = 2;
    static constexpr uint8_t DEFAULT_QCI = 9;

    /** Errs on the high side: a byte left behind waits for RLC's next periodic report. */
    static uint32_t HeaderBytes(uint32_t bytes)
    {
        return 4 + bytes / 128;
    }

    static uint32_t WithHeader(uint32_t bytes)
    {
        return bytes == 0 ? 0 : std::max(bytes + HeaderBytes(bytes) + 1, LEAST_BYTES);
    }

    bool m_carriesRrc = false;
    uint32_t m_statusBytes = 0;
    uint32_t m_queuedBytes = 0;
    uint64_t m_oldestAt = 0;
};

} // namespace pisched
