# Phones that stay attached: six browse, and one downloads without end. Try --rule pf.
version: 1
bands: 4
shared_mcs: true
delay_slots: 2
classes:
  - name: browsing
    attached: 6
    arrivals_per_second: 5
    mean_size_bits: 1e6
    sizes: lognormal
    channel: { model: rayleigh, mean_snr_db: 16, doppler_hz: 10 }
  - name: downloading
    bulk: 1
    channel: { model: rayleigh, mean_snr_db: 10, doppler_hz: 10 }
