# The problem that the paper solves: a set of jobs and no arrivals, on its two channels.
version: 1
slot_seconds: 0.00167
rate_table: evdo
rounds: 500
classes:
  - name: class-1
    jobs: 5
    mean_size_bits: 102570
    probabilities: { 2: 0.05, 4: 0.23, 6: 0.42, 8: 0.21, 10: 0.09 }
  - name: class-2
    jobs: 5
    mean_size_bits: 102570
    probabilities: { 2: 0.15, 4: 0.33, 6: 0.52 }
