global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [rules.yml]

scrape_configs:
  - job_name: pisched
    # For a daemon with a token:
    # authorization: { credentials_file: /path/to/token.txt }
    static_configs:
      - targets: ['127.0.0.1:9470']
