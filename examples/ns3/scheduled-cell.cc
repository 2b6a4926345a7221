#include "scheduled-cell.h"

#include <algorithm>
#include <cmath>
#include <numeric>

ScheduledCell::ScheduledCell(const std::string& daemonUrl, const std::string& rule)
    : m_client(daemonUrl, "ns3-" + rule)
{
    pisched::v1::ClientMessage message;
    pisched::v1::Configure& configure = *message.mutable_configure();
    configure.set_rule(rule);
    configure.set_slot_seconds(SLOT_SECONDS);
    configure.set_rate_table("lte");
    configure.set_bandwidth_hz(Radio::BANDWIDTH_HZ);
    m_client.Ask(message);
}

void
ScheduledCell::AddFlow(uint32_t user, double sizeBits)
{
    // To the daemon each download is a user. It gets no class, so its channel has to be learned.
    pisched::v1::Arrival& arrival = *m_next.mutable_report()->add_arrivals();
    arrival.set_user(m_nextFlowId);
    arrival.set_size_bits(sizeBits);
    m_flows[m_nextFlowId++] = {user, sizeBits, m_slot};
}

void
ScheduledCell::Step(Radio& radio)
{
    pisched::v1::SlotReport& report = *m_next.mutable_report();
    report.set_slot(m_slot++);
    for (const auto& [id, flow] : m_flows)
    {
        report.add_users(id);
        report.add_conditions(radio.Cqi(flow.user));
    }
    m_flowSlots += m_flows.size();

    const pisched::v1::ServerMessage reply = m_client.Ask(m_next);
    report.Clear();
    for (const pisched::v1::Grant& grant : reply.decision().grants())
    {
        Flow& flow = m_flows.at(grant.user());
        flow.bitsLeft -= grant.rate_bps() * SLOT_SECONDS;
        if (flow.bitsLeft <= 0)
        {
            m_flowSeconds.push_back((m_slot - flow.firstSlot) * SLOT_SECONDS);
            report.add_departures(grant.user());
            m_flows.erase(grant.user());
        }
    }
}

ScheduledCell::Result
ScheduledCell::Summarize() const
{
    std::vector<double> seconds = m_flowSeconds;
    std::sort(seconds.begin(), seconds.end());
    const size_t completed = seconds.size();
    return {completed,
            m_flows.size(),
            static_cast<double>(m_flowSlots) / m_slot,
            completed ? std::accumulate(seconds.begin(), seconds.end(), 0.0) / completed : NAN,
            completed ? seconds[completed * 95 / 100] : NAN};
}
