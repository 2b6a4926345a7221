import { expect, test } from 'vitest';
import { loadSettings } from '../../src/daemon/settings.js';
import { tempFile } from '../support/files.js';

const load = (file: string | Buffer, variables = {}, flags = {}) =>
  loadSettings(tempFile(file), variables, (name) => flags[name]);

test('flags override variables, which override the file', async () => {
  const settings = await load(
    'port: 1\nmax_cells: 1\nmax_users: 1\ntoken: abc',
    { PISCHED_PORT: '2', PISCHED_MAX_CELLS: '2', PISCHED_HOST: '', PISCHED_ALLOWED_HOSTS: 'a, b' },
    { port: '3', token_file: 'token.txt' },
  );
  expect(settings).toMatchObject({
    port: 3,
    max_cells: 2,
    max_users: 1,
    host: '127.0.0.1',
    allowed_hosts: ['a', 'b'],
    token: undefined,
    token_file: 'token.txt',
  });
});

test.each([
  '\ufeffport: 80\r\nallow_unauthenticated: true\r\n',
  Buffer.from('\ufeffport: 80\nallow_unauthenticated: true', 'utf16le'),
  '# mine\n\nPort: "80"\nAllow-Unauthenticated: Yes\nrecord:\n',
  '{"port": 80, "allowUnauthenticated": true, "version": 1}',
])('a file as people save it: %#', async (file) => {
  expect(await load(file)).toMatchObject({
    ...(await load('')),
    port: 80,
    allow_unauthenticated: true,
  });
});

test.each([
  ['prot: 1', {}, {}, /file.yaml: unknown key "prot"/],
  ['port: 70000', {}, {}, /file.yaml: port: .*65535 \(it is 70000\)/],
  ['- port', {}, {}, /file.yaml: expected object/],
  ['', { PISCHED_PORT: '0x50' }, {}, /^PISCHED_PORT: .*"0x50"/],
  ['', {}, { max_users: '1.5' }, /^--max-users: /],
  ['', { PISCHED_ALLOW_UNAUTHENTICATED: 'maybe' }, {}, /expected true or false/],
])('a bad setting is named where it was given: %#', async (file, variables, flags, message) => {
  await expect(load(file, variables, flags)).rejects.toThrow(message);
});

test.each([
  'token: 12345',
  'token: "12345',
  'token: [12345]',
  'token: *12345',
  'token 12345',
  'token:12345',
  'token: !12345 a: b',
])('no message repeats the token of %j', async (file) => {
  await expect(load(file)).rejects.toSatisfy(
    ({ name, message }) =>
      name === 'InputError' && !message.split('file.yaml')[1].includes('12345'),
  );
});
