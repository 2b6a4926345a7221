import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Deployment, StatefulSet } from 'kubernetes-models/apps/v1';
import { PodDisruptionBudget } from 'kubernetes-models/policy/v1';
import { Service } from 'kubernetes-models/v1';
import { expect, test } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { typeFaults } from '../support/packages.js';
import { ROOT, outputOf, tempFolder } from '../support/process.js';

const MODELS = { Deployment, PodDisruptionBudget, Service, StatefulSet };

const read = (path: string) => readFileSync(join(ROOT, 'deploy', path), 'utf8');
const kustomization = parse(read('kustomization.yaml'));
const source: string = kustomization.resources.map(read).join('---\n');
const manifestsIn = (text: string) => parseAllDocuments(text).map((document) => document.toJS());
const manifests = manifestsIn(source);
const workloads = manifests.filter(({ spec }) => spec.template);
const named = (name: string) => workloads.find(({ metadata }) => metadata.name === name);

function validate(text: string) {
  for (const manifest of manifestsIn(text)) {
    new MODELS[manifest.kind as keyof typeof MODELS](manifest).validate();
  }
}

/** The schema lets unknown fields pass, but the types generated from it do not. */
function unknownFields(text: string) {
  const lines = manifestsIn(text).map((manifest) => {
    const type = `import('kubernetes-models/${manifest.apiVersion}/${manifest.kind}').I${manifest.kind}`;
    return `(${JSON.stringify(manifest)}) satisfies ${type};`;
  });
  return typeFaults('manifests.mts', lines, ['--module', 'nodenext']);
}

test('the manifests fit the Kubernetes schema', async () => {
  expect(() => validate(source)).not.toThrow();
  expect(await unknownFields(source)).toBe('');
});

test('a wrong type, a missing field and a misspelled one are each caught', async () => {
  expect(() => validate(source.replace('replicas: 3', 'replicas: three'))).toThrow('replicas');
  expect(() => validate(source.replace('key: token', ''))).toThrow('key');
  expect(await unknownFields(source.replace('livenessProbe', 'livelinessProbe'))).toContain(
    'livelinessProbe',
  );
});

test('each pod is probed, is not root, and gets no variables from Services', () => {
  expect(workloads).toHaveLength(3);
  for (const { spec } of workloads) {
    expect(spec.template.spec).toMatchObject({
      enableServiceLinks: false,
      securityContext: { runAsNonRoot: true },
      containers: [{ readinessProbe: expect.anything(), livenessProbe: expect.anything() }],
    });
  }
});

test('each selector picks the pods of exactly one workload', () => {
  const apps = workloads.map(({ spec }) => spec.template.metadata.labels.app);
  for (const { metadata, spec } of manifests) {
    const { app } = spec.selector.matchLabels ?? spec.selector;
    expect(
      apps.filter((each) => each === app),
      metadata.name,
    ).toHaveLength(1);
  }
});

test('HAProxy and Prometheus reach every daemon', () => {
  const { replicas, serviceName } = named('daemon').spec;
  const service = `${serviceName}.${kustomization.namespace}.svc.cluster.local`;
  const [, ...daemons] = named('haproxy').spec.template.spec.containers[0].env;
  expect(daemons).toEqual(
    Array.from({ length: replicas }, (_, at) => ({
      name: `PISCHED_DAEMON_${at + 1}`,
      value: `daemon-${at}.${service}:9470`,
    })),
  );
  expect(read('haproxy.cfg')).toContain(`"$PISCHED_DAEMON_${replicas}"`);
  expect(parse(read('kubernetes/prometheus.yml')).scrape_configs).toMatchObject([
    { job_name: 'pisched', static_configs: [{ targets: daemons.map(({ value }) => value) }] },
  ]);
});

test('promtool accepts the configuration, beside the rules and the token as in the pod', async () => {
  const cwd = tempFolder();
  const { key } = named('daemon').spec.template.spec.containers[0].env[0].valueFrom.secretKeyRef;
  writeFileSync(join(cwd, key), 'a-token');
  copyFileSync(join(ROOT, 'deploy/kubernetes/prometheus.yml'), join(cwd, 'prometheus.yml'));
  copyFileSync(join(ROOT, 'dashboards/prometheus/rules.yml'), join(cwd, 'rules.yml'));
  const report = await outputOf('promtool', ['check', 'config', 'prometheus.yml'], { cwd });
  expect(report).toContain('1 rule files found');
});
