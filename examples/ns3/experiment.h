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
};

/** ns-3 keeps global state, so this can be called once in a process. */
Outcome RunExperiment(const Workload& workload);
