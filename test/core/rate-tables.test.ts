import { expect, test } from 'vitest';
import { cqiForSinr, namedRatesBps } from '../../src/core/config/rate-tables.js';

// Bits a symbol and code rate in 1024ths, as the standards list them.
test.each([
  [
    'lte',
    '2:78 2:120 2:193 2:308 2:449 2:602 4:378 4:490 4:616 6:466 6:567 6:666 6:772 6:873 6:948',
  ],
  [
    'nr-64qam',
    '2:78 2:120 2:193 2:308 2:449 2:602 4:378 4:490 4:616 6:466 6:567 6:666 6:772 6:873 6:948',
  ],
  [
    'nr-256qam',
    '2:78 2:193 2:449 4:378 4:490 4:616 6:466 6:567 6:666 6:772 6:873 8:711 8:797 8:885 8:948',
  ],
  [
    'nr-low-se',
    '2:30 2:50 2:78 2:120 2:193 2:308 2:449 2:602 4:378 4:490 4:616 6:466 6:567 6:666 6:772',
  ],
])('%s is modulation times code rate', (table, rows) => {
  const efficiencies = rows
    .split(' ')
    .map((row) => row.split(':').reduce((all, part) => all * +part, 1 / 1024));
  expect(namedRatesBps(table, 1)).toEqual([
    0,
    ...efficiencies.map((each) => expect.closeTo(each, 3)),
  ]);
});

test.each([
  [-2.3, 0],
  [-2.1, 1],
  [9.9, 6],
  [10, 7],
  [23.9, 14],
  [24.1, 15],
])('%f dB is CQI %i', (decibels, cqi) => {
  expect(cqiForSinr(10 ** (decibels / 10))).toBe(cqi);
});
