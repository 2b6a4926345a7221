#include "pisched-ff-mac-scheduler.h"

#include "planner.h"
#include "sap-relays.h"

#include <ns3/boolean.h>
#include <ns3/enum.h>
#include <ns3/lte-common.h>
#include <ns3/object-factory.h>
#include <ns3/string.h>
#include <ns3/trace-source-accessor.h>
#include <ns3/uinteger.h>

#include <google/protobuf/util/json_util.h>
#include <optional>

namespace ns3
{

using pisched::Bearer;
using pisched::Plan;

NS_OBJECT_ENSURE_REGISTERED(PischedFfMacScheduler);

namespace
{

/** The rules that need no daemon, each one of ns-3's own schedulers. */
const std::map<std::string, std::string> STOCK_RULES = {
    {"stock", "ns3::PfFfMacScheduler"},
    {"stock-pss", "ns3::PssFfMacScheduler"},
    {"stock-cqa", "ns3::CqaFfMacScheduler"},
};

/** Every eNB and carrier is a cell of its own in the daemon. */
std::set<std::string> g_cellsInUse;

std::string
ClaimCell(const std::string& wanted)
{
    std::string cell = wanted;
    for (int number = 2; !g_cellsInUse.insert(cell).second; ++number)
    {
        cell = wanted + "-" + std::to_string(number);
    }
    return cell;
}

template <class Value>
auto
AttributeOf(const Ptr<Object>& object, const std::string& name)
{
    Value value;
    object->GetAttribute(name, value);
    return value.Get();
}

} // namespace

/** Stands on all four of the stock scheduler's interfaces. */
struct PischedFfMacScheduler::Steering : pisched::ConfigRelay,
                                         pisched::RequestRelay,
                                         pisched::ResultRelay,
                                         pisched::ReuseRelay
{
    explicit Steering(PischedFfMacScheduler& scheduler)
        : owner(scheduler),
          usesHarq(AttributeOf<BooleanValue>(owner.m_stock, "HarqEnabled")),
          cqiLifeSlots(AttributeOf<UintegerValue>(owner.m_stock, "CqiTimerThreshold"))
    {
        ConfigRelay::next = owner.m_stock->GetFfMacCschedSapProvider();
        RequestRelay::next = owner.m_stock->GetFfMacSchedSapProvider();
        owner.m_stock->SetFfMacSchedSapUser(this);
        owner.m_stock->SetLteFfrSapProvider(this);
    }

    ~Steering() override
    {
        g_cellsInUse.erase(cell);
    }

    void CschedCellConfigReq(const CschedCellConfigReqParameters& params) override
    {
        groups = pisched::Planner::GroupsOf(params.m_dlBandwidth);
        if (STOCK_RULES.count(owner.m_rule) == 0 && !planner)
        {
            cell = ClaimCell(owner.m_cell.empty() ? "ns3-" + owner.m_rule : owner.m_cell);
            planner.emplace(owner.m_url, cell, Settings(), params.m_dlBandwidth);
        }
        ConfigRelay::CschedCellConfigReq(params);
    }

    void CschedUeConfigReq(const CschedUeConfigReqParameters& params) override
    {
        ues[params.m_rnti].layers =
            TransmissionModesLayers::TxMode2LayerNum(params.m_transmissionMode);
        ConfigRelay::CschedUeConfigReq(params);
    }

    void CschedLcConfigReq(const CschedLcConfigReqParameters& params) override
    {
        if (pisched::Ue* ue = owner.m_keepsPromises ? Find(params.m_rnti) : nullptr)
        {
            for (const auto& channel : params.m_logicalChannelConfigList)
            {
                ue->bearers[channel.m_logicalChannelIdentity].SetUp(channel);
            }
        }
        ConfigRelay::CschedLcConfigReq(params);
    }

    void CschedLcReleaseReq(const CschedLcReleaseReqParameters& params) override
    {
        if (pisched::Ue* ue = Find(params.m_rnti))
        {
            for (const uint8_t channel : params.m_logicalChannelIdentity)
            {
                ue->bearers.erase(channel);
            }
        }
        ConfigRelay::CschedLcReleaseReq(params);
    }

    void CschedUeReleaseReq(const CschedUeReleaseReqParameters& params) override
    {
        ues.erase(params.m_rnti);
        ConfigRelay::CschedUeReleaseReq(params);
    }

    /** Not passed on: `TellBacklogs` gives the stock scheduler the corrected count. */
    void SchedDlRlcBufferReq(const SchedDlRlcBufferReqParameters& params) override
    {
        if (pisched::Ue* ue = Find(params.m_rnti))
        {
            ue->bearers[params.m_logicalChannelIdentity].Take(params, now);
        }
    }

    void SchedDlCqiInfoReq(const SchedDlCqiInfoReqParameters& params) override
    {
        for (const CqiListElement_s& report : params.m_cqiList)
        {
            pisched::Ue* ue = Find(report.m_rnti);
            if (ue && report.m_cqiType == CqiListElement_s::A30)
            {
                std::vector<uint8_t> cqis;
                for (const auto& group : report.m_sbMeasResult.m_higherLayerSelected)
                {
                    cqis.push_back(group.m_sbCqi.at(0));
                }
                ue->channel.Hear(std::move(cqis), now);
            }
        }
        RequestRelay::SchedDlCqiInfoReq(params);
    }

    void SchedDlTriggerReq(const SchedDlTriggerReqParameters& params) override
    {
        plan = {};
        if (planner)
        {
            Reserve(params.m_dlInfoList);
            planner->Fill(plan, ues, UsableCqis());
        }
        TellBacklogs();
        RequestRelay::SchedDlTriggerReq(params);
        ++now;
    }

    bool IsDlRbgAvailableForUe(int group, uint16_t rnti) override
    {
        return planner ? plan.owners.at(group) == rnti
                       : ReuseRelay::IsDlRbgAvailableForUe(group, rnti);
    }

    void SchedDlConfigInd(const SchedDlConfigIndParameters& stockParams) override
    {
        SchedDlConfigIndParameters params = stockParams;
        uint32_t followed = 0;
        // Before the MAC hears of it, since RLC may then report afresh.
        for (BuildDataListElement_s& block : params.m_buildDataList)
        {
            pisched::Ue& ue = ues.at(block.m_rnti);
            if (usesHarq)
            {
                ue.harq.Sent(block.m_dci, now);
            }
            if (block.m_dci.m_ndi.at(0) == 0)
            {
                continue;
            }
            SplitAsGranted(block);
            for (auto& layers : block.m_rlcPduList)
            {
                // Where ns-3 is built with assertions, RLC aborts at an opportunity that is too small.
                const auto sends = [&ue](const RlcPduListElement_s& pdu) {
                    return ue.bearers[pdu.m_logicalChannelIdentity].Send(pdu.m_size);
                };
                layers.erase(std::find_if_not(layers.begin(), layers.end(), sends), layers.end());
            }
            for (uint32_t group = 0; group < plan.owners.size(); ++group)
            {
                followed +=
                    (block.m_dci.m_rbBitmap >> group & 1) && plan.owners[group] == block.m_rnti;
            }
        }
        const auto unplanned = std::count(plan.owners.begin(), plan.owners.end(), Plan::NOBODY);
        owner.m_followed(plan.owners.size() - unplanned, followed);
        ResultRelay::SchedDlConfigInd(params);
    }

  private:
    pisched::Ue* Find(uint16_t rnti)
    {
        const auto found = ues.find(rnti);
        return found == ues.end() ? nullptr : &found->second;
    }

    pisched::v1::Configure Settings() const
    {
        pisched::v1::Configure configure;
        const auto status =
            google::protobuf::util::JsonStringToMessage(owner.m_settings, &configure);
        if (!status.ok())
        {
            throw std::invalid_argument("Settings is not a Configure in JSON: " +
                                        status.ToString());
        }
        configure.set_rule(owner.m_rule);
        return configure;
    }

    /** Starts the plan with what frequency reuse and retransmissions take. */
    void Reserve(const std::vector<DlInfoListElement_s>& feedbacks)
    {
        plan.owners.assign(groups, Plan::NOBODY);
        // True means taken, whatever the name says.
        const std::vector<bool> taken = GetAvailableDlRbg();
        for (uint32_t group = 0; group < groups; ++group)
        {
            plan.busyGroups |= uint32_t{taken.at(group)} << group;
        }
        for (const DlInfoListElement_s& feedback : feedbacks)
        {
            pisched::Ue* ue = Find(feedback.m_rnti);
            if (const uint32_t resent = ue ? ue->harq.Hear(feedback) : 0)
            {
                plan.busyGroups |= resent;
                plan.blocked.insert(feedback.m_rnti);
            }
        }
        for (const auto& [rnti, ue] : ues)
        {
            if (!ue.harq.HasFreeProcess(now))
            {
                plan.blocked.insert(rnti);
            }
        }
    }

    pisched::UsableCqis UsableCqis()
    {
        pisched::UsableCqis usable;
        for (const auto& [rnti, ue] : ues)
        {
            std::vector<uint8_t>& cqis = usable[rnti] =
                ue.channel.Expected(groups, now, cqiLifeSlots);
            for (uint32_t group = 0; group < groups; ++group)
            {
                cqis.at(group) *= ReuseRelay::IsDlRbgAvailableForUe(group, rnti);
            }
        }
        return usable;
    }

    void TellBacklogs()
    {
        for (const auto& [rnti, ue] : ues)
        {
            for (const auto& [channel, bearer] : ue.bearers)
            {
                const bool sendsData = planner ? GroupsFor(rnti, channel) > 0
                                               : !(bearer.promise && ue.channel.IsFading());
                SchedDlRlcBufferReqParameters params{};
                params.m_rnti = rnti;
                params.m_logicalChannelIdentity = channel;
                params.m_rlcTransmissionQueueSize =
                    bearer.SignallingBytes() + (sendsData ? bearer.DataBytes() : 0);
                params.m_rlcTransmissionQueueHolDelay = bearer.Age(now);
                RequestRelay::SchedDlRlcBufferReq(params);
            }
        }
    }

    uint32_t GroupsFor(uint16_t rnti, uint8_t channel) const
    {
        const auto found =
            plan.granted.find(pisched::UserOf(rnti, channel, ues.at(rnti).bearers.at(channel)));
        return found == plan.granted.end() ? 0 : found->second;
    }

    /** ns-3 splits a block equally among its bearers, which would give a call half of a download's. */
    void SplitAsGranted(BuildDataListElement_s& block) const
    {
        std::vector<uint32_t> shares;
        for (const auto& layers : block.m_rlcPduList)
        {
            shares.push_back(GroupsFor(block.m_rnti, layers.at(0).m_logicalChannelIdentity));
        }
        const uint32_t total = std::accumulate(shares.begin(), shares.end(), 0U);
        for (size_t at = 0; total > 0 && at < shares.size(); ++at)
        {
            for (RlcPduListElement_s& pdu : block.m_rlcPduList[at])
            {
                const uint32_t leastBytes = std::min<uint32_t>(pdu.m_size, Bearer::LEAST_BYTES);
                pdu.m_size =
                    leastBytes + (pdu.m_size - leastBytes) * shares.size() * shares[at] / total;
            }
        }
    }

    PischedFfMacScheduler& owner;
    const bool usesHarq;
    const uint64_t cqiLifeSlots;
    uint32_t groups = 0;
    uint64_t now = 0;
    pisched::Ues ues;
    std::string cell;
    /** Empty under the stock rules. */
    std::optional<pisched::Planner> planner;
    Plan plan;
};

TypeId
PischedFfMacScheduler::GetTypeId()
{
    using Self = PischedFfMacScheduler;
    static TypeId type =
        TypeId("ns3::PischedFfMacScheduler")
            .SetParent<FfMacScheduler>()
            .SetGroupName("Lte")
            .AddConstructor<Self>()
            .AddAttribute("Url",
                          "The daemon. PISCHED_TOKEN is sent if it is set.",
                          StringValue("ws://127.0.0.1:9470"),
                          MakeStringAccessor(&Self::m_url),
                          MakeStringChecker())
            .AddAttribute("Rule",
                          "One of the daemon's. Or stock, stock-pss or stock-cqa: ns-3's own "
                          "proportional fair, PSS or CQA, told the same corrected backlog.",
                          StringValue("pi-fair"),
                          MakeStringAccessor(&Self::m_rule),
                          MakeStringChecker())
            .AddAttribute("Cell",
                          "The cell's name in the daemon, by default ns3-RULE. Further eNBs and "
                          "carriers add -2, -3 and so on.",
                          StringValue(""),
                          MakeStringAccessor(&Self::m_cell),
                          MakeStringChecker())
            .AddAttribute("Settings",
                          "More fields of the Configure message, in JSON.",
                          StringValue("{}"),
                          MakeStringAccessor(&Self::m_settings),
                          MakeStringChecker())
            .AddAttribute("Promises",
                          "Whether the daemon is told each bearer's QCI and GBR.",
                          BooleanValue(true),
                          MakeBooleanAccessor(&Self::m_keepsPromises),
                          MakeBooleanChecker())
            .AddTraceSource("Followed",
                            "Groups planned in a subframe, and those used as planned.",
                            MakeTraceSourceAccessor(&Self::m_followed),
                            "ns3::PischedFfMacScheduler::FollowedCallback");
    return type;
}

PischedFfMacScheduler::PischedFfMacScheduler() = default;
PischedFfMacScheduler::~PischedFfMacScheduler() = default;

void
PischedFfMacScheduler::NotifyConstructionCompleted()
{
    const std::string& stock = STOCK_RULES.at(STOCK_RULES.count(m_rule) > 0 ? m_rule : "stock");
    m_stock =
        ObjectFactory(stock, "UlCqiFilter", EnumValue(m_ulCqiFilter)).Create<FfMacScheduler>();
    m_steering = std::make_unique<Steering>(*this);
    FfMacScheduler::NotifyConstructionCompleted();
}

void
PischedFfMacScheduler::DoDispose()
{
    m_stock->Dispose();
    m_steering.reset();
    FfMacScheduler::DoDispose();
}

void
PischedFfMacScheduler::SetFfMacCschedSapUser(FfMacCschedSapUser* user)
{
    m_stock->SetFfMacCschedSapUser(user);
}

void
PischedFfMacScheduler::SetFfMacSchedSapUser(FfMacSchedSapUser* user)
{
    m_steering->ResultRelay::next = user;
}

FfMacCschedSapProvider*
PischedFfMacScheduler::GetFfMacCschedSapProvider()
{
    return m_steering.get();
}

FfMacSchedSapProvider*
PischedFfMacScheduler::GetFfMacSchedSapProvider()
{
    return m_steering.get();
}

void
PischedFfMacScheduler::SetLteFfrSapProvider(LteFfrSapProvider* provider)
{
    m_steering->ReuseRelay::next = provider;
}

LteFfrSapUser*
PischedFfMacScheduler::GetLteFfrSapUser()
{
    return m_stock->GetLteFfrSapUser();
}

} // namespace ns3
