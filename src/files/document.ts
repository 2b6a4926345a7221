import { parseDocument } from 'yaml';
import { z } from 'zod';
import { InputError, messageOf, quote } from '../core/input-error.js';
import { readSmallText } from './text.js';

const MOST_BYTES = 1 << 20;
const MOST_FAULTS_SHOWN = 5;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The number that a text plainly spells, or NaN. `Number` alone reads '' as 0 and takes hex. */
export function parseNumber(text: string): number {
  return DECIMAL.test(text.trim()) ? Number(text) : NaN;
}

/** A number, which may stand in quotes. */
export function numeric(schema: z.ZodNumber): z.ZodType<number> {
  return z.preprocess((value) => {
    const number = typeof value === 'string' ? parseNumber(value) : NaN;
    return Number.isNaN(number) ? value : number;
  }, schema);
}

/** One of a few words, in any letter case. */
export function word<const Words extends readonly string[]>(
  words: Words,
): z.ZodType<Words[number]> {
  return z.preprocess(
    (value) => (typeof value === 'string' ? value.trim().toLowerCase() : value),
    z.enum(words),
  );
}

/** Text, which YAML may have taken for a number. */
export const text = z.preprocess(
  (value) => (typeof value === 'number' ? String(value) : value),
  z.string().min(1),
);

/** Absent means 1, so that files written before a second version exists keep their meaning. */
export const formatVersion = numeric(
  z.number().refine((version) => version === 1, 'this release reads version 1 only'),
).optional();

/** `maxUsers`, `Max-Users` and `MAX_USERS` are all `max_users`. A key with no value is left out. */
function withPlainKeys(value: unknown, path: string): unknown {
  if (Array.isArray(value)) return value.map((item) => withPlainKeys(item, path));
  if (!(value instanceof Map)) return value;
  const entries = new Map<string, unknown>();
  for (const [given, item] of value) {
    const key = String(given)
      .trim()
      .replace(/([a-z])([A-Z])|[- ]/g, '$1_$2')
      .toLowerCase();
    if (entries.has(key)) throw new InputError(`${path}: the key ${quote(key)} is given twice`);
    entries.set(key, withPlainKeys(item, path));
  }
  return Object.fromEntries([...entries].filter(([, item]) => item !== null));
}

function parseYaml(source: string, path: string): unknown {
  // Text pasted from a web page or a word processor has no-break spaces that look like any other.
  const document = parseDocument(source.replaceAll('\u00a0', ' '), {
    merge: true,
    // Messages would otherwise quote the line, which may hold the token.
    prettyErrors: false,
  });
  const [fault] = document.errors;
  if (fault) {
    const line = source.slice(0, fault.pos[0]).split('\n').length;
    throw new InputError(`${path}, line ${line}: ${fault.message}`);
  }
  try {
    return withPlainKeys(document.toJS({ mapAsMap: true }) ?? new Map(), path);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${path}: ${messageOf(error)}`);
  }
}

function describe(issue: z.core.$ZodIssue): string {
  const { input } = issue;
  if (issue.code === 'unrecognized_keys') return `unknown key ${issue.keys.map(quote).join(', ')}`;
  if (issue.code === 'invalid_type' && input === undefined) return 'is missing';
  const message = issue.message.replace(/^Invalid input: /, '');
  if (typeof input === 'number') return `${message} (it is ${input})`;
  if (typeof input !== 'string' || issue.path.at(-1) === 'token') return message;
  const hint = /^[\d.]+,[\d,.]+$/.test(input) ? '; write numbers with a point and no commas' : '';
  return `${message} (it is ${quote(input)}${hint})`;
}

/** The value as the schema reads it, or an error in which `place` names each faulty key. */
export function checked<Value>(
  schema: z.ZodType<Value>,
  value: unknown,
  place: (key: string) => string,
): Value {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const faults = result.error.issues
    .slice(0, MOST_FAULTS_SHOWN)
    .map((issue) => `${place(z.core.toDotPath(issue.path))}: ${describe(issue)}`);
  throw new InputError(faults.join('\n'));
}

/** Reads a YAML or JSON file. */
export async function readDocument<Value>(path: string, schema: z.ZodType<Value>): Promise<Value> {
  const value = parseYaml(await readSmallText(path, MOST_BYTES), path);
  return checked(schema, value, (key) => (key ? `${path}: ${key}` : path));
}
