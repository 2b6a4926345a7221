import { InputError } from '../core/input-error.js';
import { runInProcess } from './run-setup.js';
import { type Scenario, arrivalRateOf, mapClasses } from './scenarios/scenario.js';

/** A trial lasts for this many arrivals, within these slots. */
const TRIAL = { arrivals: 400, leastSlots: 10_000, mostSlots: 100_000 };
/** A cell keeps up if no more than this share of them, and a few besides, are left at the end. */
const LEFT = { share: 0.08, count: 5 };
/** A cell that cannot carry a level halved so often has no room at all. */
const MOST_HALVINGS = 7;
/** Each halves the bracket, which leaves the capacity within a fifth. */
const REFINEMENTS = 2;

/** A scenario at a load or an arrival rate. */
type AtLevel = (level: number) => Scenario;

async function keepsUp(scenario: Scenario): Promise<boolean> {
  const perSlot = arrivalRateOf(scenario) * scenario.slotSeconds;
  const slots = Math.min(TRIAL.mostSlots, Math.max(TRIAL.leastSlots, TRIAL.arrivals / perSlot));
  // Equal sizes keep one large download from deciding so short a run.
  const trial = mapClasses(scenario, ({ sizes }) => ({
    jobs: 0,
    sizes: sizes === 'coin' ? sizes : 'fixed',
  }));
  const { completed, unfinished } = await runInProcess(trial, { rule: 'pf', seed: 1 }, { slots });
  return unfinished <= Math.min(completed, LEFT.share * (completed + unfinished) + LEFT.count);
}

/** The paper's scenarios have a least load. */
function canBeSet(level: number, at: AtLevel): boolean {
  try {
    at(level);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * The level that proportional fair can just carry, if there is one below `level`. It is found by
 * trial, since no formula knows what calls, bulk users, promises and late grants leave of a cell.
 */
export async function capacityBelow(level: number, at: AtLevel): Promise<number | undefined> {
  let carried = level;
  for (let halvings = 0; !(await keepsUp(at(carried))); halvings++) {
    if (halvings === MOST_HALVINGS || !canBeSet(carried / 2, at)) return undefined;
    carried /= 2;
  }
  if (carried === level) return undefined;
  for (let round = 1; round <= REFINEMENTS; round++) {
    const higher = carried * 2 ** (0.5 ** round);
    if (await keepsUp(at(higher))) carried = higher;
  }
  return carried;
}
