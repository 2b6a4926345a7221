#include "experiment.h"

#include "downloads.h"
#include "pings.h"
#include "streams.h"

#include <ns3/config.h>
#include <ns3/random-variable-stream.h>
#include <ns3/simulator.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

using namespace ns3;

namespace
{

/** The UEs have attached by then. */
constexpr double START_SECONDS = 0.5;
/** The last ping or frame has this long for its way. */
constexpr double LAST_PACKET_SECONDS = 1;
constexpr double PARETO_SHAPE = 1.5;
constexpr int64_t TRAFFIC_STREAM = 0;

/** AMR-WB at its highest rate, in RTP. */
constexpr StreamKind CALL = {EpsBearer::GBR_CONV_VOICE, 101, 0.02, 0.08};
constexpr double VIDEO_FRAME_SECONDS = 0.04;
constexpr uint16_t CALL_PORT = 50000;
constexpr uint16_t VIDEO_PORT = 50001;

StreamKind
VideoAt(double bps)
{
    const uint32_t frameBytes = bps * VIDEO_FRAME_SECONDS / 8;
    return {EpsBearer::GBR_CONV_VIDEO, frameBytes, VIDEO_FRAME_SECONDS, 0.13};
}

double
Mean(const std::vector<double>& values)
{
    return values.empty() ? NAN
                          : std::accumulate(values.begin(), values.end(), 0.0) / values.size();
}

double
Percentile(std::vector<double> values, size_t percent)
{
    std::sort(values.begin(), values.end());
    return values.empty() ? NAN : values[values.size() * percent / 100];
}

/** Those who download, and then those who are pinged, call and watch. */
std::vector<UeSetup>
SetupsOf(const Workload& workload)
{
    std::vector<UeSetup> setups;
    const auto add = [&](double share) {
        setups.push_back(
            {workload.lowestSnrDb + share * (workload.highestSnrDb - workload.lowestSnrDb),
             workload.speedsKmh[setups.size() % workload.speedsKmh.size()]});
    };
    for (uint32_t user = 0; user < workload.users; ++user)
    {
        add(workload.users > 1 ? user / (workload.users - 1.0) : 0.5);
    }
    for (uint32_t pinged = 0; pinged < workload.pingedUsers; ++pinged)
    {
        add((pinged + 0.5) / workload.pingedUsers);
    }
    if (workload.streamsShareUes)
    {
        return setups;
    }
    for (uint32_t call = 0; call < workload.calls; ++call)
    {
        add((call + 0.5) / workload.calls);
    }
    for (uint32_t video = 0; video < workload.videos; ++video)
    {
        add(0);
    }
    return setups;
}

void
AddTraffic(Downloads& downloads, const Workload& workload)
{
    std::vector<size_t> others(workload.users);
    std::iota(others.begin(), others.end(), 0);
    // Spread evenly from far to near.
    for (size_t bulk = workload.bulkUsers; bulk-- > 0;)
    {
        const size_t user = (2 * bulk + 1) * workload.users / (2 * workload.bulkUsers);
        downloads.Add(user, START_SECONDS, 0);
        others.erase(others.begin() + user);
    }

    const auto uniform = CreateObject<UniformRandomVariable>();
    uniform->SetStream(TRAFFIC_STREAM);
    const auto exponential = [&] { return -std::log(1 - uniform->GetValue()); };
    for (double at = 0; (at += exponential() / workload.arrivalsPerSecond) < workload.seconds;)
    {
        const double size = workload.paretoSizes
                                ? (1 - 1 / PARETO_SHAPE) * std::exp(exponential() / PARETO_SHAPE)
                                : exponential();
        const size_t user = others[uniform->GetInteger(0, others.size() - 1)];
        downloads.Add(user, START_SECONDS + at, 1 + size * workload.meanSizeBits / 8);
    }
}

void
AddStreams(Streams& calls, Streams& videos, const Workload& workload)
{
    const size_t firstUe = workload.streamsShareUes ? 0 : workload.users + workload.pingedUsers;
    const size_t firstVideoUe = workload.streamsShareUes ? 0 : firstUe + workload.calls;
    const double endSeconds = START_SECONDS + workload.seconds - LAST_PACKET_SECONDS;
    // As with the pings, each starts a little after the last.
    for (uint32_t call = 0; call < workload.calls; ++call)
    {
        calls.Add(firstUe + call, START_SECONDS + 0.003 * call, endSeconds);
    }
    for (uint32_t video = 0; video < workload.videos; ++video)
    {
        videos.Add(firstVideoUe + video, START_SECONDS + 0.011 * video, endSeconds);
    }
}

void
RunFor(double seconds)
{
    Simulator::Stop(Seconds(seconds));
    Simulator::Run();
}

double
BulkMbps(const Downloads& downloads, double seconds)
{
    std::vector<double> logs;
    for (const Download& download : downloads.All())
    {
        if (download.bytes == 0)
        {
            logs.push_back(std::log(8e-6 * download.receivedBytes / seconds));
        }
    }
    return std::exp(Mean(logs));
}

size_t
Unfinished(const Downloads& downloads)
{
    return std::count_if(downloads.All().begin(), downloads.All().end(), [](const Download& each) {
        return each.bytes > 0 && !each.endSeconds;
    });
}

void
AddTimes(Outcome& outcome, const Downloads& downloads, double arrivalSeconds)
{
    std::vector<double> times;
    std::map<size_t, std::vector<double>> timesByUser;
    for (const Download& download : downloads.All())
    {
        if (download.bytes > 0)
        {
            const double end = download.endSeconds.value_or(Simulator::Now().GetSeconds());
            times.push_back(end - download.startSeconds);
            timesByUser[download.ue].push_back(times.back());
            outcome.meanFlows +=
                (std::min(end, START_SECONDS + arrivalSeconds) - download.startSeconds) /
                arrivalSeconds;
        }
    }
    outcome.unfinished = Unfinished(downloads);
    outcome.completed = times.size() - outcome.unfinished;
    outcome.meanSeconds = Mean(times);
    outcome.p95Seconds = Percentile(times, 95);
    outcome.worstUserSeconds = NAN;
    for (const auto& [user, own] : timesByUser)
    {
        outcome.worstUserSeconds = std::fmax(outcome.worstUserSeconds, Mean(own));
    }
}

void
AddDelays(Outcome& outcome, const Pings& pings)
{
    const double now = Simulator::Now().GetSeconds();
    std::vector<double> down;
    std::vector<double> roundTrips;
    for (const Echo& echo : pings.All())
    {
        down.push_back(echo.arrivedSeconds.value_or(now) - echo.sentSeconds - WIRE_SECONDS);
        roundTrips.push_back(echo.returnedSeconds.value_or(now) - echo.sentSeconds);
    }
    outcome.pingDownP99Seconds = Percentile(down, 99);
    outcome.roundTripP95Seconds = Percentile(roundTrips, 95);
}

struct Groups
{
    double planned = 0;
    double followed = 0;

    void Count(uint32_t morePlanned, uint32_t moreFollowed)
    {
        planned += morePlanned;
        followed += moreFollowed;
    }
};

} // namespace

Outcome
RunExperiment(const Workload& workload)
{
    const Network network = BuildNetwork(SetupsOf(workload));
    Downloads downloads(network);
    AddTraffic(downloads, workload);
    Pings pings(network);
    for (uint32_t pinged = 0; pinged < workload.pingedUsers; ++pinged)
    {
        // Each a little after the last, so that they do not all come in one subframe.
        pings.Add(workload.users + pinged,
                  START_SECONDS + 0.007 * pinged,
                  START_SECONDS + workload.seconds - LAST_PACKET_SECONDS);
    }
    Streams calls(network, CALL, CALL_PORT);
    Streams videos(network, VideoAt(workload.videoBps), VIDEO_PORT);
    AddStreams(calls, videos, workload);
    Groups groups;
    Config::ConnectWithoutContext("/NodeList/*/DeviceList/*/ComponentCarrierMap/*/FfMacScheduler/"
                                  "$ns3::PischedFfMacScheduler/Followed",
                                  MakeCallback(&Groups::Count, &groups));

    Outcome outcome{};
    RunFor(START_SECONDS + workload.seconds);
    outcome.bulkMbps = BulkMbps(downloads, workload.seconds);
    // Leaving out the downloads that are still going would flatter a rule that starves them.
    for (int tenths = 0; tenths < 10 * workload.seconds && Unfinished(downloads) > 0; ++tenths)
    {
        RunFor(0.1);
    }
    AddTimes(outcome, downloads, workload.seconds);
    AddDelays(outcome, pings);
    outcome.callsOnTime = calls.ShareOnTime();
    outcome.videosOnTime = videos.ShareOnTime();
    outcome.videosLeastRate = videos.LeastShareOfRate();
    outcome.followed = groups.followed / groups.planned;
    Simulator::Destroy();
    return outcome;
}
