import { quote } from '../../core/input-error.js';
import { rateMeasure } from '../rows/cqi-conversion.js';
import { parseNumber } from '../table/numbers.js';
import { hasValueFlag } from '../table/plan.js';
import { readRows } from '../table/rows.js';
import { MICROS_PER_SECOND } from '../trace.js';
import type { Layout } from './layout.js';

const PACKET_BITS = 1500 * 8;

/** Long enough to hold tens of packets, so that a count of them resolves the rate. */
const USUAL_WINDOW_SECONDS = 0.1;

/** Each line is the millisecond at which one packet can be delivered. */
export const mahimahi: Layout = {
  name: 'mahimahi',
  recognises({ table }, reading) {
    if (table.header.length > 0 || table.width !== 1 || hasValueFlag(reading)) return false;
    if (/\.(?:down|up)(?:\.gz)?$/i.test(reading.path)) return true;
    const times = table.rows.map(([cell]) => parseNumber(cell, 'point')).filter(Number.isInteger);
    const falls = times.filter((time, row) => time < times[row - 1]).length;
    // One stray number among CQI does not make them times, nor one stray time the reverse.
    return (
      times.length * 2 > table.rows.length &&
      falls <= times.length / 100 &&
      new Set(times.filter((time) => time > 15)).size > 1
    );
  },
  async read(source, reading) {
    const windowMicros = reading.usePeriod(USUAL_WINDOW_SECONDS, 'window');
    const packetBps = (PACKET_BITS * MICROS_PER_SECOND) / windowMicros;
    const series = reading.addUser('', rateMeasure(packetBps, reading.options));
    reading.note('rates from delivery times of 1500-byte packets');
    let lastMillis = 0;
    let window = NaN;
    let packets = 0;
    let lines = 0;
    const record = (first: number, count: number, windows: number): void => {
      reading.addRow(series, first * windowMicros);
      series.addValue(0, count, windows);
    };

    await readRows(source, reading, {
      row(cells) {
        const millis = cells.length === 1 ? parseNumber(cells[0], 'point') : NaN;
        if (!Number.isSafeInteger(millis) || millis < lastMillis) {
          const text = quote(cells.join(' '));
          return reading.badRow(`${text} is not a whole millisecond from ${lastMillis} on`);
        }
        // The last time is the trace's length, so a window ends with its last millisecond.
        const current = Math.max(Math.ceil((millis * 1000) / windowMicros) - 1, 0);
        if (current > window) {
          record(window, packets, 1);
          // Silence is a rate of 0, which is a report. One row stands for all of it.
          if (current > window + 1) record(window + 1, 0, current - window - 1);
          packets = 0;
        }
        [lastMillis, window] = [millis, current];
        packets++;
        lines++;
      },
    });
    if (lines === 0) return;
    const share = Math.min((Math.max(lastMillis, 1) * 1000) / windowMicros - window, 1);
    record(window, packets / share, share);
    series.lastRowShare = share;
    series.reports = lines;
  },
};
