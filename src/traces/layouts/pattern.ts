import { Script, createContext } from 'node:vm';
import { InputError, messageOf } from '../../core/input-error.js';
import { displayName, printable } from '../../files/text-printable.js';
import { MAX_PATTERN_SECONDS } from '../limits.js';
import { forEachLine } from '../table/lines.js';
import { readerOf } from '../table/table-reader.js';
import type { Layout } from './layout.js';

/** No file is to blame, so a folder's others are not tried. */
export class PatternFault extends InputError {}

function compile(source: string): { regex: RegExp; names: string[]; value: string } {
  try {
    const regex = new RegExp(source.replaceAll('(?P<', '(?<'), 'g');
    const names = Object.keys(new RegExp(`(?!)(?:${regex.source})|`).exec('')?.groups ?? {});
    const values = names.filter((name) => ['cqi', 'sinr', 'rate'].includes(name));
    if (values.length === 1) return { regex, names, value: values[0] };
  } catch (error) {
    throw new PatternFault(`--pattern: ${printable(messageOf(error))}`);
  }
  throw new PatternFault('--pattern needs one group named cqi, sinr or rate, like (?<cqi>\\d+)');
}

/** Any log, by `--pattern`. Each match with a value is a row. Groups that it lacks stay as they last were. */
export const pattern: Layout = {
  name: 'pattern',
  recognises: (_, { options }) => options.pattern !== undefined,
  async read({ chunks }, reading) {
    const { regex, names, value } = compile(reading.options.pattern ?? '');
    const table = readerOf(names, { listsUsers: true }, reading);
    const cells = names.map(() => '');
    let hasRows = false;
    const take = (line: string): void => {
      const matches = [...line.matchAll(regex)];
      if (matches.length === 0) reading.tally('lines that do not match, skipped');
      for (const { groups = {} } of matches) {
        names.forEach((name, at) => (cells[at] = groups[name]?.trim() ?? cells[at]));
        if (groups[value] === undefined) continue;
        hasRows = true;
        table.row([...cells]);
      }
    };
    // Only a script's time limit can stop a regular expression that backtracks without end.
    const [script, context] = [new Script('work()'), createContext()];
    const inTime = (work: () => void): void => {
      try {
        script.runInContext(Object.assign(context, { work }), {
          timeout: 1000 * MAX_PATTERN_SECONDS,
        });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
        throw new PatternFault(
          `${displayName(reading.path)}, line ${reading.line}: --pattern was stopped after ${MAX_PATTERN_SECONDS} s. Avoid a repeat within a repeat, such as (a+)+, and several .* in a row.`,
        );
      }
    };
    await forEachLine(chunks, reading, take, { run: inTime });
    reading.line = 0;
    if (!hasRows) reading.refuse('no line matches --pattern');
    table.end();
  },
};
