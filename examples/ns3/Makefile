OUT ?= ../../out/ns3
PROTO_ROOT := ../../proto
STUB := $(OUT)/pisched/v1/scheduler.pb
LIBRARY := $(OUT)/libpisched-ns3.so
objects = $(patsubst %.cc,$(OUT)/%.o,$(wildcard $1))

CXXFLAGS += -std=c++17 -Wall -fPIC -I$(OUT)
# Only what runs in every subframe is optimized, which halves the build.
$(call objects,epa-fading.cc scheduler/p*.cc): CXXFLAGS += -O1 -fcx-limited-range
# Named here because Debian's pkg-config files for ns-3 hold flags that the shell cannot parse.
NS3 := $(addprefix -lns3-,lte applications internet point-to-point spectrum mobility network core)

# A program uses no symbol of the library, since ns-3 finds the scheduler by name.
PISCHED := -Wl,--no-as-needed $(abspath $(LIBRARY))

$(OUT)/pisched-ns3: $(call objects,*.cc) $(LIBRARY)
	$(CXX) $(LDFLAGS) -o $@ $(filter %.o,$^) $(PISCHED) $(NS3)

# make script SCRIPT=/path/to/yours.cc builds $(OUT)/yours. LDLIBS can name more of ns-3's modules.
.PHONY: script
script: $(LIBRARY)
	$(CXX) $(CXXFLAGS) $(LDFLAGS) -o $(OUT)/$(basename $(notdir $(SCRIPT))) $(SCRIPT) $(PISCHED) $(NS3) $(LDLIBS)

$(LIBRARY): $(call objects,scheduler/*.cc) $(STUB).o
	$(CXX) $(LDFLAGS) -shared -o $@ $^ $(NS3) -lprotobuf -pthread

$(OUT)/%.o: %.cc $(STUB).cc
	mkdir -p $(@D)
	$(CXX) $(CXXFLAGS) -MMD -MP -c -o $@ $<

$(STUB).cc: $(PROTO_ROOT)/pisched/v1/scheduler.proto
	mkdir -p $(OUT)
	protoc -I $(PROTO_ROOT) --cpp_out=$(OUT) $<

-include $(wildcard $(OUT)/*.d $(OUT)/scheduler/*.d)
