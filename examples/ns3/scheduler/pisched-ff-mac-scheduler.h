#pragma once

#include <ns3/ff-mac-scheduler.h>
#include <ns3/traced-callback.h>

#include <memory>
#include <string>

namespace ns3
{

/**
 * An LTE scheduler whose downlink data is placed by a pisched daemon:
 *
 *     lteHelper->SetSchedulerType("ns3::PischedFfMacScheduler");
 *     lteHelper->SetSchedulerAttribute("Url", StringValue("ws://127.0.0.1:9470"));
 *     lteHelper->SetSchedulerAttribute("Rule", StringValue("pi-fair"));
 *
 * It owns a stock PfFfMacScheduler, which keeps HARQ, RACH, the uplink and the DCIs. That one asks
 * frequency reuse whether a UE may have a group, and hears yes only for the daemon's choice.
 */
class PischedFfMacScheduler : public FfMacScheduler
{
  public:
    static TypeId GetTypeId();

    PischedFfMacScheduler();
    ~PischedFfMacScheduler() override;

    void SetFfMacCschedSapUser(FfMacCschedSapUser* user) override;
    void SetFfMacSchedSapUser(FfMacSchedSapUser* user) override;
    FfMacCschedSapProvider* GetFfMacCschedSapProvider() override;
    FfMacSchedSapProvider* GetFfMacSchedSapProvider() override;
    void SetLteFfrSapProvider(LteFfrSapProvider* provider) override;
    LteFfrSapUser* GetLteFfrSapUser() override;

    /** Of one subframe: the groups planned, and how many of them ns-3 used as planned. */
    typedef void (*FollowedCallback)(uint32_t planned, uint32_t followed);

  protected:
    void NotifyConstructionCompleted() override;
    void DoDispose() override;

  private:
    struct Steering;

    std::string m_url;
    std::string m_rule;
    std::string m_cell;
    std::string m_settings;
    bool m_keepsPromises;
    TracedCallback<uint32_t, uint32_t> m_followed;
    Ptr<FfMacScheduler> m_stock;
    std::unique_ptr<Steering> m_steering;
};

} // namespace ns3
