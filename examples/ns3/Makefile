OUT ?= ../../out/ns3
PROTO_ROOT := ../../proto
STUB := $(OUT)/pisched/v1/scheduler.pb
OBJECTS := $(patsubst %.cc,$(OUT)/%.o,$(wildcard *.cc)) $(STUB).o

# Not optimized: a run waits on the daemon and on ns-3's libraries, and this halves the build.
CXXFLAGS += -std=c++17 -Wall -I$(OUT)
# Named here because Debian's pkg-config files for ns-3 hold flags that the shell cannot parse.
LDLIBS += $(addprefix -lns3-,lte spectrum propagation mobility network core) -lprotobuf -pthread

$(OUT)/pisched-ns3: $(OBJECTS)
	$(CXX) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(OUT)/%.o: %.cc $(wildcard *.h) $(STUB).cc
	$(CXX) $(CXXFLAGS) -c -o $@ $<

$(STUB).cc: $(PROTO_ROOT)/pisched/v1/scheduler.proto
	mkdir -p $(OUT)
	protoc -I $(PROTO_ROOT) --cpp_out=$(OUT) $<
