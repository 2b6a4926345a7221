global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [rules.yml]

scrape_configs:
  - job_name: pisched
    authorization:
      credentials_file: token
    # Listed, not discovered: a daemon that leaves DNS then reads as down, for as long as it is.
    static_configs:
      - targets:
          - daemon-0.daemons.pisched.svc.cluster.local:9470
          - daemon-1.daemons.pisched.svc.cluster.local:9470
          - daemon-2.daemons.pisched.svc.cluster.local:9470
