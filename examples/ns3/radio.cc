#include "radio.h"

#include <ns3/config.h>
#include <ns3/constant-position-mobility-model.h>
#include <ns3/double.h>
#include <ns3/enum.h>
#include <ns3/jakes-propagation-loss-model.h>
#include <ns3/mobility-helper.h>
#include <ns3/okumura-hata-propagation-loss-model.h>
#include <ns3/rectangle.h>
#include <ns3/simulator.h>
#include <ns3/spectrum-value.h>
#include <ns3/string.h>

#include <cmath>

using namespace ns3;

namespace
{

// An urban macro cell. These figures are this example's choice.
constexpr double CARRIER_HZ = 1.8e9;
constexpr double TRANSMIT_DBM = 46;
constexpr double MAST_HEIGHT_M = 30;
constexpr double USER_HEIGHT_M = 1.5;
constexpr double HALF_SIDE_M = 500;
constexpr double NOISE_FIGURE_DB = 9;
/** Stands for the neighbouring cells, which are not simulated. */
constexpr double INTERFERENCE_MARGIN_DB = 3;

constexpr double THERMAL_NOISE_DBM_PER_HZ = -174;
constexpr double LIGHT_MPS = 299792458;

StringValue
Constant(double value)
{
    return "ns3::ConstantRandomVariable[Constant=" + std::to_string(value) + "]";
}

void
SetMoving(const NodeContainer& users, double speedMps)
{
    const std::string half = std::to_string(HALF_SIDE_M);
    const StringValue across("ns3::UniformRandomVariable[Min=-" + half + "|Max=" + half + "]");
    const Rectangle square(-HALF_SIDE_M, HALF_SIDE_M, -HALF_SIDE_M, HALF_SIDE_M);
    MobilityHelper mobility;
    mobility.SetPositionAllocator("ns3::RandomRectanglePositionAllocator",
                                  "X", across, "Y", across, "Z", DoubleValue(USER_HEIGHT_M));
    mobility.SetMobilityModel("ns3::RandomDirection2dMobilityModel",
                              "Bounds", RectangleValue(square),
                              "Speed", Constant(speedMps), "Pause", Constant(0));
    mobility.Install(users);
}

} // namespace

Radio::Radio(uint32_t users, double speedMps)
    : m_users(users),
      m_mast(CreateObject<ConstantPositionMobilityModel>()),
      m_loss(CreateObjectWithAttributes<OkumuraHataPropagationLossModel>(
          "Frequency", DoubleValue(CARRIER_HZ))),
      m_amc(CreateObjectWithAttributes<LteAmc>("AmcModel", EnumValue(LteAmc::PiroEW2010))),
      m_wideband(Create<SpectrumModel>(
          Bands{{CARRIER_HZ - BANDWIDTH_HZ / 2, CARRIER_HZ, CARRIER_HZ + BANDWIDTH_HZ / 2}})),
      m_latest(users)
{
    m_mast->SetPosition({0, 0, MAST_HEIGHT_M});
    SetMoving(m_users, speedMps);
    Config::SetDefault("ns3::JakesProcess::DopplerFrequencyHz",
                       DoubleValue(speedMps * CARRIER_HZ / LIGHT_MPS));
    m_loss->SetNext(CreateObject<JakesPropagationLossModel>());
    // A path draws its fading when first used, which must not depend on the traffic.
    for (uint32_t user = 0; user < users; ++user)
    {
        Measure(user);
    }
}

uint32_t
Radio::Cqi(uint32_t user)
{
    Measurement& latest = m_latest[user];
    if (latest.at != Simulator::Now())
    {
        latest = {Simulator::Now(), Measure(user)};
    }
    return latest.cqi;
}

uint32_t
Radio::Measure(uint32_t user) const
{
    const double receivedDbm =
        m_loss->CalcRxPower(TRANSMIT_DBM, m_mast, m_users.Get(user)->GetObject<MobilityModel>());
    const double noiseDbm = THERMAL_NOISE_DBM_PER_HZ + 10 * std::log10(BANDWIDTH_HZ) +
                            NOISE_FIGURE_DB + INTERFERENCE_MARGIN_DB;
    SpectrumValue sinr(m_wideband);
    sinr[0] = std::pow(10, (receivedDbm - noiseDbm) / 10);
    return m_amc->CreateCqiFeedbacks(sinr).front();
}
