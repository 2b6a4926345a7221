#include "network.h"

#include "epa-fading.h"

#include <ns3/boolean.h>
#include <ns3/config.h>
#include <ns3/constant-position-mobility-model.h>
#include <ns3/double.h>
#include <ns3/epc-tft.h>
#include <ns3/internet-stack-helper.h>
#include <ns3/ipv4-static-routing-helper.h>
#include <ns3/lte-helper.h>
#include <ns3/point-to-point-epc-helper.h>
#include <ns3/point-to-point-helper.h>
#include <ns3/propagation-loss-model.h>
#include <ns3/spectrum-channel.h>
#include <ns3/string.h>
#include <ns3/uinteger.h>

using namespace ns3;

namespace
{

// ns-3's defaults: 25 resource blocks at 2.12 GHz, 30 dBm, and a noise figure of 9 dB.
constexpr double WAVELENGTH_M = 299792458 / 2.12e9;
const double SNR_WITH_NO_LOSS_DB = 30 - (-174 + 10 * std::log10(25 * 180e3) + 9);

constexpr int64_t FADING_STREAMS = 1000;
constexpr int64_t LTE_STREAMS = 2000;

Ptr<MobilityModel>
Place(const Ptr<Node>& node, double metres)
{
    const auto position = CreateObject<ConstantPositionMobilityModel>();
    position->SetPosition({metres, 0, 0});
    node->AggregateObject(position);
    return position;
}

/** In free space, which is the LTE helper's path loss. */
double
DistanceAt(double snrDb)
{
    return WAVELENGTH_M / (4 * M_PI) * std::pow(10, (SNR_WITH_NO_LOSS_DB - snrDb) / 20);
}

/** Each UE needs a sounding slot of its own. */
uint32_t
SoundingPeriodFor(size_t ues)
{
    for (const uint32_t period : {40, 80, 160, 320})
    {
        if (ues < period)
        {
            return period;
        }
    }
    throw std::invalid_argument("an eNB of ns-3 takes at most 319 users");
}

void
Route(const Ptr<Node>& node, Ipv4Address gateway)
{
    Ipv4StaticRoutingHelper()
        .GetStaticRouting(node->GetObject<Ipv4>())
        ->SetDefaultRoute(gateway, 1);
}

Ptr<Node>
AddServer(const Ptr<Node>& gateway)
{
    const auto server = CreateObject<Node>();
    InternetStackHelper().Install(server);
    PointToPointHelper wire;
    wire.SetDeviceAttribute("DataRate", StringValue("10Gbps"));
    wire.SetChannelAttribute("Delay", TimeValue(Seconds(WIRE_SECONDS)));
    const auto ends =
        Ipv4AddressHelper("1.0.0.0", "255.0.0.0").Assign(wire.Install(gateway, server));
    Route(server, ends.GetAddress(0));
    return server;
}

} // namespace

Network
BuildNetwork(const std::vector<UeSetup>& setups)
{
    Config::SetDefault("ns3::LteEnbRrc::SrsPeriodicity",
                       UintegerValue(SoundingPeriodFor(setups.size())));
    const auto lte = CreateObject<LteHelper>();
    const auto core = CreateObject<PointToPointEpcHelper>();
    lte->SetEpcHelper(core);
    lte->SetSchedulerType("ns3::PischedFfMacScheduler");
    Network network{AddServer(core->GetPgwNode()), {}, lte};

    const auto mast = CreateObject<Node>();
    Place(mast, 0);
    const NodeContainer ues(setups.size());
    const auto fading = CreateObject<EpaFading>();
    for (size_t ue = 0; ue < setups.size(); ++ue)
    {
        const auto position = Place(ues.Get(ue), DistanceAt(setups[ue].snrDb));
        fading->AddUe(position, setups[ue].speedKmh / 3.6 / WAVELENGTH_M, FADING_STREAMS + ue);
    }
    const NetDeviceContainer enb = lte->InstallEnbDevice(mast);
    const NetDeviceContainer devices = lte->InstallUeDevice(ues);
    lte->GetDownlinkSpectrumChannel()->AddSpectrumPropagationLossModel(fading);
    lte->GetUplinkSpectrumChannel()->AddSpectrumPropagationLossModel(fading);
    lte->AssignStreams(NetDeviceContainer(enb, devices), LTE_STREAMS);

    InternetStackHelper().Install(ues);
    const Ipv4InterfaceContainer addresses = core->AssignUeIpv4Address(devices);
    for (size_t ue = 0; ue < setups.size(); ++ue)
    {
        Route(ues.Get(ue), core->GetUeDefaultGatewayAddress());
        network.ues.push_back({ues.Get(ue), addresses.GetAddress(ue)});
    }
    lte->Attach(devices, enb.Get(0));
    return network;
}

void
AddBearer(const Network& network,
          size_t ue,
          uint16_t port,
          EpsBearer::Qci qci,
          uint64_t guaranteedBps)
{
    GbrQosInformation rates;
    rates.gbrDl = rates.mbrDl = guaranteedBps;
    EpcTft::PacketFilter filter;
    filter.localPortStart = filter.localPortEnd = port;
    const auto packets = Create<EpcTft>();
    packets->Add(filter);
    DynamicCast<LteHelper>(network.helper)
        ->ActivateDedicatedEpsBearer(network.ues.at(ue).node->GetDevice(0),
                                     EpsBearer(qci, rates),
                                     packets);
}
