# It stands above kubernetes/ because kustomize reads no file outside its own folder.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: pisched
resources:
  - kubernetes/daemons.yaml
  - kubernetes/haproxy.yaml
  - kubernetes/prometheus.yaml
configMapGenerator:
  - name: haproxy
    files: [haproxy.cfg]
  - name: prometheus
    files: [kubernetes/prometheus.yml]
images:
  # No image is published: build the Dockerfile, push it, and name it here.
  - name: pisched
    newName: pisched
    newTag: local
