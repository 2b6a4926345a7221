import { describe, expect, test } from 'vitest';
import { SchedulerClient } from '../../src/index.js';
import { startDaemon, statusOf } from '../support/daemon.js';
import { tempFile } from '../support/files.js';

const TOKEN = 's3cret-token';

describe('a token', () => {
  test("guards cells, metrics and the page's data, but not probes or the page's files", async () => {
    const daemon = await startDaemon({ token_file: tempFile(`\ufeff${TOKEN}\r\n`) });
    const statuses = (authorization: string) =>
      Promise.all(
        ['/metrics', '/page/status', '/healthz', '/readyz', '/'].map((path) =>
          statusOf(daemon.url + path, { authorization }),
        ),
      );
    for (const wrong of ['', 'Bearer', `Bearer ${TOKEN}x`, `Basic ${TOKEN}`]) {
      expect(await statuses(wrong)).toEqual([401, 401, 200, 200, 200]);
      await expect(daemon.open('a', { headers: { authorization: wrong } })).rejects.toThrow('401');
    }
    expect(await statuses(`bearer ${TOKEN}`)).toEqual([200, 200, 200, 200, 200]);
    await (await SchedulerClient.connect(daemon.cellUrl('a'), { token: TOKEN })).close();
    expect(daemon.logs.join()).toContain('request denied');
    expect(daemon.logs.join()).not.toContain(TOKEN);
  });

  test('or an explicit flag is needed beyond loopback', async () => {
    await expect(startDaemon({ host: '0.0.0.0' })).rejects.toThrow('--allow-unauthenticated');
  });

  test('cannot be empty', async () => {
    await expect(startDaemon({ token_file: tempFile('\n') })).rejects.toThrow('one word');
    await expect(startDaemon({ token: '' })).rejects.toThrow('one word');
  });
});

describe('a web page of another site', () => {
  test('cannot open a cell or read anything', async () => {
    const daemon = await startDaemon({ allowed_origins: ['https://lab.example/'] });
    for (const origin of ['https://other.example', 'null', 'http://127.0.0.1:1']) {
      await expect(daemon.open('a', { origin })).rejects.toThrow(/^403 Origin/);
      expect(await statusOf(`${daemon.url}/metrics`, { origin })).toBe(403);
    }
    await daemon.open('own', { origin: daemon.url });
    await daemon.open('allowed', { origin: 'https://lab.example' });
  });

  test('gains nothing by pointing its own name at this machine', async () => {
    const daemon = await startDaemon({ allowed_hosts: ['Sched.Example'] });
    const headers = { host: 'other.example:9470', origin: 'http://other.example:9470' };
    await expect(daemon.open('a', { headers })).rejects.toThrow(/^403 Host/);
    const hosts = [
      'other.example',
      'localhost.other.example',
      'localhost:1',
      '[::1]:1',
      'sched.example',
    ];
    expect(
      await Promise.all(hosts.map((host) => statusOf(`${daemon.url}/metrics`, { host }))),
    ).toEqual([403, 403, 200, 200, 200]);
  });
});

test('other paths and methods are refused', async () => {
  const { url } = await startDaemon();
  const paths = ['/nothing', '/page/..%2f..%2fpackage.json', '/v1/cells/a'];
  expect(await Promise.all(paths.map((path) => statusOf(url + path)))).toEqual([404, 404, 400]);
  expect(await statusOf(`${url}/metrics`, {}, 'POST')).toBe(405);
});

test('half of a TLS setup, or a file that is no certificate, stops the start', async () => {
  const file = tempFile('not a certificate');
  await expect(startDaemon({ tls_cert: file })).rejects.toThrow('both tls_cert and tls_key');
  await expect(startDaemon({ tls_cert: file, tls_key: file })).rejects.toThrow(
    'are no certificate and key',
  );
});
