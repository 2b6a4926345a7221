# Run with: promtool test rules rules.test.yml
# Each case has a cell "bad" that must fire and cells that must not.
rule_files: [rules.yml]
evaluation_interval: 15s

tests:
  - name: rates and means
    interval: 15s
    input_series:
      - { series: 'pisched_slots_total{job="pisched", instance="d", cell="a"}', values: 0+15000x8 }
      - {
          series: 'pisched_user_slots_total{job="pisched", instance="d", cell="a", class="x"}',
          values: 0+30000x8,
        }
      - {
          series: 'pisched_user_slots_total{job="pisched", instance="d", cell="a", class="y"}',
          values: 0+7500x8,
        }
      - {
          series: 'pisched_slot_overruns_total{job="pisched", instance="d", cell="a"}',
          values: 0+1875x8,
        }
      # The same name on another daemon is another cell.
      - { series: 'pisched_slots_total{job="pisched", instance="e", cell="a"}', values: 9+0x8 }
      - { series: 'pisched_slots_total{job="pisched", instance="d", cell="still"}', values: 5+0x8 }
      - {
          series: 'pisched_user_slots_total{job="pisched", instance="d", cell="still", class="x"}',
          values: 5+0x8,
        }
    promql_expr_test:
      - expr: cell:pisched_slots:rate1m{cell="a"} + 0
        eval_time: 2m
        exp_samples:
          - { labels: '{job="pisched", instance="d", cell="a"}', value: 1000 }
          - { labels: '{job="pisched", instance="e", cell="a"}', value: 0 }
      - expr: cell:pisched_queue_length:mean1m + 0
        eval_time: 2m
        exp_samples: [{ labels: '{job="pisched", instance="d", cell="a"}', value: 2.5 }]
      - expr: cell:pisched_slot_overruns:ratio1m + 0
        eval_time: 2m
        exp_samples: [{ labels: '{job="pisched", instance="d", cell="a"}', value: 0.125 }]

  - name: queue diverging
    interval: 15s
    input_series:
      - {
          series: 'pisched_stability{job="pisched", instance="d", cell="bad", state="unstable"}',
          values: 1+0x8,
        }
      - {
          series: 'pisched_stability{job="pisched", instance="d", cell="brief", state="unstable"}',
          values: 0+0x6 1 1,
        }
      - {
          series: 'pisched_stability{job="pisched", instance="d", cell="good", state="stable"}',
          values: 1+0x8,
        }
    alert_rule_test:
      - alertname: PischedQueueDiverging
        eval_time: 2m
        exp_alerts:
          - exp_labels: { job: pisched, instance: d, cell: bad, severity: critical }
            exp_annotations: { summary: The queue of cell bad on d keeps growing. }

  - name: load near one
    interval: 1m
    input_series:
      - {
          series: 'pisched_offered_load{job="pisched", instance="d", cell="bad"}',
          values: 0.98+0x6,
        }
      - {
          series: 'pisched_offered_load{job="pisched", instance="d", cell="good"}',
          values: 0.9+0x6,
        }
    alert_rule_test:
      - { alertname: PischedLoadNearOne, eval_time: 4m, exp_alerts: [] }
      - alertname: PischedLoadNearOne
        eval_time: 6m
        exp_alerts:
          - exp_labels: { job: pisched, instance: d, cell: bad, severity: warning }
            exp_annotations: { summary: Cell bad on d is at load 0.98. }

  - name: starved user
    interval: 15s
    input_series:
      - {
          series: 'pisched_longest_wait_seconds{job="pisched", instance="d", cell="bad"}',
          values: 0+15x8,
        }
      - {
          series: 'pisched_longest_wait_seconds{job="pisched", instance="d", cell="good"}',
          values: 0 15 30 45 0 2 1 0 3,
        }
    alert_rule_test:
      - alertname: PischedUserStarved
        eval_time: 2m
        exp_alerts:
          - exp_labels: { job: pisched, instance: d, cell: bad, severity: warning }
            exp_annotations:
              summary: A user of cell bad on d has gone unserved for 120 s.
              description: The rule pi-fair serves every user in range within 0.5 s.

  - name: slot overruns
    interval: 15s
    input_series:
      - {
          series: 'pisched_slots_total{job="pisched", instance="d", cell="bad"}',
          values: 0+15000x16,
        }
      - {
          series: 'pisched_slot_overruns_total{job="pisched", instance="d", cell="bad"}',
          values: 0+750x16,
        }
      - {
          series: 'pisched_slots_total{job="pisched", instance="d", cell="good"}',
          values: 0+15000x16,
        }
      - {
          series: 'pisched_slot_overruns_total{job="pisched", instance="d", cell="good"}',
          values: 0+15x16,
        }
    alert_rule_test:
      - alertname: PischedSlotOverruns
        eval_time: 4m
        exp_alerts:
          - exp_labels: { job: pisched, instance: d, cell: bad, severity: warning }
            exp_annotations:
              { summary: 5% of the decisions of cell bad on d take longer than the slot. }

  - name: silent cell
    interval: 15s
    input_series:
      - { series: 'pisched_slots_total{job="pisched", instance="d", cell="bad"}', values: 7+0x8 }
      - {
          series: 'pisched_cell_info{job="pisched", instance="d", cell="bad", rule="pi"}',
          values: 1+0x8,
        }
      - { series: 'pisched_slots_total{job="pisched", instance="d", cell="good"}', values: 0+100x8 }
      - {
          series: 'pisched_cell_info{job="pisched", instance="d", cell="good", rule="pi"}',
          values: 1+0x8,
        }
      - { series: 'pisched_slots_total{job="pisched", instance="e", cell="bad"}', values: 0+100x8 }
      - {
          series: 'pisched_cell_info{job="pisched", instance="e", cell="bad", rule="pi"}',
          values: 1+0x8,
        }
      - { series: 'pisched_slots_total{job="pisched", instance="d", cell="closed"}', values: 7+0x8 }
    alert_rule_test:
      - alertname: PischedCellSilent
        eval_time: 2m
        exp_alerts:
          - exp_labels: { job: pisched, instance: d, cell: bad, severity: warning }
            exp_annotations: { summary: Cell bad on d is connected but sends no valid report. }

  - name: recording stopped
    interval: 15s
    input_series:
      - {
          series: 'pisched_recording_failures_total{job="pisched", instance="d", cell="bad"}',
          values: 0 0 1,
        }
      - {
          series: 'pisched_recording_failures_total{job="pisched", instance="d", cell="good"}',
          values: 0 0 0,
        }
    alert_rule_test:
      - alertname: PischedRecordingStopped
        eval_time: 30s
        exp_alerts:
          - exp_labels: { job: pisched, instance: d, cell: bad, severity: warning }
            exp_annotations: { summary: The recording of cell bad on d has stopped. }

  - name: one daemon down
    interval: 15s
    input_series:
      - { series: 'up{job="pisched", instance="bad:9470"}', values: 1 0+0x7 }
      - { series: 'up{job="pisched", instance="good:9470"}', values: 1+0x8 }
    alert_rule_test:
      - alertname: PischedDaemonDown
        eval_time: 2m
        exp_alerts:
          - exp_labels: { job: pisched, instance: 'bad:9470', severity: critical }
            exp_annotations: { summary: 'Prometheus cannot scrape bad:9470.' }

  - name: one daemon leaves DNS
    interval: 15s
    input_series:
      - { series: 'up{job="pisched", instance="bad:9470"}', values: 1+0x8 stale }
      - { series: 'up{job="pisched", instance="good:9470"}', values: 1+0x200 }
    alert_rule_test:
      - { alertname: PischedDaemonDown, eval_time: 3m, exp_alerts: [] }
      - alertname: PischedDaemonDown
        eval_time: 4m
        exp_alerts: &gone
          - exp_labels: { job: pisched, instance: 'bad:9470', severity: critical }
            exp_annotations: { summary: 'Prometheus cannot scrape bad:9470.' }
      - alertname: PischedDaemonDown
        eval_time: 45m
        exp_alerts: *gone

  - name: one daemon returns at a new address
    interval: 15s
    input_series:
      - { series: 'up{job="pisched", instance="old:9470"}', values: 1+0x8 stale }
      - { series: 'up{job="pisched", instance="new:9470"}', values: _x10 1+0x30 }
      - { series: 'up{job="pisched", instance="good:9470"}', values: 1+0x40 }
    alert_rule_test:
      - { alertname: PischedDaemonDown, eval_time: 5m, exp_alerts: [] }

  - name: a rolling update runs two daemons for five minutes
    interval: 15s
    input_series:
      - { series: 'up{job="pisched", instance="old:9470"}', values: 1+0x40 stale }
      - { series: 'up{job="pisched", instance="new:9470"}', values: _x20 1+0x300 }
    alert_rule_test:
      - { alertname: PischedDaemonDown, eval_time: 12m, exp_alerts: [] }
      - { alertname: PischedDaemonDown, eval_time: 30m, exp_alerts: [] }
      - { alertname: PischedDaemonDown, eval_time: 68m, exp_alerts: [] }

  - name: a daemon that was added for good leaves
    interval: 15s
    input_series:
      - { series: 'up{job="pisched", instance="good:9470"}', values: 1+0x200 }
      - { series: 'up{job="pisched", instance="bad:9470"}', values: _x20 1+0x48 stale }
    alert_rule_test:
      - { alertname: PischedDaemonDown, eval_time: 20m, exp_alerts: *gone }

  - name: no daemon discovered
    interval: 15s
    input_series:
      - { series: 'up{job="other"}', values: 1+0x8 }
    alert_rule_test:
      - alertname: PischedDaemonDown
        eval_time: 2m
        exp_alerts:
          - exp_labels: { job: pisched, severity: critical }
            exp_annotations: { summary: Prometheus cannot scrape any daemon. }

  - name: bridges that steer, observe, stand back and are ignored
    interval: 15s
    input_series:
      - {
          series: 'pisched_bridge_steering{instance="ric:9470", cell="good"}',
          values: 1+0x10 0 1+0x30,
        }
      - { series: 'pisched_bridge_observing{instance="ric:9470", cell="good"}', values: 0+0x40 }
      - { series: 'pisched_bridge_steering{instance="ric:9470", cell="watching"}', values: 0+0x40 }
      - { series: 'pisched_bridge_observing{instance="ric:9470", cell="watching"}', values: 1+0x40 }
      - {
          series: 'pisched_bridge_steering{instance="ric:9470", cell="stopped"}',
          values: 0+0x10 1 0+0x30,
        }
      - { series: 'pisched_bridge_observing{instance="ric:9470", cell="stopped"}', values: 0+0x40 }
      - {
          series: 'pisched_bridge_planned_bytes_total{instance="ric:9470", cell="good"}',
          values: 0+1000x40,
        }
      - {
          series: 'pisched_bridge_followed_bytes_total{instance="ric:9470", cell="good"}',
          values: 0+500x40,
        }
      - {
          series: 'pisched_bridge_planned_bytes_total{instance="ric:9470", cell="ignored"}',
          values: 0+1000x40,
        }
      - {
          series: 'pisched_bridge_followed_bytes_total{instance="ric:9470", cell="ignored"}',
          values: 0+250x40,
        }
    alert_rule_test:
      - alertname: PischedBridgeNotSteering
        eval_time: 3m
        exp_alerts:
          - exp_labels: { instance: 'ric:9470', cell: stopped, severity: warning }
            exp_annotations:
              summary: The bridge of cell stopped on ric:9470 is not steering.
              description: Its page and its log say why.
      - alertname: PischedBridgeNotFollowed
        eval_time: 8m
        exp_alerts:
          - exp_labels: { instance: 'ric:9470', cell: ignored, severity: warning }
            exp_annotations:
              summary: The radio of cell ignored on ric:9470 follows 25% of what is planned.

  - name: promise broken
    interval: 15s
    input_series:
      - series: 'pisched_promise_broken{job="pisched", instance="d", cell="bad", class="video", promise="guaranteed_rate"}'
        values: 1+0x16
      - series: 'pisched_promise_broken{job="pisched", instance="d", cell="bad", slice="lab", promise="min_share"}'
        values: 0+0x16
      - series: 'pisched_promise_broken{job="pisched", instance="d", cell="faded", class="video", promise="delay_budget"}'
        values: 0+0x10 1 0+0x5
    alert_rule_test:
      - eval_time: 4m
        alertname: PischedPromiseBroken
        exp_alerts:
          - exp_labels:
              {
                severity: warning,
                job: pisched,
                instance: d,
                cell: bad,
                class: video,
                promise: guaranteed_rate,
              }
            exp_annotations:
              summary: Cell bad on d breaks the guaranteed_rate of video 100% of the time.
