#include "planner.h"

#include <numeric>

namespace pisched
{

namespace
{

constexpr double SLOT_SECONDS = 0.001;
constexpr uint8_t CQIS = 16;
constexpr uint8_t MOST_LAYERS = 2;

/** TS 36.213 table 7.1.6.1-1, at the bandwidths that LTE has. */
uint32_t
GroupSizeOf(uint16_t resourceBlocks)
{
    return 1 + (resourceBlocks > 10) + (resourceBlocks > 26) + (resourceBlocks > 63);
}

} // namespace

uint32_t
Planner::GroupsOf(uint16_t resourceBlocks)
{
    // ns-3 leaves a last, smaller group unused.
    return resourceBlocks / GroupSizeOf(resourceBlocks);
}

Planner::Planner(const std::string& url,
                 const std::string& cell,
                 v1::Configure configure,
                 uint16_t resourceBlocks)
    : m_groupSize(GroupSizeOf(resourceBlocks)),
      m_cell(url, cell, WithCarrier(std::move(configure), GroupsOf(resourceBlocks)))
{
}

v1::Configure
Planner::WithCarrier(v1::Configure configure, uint32_t groups) const
{
    configure.set_slot_seconds(SLOT_SECONDS);
    configure.set_bands(groups);
    configure.set_shared_mcs(true);
    for (uint8_t layers = 1; layers <= MOST_LAYERS; ++layers)
    {
        configure.add_rates_bps(0);
        for (uint8_t cqi = 1; cqi < CQIS; ++cqi)
        {
            configure.add_rates_bps(layers * 8 * BlockBytes(cqi, groups) / SLOT_SECONDS);
        }
    }
    return configure;
}

void
Planner::Fill(Plan& plan, Ues& ues, const UsableCqis& cqis)
{
    PlaceSignalling(plan, ues, cqis);
    PlaceData(plan, ues, cqis);
}

void
Planner::PlaceSignalling(Plan& plan, const Ues& ues, const UsableCqis& cqis) const
{
    // It goes on the groups that user data would miss least.
    std::vector<uint8_t> worth(plan.owners.size());
    for (const auto& [rnti, ue] : ues)
    {
        if (ue.Total(&Bearer::DataBytes) > 0 && ue.Total(&Bearer::SignallingBytes) == 0)
        {
            std::transform(worth.begin(),
                           worth.end(),
                           cqis.at(rnti).begin(),
                           worth.begin(),
                           [](uint8_t a, uint8_t b) { return std::max(a, b); });
        }
    }

    for (const auto& [rnti, ue] : ues)
    {
        const uint32_t neededBytes =
            ue.Total(&Bearer::SignallingBytes) * ue.Count(&Bearer::SignallingBytes);
        if (neededBytes == 0 || !plan.blocked.insert(rnti).second)
        {
            continue;
        }
        const std::vector<uint8_t>& own = cqis.at(rnti);
        std::vector<uint32_t> order(own.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(), [&](uint32_t a, uint32_t b) {
            return std::pair(worth[a], own[b]) < std::pair(worth[b], own[a]);
        });

        std::vector<uint32_t> taken;
        uint8_t worst = CQIS;
        for (const uint32_t group : order)
        {
            if (own[group] == 0 || (plan.busyGroups >> group & 1))
            {
                continue;
            }
            taken.push_back(group);
            worst = std::min(worst, own[group]);
            if (BlockBytes(worst, taken.size()) >= neededBytes)
            {
                break;
            }
        }
        // A long RRC message goes in parts, but too small a block would carry none.
        if (taken.empty() || BlockBytes(worst, taken.size()) <
                                 Bearer::LEAST_BYTES * ue.Count(&Bearer::SignallingBytes))
        {
            continue;
        }
        for (const uint32_t group : taken)
        {
            plan.owners[group] = rnti;
            plan.busyGroups |= 1U << group;
        }
    }
}

void
Planner::PlaceData(Plan& plan, Ues& ues, const UsableCqis& cqis)
{
    std::map<uint32_t, Queue> queues;
    for (auto& [rnti, ue] : ues)
    {
        queues[rnti] = {};
        for (auto& [channel, bearer] : ue.bearers)
        {
            Queue& queue = queues[UserOf(rnti, channel, bearer)];
            queue.promise = bearer.promise;
            queue.bytes += bearer.DataBytes();
            queue.deliveredBytes += std::exchange(bearer.deliveredBytes, 0);
        }
    }

    v1::SlotReport report;
    for (const auto& [user, queue] : queues)
    {
        const uint16_t rnti = RntiOf(user);
        for (const uint8_t cqi : cqis.at(rnti))
        {
            report.add_band_conditions(cqi == 0 ? 0 : CQIS * (ues.at(rnti).layers - 1) + cqi);
        }
        if (plan.blocked.count(rnti) > 0 || (queue.promise && ues.at(rnti).channel.IsFading()))
        {
            report.add_blocked_users(user);
        }
    }
    for (uint32_t group = 0; group < plan.owners.size(); ++group)
    {
        if (plan.busyGroups >> group & 1)
        {
            report.add_busy_bands(group);
        }
    }

    const v1::Decision decision = m_cell.Decide(queues, std::move(report));
    // A UE's bearers share one block.
    std::map<uint16_t, std::vector<uint8_t>> blockCqis;
    for (const v1::Grant& grant : decision.grants())
    {
        blockCqis[RntiOf(grant.user())].push_back(grant.condition() % CQIS);
    }
    for (const v1::Grant& grant : decision.grants())
    {
        const uint16_t rnti = RntiOf(grant.user());
        const std::vector<uint8_t>& own = blockCqis[rnti];
        const uint32_t bytes = BlockBytes(*std::min_element(own.begin(), own.end()), own.size());
        if (bytes >= Bearer::LEAST_BYTES * ues.at(rnti).Count(&Bearer::DataBytes))
        {
            plan.owners.at(grant.band()) = rnti;
            ++plan.granted[grant.user()];
        }
    }
}

uint32_t
Planner::BlockBytes(uint8_t cqi, uint32_t groups) const
{
    return m_amc->GetDlTbSizeFromMcs(m_amc->GetMcsFromCqi(cqi), groups * m_groupSize) / 8;
}

} // namespace pisched
