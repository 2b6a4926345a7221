# For: pisched bridge edgeric --promises examples/bridge-promises.yaml
version: 1
slices:
  - { name: lab, min_percent: 70 }
  - { name: guests, min_percent: 30 }
classes:
  - { name: video, rntis: [0x4601], slice: lab, guaranteed_bps: 4e6 }
  - { name: bench, rntis: [0x4602, 0x4603], slice: lab }
  # Every other UE.
  - { name: default, slice: guests }
