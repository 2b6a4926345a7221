global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [rules.yml]

scrape_configs:
  - job_name: pisched
    authorization:
      credentials_file: token
    # The headless Service has an address for each pod, so this needs no access to the API server.
    dns_sd_configs:
      - names: [daemons.pisched.svc.cluster.local]
        type: A
        port: 9470
        refresh_interval: 10s
