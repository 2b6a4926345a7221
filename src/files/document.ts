import { z } from 'zod';
import { InputError, quote } from '../core/input-error.js';
import { parseNumber } from './plain-number.js';
import { readSmallText } from './text.js';
import { parseYaml } from './yaml.js';

const MOST_BYTES = 1 << 20;
const MOST_FAULTS_SHOWN = 5;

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

export const yesOrNo = z.union([z.boolean(), z.stringbool()], 'expected true or false');

/** Text, which YAML may have taken for a number. */
export const text = z.preprocess(
  (value) => (typeof value === 'number' ? String(value) : value),
  z.string().min(1),
);

/** Absent means 1, so that files written before a second version exists keep their meaning. */
export const formatVersion = numeric(
  z.number().refine((version) => version === 1, 'this release reads version 1 only'),
).optional();

function describe(issue: z.core.$ZodIssue): string {
  const { input } = issue;
  if (issue.code === 'unrecognized_keys') return `unknown key ${issue.keys.map(quote).join(', ')}`;
  if (issue.code === 'invalid_type' && input === undefined) return 'is missing';
  const message = issue.message.replace(/^Invalid input: /, '');
  // The whole file, like the token's own value, may be a secret.
  if (issue.path.length === 0 || issue.path.at(-1) === 'token') return message;
  if (typeof input === 'number') return `${message} (it is ${input})`;
  if (typeof input !== 'string') return message;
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
  // No flag names the encoding of these files, so a guess at it must at least be heard.
  const source = await readSmallText(path, MOST_BYTES, (note) =>
    process.emitWarning(`${path}: ${note}`),
  );
  const value = parseYaml(source, path);
  return checked(schema, value, (key) => (key ? `${path}: ${key}` : path));
}
