groups:
  - name: pisched
    rules:
      - record: cell:pisched_slots:rate1m
        expr: sum by (job, cell) (rate(pisched_slots_total[1m]))

      - record: cell:pisched_queue_length:mean1m
        expr: sum by (job, cell) (rate(pisched_user_slots_total[1m])) / (cell:pisched_slots:rate1m > 0)

      - record: cell:pisched_slot_overruns:ratio1m
        expr: sum by (job, cell) (rate(pisched_slot_overruns_total[1m])) / (cell:pisched_slots:rate1m > 0)

      - alert: PischedQueueDiverging
        expr: max by (job, cell) (pisched_stability{state="unstable"}) == 1
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: The queue of cell {{ $labels.cell }} keeps growing.

      - alert: PischedLoadNearOne
        expr: max by (job, cell) (pisched_offered_load) > 0.95
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Cell {{ $labels.cell }} is at load {{ printf "%.2f" $value }}.

      - alert: PischedUserStarved
        expr: max by (job, cell) (pisched_longest_wait_seconds) > 30
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: A user of cell {{ $labels.cell }} has gone unserved for {{ printf "%.0f" $value }} s.
          description: The rule pi-fair serves every user in range within 0.5 s.

      - alert: PischedSlotOverruns
        expr: cell:pisched_slot_overruns:ratio1m > 0.01
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: '{{ $value | humanizePercentage }} of the decisions of cell {{ $labels.cell }} take longer than the slot.'

      # A closed cell's counters stand still too, so only open cells count.
      - alert: PischedCellSilent
        expr: cell:pisched_slots:rate1m == 0 and on (job, cell) pisched_cell_info
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: Cell {{ $labels.cell }} is connected but sends no valid report.

      - alert: PischedRecordingStopped
        expr: max by (job, cell) (pisched_recording_failures_total) > 0
        labels: { severity: warning }
        annotations:
          summary: The recording of cell {{ $labels.cell }} has stopped.

      - alert: PischedDaemonDown
        expr: up{job="pisched"} == 0 or absent(up{job="pisched"})
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: Prometheus cannot scrape {{ or $labels.instance "any daemon" }}.
