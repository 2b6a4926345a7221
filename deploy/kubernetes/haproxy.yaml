apiVersion: apps/v1
kind: Deployment
metadata:
  name: haproxy
spec:
  replicas: 2
  selector:
    matchLabels: { app: pisched-haproxy }
  template:
    metadata:
      labels: { app: pisched-haproxy }
    spec:
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 99
        runAsGroup: 99
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: haproxy
          image: haproxy:3.2
          env:
            - { name: PISCHED_LISTEN, value: ':9470' }
            # In full, since HAProxy's resolver uses no search domains.
            - { name: PISCHED_DAEMON_1, value: 'daemon-0.daemons.pisched.svc.cluster.local:9470' }
            - { name: PISCHED_DAEMON_2, value: 'daemon-1.daemons.pisched.svc.cluster.local:9470' }
            - { name: PISCHED_DAEMON_3, value: 'daemon-2.daemons.pisched.svc.cluster.local:9470' }
          ports:
            - { name: http, containerPort: 9470 }
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 2
          livenessProbe:
            tcpSocket: { port: http }
            initialDelaySeconds: 5
          resources:
            requests: { cpu: '1', memory: 128Mi }
            limits: { memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: config, mountPath: /usr/local/etc/haproxy, readOnly: true }
      volumes:
        - name: config
          configMap: { name: haproxy }
---
# Clients connect to ws://pisched.pisched:9470/v1/cells/{cell}.
apiVersion: v1
kind: Service
metadata:
  name: pisched
spec:
  selector: { app: pisched-haproxy }
  ports:
    - { name: http, port: 9470, targetPort: http }
