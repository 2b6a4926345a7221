apiVersion: 1
providers:
  - name: pisched
    type: file
    options:
      path: /var/lib/grafana/dashboards
