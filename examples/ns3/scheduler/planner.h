#pragma once

#include "daemon-cell.h"
#include "ue.h"

#include <ns3/lte-amc.h>

#include <set>

namespace pisched
{

/** Who gets which resource-block group in one subframe. */
struct Plan
{
    static constexpr uint16_t NOBODY = 0;

    /** An RNTI for each group. */
    std::vector<uint16_t> owners;
    /** Groups that are not for user data, a bit for each. */
    uint32_t busyGroups = 0;
    /** UEs that can take no user data. */
    std::set<uint16_t> blocked;
    /** How many groups each of the daemon's users gets. */
    std::map<uint32_t, uint32_t> granted;
};

/** A UE's CQI on each group, with 0 where it may not be served. By RNTI. */
using UsableCqis = std::map<uint16_t, std::vector<uint8_t>>;

/** Fills a subframe: signalling at once, as in any eNB, and user data as the daemon decides. */
class Planner
{
  public:
    /** `configure` lacks only what follows from the carrier. */
    Planner(const std::string& url,
            const std::string& cell,
            v1::Configure configure,
            uint16_t resourceBlocks);

    static uint32_t GroupsOf(uint16_t resourceBlocks);

    /** `plan` comes with what retransmissions and frequency reuse have taken. */
    void Fill(Plan& plan, Ues& ues, const UsableCqis& cqis);

  private:
    void PlaceSignalling(Plan& plan, const Ues& ues, const UsableCqis& cqis) const;
    void PlaceData(Plan& plan, Ues& ues, const UsableCqis& cqis);
    /** Of one layer. */
    uint32_t BlockBytes(uint8_t cqi, uint32_t groups) const;
    v1::Configure WithCarrier(v1::Configure configure, uint32_t groups) const;

    ns3::Ptr<ns3::LteAmc> m_amc = ns3::CreateObject<ns3::LteAmc>();
    uint32_t m_groupSize;
    DaemonCell m_cell;
};

} // namespace pisched
