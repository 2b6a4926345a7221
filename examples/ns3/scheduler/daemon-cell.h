#pragma once

#include "bearer.h"
#include "cell-client.h"

#include <map>

namespace pisched
{

/** One of the daemon's users: a bearer with a promise, or all of a UE's others. */
struct Queue
{
    std::optional<Promise> promise;
    uint32_t bytes = 0;
    uint32_t deliveredBytes = 0;
};

/** An eNB's cell in the daemon. It tells of the users that come and go, and of their promises. */
class DaemonCell
{
  public:
    DaemonCell(std::string url, std::string name, v1::Configure configure);

    /** `queues` are by user. `report` comes with their conditions, in the same order. */
    v1::Decision Decide(const std::map<uint32_t, Queue>& queues, v1::SlotReport report);

  private:
    /** True if the cell had no class of that name. */
    bool AddClass(const Promise& promise);
    void Open();

    const std::string m_url;
    const std::string m_name;
    v1::Configure m_configure;
    std::optional<CellClient> m_client;
    /** The class of each user that the cell holds. */
    std::map<uint32_t, std::string> m_users;
    uint32_t m_slot = 0;
};

} // namespace pisched
