#pragma once

#include <ns3/eps-bearer.h>
#include <ns3/ipv4-address.h>
#include <ns3/node.h>

#include <string>
#include <vector>

/** A UE's place and pace. It stays at its mean SNR, and its speed sets how fast it fades. */
struct UeSetup
{
    double snrDb;
    double speedKmh;
};

/** From the server to the core network. */
constexpr double WIRE_SECONDS = 0.01;

struct Endpoint
{
    ns3::Ptr<ns3::Node> node;
    ns3::Ipv4Address address;
};

struct Network
{
    ns3::Ptr<ns3::Node> server;
    std::vector<Endpoint> ues;
    /** ns-3 takes the core network down with the last reference to this. */
    ns3::Ptr<ns3::Object> helper;
};

/** One eNB with its core network, and a server behind that. */
Network BuildNetwork(const std::vector<UeSetup>& ues);

/** Gives a UE a dedicated bearer for what is sent to this port of it. */
void AddBearer(const Network& network,
               size_t ue,
               uint16_t port,
               ns3::EpsBearer::Qci qci,
               uint64_t guaranteedBps);
