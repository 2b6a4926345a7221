// An ordinary LTE script with one line changed: a UE is handed from one eNB to another and back,
// while it and a second UE receive UDP. Set any attribute with --ns3::CLASS::NAME=VALUE.
#include <ns3/command-line.h>
#include <ns3/internet-stack-helper.h>
#include <ns3/lte-helper.h>
#include <ns3/mobility-helper.h>
#include <ns3/point-to-point-epc-helper.h>
#include <ns3/simulator.h>
#include <ns3/udp-client-server-helper.h>
#include <ns3/uinteger.h>

using namespace ns3;

int
main(int argc, char* argv[])
{
    CommandLine().Parse(argc, argv);
    const auto lte = CreateObject<LteHelper>();
    const auto core = CreateObject<PointToPointEpcHelper>();
    lte->SetEpcHelper(core);
    lte->SetSchedulerType("ns3::PischedFfMacScheduler");

    const NodeContainer enbs(2);
    const NodeContainer ues(2);
    const auto places = CreateObject<ListPositionAllocator>();
    for (const double metres : {0, 1000, 500, 100})
    {
        places->Add(Vector(metres, 0, 0));
    }
    MobilityHelper mobility;
    mobility.SetPositionAllocator(places);
    mobility.Install(NodeContainer(enbs, ues));
    const NetDeviceContainer masts = lte->InstallEnbDevice(enbs);
    const NetDeviceContainer phones = lte->InstallUeDevice(ues);

    InternetStackHelper().Install(ues);
    const Ipv4InterfaceContainer addresses = core->AssignUeIpv4Address(phones);
    lte->Attach(phones, masts.Get(0));
    lte->AddX2Interface(enbs);
    lte->HandoverRequest(Seconds(1), phones.Get(0), masts.Get(0), masts.Get(1));
    lte->HandoverRequest(Seconds(2), phones.Get(0), masts.Get(1), masts.Get(0));

    const uint16_t port = 9000;
    const ApplicationContainer receivers = UdpServerHelper(port).Install(ues);
    for (uint32_t ue = 0; ue < ues.GetN(); ++ue)
    {
        UdpClientHelper sender(addresses.GetAddress(ue), port);
        sender.SetAttribute("Interval", TimeValue(MilliSeconds(20)));
        sender.SetAttribute("MaxPackets", UintegerValue(100));
        sender.Install(core->GetPgwNode()).Start(Seconds(0.51));
    }

    Simulator::Stop(Seconds(3));
    Simulator::Run();
    for (uint32_t ue = 0; ue < ues.GetN(); ++ue)
    {
        const uint64_t packets = DynamicCast<UdpServer>(receivers.Get(ue))->GetReceived();
        std::cout << "UE " << ue << " received " << packets << " of 100 packets\n";
    }
    Simulator::Destroy();
}
