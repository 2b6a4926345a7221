global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [rules.yml]

scrape_configs:
  - job_name: pisched
    static_configs:
      - targets: ['pisched:9470']
