# Three kinds of user in a 10 MHz LTE cell, one for each correlated channel model.
version: 1
slot_seconds: 0.001
rate_table: lte
bandwidth_hz: 10e6
classes:
  - name: walking
    arrivals_per_second: 8
    mean_size_bits: 1e6
    sizes: pareto
    pareto_shape: 2.5
    channel: { model: rayleigh, mean_snr_db: 14, doppler_hz: 10 }
  - name: indoors
    arrivals_per_second: 4
    mean_size_bits: 1e6
    sizes: exponential
    channel: { model: gilbert-elliott, good: 9, bad: 3, good_to_bad: 0.01, bad_to_good: 0.01 }
  - name: sensors
    cost: 2
    arrivals_per_second: 10
    mean_size_bits: 1e5
    sizes: fixed
    channel:
      model: markov
      conditions: [2, 5, 7]
      transitions:
        - [0.95, 0.05, 0]
        - [0.02, 0.95, 0.03]
        - [0, 0.05, 0.95]
