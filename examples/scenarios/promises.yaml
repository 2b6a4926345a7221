# A video at the cell's edge, calls and a capped download, in two slices beside bulk users.
version: 1
slices:
  - { name: campus, min_percent: 70 }
  - { name: guests, min_percent: 30 }
classes:
  - name: video
    slice: campus
    streams: 1
    stream_bps: 2e6
    guaranteed_bps: 2e6
    five_qi: 2
    channel: { model: rayleigh, mean_snr_db: 12, doppler_hz: 30 }
  - name: voice
    slice: campus
    calls: 2
    five_qi: 1
    channel: { model: rayleigh, mean_snr_db: 14, doppler_hz: 30 }
  - name: browsing
    slice: campus
    attached: 6
    arrivals_per_second: 5
    mean_size_bits: 1e6
    window_bits: 2e6
    channel: { model: rayleigh, mean_snr_db: 18, doppler_hz: 30 }
  - name: backups
    slice: campus
    bulk: 3
    channel: { model: rayleigh, mean_snr_db: 20, doppler_hz: 30 }
  - name: updates
    slice: guests
    bulk: 1
    max_bps: 3e6
    channel: { model: rayleigh, mean_snr_db: 24, doppler_hz: 30 }
  - name: visitors
    slice: guests
    bulk: 2
    channel: { model: rayleigh, mean_snr_db: 22, doppler_hz: 30 }
