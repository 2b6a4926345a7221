#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <deque>
#include <numeric>
#include <vector>

namespace pisched
{

/** One UE's sub-band CQI reports. */
class Channel
{
  public:
    void Hear(std::vector<uint8_t> cqis, uint64_t now)
    {
        m_cqis = std::move(cqis);
        m_means.push_back(
            {now, std::accumulate(m_cqis.begin(), m_cqis.end(), 0.0) / m_cqis.size()});
        const double weight = m_means.size() > 1 ? (now - m_means.rbegin()[1].at) / USUAL_SLOTS : 1;
        m_usualCqi += std::min(1.0, weight) * (m_means.back().cqi - m_usualCqi);
        while (m_means.size() > 1 && m_means[1].at + TREND_SLOTS <= now)
        {
            m_means.pop_front();
        }
    }

    /**
     * The CQIs to rank the UE by. A report is old when its block goes on the air, and on a falling
     * channel that block tends to fail, so such a UE counts as where its trend leads.
     * The MCS stays ns-3's own choice.
     */
    std::vector<uint8_t> Expected(uint32_t groups, uint64_t now, uint64_t lifeSlots) const
    {
        if (m_means.empty() || now - m_means.back().at >= lifeSlots)
        {
            // With no report, ns-3 sends at CQI 1.
            return std::vector<uint8_t>(groups, 1);
        }
        const long fall = std::max(0L, std::lround(-Change()));
        std::vector<uint8_t> cqis = m_cqis;
        // One of ns-3's CQI models also reports the last, smaller group.
        cqis.resize(groups, 1);
        for (uint8_t& cqi : cqis)
        {
            cqi = cqi == 0 ? 0 : std::max(1L, cqi - fall);
        }
        return cqis;
    }

    /**
     * The whole carrier is heading into a fade, in which the control channel tends to be lost. HARQ
     * cannot mend that, and RLC takes longer than a call or a video can wait.
     */
    bool IsFading() const
    {
        return !m_means.empty() &&
               m_means.back().cqi + Change() < std::min(FADED_CQI, FADED_SHARE * m_usualCqi);
    }

  private:
    /** Of the mean CQI, by the time that a block goes on the air. */
    double Change() const
    {
        const Mean& first = m_means.front();
        const Mean& last = m_means.back();
        return last.at > first.at ? (last.cqi - first.cqi) / (last.at - first.at) * AGE_SLOTS : 0;
    }

    static constexpr uint64_t TREND_SLOTS = 4;
    /** From a UE's measurement to the block that is based on it. */
    static constexpr double AGE_SLOTS = 8;
    static constexpr double FADED_CQI = 2.5;
    /** Of its usual CQI, so that a UE that is always as poor is still served. */
    static constexpr double FADED_SHARE = 0.75;
    static constexpr double USUAL_SLOTS = 250;

    struct Mean
    {
        uint64_t at;
        double cqi;
    };

    std::vector<uint8_t> m_cqis;
    std::deque<Mean> m_means;
    double m_usualCqi = 0;
};

} // namespace pisched
