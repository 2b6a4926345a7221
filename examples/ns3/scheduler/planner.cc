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
    : m_client(url, cell),
      m_groupSize(GroupSizeOf(resourceBlocks))
{
    const uint32_t groups = GroupsOf(resourceBlocks);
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
    v1::ClientMessage message;
    *message.mutable_configure() = configure;
    m_client.Ask(message);
}

void
Planner::Depart(uint16_t rnti)
{
    m_next.mutable_report()->add_departures(rnti);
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
        plan.signalled.insert(rnti);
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
    v1::SlotReport& report = *m_next.mutable_report();
    report.set_slot(m_slot++);
    for (auto& [rnti, ue] : ues)
    {
        report.add_users(rnti);
        report.add_backlog_bits(8.0 * ue.Total(&Bearer::DataBytes));
        report.add_delivered_bits(8.0 * std::exchange(ue.deliveredBytes, 0));
        for (const uint8_t cqi : cqis.at(rnti))
        {
            report.add_band_conditions(cqi == 0 ? 0 : CQIS * (ue.layers - 1) + cqi);
        }
    }
    for (uint32_t group = 0; group < plan.owners.size(); ++group)
    {
        if (plan.busyGroups >> group & 1)
        {
            report.add_busy_bands(group);
        }
    }
    report.mutable_blocked_users()->Add(plan.blocked.begin(), plan.blocked.end());

    const v1::ServerMessage reply = m_client.Ask(m_next);
    report.Clear();
    std::map<uint16_t, uint32_t> groupsGranted;
    for (const v1::Grant& grant : reply.decision().grants())
    {
        ++groupsGranted[grant.user()];
    }
    for (const v1::Grant& grant : reply.decision().grants())
    {
        const uint32_t bytes = BlockBytes(grant.condition() % CQIS, groupsGranted[grant.user()]);
        if (bytes >= Bearer::LEAST_BYTES * ues.at(grant.user()).Count(&Bearer::DataBytes))
        {
            plan.owners.at(grant.band()) = grant.user();
        }
    }
}

uint32_t
Planner::BlockBytes(uint8_t cqi, uint32_t groups) const
{
    return m_amc->GetDlTbSizeFromMcs(m_amc->GetMcsFromCqi(cqi), groups * m_groupSize) / 8;
}

} // namespace pisched
