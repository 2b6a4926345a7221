import { setMaxListeners } from 'node:events';
import { sum } from '../core/arithmetic.js';
import { significant } from '../report/comparison.js';
import { promisesOverRuns } from '../report/promises.js';
import { runInLockstep } from '../sim/lockstep.js';
import { cellOptionsFor, createWorld } from '../sim/run-setup.js';
import type { Scenario } from '../sim/scenarios/scenario.js';
import { policyOf } from './options/policy.js';
import { withSite } from './options/remote.js';
import { formatTable, printNote, printResult } from './output.js';
import { withProgress } from './progress.js';
import { aboutRun, formatFacts, runAsJson } from './run-output.js';
import type { RunFlags } from './run-scenario.js';
import { stopSignal } from './signals.js';
import { TwinCell } from './twin-cell.js';

/** Runs a scenario in each cell of a site, cell k with the seed plus k, and prints the results. */
export async function runSite(
  scenario: Scenario,
  count: number,
  flags: RunFlags & { url: string },
): Promise<void> {
  const policy = policyOf(flags);
  const policies = Array.from({ length: count }, (_, at) => ({
    ...policy,
    seed: ((policy.seed ?? 0) + at) >>> 0,
  }));
  const signal = stopSignal();
  setMaxListeners(0, signal);
  const options = policies.map((each) => cellOptionsFor(scenario, each));
  const cells = await withSite(flags, 'emulate', options, async (clients) => {
    const worlds = policies.map((each) => createWorld(scenario, each));
    const twins = clients.map((client, at) => new TwinCell(client, scenario, policies[at]));
    const loop = { slots: flags.slots, speed: flags.speed, keepGoing: true, signal };
    const results = await withProgress('Running', (onProgress) =>
      runInLockstep(worlds, twins, { ...loop, onProgress }),
    );
    const note = twins.find((twin) => twin.note)?.note;
    if (note) printNote(note);
    return results.map((result, at) => ({
      result: twins[at].withPromises(result),
      client: clients[at],
      seed: policies[at].seed,
    }));
  });

  const totals = {
    slots: cells.reduce((most, { result }) => Math.max(most, result.slots), 0),
    mean_users: sum(cells.map(({ result }) => result.meanUsers)) / count,
    completed: sum(cells.map(({ result }) => result.completed)),
    missed_slots: sum(cells.map(({ client }) => client.missedSlots)),
    reconnections: cells.reduce((most, { client }) => Math.max(most, client.reconnections), 0),
  };
  if (totals.missed_slots > 0)
    printNote(`${totals.missed_slots} slots of cells idled for a missed deadline`);
  const each = cells.map(({ result, seed }, cell) => ({ cell, seed, ...runAsJson(result) }));
  printResult(flags.json, { ...aboutRun(scenario, policy), ...totals, cells: each }, () => {
    const facts = formatFacts([
      ['slots', `${totals.slots} in each of ${count} cells`],
      ['mean users', `${significant(totals.mean_users)} a cell`],
      ['completed', String(totals.completed)],
    ]);
    const rows = cells.map(({ result }, cell) => [
      String(cell),
      significant(result.meanUsers),
      String(result.completed),
      significant(result.throughputBps / 1e6),
      result.stable ? 'stable' : 'UNSTABLE',
    ]);
    const promises = promisesOverRuns(
      cells.map(({ result }, cell) => ({ name: `cell ${cell}`, promises: result.promises ?? [] })),
    );
    const tables = [[['cell', 'mean users', 'completed', 'Mbit/s', 'verdict'], ...rows], promises];
    return [facts, ...tables.filter((table) => table.length > 1).map(formatTable)].join('\n\n');
  });
}
