#pragma once

#include <ns3/lte-amc.h>
#include <ns3/mobility-model.h>
#include <ns3/node-container.h>
#include <ns3/nstime.h>
#include <ns3/propagation-loss-model.h>
#include <ns3/spectrum-model.h>

#include <vector>

/** A base station and its moving users. Every model in here is ns-3's. */
class Radio
{
  public:
    static constexpr double BANDWIDTH_HZ = 10e6;

    Radio(uint32_t users, double speedMps);

    /** The user's wideband CQI at the simulator's present time. */
    uint32_t Cqi(uint32_t user);

  private:
    uint32_t Measure(uint32_t user) const;

    struct Measurement
    {
        ns3::Time at = ns3::Time::Min();
        uint32_t cqi = 0;
    };

    ns3::NodeContainer m_users;
    ns3::Ptr<ns3::MobilityModel> m_mast;
    ns3::Ptr<ns3::PropagationLossModel> m_loss;
    ns3::Ptr<ns3::LteAmc> m_amc;
    ns3::Ptr<const ns3::SpectrumModel> m_wideband;
    /** Every rule asks for the same slot, and fading is costly to compute. */
    std::vector<Measurement> m_latest;
};
