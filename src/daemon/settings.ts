import { z } from 'zod';
import { type CellLimits, DEFAULT_LIMITS, HIGHEST_LIMITS } from '../core/config/limits.js';
import {
  checked,
  formatVersion,
  numeric,
  readDocument,
  text,
  word,
  yesOrNo,
} from '../files/document.js';

export const HIGHEST_CELLS = 2 ** 16;

const count = (most: number): z.ZodType<number> => numeric(z.number().int().min(1).max(most));
const seconds = numeric(z.number().min(0.01).max(86_400));
const list = z.preprocess(
  (value) => (typeof value === 'string' ? value.split(',').map((item) => item.trim()) : value),
  z.array(text),
);
/** A number is refused, since YAML would read 007 as 7. */
const secret = z.string('expected text in quotes');

function setting<Value, Default extends Value | undefined>(
  schema: z.ZodType<Value>,
  value: string,
  help: string,
  fallback: Default,
): { schema: z.ZodType<Value>; value: string; help: string; fallback: Default } {
  return { schema, value, help, fallback };
}

/** Each is a key of the file, a `PISCHED_*` variable and a flag. */
// prettier-ignore
export const SETTINGS = {
  host: setting(text, 'address', 'address to listen on', '127.0.0.1'),
  port: setting(numeric(z.number().int().min(0).max(65_535)), 'port', 'port to listen on; 0 picks a free one', 9470),
  log_level: setting(word(['debug', 'info', 'warn', 'error', 'silent']), 'level', 'debug, info, warn, error or silent', 'info'),
  record: setting(text, 'folder', "record each cell's reports and decisions here", undefined),
  record_max_bytes: setting(count(Number.MAX_SAFE_INTEGER), 'bytes', 'stop recording once the files in that folder hold this much', undefined),
  plugin: setting(list, 'file', 'load rules from this ES module; may be repeated', undefined),
  user_metrics: setting(numeric(z.number().int().min(0).max(1000)), 'count', "export series for this many of each cell's users, the busiest", 0),
  token: setting(secret, 'token', 'bearer token that guards cells, metrics and the page\'s data', undefined),
  token_file: setting(text, 'file', 'read the token from a file', undefined),
  allow_unauthenticated: setting(yesOrNo, '', 'listen beyond loopback with no token', false),
  allowed_hosts: setting(list, 'names', 'host names to answer to, besides localhost and IP addresses', undefined),
  allowed_origins: setting(list, 'origins', 'other web origins that may connect', undefined),
  tls_cert: setting(text, 'file', 'PEM certificate chain; turns TLS on', undefined),
  tls_key: setting(text, 'file', 'PEM private key', undefined),
  max_frame_bytes: setting(count(2 ** 28), 'bytes', 'largest WebSocket message', 2 << 20),
  max_users: setting(count(HIGHEST_LIMITS.users), 'count', 'users in a cell', DEFAULT_LIMITS.users),
  max_classes: setting(count(HIGHEST_LIMITS.classes), 'count', 'classes in a cell', DEFAULT_LIMITS.classes),
  max_bands: setting(count(HIGHEST_LIMITS.bands), 'count', 'sub-bands in a cell', DEFAULT_LIMITS.bands),
  max_conditions: setting(count(HIGHEST_LIMITS.conditions), 'count', 'rates in a table', DEFAULT_LIMITS.conditions),
  max_name_length: setting(count(HIGHEST_LIMITS.nameLength), 'characters', 'length of a cell or class name', DEFAULT_LIMITS.nameLength),
  max_cells: setting(count(HIGHEST_CELLS), 'count', 'open cells, and as many closed ones in the metrics', 256),
  max_connections: setting(count(2 ** 20), 'count', 'connections of every kind', 1024),
  ping_seconds: setting(seconds, 'seconds', 'a peer that ignores a ping for this long is dropped', 5),
  idle_seconds: setting(seconds, 'seconds', 'a cell that sends no message for this long is closed', 300),
  linger_seconds: setting(seconds, 'seconds', "how long a closed cell's counters stay", 120),
};

export type SettingName = keyof typeof SETTINGS;

export type Settings = {
  [Name in SettingName]:
    z.infer<(typeof SETTINGS)[Name]['schema']> | (typeof SETTINGS)[Name]['fallback'];
};

export const SETTING_ENTRIES = Object.entries(SETTINGS) as [
  SettingName,
  (typeof SETTINGS)[SettingName],
][];

export const DEFAULT_DAEMON_SETTINGS = Object.fromEntries(
  SETTING_ENTRIES.map(([name, { fallback }]) => [name, fallback]),
) as Settings;

export function cellLimitsOf(settings: Settings): CellLimits {
  return {
    users: settings.max_users,
    classes: settings.max_classes,
    bands: settings.max_bands,
    conditions: settings.max_conditions,
    nameLength: settings.max_name_length,
  };
}

const layerSchema = z.strictObject({
  version: formatVersion,
  ...Object.fromEntries(SETTING_ENTRIES.map(([name, { schema }]) => [name, schema.optional()])),
}) as z.ZodType<Partial<Settings>>;

const variableName = (name: string): string => `PISCHED_${name.toUpperCase()}`;
export const flagName = (name: string): string => `--${name.replaceAll('_', '-')}`;

function layer(
  read: (name: SettingName) => unknown,
  place: (name: string) => string,
): Partial<Settings> {
  const given = SETTING_ENTRIES.map(([name]) => [name, read(name)]);
  return checked(
    layerSchema,
    Object.fromEntries(given.filter(([, value]) => value !== undefined)),
    place,
  );
}

/** Flags override variables, which override the file. */
export async function loadSettings(
  file: string | undefined,
  variables: Record<string, string | undefined>,
  flag: (name: SettingName) => unknown,
): Promise<Settings> {
  const layers = [
    file ? await readDocument(file, layerSchema) : {},
    layer((name) => variables[variableName(name)] || undefined, variableName),
    layer(flag, flagName),
  ];
  return layers.reduce<Settings>((settings, over) => {
    // The two ways to give the token are one setting.
    const givesToken = over.token !== undefined || over.token_file !== undefined;
    const cleared = givesToken ? { token: undefined, token_file: undefined } : {};
    return { ...settings, ...cleared, ...over };
  }, DEFAULT_DAEMON_SETTINGS);
}
