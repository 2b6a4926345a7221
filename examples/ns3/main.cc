// Runs several rules in ns-3's LTE stack, each on the same TCP downloads and the same fading.
#include "experiment.h"

#include <ns3/command-line.h>
#include <ns3/config.h>
#include <ns3/string.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <sstream>
#include <sys/wait.h>
#include <unistd.h>

using namespace ns3;

namespace
{

/** Each can be changed with --NAME=VALUE. */
const std::pair<const char*, const char*> DEFAULTS[] = {
    {"ns3::LteEnbRrc::EpsBearerToRlcMapping", "RlcAmAlways"},
    {"ns3::LteRlcAm::MaxTxBufferSize", "2000000"},
    // ns-3 cannot split a PDU that it sends again, and would stall until a block is as large.
    {"ns3::LteRlcAm::TxOpportunityForRetxAlwaysBigEnough", "true"},
    // Longer than HARQ takes. With ns-3's 10 to 20 ms, one STATUS PDU can overtake another, which
    // acknowledges a lost PDU and stalls the bearer for good.
    {"ns3::LteRlcAm::StatusProhibitTimer", "50ms"},
    {"ns3::LteRlcAm::ReorderingTimer", "50ms"},
    {"ns3::LteRlcAm::PollRetransmitTimer", "120ms"},
    {"ns3::LteAmc::AmcModel", "PiroEW2010"},
    {"ns3::LteUePhy::TxPower", "23"},
    // A UE in a fade would otherwise leave the cell, and its downloads with it.
    {"ns3::LteUePhy::EnableRlfDetection", "false"},
    // TCP as Linux has it.
    {"ns3::TcpSocket::SegmentSize", "1400"},
    {"ns3::TcpSocket::DelAckTimeout", "40ms"},
    {"ns3::TcpSocket::ConnTimeout", "1s"},
    {"ns3::TcpSocketBase::MinRto", "200ms"},
};

std::vector<std::string>
Split(const std::string& list)
{
    std::vector<std::string> items;
    std::istringstream stream(list);
    for (std::string item; std::getline(stream, item, ',');)
    {
        items.push_back(item);
    }
    return items;
}

std::vector<double>
ReadSpeeds(const std::string& list)
{
    std::vector<double> speeds;
    for (const std::string& item : Split(list))
    {
        std::istringstream stream(item);
        if (!(stream >> speeds.emplace_back()) || !stream.eof() || speeds.back() <= 0)
        {
            throw std::invalid_argument("--speed has \"" + item + "\", which is no number above 0");
        }
    }
    return speeds;
}

struct Options
{
    std::vector<std::string> rules;
    Workload workload;
};

Options
ReadOptions(int argc, char* argv[])
{
    Workload workload;
    std::string rules = "stock,pf,pi,pi-fair";
    std::string speeds = "10";
    std::string sizes = "exponential";
    CommandLine line;
    line.AddValue("url", "ns3::PischedFfMacScheduler::Url");
    line.AddValue("rules",
                  "the rules to compare; stock, stock-pss and stock-cqa are ns-3's own, and pf:N "
                  "has a window of N",
                  rules);
    line.AddValue("seconds", "simulated time in which downloads arrive", workload.seconds);
    line.AddValue("users", "UEs", workload.users);
    line.AddValue("lowest-snr", "the mean SNR of the farthest, in dB", workload.lowestSnrDb);
    line.AddValue("highest-snr", "and of the nearest", workload.highestSnrDb);
    line.AddValue("speed", "in km/h; a list is given to them in turn", speeds);
    line.AddValue("arrival-rate", "downloads a second, over all users", workload.arrivalsPerSecond);
    line.AddValue("flow-size", "mean size of a download in bits", workload.meanSizeBits);
    line.AddValue("sizes", "exponential or pareto", sizes);
    line.AddValue("bulk", "how many of the users download without end", workload.bulkUsers);
    line.AddValue("pinged", "further UEs, which are only pinged", workload.pingedUsers);
    line.AddValue("calls", "voice calls, each on a bearer of QCI 1", workload.calls);
    line.AddValue("videos", "videos at the lowest SNR, each on one of QCI 2", workload.videos);
    line.AddValue("video-rate", "of each, and its GBR, in bit/s", workload.videoBps);
    line.AddValue("shared-ues",
                  "calls and videos go to the UEs that download",
                  workload.streamsShareUes);
    line.Parse(argc, argv);

    workload.speedsKmh = ReadSpeeds(speeds);
    workload.paretoSizes = sizes == "pareto";
    if (!workload.paretoSizes && sizes != "exponential")
    {
        throw std::invalid_argument("--sizes is \"" + sizes +
                                    "\", but must be exponential or pareto");
    }
    if (std::min<double>({workload.seconds,
                          1.0 * workload.users,
                          1.0 * workload.speedsKmh.size(),
                          workload.arrivalsPerSecond,
                          workload.meanSizeBits}) <= 0)
    {
        throw std::invalid_argument("every number has to be above 0");
    }
    if (workload.bulkUsers >= workload.users)
    {
        throw std::invalid_argument("--bulk has to be less than --users");
    }
    if (workload.videoBps < 1e4 || workload.videoBps > 1e9)
    {
        throw std::invalid_argument("--video-rate has to be from 1e4 to 1e9");
    }
    if (workload.streamsShareUes && std::max(workload.calls, workload.videos) > workload.users)
    {
        throw std::invalid_argument("with --shared-ues, each call and video needs one of --users");
    }
    return {Split(rules), workload};
}

void
PrintFigure(int width, double value)
{
    std::isnan(value) ? std::printf("  %*s", width, "-") : std::printf("  %*.3f", width, value);
}

void
PrintRow(const std::string& rule, const Workload& workload)
{
    const size_t colon = rule.find(':');
    Config::SetDefault("ns3::PischedFfMacScheduler::Rule", StringValue(rule.substr(0, colon)));
    if (colon != std::string::npos)
    {
        Config::SetDefault("ns3::PischedFfMacScheduler::Settings",
                           StringValue("{\"pf_window_slots\":" + rule.substr(colon + 1) + "}"));
    }
    const Outcome outcome = RunExperiment(workload);
    std::printf("%-9s %8zu  %10zu", rule.c_str(), outcome.completed, outcome.unfinished);
    PrintFigure(10, outcome.meanFlows);
    PrintFigure(13, outcome.meanSeconds);
    PrintFigure(12, outcome.p95Seconds);
    PrintFigure(14, outcome.worstUserSeconds);
    PrintFigure(13, outcome.bulkMbps);
    PrintFigure(8, outcome.followed);
    PrintFigure(17, outcome.pingDownP99Seconds);
    PrintFigure(18, outcome.roundTripP95Seconds);
    PrintFigure(13, outcome.callsOnTime);
    PrintFigure(14, outcome.videosOnTime);
    PrintFigure(16, outcome.videosLeastRate);
    std::puts("");
}

/** Each rule runs in a process of its own, so that none inherits another's state of ns-3. */
int
Compare(const Options& options)
{
    std::puts("rule     completed  unfinished  mean flows  mean time (s)  p95 time (s)"
              "  worst user (s)  bulk (Mbit/s)  followed"
              "  ping down p99 (s)  round trip p95 (s)"
              "  calls on time  videos on time  least video rate");
    for (const std::string& rule : options.rules)
    {
        std::fflush(stdout);
        const pid_t child = fork();
        if (child == 0)
        {
            PrintRow(rule, options.workload);
            return 0;
        }
        int status = 0;
        if (child < 0 || waitpid(child, &status, 0) < 0 || status != 0)
        {
            throw std::runtime_error("the run of " + rule + " failed");
        }
    }
    return 0;
}

} // namespace

int
main(int argc, char* argv[])
{
    try
    {
        for (const auto& [name, value] : DEFAULTS)
        {
            Config::SetDefault(name, StringValue(value));
        }
        return Compare(ReadOptions(argc, argv));
    }
    catch (const std::exception& error)
    {
        std::fprintf(stderr, "pisched-ns3: %s\n", error.what());
        return 1;
    }
}
