#pragma once

#include <cstdint>
#include <string>
#include <vector>

/** The cell and its traffic. The defaults are the scenario Busy. */
struct Workload
{
    /** Downloads arrive for this long. */
    double seconds = 40;
    uint32_t users = 12;
    /** The users' mean SNRs are spread evenly between these. */
    double lowestSnrDb = 6;
    double highestSnrDb = 24;
    /** Given to the users in turn. */
    std::vector<double> speedsKmh = {10};
    double arrivalsPerSecond = 5.5;
    double meanSizeBits = 1e6;
    bool paretoSizes = false;
    /** So many of the users download without end, and get no other downloads. */
    uint32_t bulkUsers = 0;
    /** Further UEs, which are only pinged. */
    uint32_t pingedUsers = 0;
    /** Voice calls from far to near, and videos at the lowest SNR. */
    uint32_t calls = 0;
    uint32_t videos = 0;
    double videoBps = 400e3;
    /** They go to the UEs that download, and not to further ones. */
    bool streamsShareUes = false;
};

struct Outcome
{
    size_t completed;
    size_t unfinished;
    double meanFlows;
    /** An unfinished download counts with the time that it has taken so far. */
    double meanSeconds;
    double p95Seconds;
    /** The highest of the users' mean download times. */
    double worstUserSeconds;
    /** The geometric mean over the bulk users. */
    double bulkMbps;
    /** Of the resource-block groups that were planned, the share that ns-3 used as planned. */
    double followed;
    /** Of the pings' way from the core network to their UEs. A lost one counts until the end. */
    double pingDownP99Seconds;
    /** From the server and back. */
    double roundTripP95Seconds;
    /** Shares of the packets. */
    double callsOnTime;
    double videosOnTime;
    /** The least share of its rate that a video received in any 2 s. */
    double videosLeastRate;
};

/** ns-3 keeps global state, so this can be called once in a process. */
Outcome RunExperiment(const Workload& workload);
