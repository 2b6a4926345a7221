import { join } from 'node:path';
import { expect, it } from 'vitest';
import { sum } from '../../src/core/arithmetic.js';
import { readTraces } from '../../src/traces/read.js';

/** Made-up files in the shapes that real programs write. The figures are counted without pisched. */
const FOLDER = join(import.meta.dirname, '../fixtures/traces');

it.each<[file: string, users: number, reports: number, mean: number, periodSeconds: number]>([
  ['android-nested.jsonl', 1, 6, 15, 1],
  ['enb-phy.log', 1, 4, 8, 0.04],
  ['gnb-debug.log', 1, 4, 11, 0.02],
  ['gnb-metrics.log', 2, 6, 9, 1],
  ['phone-log-node.txt', 1, 12, 116 / 12, 1],
  ['short-header.txt', 1, 8, 5, 0.05],
  ['spaced-header.csv', 2, 12, 8.5, 1],
  ['walk-new-rnti.csv', 1, 12, 18, 1],
  ['bitrate-columns.csv', 2, 6, 49 / 6, 1],
  ['callbox-console.txt', 2, 5, 8.8, 1],
  ['console-noise-flips-unit.log', 2, 6, 23, 1],
  ['constant-12mbps.down', 1, 1000, 12, 0.1],
  ['gnb-console-session.txt', 1, 3, 11, 1],
  ['gnb-console.txt', 2, 5, 9.6, 1],
  ['gnb-zero-cqi.json', 1, 10, 12, 0.01],
  ['kpm-names.csv', 2, 4, 9, 1],
  ['mac-stats.log', 2, 4, 8.5, 1.28],
  ['mac-ue-table.csv', 2, 8, 10, 0.01],
  ['not-available.csv', 1, 2, 10, 1],
  ['printed-dicts.log', 1, 3, 11, 1],
  ['ran-ue-id.csv', 2, 6, 10, 1],
  ['rate-20mbps.csv', 1, 10, 20, 1],
  ['results.vec', 2, 6, 10, 0.01],
  ['scavetool.csv', 2, 6, 10, 0.01],
  ['scope-no-report.csv', 1, 15, 12, 0.25],
  ['serving-sinr.txt', 2, 4, 13, 0.1],
  ['sinr-15db.csv', 1, 10, 15, 1],
  ['two-bandwidth-parts.txt', 1, 10, 30, 0.001],
  ['two-carriers.csv', 1, 6, 30, 1],
  ['ue-before-attach.csv', 1, 5, 28.2, 0.249],
  ['ue-console.txt', 1, 3, 17, 1],
  ['ue-get.jsonl', 2, 6, 9.5, 1],
  ['unix-date.csv', 1, 3, 10, 3],
  ['unnamed-direction.txt', 1, 3, 22, 0.001],
  ['unnamed-time-column.csv', 1, 4, 10, 0.02],
  ['zone-name.csv', 1, 2, 9.5, 0.1],
])('reads %s with no flags', async (file, count, reports, mean, periodSeconds) => {
  const { users } = await readTraces([join(FOLDER, file)], {});
  expect(users.map((user) => user.periodSeconds)).toEqual(Array(count).fill(periodSeconds));
  expect(sum(users.map((user) => user.reports))).toBe(reports);
  expect(sum(users.map((user) => user.mean * user.reports)) / reports).toBeCloseTo(mean, 9);
});
