OUT ?= ../../out/ns3
PROTO_ROOT := ../../proto
STUB := $(OUT)/pisched/v1/scheduler.pb
LIBRARY := $(OUT)/libpisched-ns3.so
objects = $(patsubst %.cc,$(OUT)/%.o,$(wildcard $1))

# The newest ns-3 needs C++23, which older compilers know by this name.
CXX_STANDARD ?= c++2b
CXXFLAGS += -std=$(CXX_STANDARD) -Wall -fPIC -I$(OUT)
# Only what runs in every subframe is optimized, which halves the build.
$(call objects,epa-fading.cc scheduler/p*.cc): CXXFLAGS += -O1 -fcx-limited-range
# Named here because Debian's pkg-config files for ns-3 hold flags that the shell cannot parse.
MODULES := lte applications internet point-to-point spectrum mobility network core

# NS3_DIR names a built tree of ns-3, in place of the system's package.
ifdef NS3_DIR
NS3_BUILD := $(abspath $(NS3_DIR))/build
# A tree's libraries are named for its release and profile, like libns3.41-lte-default.so.
LTE := $(shell ls -t $(NS3_BUILD)/lib*/libns3*-lte*.so 2>/dev/null | grep -v -- -test | head -n 1)
ifeq ($(LTE),)
$(error NS3_DIR must be the full path of an ns-3 tree with its lte module built, but $(NS3_BUILD)/lib has none)
endif
CXXFLAGS += -isystem $(NS3_BUILD)/include
NS3 := -Wl,-rpath,$(dir $(LTE)) $(foreach module,$(MODULES),$(dir $(LTE))$(subst -lte,-$(module),$(notdir $(LTE))))
else
NS3 := $(addprefix -lns3-,$(MODULES))
endif

# Objects for one ns-3 must not be linked with another, so this file changes when the tree does.
TREE := $(OUT)/ns3-tree
$(shell mkdir -p $(OUT); echo $(LTE) | cmp -s - $(TREE) || echo $(LTE) > $(TREE))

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

$(OUT)/%.o: %.cc $(STUB).cc $(TREE)
	mkdir -p $(@D)
	$(CXX) $(CXXFLAGS) -MMD -MP -c -o $@ $<

$(STUB).cc: $(PROTO_ROOT)/pisched/v1/scheduler.proto
	mkdir -p $(OUT)
	protoc -I $(PROTO_ROOT) --cpp_out=$(OUT) $<

-include $(wildcard $(OUT)/*.d $(OUT)/scheduler/*.d)
