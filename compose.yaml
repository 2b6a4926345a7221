# A trial on one machine: `docker compose up --build`. Nothing here asks for a password, so every
# port is published on loopback only.
x-emulator: &emulator
  build: .
  entrypoint: [node, /app/dist/cli/main.js, emulate, --load=0.9, --speed=1, --slots=1e9]
  healthcheck: { disable: true }
  depends_on:
    pisched: { condition: service_healthy }
  restart: unless-stopped

services:
  pisched:
    build: .
    environment:
      PISCHED_ALLOW_UNAUTHENTICATED: 'true'
      # The name by which the other services call it.
      PISCHED_ALLOWED_HOSTS: pisched
    ports: ['127.0.0.1:9470:9470']
    read_only: true
    volumes: ['data:/data']
    restart: unless-stopped

  # Both have the same seed, and so the same arrivals and channels.
  emulator-pi:
    <<: *emulator
    command: [--rule=pi, '--url=ws://pisched:9470/v1/cells/pi']

  emulator-pf:
    <<: *emulator
    command: [--rule=pf, '--url=ws://pisched:9470/v1/cells/pf']

  prometheus:
    image: prom/prometheus:v3.5.0
    ports: ['127.0.0.1:9090:9090']
    volumes:
      - ./deploy/compose/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./dashboards/prometheus/rules.yml:/etc/prometheus/rules.yml:ro
    restart: unless-stopped

  grafana:
    image: grafana/grafana:12.1.0
    environment:
      PROMETHEUS_URL: http://prometheus:9090
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /var/lib/grafana/dashboards/overview.json
      # Without it, a quote in a cell's name breaks the queries.
      GF_FEATURE_TOGGLES_ENABLE: prometheusSpecialCharsInLabelValues
      GF_AUTH_ANONYMOUS_ENABLED: 'true'
      GF_AUTH_DISABLE_LOGIN_FORM: 'true'
      GF_AUTH_BASIC_ENABLED: 'false'
    ports: ['127.0.0.1:3000:3000']
    volumes:
      - ./dashboards/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./dashboards/grafana:/var/lib/grafana/dashboards:ro
    depends_on: [prometheus]
    restart: unless-stopped

volumes:
  data: {}
