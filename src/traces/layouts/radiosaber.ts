import { BLOCKS_PER_BAND } from '../timeline/rows-to-users.js';
import { CQI } from '../rows/cqi-conversion.js';
import { valueReader } from '../table/numbers.js';
import { hasValueFlag } from '../table/plan.js';
import { readRows } from '../table/rows.js';
import type { Layout } from './layout.js';

/** RadioSaber's simulator moves on by one line in this time. */
const USUAL_PERIOD_SECONDS = 0.04;
const USUAL_BLOCKS = 512;

/** One user, with a CQI for each resource block on every line. */
export const radiosaber: Layout = {
  name: 'radiosaber',
  recognises({ table }, reading) {
    const { header, width, rows } = table;
    if (header.length > 0 || hasValueFlag(reading) || width <= BLOCKS_PER_BAND) return false;
    return width === USUAL_BLOCKS || rows.filter(repeatsInGroups).length * 2 > rows.length;
  },
  async read(source, reading) {
    const { width } = source.table;
    const periodMicros = reading.usePeriod(USUAL_PERIOD_SECONDS, 'line');
    reading.note(`one user with ${width} resource blocks`);
    const series = reading.addUser('', CQI, width);
    const readValue = valueReader(CQI, source.table.decimalMark([0]), reading);
    await readRows(source, reading, {
      row(cells) {
        const fits = cells.length === width;
        if (!fits) reading.badRow(`${cells.length} values where other lines have ${width}`);
        const values = fits ? cells.map(readValue) : [NaN];
        // A report is all of its bands, so one missing block makes the line missing.
        const whole = !values.some(Number.isNaN);
        reading.addRow(series, series.log.rows * periodMicros);
        for (let block = 0; block < width; block++) {
          series.addValue(block, whole ? values[block] : NaN, 1);
        }
      },
    });
  },
};

function repeatsInGroups(cells: readonly string[]): boolean {
  return (
    cells.length % BLOCKS_PER_BAND === 0 &&
    cells.every((cell, block) => cell === cells[block - (block % BLOCKS_PER_BAND)])
  );
}
