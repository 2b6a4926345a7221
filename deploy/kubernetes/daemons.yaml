# The daemons hold no state. A StatefulSet gives each a lasting name, and so a lasting place on
# every balancer's hash ring.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: daemon
spec:
  serviceName: daemons
  # haproxy.yaml and prometheus.yml list each of them.
  replicas: 3
  podManagementPolicy: Parallel
  selector:
    matchLabels: { app: pisched-daemon }
  template:
    metadata:
      labels: { app: pisched-daemon }
    spec:
      # The Service named pisched would otherwise set PISCHED_PORT to tcp://...
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: pisched
          image: pisched
          env:
            - name: PISCHED_TOKEN
              valueFrom:
                secretKeyRef: { name: pisched, key: token }
          ports:
            - { name: http, containerPort: 9470 }
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 2
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            initialDelaySeconds: 5
            timeoutSeconds: 3
          # No CPU limit: throttling would stall the daemon for many slots at a time.
          resources:
            requests: { cpu: '1', memory: 256Mi }
            limits: { memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: data, mountPath: /data }
      volumes:
        - name: data
          emptyDir: {}
---
apiVersion: v1
kind: Service
metadata:
  name: daemons
spec:
  clusterIP: None
  # HAProxy checks health itself, and Prometheus has to see a daemon that is down.
  publishNotReadyAddresses: true
  selector: { app: pisched-daemon }
  ports:
    - { name: http, port: 9470, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: daemons
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: pisched-daemon }
