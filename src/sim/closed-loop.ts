import type { Decision, SlotReport } from '../core/messages.js';
import { Pace } from './pace.js';
import { type RunResult, mustStop, summarize } from './results/run-result.js';
import type { World } from './world/world.js';

/** A cell in this process, or a client of a daemon. */
export interface Scheduler {
  step(report: SlotReport): Decision | Promise<Decision>;
}

export interface LoopOptions {
  slots: number;
  /** A multiple of real time. Default: flat out. */
  speed?: number;
  /** Goes on even if the queue diverges, until 10,000 flows wait. */
  keepGoing?: boolean;
  /** Ends the run with the result so far. */
  signal?: AbortSignal;
  /** Hears the share of the slots that is done. */
  onProgress?: (done: number) => void;
}

const CHECK_EVERY_SLOTS = 1024;

/** The one loop behind `emulate`, `simulate`, `replay` and `compare`. */
export async function runClosedLoop(
  world: World,
  scheduler: Scheduler,
  { slots, speed, keepGoing = false, signal, onProgress }: LoopOptions,
): Promise<RunResult> {
  const pace = new Pace(world.scenario.slotSeconds, speed, signal);
  for (let slot = 0; slot < slots && !world.finished; slot++) {
    const wait = pace.before(slot);
    if (wait) {
      await wait;
      onProgress?.(slot / slots);
    }
    if (signal?.aborted) break;
    if (slot % CHECK_EVERY_SLOTS === 0 && mustStop(world, keepGoing)) {
      return summarize(world, true);
    }
    // Awaiting only real promises makes a run in process several times faster.
    const decision = scheduler.step(world.report());
    world.apply(decision instanceof Promise ? await decision : decision);
  }
  return summarize(world, false);
}
