// Probes the container's daemon, wherever its variables and its PISCHED_CONFIG file put it.
import http from 'node:http';
import https from 'node:https';
import process from 'node:process';
import { enterImageFolder } from './dist/cli/image-folder.js';
import { loadSettings } from './dist/daemon/settings.js';

enterImageFolder();
const settings = await loadSettings(process.env.PISCHED_CONFIG, process.env, () => undefined);
const host = { '0.0.0.0': '127.0.0.1', '::': '::1' }[settings.host] ?? settings.host;
// The certificate is for a public name. The probe needs no token, so it gives nothing away.
const request = { host, port: settings.port, path: '/healthz', rejectUnauthorized: false };

(settings.tls_cert ? https : http).get(request, ({ statusCode }) =>
  process.exit(statusCode === 200 ? 0 : 1),
);
