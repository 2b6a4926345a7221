import { toSlots } from '../src/core/config/options.js';
import { type Scheduler, runClosedLoop } from '../src/sim/closed-loop.js';
import type { World } from '../src/sim/world/world.js';

/** Runs on for whole seconds of cell time, and reads something after each. */
export async function eachSecond<Reading>(
  world: World,
  scheduler: Scheduler,
  seconds: number,
  read: () => Reading,
): Promise<Reading[]> {
  const loop = { slots: toSlots(1, world.scenario.slotSeconds), keepGoing: true };
  const readings: Reading[] = [];
  const counting: Scheduler = {
    step(report) {
      if (world.tally.slots % loop.slots === 0) readings.push(read());
      return scheduler.step(report);
    },
  };
  await runClosedLoop(world, counting, { ...loop, slots: seconds * loop.slots });
  return readings;
}
