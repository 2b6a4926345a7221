import type { Quantity } from '../rows/cqi-conversion.js';
import type { FileReading } from '../rows/file-reading.js';
import { type Column, flagValueOf, listOf } from './column-names.js';
import { cellsOf, climbs, holdsWholeCqi, numbersIn } from './column-values.js';
import {
  hintsAtIdentity,
  isInDecibels,
  isMeasurement,
  isOfAnotherLink,
  quantityHintedBy,
} from './name-words.js';
import type { TableSample } from './shape.js';

/** What a column might be read as, and how unlikely that is. Its name counts before its values. */
function guess(column: Column, table: TableSample): { quantity?: Quantity; doubt: number } {
  const { name } = column;
  const cells = cellsOf(table, column);
  const varies = new Set(cells).size > 1;
  // With no header, a title may still have said so.
  const isDb = (table.header.length > 0 ? [name] : (table.titles ?? [])).some(isInDecibels);
  const hinted = quantityHintedBy(name);
  if (hinted && isOfAnotherLink(name)) return { doubt: 8 };
  if (hinted)
    return {
      quantity: isDb ? 'sinr' : hinted,
      doubt: ['cqi', 'sinr', 'rate'].indexOf(hinted) + (varies ? 0 : 3),
    };
  if (column.role ?? hintsAtIdentity(name)) return { doubt: 10 };
  if (isMeasurement(name) || !varies) return { doubt: 9 };
  if (!isDb && holdsWholeCqi(cells) && Math.max(...numbersIn(cells)) > 4)
    return { quantity: 'cqi', doubt: 6 };
  // Nearly anything could be a SINR, so a name that does not say so speaks against it.
  const isUsual = numbersIn(cells).every((number) => number >= -30 && number <= 50);
  return table.header.length === 0 && isUsual && !climbs(cells)
    ? { quantity: 'sinr', doubt: 7 }
    : { doubt: 9 };
}

/** Says that no channel was found among `columns`, with the likeliest first. */
export function refuseForNoChannel(
  columns: readonly Column[],
  table: TableSample,
  reading: FileReading,
): never {
  const guesses = columns
    .map((column) => ({ column, ...guess(column, table) }))
    .sort((a, b) => a.doubt - b.doubt);
  const named = table.header.length > 0;
  const clock = columns.find((column) => !named && climbs(cellsOf(table, column)));
  const timeColumn = reading.options.timeColumn ?? (clock && flagValueOf(clock, table.header));
  const mcs = columns.some(({ key }) => key.includes('mcs'))
    ? " An MCS is the scheduler's choice for the users that it served, not a channel report."
    : '';
  const cause = named ? 'no downlink CQI, SINR or rate column' : 'no header to name one';
  return reading.refuse(
    `no channel quality: ${cause} among ${listOf(guesses.map((each) => each.column))}.${mcs} ` +
      'If a column holds one, name it with --cqi-column, --sinr-column or --rate-column. If this is no table, use --pattern.',
    ...guesses.flatMap(({ column, quantity }) =>
      quantity && column !== clock
        ? { timeColumn, [`${quantity}Column`]: flagValueOf(column, table.header) }
        : [],
    ),
  );
}
