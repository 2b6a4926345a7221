// Runs several rules side by side, on the same downloads and the same ns-3 channels.
#include "radio.h"
#include "scheduled-cell.h"

#include <ns3/command-line.h>
#include <ns3/random-variable-stream.h>
#include <ns3/simulator.h>

#include <algorithm>
#include <cstdio>
#include <list>
#include <sstream>

using namespace ns3;

namespace
{

struct Options
{
    std::string url;
    std::string rules = "pi,pf";
    double seconds = 60;
    uint32_t users = 50;
    double speedKmh = 30;
    double arrivalsPerSecond = 25;
    double meanSizeBits = 1e6;
};

Options
ReadOptions(int argc, char* argv[])
{
    Options options;
    CommandLine line;
    line.AddValue("url", "a running daemon, like ws://127.0.0.1:9470", options.url);
    line.AddValue("rules", "the rules to compare", options.rules);
    line.AddValue("seconds", "simulated time", options.seconds);
    line.AddValue("users", "moving users", options.users);
    line.AddValue("speed", "their speed in km/h", options.speedKmh);
    line.AddValue("arrival-rate", "downloads a second, over all users", options.arrivalsPerSecond);
    line.AddValue("flow-size", "mean size of a download in bits", options.meanSizeBits);
    line.Parse(argc, argv);
    if (std::min<double>({options.seconds, 1.0 * options.users, options.speedKmh,
                          options.arrivalsPerSecond, options.meanSizeBits}) <= 0)
    {
        throw std::invalid_argument("every number has to be above 0");
    }
    return options;
}

void
Compare(const Options& options)
{
    std::list<std::pair<const std::string, ScheduledCell>> cells;
    std::istringstream rules(options.rules);
    for (std::string rule; std::getline(rules, rule, ',');)
    {
        cells.emplace_back(std::piecewise_construct, std::tie(rule), std::tie(options.url, rule));
    }

    Radio radio(options.users, options.speedKmh / 3.6);
    const auto exponential = CreateObject<ExponentialRandomVariable>();
    const auto uniform = CreateObject<UniformRandomVariable>();
    const auto draw = [&](double mean) { return exponential->GetValue(mean, /* no bound */ 0); };

    double nextArrivalSeconds = draw(1 / options.arrivalsPerSecond);
    while (Simulator::Now().GetSeconds() < options.seconds)
    {
        while (nextArrivalSeconds <= Simulator::Now().GetSeconds())
        {
            const uint32_t user = uniform->GetInteger(0, options.users - 1);
            const double sizeBits = draw(options.meanSizeBits);
            for (auto& [rule, cell] : cells)
            {
                cell.AddFlow(user, sizeBits);
            }
            nextArrivalSeconds += draw(1 / options.arrivalsPerSecond);
        }
        for (auto& [rule, cell] : cells)
        {
            cell.Step(radio);
        }
        Simulator::Stop(Seconds(ScheduledCell::SLOT_SECONDS));
        Simulator::Run();
    }

    std::puts("rule     completed  unfinished  mean flows  mean time (s)  p95 time (s)");
    for (const auto& [rule, cell] : cells)
    {
        const ScheduledCell::Result result = cell.Summarize();
        std::printf("%-8s %9zu  %10zu  %10.3f  %13.3f  %12.3f\n", rule.c_str(), result.completed,
                    result.unfinished, result.meanFlows, result.meanFlowSeconds,
                    result.p95FlowSeconds);
    }
    Simulator::Destroy();
}

} // namespace

int
main(int argc, char* argv[])
{
    try
    {
        Compare(ReadOptions(argc, argv));
        return 0;
    }
    catch (const std::exception& error)
    {
        std::fprintf(stderr, "pisched-ns3: %s\n", error.what());
        return 1;
    }
}
