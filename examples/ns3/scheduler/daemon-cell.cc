#include "daemon-cell.h"

namespace pisched
{

DaemonCell::DaemonCell(std::string url, std::string name, v1::Configure configure)
    : m_url(std::move(url)),
      m_name(std::move(name)),
      m_configure(std::move(configure))
{
    Open();
}

v1::Decision
DaemonCell::Decide(const std::map<uint32_t, Queue>& queues, v1::SlotReport report)
{
    bool hasNewClass = false;
    std::map<uint32_t, std::string> users;
    for (const auto& [user, queue] : queues)
    {
        hasNewClass |= queue.promise && AddClass(*queue.promise);
        users[user] = queue.promise ? queue.promise->ClassName() : "";
        report.add_users(user);
        report.add_backlog_bits(8.0 * queue.bytes);
        report.add_delivered_bits(8.0 * queue.deliveredBytes);
    }
    if (hasNewClass)
    {
        // Promises are configured before a cell's first report, so the cell starts afresh.
        Open();
    }
    for (const auto& held : m_users)
    {
        if (const auto now = users.find(held.first); now == users.end() || *now != held)
        {
            report.add_departures(held.first);
        }
    }
    for (const auto& now : users)
    {
        if (const auto held = m_users.find(now.first); held == m_users.end() || *held != now)
        {
            v1::Arrival& arrival = *report.add_arrivals();
            arrival.set_user(now.first);
            arrival.set_class_name(now.second);
        }
    }
    m_users = std::move(users);
    report.set_slot(m_slot++);
    v1::ClientMessage message;
    *message.mutable_report() = std::move(report);
    return m_client->Ask(message).decision();
}

bool
DaemonCell::AddClass(const Promise& promise)
{
    const std::string name = promise.ClassName();
    for (const v1::UserClass& known : m_configure.classes())
    {
        if (known.name() == name)
        {
            return false;
        }
    }
    v1::UserClass& added = *m_configure.add_classes();
    added.set_name(name);
    added.set_five_qi(promise.qci);
    if (promise.guaranteedBps > 0)
    {
        added.set_guaranteed_bps(promise.guaranteedBps);
    }
    return true;
}

void
DaemonCell::Open()
{
    m_users.clear();
    m_client.emplace(m_url, m_name);
    v1::ClientMessage message;
    *message.mutable_configure() = m_configure;
    m_client->Ask(message);
}

} // namespace pisched
