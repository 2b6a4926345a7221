import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliJson } from '../support/files.js';
import { outputOf, runCli, spawnDaemon, tempFolder } from '../support/process.js';

test('emulate and replay reach a daemon over TLS with a token, and only if they trust it', async () => {
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(tempFolder(), name));
  const subject = ['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1'];
  await outputOf('openssl', [
    'req',
    '-x509',
    '-newkey',
    'rsa:2048',
    '-nodes',
    '-out',
    cert,
    '-keyout',
    key,
    ...subject,
  ]);
  const daemon = await spawnDaemon(['--tls-cert', cert, '--tls-key', key], {
    PISCHED_TOKEN: 'top-secret',
  });
  expect(daemon.wsUrl).toMatch(/^wss:/);

  const run = ['--url', daemon.wsUrl, '--slots', '500'];
  for (const command of [['emulate'], ['replay', 'examples/drive.csv']]) {
    expect((await cliJson([...command, ...run, '--ca', cert, '--token', 'top-secret'])).slots).toBe(
      500,
    );
  }
  expect(await runCli(['emulate', ...run, '--token', 'top-secret'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('self-signed'),
  });
  expect(await runCli(['emulate', ...run, '--ca', cert])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('401'),
  });
  expect(await daemon.stop()).toBe(0);
  expect(daemon.logs()).not.toContain('top-secret');
});
