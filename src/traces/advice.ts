import { snakeCase } from '../core/config/options.js';
import { InputError } from '../core/input-error.js';
import { printable } from '../files/text-printable.js';
import { FLAGS_OF_READING, type TraceOptions } from './options.js';
import { type FileReading, Refused } from './rows/file-reading.js';

const MOST_TRIALS = 6;

const inShell = (word: string): string =>
  /^[\w./=,:+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

function describe({ path, options, series }: FileReading): string {
  const users = series.filter(({ reports }) => reports > 0);
  const [{ firstValues, measure }] = users;
  const values = firstValues.map((value) => Number(value.toPrecision(3))).join(', ');
  const shown = measure.unit === 'CQI' ? `CQI ${values}` : `${values} ${measure.unit}`;
  const flags = FLAGS_OF_READING.filter((key) => options[key] !== undefined).flatMap((key) => [
    `--${snakeCase(key).replaceAll('_', '-')}`,
    String(options[key]),
  ]);
  const command = ['pisched', 'inspect', path, ...flags].map(inShell).join(' ');
  return `This reads ${users.length > 1 ? `${users.length} users, and begins ` : ''}${shown}: ${command}`;
}

/** Adds the first of a refusal's suggestions under which the start of the file can be read. */
export async function withAdvice(
  refused: Refused,
  readSample: (options: TraceOptions) => Promise<FileReading>,
): Promise<InputError> {
  const untried = [...refused.suggestions];
  for (let trials = 0, options; trials < MOST_TRIALS && (options = untried.shift()); trials++) {
    try {
      return new InputError(`${refused.message} ${printable(describe(await readSample(options)))}`);
    } catch (error) {
      // One flag may only lead to the question of the next.
      if (error instanceof Refused) untried.unshift(...error.suggestions);
      else if (!(error instanceof InputError)) throw error;
    }
  }
  return refused;
}
