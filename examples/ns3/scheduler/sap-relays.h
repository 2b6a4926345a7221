#pragma once

#include <ns3/ff-mac-csched-sap.h>
#include <ns3/ff-mac-sched-sap.h>
#include <ns3/lte-ffr-sap.h>

// Each of these passes every call of one ns-3 interface on to `next`.
// Override the calls that you want to hear or to change.
namespace pisched
{

#define PISCHED_RELAY(call)                                                                        \
    void call(const call##Parameters& params) override                                             \
    {                                                                                              \
        next->call(params);                                                                        \
    }

struct ConfigRelay : ns3::FfMacCschedSapProvider
{
    ns3::FfMacCschedSapProvider* next = nullptr;

    PISCHED_RELAY(CschedCellConfigReq)
    PISCHED_RELAY(CschedUeConfigReq)
    PISCHED_RELAY(CschedLcConfigReq)
    PISCHED_RELAY(CschedLcReleaseReq)
    PISCHED_RELAY(CschedUeReleaseReq)
};

struct RequestRelay : ns3::FfMacSchedSapProvider
{
    ns3::FfMacSchedSapProvider* next = nullptr;

    PISCHED_RELAY(SchedDlRlcBufferReq)
    PISCHED_RELAY(SchedDlPagingBufferReq)
    PISCHED_RELAY(SchedDlMacBufferReq)
    PISCHED_RELAY(SchedDlTriggerReq)
    PISCHED_RELAY(SchedDlRachInfoReq)
    PISCHED_RELAY(SchedDlCqiInfoReq)
    PISCHED_RELAY(SchedUlTriggerReq)
    PISCHED_RELAY(SchedUlNoiseInterferenceReq)
    PISCHED_RELAY(SchedUlSrInfoReq)
    PISCHED_RELAY(SchedUlMacCtrlInfoReq)
    PISCHED_RELAY(SchedUlCqiInfoReq)
};

struct ResultRelay : ns3::FfMacSchedSapUser
{
    ns3::FfMacSchedSapUser* next = nullptr;

    PISCHED_RELAY(SchedDlConfigInd)
    PISCHED_RELAY(SchedUlConfigInd)
};

#undef PISCHED_RELAY

struct ReuseRelay : ns3::LteFfrSapProvider
{
    using Reports = ns3::FfMacSchedSapProvider;

    ns3::LteFfrSapProvider* next = nullptr;

    std::vector<bool> GetAvailableDlRbg() override
    {
        return next->GetAvailableDlRbg();
    }

    bool IsDlRbgAvailableForUe(int group, uint16_t rnti) override
    {
        return next->IsDlRbgAvailableForUe(group, rnti);
    }

    std::vector<bool> GetAvailableUlRbg() override
    {
        return next->GetAvailableUlRbg();
    }

    bool IsUlRbgAvailableForUe(int group, uint16_t rnti) override
    {
        return next->IsUlRbgAvailableForUe(group, rnti);
    }

    void ReportDlCqiInfo(const Reports::SchedDlCqiInfoReqParameters& params) override
    {
        next->ReportDlCqiInfo(params);
    }

    void ReportUlCqiInfo(const Reports::SchedUlCqiInfoReqParameters& params) override
    {
        next->ReportUlCqiInfo(params);
    }

    void ReportUlCqiInfo(std::map<uint16_t, std::vector<double>> sinrs) override
    {
        next->ReportUlCqiInfo(std::move(sinrs));
    }

    uint8_t GetTpc(uint16_t rnti) override
    {
        return next->GetTpc(rnti);
    }

    uint16_t GetMinContinuousUlBandwidth() override
    {
        return next->GetMinContinuousUlBandwidth();
    }
};

} // namespace pisched
