import { sum } from '../../src/core/arithmetic.js';
import type { SlotReport } from '../../src/core/messages.js';
import { runClosedLoop } from '../../src/sim/closed-loop.js';
import { type Policy, createOfflineCell, createWorld } from '../../src/sim/run-setup.js';
import type { Scenario } from '../../src/sim/scenarios/scenario.js';
import type { World } from '../../src/sim/world/world.js';

/** As the radio side counts them: by user, totals after each slot. Airtime is in slots. */
export interface Counts {
  airtime: Float64Array[];
  bits: Float64Array[];
  world: World;
}

/** Keeps a promise with no regard to the channel, by saying who may not be served in this slot. */
export type Blind = (world: World, airtime: readonly number[]) => number[];

export async function count(
  scenario: Scenario,
  policy: Policy,
  slots: number,
  blind?: Blind,
): Promise<Counts> {
  const [world, cell] = [createWorld(scenario, policy), createOfflineCell(scenario, policy)];
  const columns = (): Float64Array[] => world.users.map(() => new Float64Array(slots));
  const counts = { airtime: columns(), bits: columns(), world };
  const airtime = world.users.map(() => 0);
  const step = (report: SlotReport): ReturnType<typeof cell.step> => {
    world.users.forEach(({ deliveredBits }, user) => {
      counts.bits[user][report.slot] = deliveredBits;
      counts.airtime[user][report.slot] = airtime[user];
    });
    const decision = cell.step(blind ? { ...report, blockedUsers: blind(world, airtime) } : report);
    for (const { user } of decision.grants) airtime[user] += 1 / scenario.bands;
    return decision;
  };
  await runClosedLoop(world, { step }, { slots });
  return counts;
}

/** The mean of these users' total for each slot, and its least and most over any window. */
export function perSlot(
  totals: readonly Float64Array[],
  windowSlots: number,
): { mean: number; least: number; most: number } {
  const at = (slot: number): number => sum(totals.map((own) => own[slot]));
  const last = totals[0].length - 1;
  let [least, most] = [Infinity, 0];
  for (let slot = windowSlots; slot <= last; slot++) {
    const value = (at(slot) - at(slot - windowSlots)) / windowSlots;
    [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  return { mean: at(last) / last, least, most };
}
