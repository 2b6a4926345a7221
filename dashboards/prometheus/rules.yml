# Two daemons may each have a cell of one name, so every rule keeps the instance.
groups:
  - name: pisched
    rules:
      - record: cell:pisched_slots:rate1m
        expr: sum by (job, instance, cell) (rate(pisched_slots_total[1m]))

      - record: cell:pisched_queue_length:mean1m
        expr: sum by (job, instance, cell) (rate(pisched_user_slots_total[1m])) / (cell:pisched_slots:rate1m > 0)

      - record: cell:pisched_slot_overruns:ratio1m
        expr: sum by (job, instance, cell) (rate(pisched_slot_overruns_total[1m])) / (cell:pisched_slots:rate1m > 0)

      - alert: PischedQueueDiverging
        expr: max by (job, instance, cell) (pisched_stability{state="unstable"}) == 1
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: The queue of cell {{ $labels.cell }} on {{ $labels.instance }} keeps growing.

      - alert: PischedLoadNearOne
        expr: max by (job, instance, cell) (pisched_offered_load) > 0.95
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Cell {{ $labels.cell }} on {{ $labels.instance }} is at load {{ printf "%.2f" $value }}.

      - alert: PischedUserStarved
        expr: max by (job, instance, cell) (pisched_longest_wait_seconds) > 30
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: A user of cell {{ $labels.cell }} on {{ $labels.instance }} has gone unserved for {{ printf "%.0f" $value }} s.
          description: The rule pi-fair serves every user in range within 0.5 s.

      # A deep fade breaks a promise for a moment, so this takes the share of the time.
      - alert: PischedPromiseBroken
        expr: max by (job, instance, cell, class, slice, promise) (avg_over_time(pisched_promise_broken[2m])) > 0.2
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: Cell {{ $labels.cell }} on {{ $labels.instance }} breaks the {{ $labels.promise }} of {{ $labels.class }}{{ $labels.slice }} {{ $value | humanizePercentage }} of the time.

      - alert: PischedSlotOverruns
        expr: cell:pisched_slot_overruns:ratio1m > 0.01
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: '{{ $value | humanizePercentage }} of the decisions of cell {{ $labels.cell }} on {{ $labels.instance }} take longer than the slot.'

      # A closed cell's counters stand still too, so only open cells count.
      - alert: PischedCellSilent
        expr: cell:pisched_slots:rate1m == 0 and on (job, instance, cell) pisched_cell_info
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: Cell {{ $labels.cell }} on {{ $labels.instance }} is connected but sends no valid report.

      - alert: PischedRecordingStopped
        expr: max by (job, instance, cell) (pisched_recording_failures_total) > 0
        labels: { severity: warning }
        annotations:
          summary: The recording of cell {{ $labels.cell }} on {{ $labels.instance }} has stopped.

      # A bridge that has stood back steers for a moment each minute, so this takes the mean.
      - alert: PischedBridgeNotSteering
        expr: |
          max by (job, instance, cell) (avg_over_time(pisched_bridge_steering[2m])) < 0.5
          and on (job, instance, cell) pisched_bridge_observing == 0
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: The bridge of cell {{ $labels.cell }} on {{ $labels.instance }} is not steering.
          description: Its page and its log say why.

      - alert: PischedBridgeNotFollowed
        expr: |
          sum by (job, instance, cell) (rate(pisched_bridge_followed_bytes_total[2m]))
            / (sum by (job, instance, cell) (rate(pisched_bridge_planned_bytes_total[2m])) > 0) < 0.4
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The radio of cell {{ $labels.cell }} on {{ $labels.instance }} follows {{ $value | humanizePercentage }} of what is planned.

      # A daemon that service discovery has dropped has no `up` at all. It counts for an hour, unless
      # another has taken its place, as a restarted pod with a new address does. A rolling update
      # runs more daemons for a while, so only a number that held for 10 minutes is expected.
      - alert: PischedDaemonDown
        expr: |
          up{job="pisched"} == 0
          or absent(up{job="pisched"})
          or (
            (last_over_time(up{job="pisched"}[1h]) unless up{job="pisched"})
            and on (job)
            count by (job) (up{job="pisched"})
              < max_over_time(min_over_time(count by (job) (up{job="pisched"})[10m:15s])[1h:15s])
          )
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: Prometheus cannot scrape {{ or $labels.instance "any daemon" }}.
