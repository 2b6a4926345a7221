import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { buildImage, commandIn } from '../support/image.js';
import { freePort, outputOf, spawnDaemon, spawnForTest, tempFolder } from '../support/process.js';

interface Service {
  entrypoint?: string[];
  command?: string[];
  environment?: Record<string, string>;
  ports?: string[];
  volumes?: string[];
}

async function composeServices(): Promise<Record<string, Service>> {
  return parse(await outputOf('docker-compose', ['-f', 'compose.yaml', 'config'])).services;
}

async function tlsSettingsFile() {
  const cwd = tempFolder();
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=pisched.example -keyout key -out cert';
  await outputOf('openssl', request.split(' '), { cwd });
  const settings = { tls_cert: join(cwd, 'cert'), tls_key: join(cwd, 'key') };
  writeFileSync(join(cwd, 'settings.json'), JSON.stringify(settings));
  return join(cwd, 'settings.json');
}

test("the Dockerfile's steps give a daemon that starts and passes its health check", async () => {
  const image = await buildImage();
  expect(image.base).toMatch(/^node:24\b/);
  expect(image.user).toMatch(/^[1-9]\d*:/);
  expect(existsSync(join(image.root, 'app/node_modules/typescript'))).toBe(false);
  const run = (command: string[], env = {}) =>
    spawnForTest(...commandIn(image, command), { cwd: image.root, env: { ...image.env, ...env } });
  const serve = [...image.entrypoint, ...image.command];

  const unguarded = await run(serve).finished;
  expect(unguarded.code).toBe(2);
  expect(unguarded.stderr).toContain('set a token');

  const { pisched, 'emulator-pf': emulator } = await composeServices();
  const guarded = { PISCHED_TOKEN: 'a-token', PISCHED_CONFIG: await tlsSettingsFile() };
  for (const settings of [pisched.environment, guarded]) {
    const port = await freePort();
    const env = { ...settings, PISCHED_PORT: String(port) };
    const health = async () => (await run(image.healthCheck, env).finished).code;
    expect(await health()).toBe(1);
    // With no container around it, the daemon has to stay on loopback.
    const daemon = run(serve, { ...env, PISCHED_HOST: '127.0.0.1' });
    await daemon.waitFor(/listening/);
    expect(await health()).toBe(0);
    if (settings !== guarded) {
      const command = emulator.command!.map((arg) =>
        arg.replace('pisched:9470', `127.0.0.1:${port}`),
      );
      const emulated = await run([...emulator.entrypoint!, ...command, '--slots=200']).finished;
      expect(emulated.code, emulated.stderr).toBe(0);
    }
    expect(await daemon.stop()).toBe(0);
  }
});

test('Compose publishes on loopback only, and mounts paths that exist', async () => {
  const services = Object.values(await composeServices());
  const ports = services.flatMap(({ ports = [] }) => ports);
  expect(ports).toHaveLength(3);
  for (const port of ports) expect(port).toMatch(/^127\.0\.0\.1:/);
  const mounted = services.flatMap(({ volumes = [] }) => volumes.map((each) => each.split(':')[0]));
  expect(mounted).not.toHaveLength(0);
  expect(mounted.filter((path) => !existsSync(path))).toEqual([]);
});

test("Compose's daemon answers to the name that its Prometheus scrapes", async () => {
  const { pisched, prometheus } = await composeServices();
  const folder = tempFolder();
  for (const [source, target] of prometheus.volumes!.map((each) => each.split(':'))) {
    copyFileSync(source, target.replace('/etc/prometheus', folder));
  }
  const file = join(folder, 'prometheus.yml');
  await outputOf('promtool', ['check', 'config', file]);
  const [host] = parse(readFileSync(file, 'utf8')).scrape_configs[0].static_configs[0].targets;

  const daemon = await spawnDaemon([], pisched.environment);
  const [response] = await once(get(`${daemon.url}/metrics`, { headers: { host } }), 'response');
  expect(response.resume().statusCode).toBe(200);
});
