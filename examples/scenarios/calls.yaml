# Two calls beside TCP downloads, and a phone that loses most of its grants. Try --rule pi-fair.
version: 1
classes:
  - name: browsing
    attached: 6
    arrivals_per_second: 5
    mean_size_bits: 1e6
    sizes: lognormal
    window_bits: 2e6
    channel: { model: rayleigh, mean_snr_db: 16, doppler_hz: 30 }
  - name: downloading
    bulk: 1
    window_bits: 8e6
    channel: { model: rayleigh, mean_snr_db: 20, doppler_hz: 30 }
  - name: failing
    bulk: 1
    loss: 0.85
    channel: { model: rayleigh, mean_snr_db: 12, doppler_hz: 30 }
  - name: talking
    calls: 2
    channel: { model: rayleigh, mean_snr_db: 14, doppler_hz: 30 }
