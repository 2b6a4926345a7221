import { getPriority, setPriority } from 'node:os';
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { type Chore, doChore } from './chores.js';

// Only on Linux is the priority a thread's own. Elsewhere it would be the whole daemon's.
if (process.platform === 'linux') setPriority(Math.min(getPriority() + 5, 19));

/** Hands its buffers over, since a copy would be made on the daemon's thread. */
export default function work(chore: Chore): unknown {
  const { bytes, faults, refusal } = doChore(chore) ?? {};
  // A buffer may be part of a pool, which must stay here.
  const own = [bytes, faults].map((each) => each && new Uint8Array(each));
  const outcome = {
    [transferableSymbol]: own.flatMap((each) => each?.buffer ?? []),
    [valueSymbol]: { bytes: own[0], faults: own[1], refusal },
  };
  return move(outcome);
}
