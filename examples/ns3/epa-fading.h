#pragma once

#include <ns3/mobility-model.h>
#include <ns3/spectrum-propagation-loss-model.h>

#include <complex>
#include <map>
#include <vector>

/**
 * Rayleigh fading over the taps of the Extended Pedestrian A profile (TS 36.104 annex B.2).
 * ns-3's own model reads traces, which Debian does not ship, and has one speed for all UEs.
 */
class EpaFading : public ns3::SpectrumPropagationLossModel
{
  public:
    /** Only the links of such a UE fade. They depend on nothing but the run and `stream`. */
    void AddUe(ns3::Ptr<const ns3::MobilityModel> ue, double dopplerHz, int64_t stream);

  private:
    using Complex = std::complex<double>;

    /** One of the plane waves whose sum is a tap, as in Clarke's model. */
    struct Wave
    {
        Complex value;
        Complex turnPerMs;
    };

    struct Link
    {
        std::vector<std::vector<Wave>> taps;
        int64_t atMs = 0;
    };

    ns3::Ptr<ns3::SpectrumValue> DoCalcRxPowerSpectralDensity(
        ns3::Ptr<const ns3::SpectrumSignalParameters> signal,
        ns3::Ptr<const ns3::MobilityModel> from,
        ns3::Ptr<const ns3::MobilityModel> to) const override;

    /** Required from ns-3.41 on, and unknown before, so not `override`. `AddUe` sets the streams. */
    int64_t DoAssignStreams(int64_t /* stream */)
    {
        return 0;
    }

    mutable std::map<ns3::Ptr<const ns3::MobilityModel>, Link> m_links;
};
