import { type Document, parseDocument, visit } from 'yaml';
import { InputError, messageOf, quote } from '../core/input-error.js';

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

interface Fault {
  pos: readonly number[];
  message: string;
}

/** Valid YAML that cannot be what was meant. `[1,500, 2,000]`, for one, is four numbers. */
function findTrap(document: Document, source: string): Fault | undefined {
  let fault: Fault | undefined;
  visit(document, {
    Seq(_, { flow, range }) {
      const list = flow && range ? source.slice(range[0], range[1]) : '';
      const split =
        /[,;]\s/.test(list) && !/["'#{]|.\[/s.test(list) && /(?<![\d.])\d+,\d+/.exec(list);
      if (!split || !range) return;
      const message = `${split[0]} could be one number or two: write numbers with a point and no commas, and a space after each comma`;
      fault ??= { pos: [range[0] + split.index], message };
    },
    Alias(_, alias, ancestors) {
      const target = alias.resolve(document);
      if (target && !ancestors.includes(target)) return;
      const message = target ? 'an alias refers to itself' : 'text that starts with * needs quotes';
      fault ??= { pos: alias.range ?? [0], message };
    },
  });
  return fault;
}

/** YAML or JSON as plain data. `path` is for messages. */
export function parseYaml(source: string, path: string): unknown {
  // Text pasted from a web page or a word processor has no-break spaces that look like any other.
  const document = parseDocument(source.replaceAll('\u00a0', ' '), {
    merge: true,
    // Messages would otherwise quote the line, which may hold the token.
    prettyErrors: false,
  });
  const fault = document.errors.at(0) ?? findTrap(document, source);
  if (fault) {
    const line = source.slice(0, fault.pos[0]).split('\n').length;
    const foreign = /^\s*(\/\/|\/\*|```)/.exec(source.split('\n')[line - 1]);
    const cause = foreign
      ? `a line cannot start with ${foreign[1]}; comments start with #`
      : fault.message;
    throw new InputError(`${path}, line ${line}: ${cause}`);
  }
  try {
    return withPlainKeys(document.toJS({ mapAsMap: true }) ?? new Map(), path);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${path}: ${messageOf(error)}`);
  }
}
