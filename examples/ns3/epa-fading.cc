#include "epa-fading.h"

#include <ns3/random-variable-stream.h>
#include <ns3/simulator.h>
#include <ns3/spectrum-signal-parameters.h>

using namespace ns3;

namespace
{

struct Tap
{
    double delayNs;
    double powerDb;
};

constexpr Tap TAPS[] =
    {{0, 0}, {30, -1}, {70, -2}, {90, -3}, {110, -8}, {190, -17.2}, {410, -20.8}};
constexpr int WAVES = 12;
constexpr double RESOURCE_BLOCK_HZ = 180e3;
constexpr double TURN = 2 * M_PI;

double
PowerOf(const Tap& tap)
{
    return std::pow(10, tap.powerDb / 10);
}

} // namespace

void
EpaFading::AddUe(Ptr<const MobilityModel> ue, double dopplerHz, int64_t stream)
{
    const auto uniform = CreateObject<UniformRandomVariable>();
    uniform->SetStream(stream);
    double totalPower = 0;
    for (const Tap& tap : TAPS)
    {
        totalPower += PowerOf(tap);
    }
    for (const Tap& tap : TAPS)
    {
        const double amplitude = std::sqrt(PowerOf(tap) / totalPower / WAVES);
        std::vector<Wave>& waves = m_links[ue].taps.emplace_back();
        for (int wave = 0; wave < WAVES; ++wave)
        {
            const double direction = TURN / 2 * (wave + uniform->GetValue()) / WAVES;
            waves.push_back({std::polar(amplitude, TURN * uniform->GetValue()),
                             std::polar(1.0, TURN * dopplerHz * std::cos(direction) / 1000)});
        }
    }
}

Ptr<SpectrumValue>
EpaFading::DoCalcRxPowerSpectralDensity(Ptr<const SpectrumSignalParameters> signal,
                                        Ptr<const MobilityModel> from,
                                        Ptr<const MobilityModel> to) const
{
    const Ptr<SpectrumValue> received = signal->psd->Copy();
    Link& link = m_links.at(m_links.count(to) ? to : from);
    for (const int64_t nowMs = Simulator::Now().GetMilliSeconds(); link.atMs < nowMs; ++link.atMs)
    {
        for (auto& waves : link.taps)
        {
            for (Wave& wave : waves)
            {
                wave.value *= wave.turnPerMs;
            }
        }
    }

    std::vector<Complex> response(received->GetValuesN());
    for (size_t tap = 0; tap < link.taps.size(); ++tap)
    {
        Complex echo;
        for (const Wave& wave : link.taps[tap])
        {
            echo += wave.value;
        }
        const Complex turnPerBlock =
            std::polar(1.0, -TURN * RESOURCE_BLOCK_HZ * TAPS[tap].delayNs / 1e9);
        for (Complex& block : response)
        {
            block += echo;
            echo *= turnPerBlock;
        }
    }
    auto power = received->ValuesBegin();
    for (const Complex& block : response)
    {
        *power++ *= std::norm(block);
    }
    return received;
}
