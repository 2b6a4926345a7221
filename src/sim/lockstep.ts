import type { Decision } from '../core/messages.js';
import { type LoopOptions, type Scheduler, runClosedLoop } from './closed-loop.js';
import type { RunResult } from './results/run-result.js';
import type { World } from './world/world.js';

/** Runs a loop for each world. None begins a slot before all can, as with the cells of one radio. */
export function runInLockstep(
  worlds: readonly World[],
  schedulers: readonly Scheduler[],
  options: LoopOptions,
): Promise<RunResult[]> {
  let running = worlds.length;
  let waiting: (() => void)[] = [];
  const releaseIfAllWait = (): void => {
    if (waiting.length < running) return;
    for (const release of waiting) release();
    waiting = [];
  };
  const loops = worlds.map(async (world, at) => {
    const step: Scheduler['step'] = async (report): Promise<Decision> => {
      await new Promise<void>((release) => {
        waiting.push(release);
        releaseIfAllWait();
      });
      return schedulers[at].step(report);
    };
    try {
      // One loop speaks for all.
      return await runClosedLoop(
        world,
        { step },
        at === 0 ? options : { ...options, onProgress: undefined },
      );
    } finally {
      running--;
      releaseIfAllWait();
    }
  });
  return Promise.all(loops);
}
