import { median } from '../../src/core/arithmetic.js';
import { Cell } from '../../src/core/cell.js';
import type { SlotReport } from '../../src/core/messages.js';
import { Random } from '../../src/core/random.js';
import { namedRatesBps } from '../../src/core/config/rate-tables.js';
import { fadingReports } from './workload.js';

const USER_REPORTS = 10e6;
const ROUNDS = 5;
const RATES_BPS = namedRatesBps('lte', 10e6) ?? [];

/** The baseline: PI as one would first write it, with no checks, no prior and no forgetting. */
class PlainScheduler {
  private readonly users = new Map<number, { counts: number[]; total: number }>();

  step({ users, conditions }: SlotReport): number {
    let best = { user: -1, index: -1 };
    users.forEach((id, at) => {
      let user = this.users.get(id);
      if (!user) this.users.set(id, (user = { counts: RATES_BPS.map(() => 0), total: 0 }));
      const condition = conditions[at];
      user.counts[condition]++;
      user.total++;
      let gain = 0;
      for (let better = condition + 1; better < RATES_BPS.length; better++) {
        gain += (user.counts[better] / user.total) * (RATES_BPS[better] - RATES_BPS[condition]);
      }
      const index = RATES_BPS[condition] / gain;
      if (index > best.index) best = { user: id, index };
    });
    return best.user;
  }
}

function nanosPerReport(scheduler: Cell | PlainScheduler, reports: readonly SlotReport[]): number {
  const users = reports[0].users.length;
  const slots = USER_REPORTS / users;
  const startedAt = performance.now();
  for (let slot = 0; slot < slots; slot++) scheduler.step(reports[slot % reports.length]);
  return ((performance.now() - startedAt) * 1e6) / USER_REPORTS;
}

/** The same reports, each listing its users in another order, so that every id is looked up. */
function shuffled(reports: readonly SlotReport[]): SlotReport[] {
  const random = new Random(1);
  return reports.map(({ slot, users, conditions }) => {
    const keys = users.map(() => random.uniform());
    const order = [...users.keys()].sort((a, b) => keys[a] - keys[b]);
    return {
      slot,
      users: order.map((at) => users[at]),
      conditions: order.map((at) => conditions[at]),
    };
  });
}

function row(title: string, reports: readonly SlotReport[]): string[] {
  const schedulers = [new Cell(), new PlainScheduler()];
  const rounds = Array.from({ length: ROUNDS }, () =>
    schedulers.map((each) => nanosPerReport(each, reports)),
  );
  const [core, plain] = schedulers.map((_, at) => median(rounds.map((round) => round[at])));
  return [title, core.toFixed(1), plain.toFixed(1), (core / plain).toFixed(2)];
}

export function benchCore(): string[][] {
  const sizes = [100, 1000, 10_000];
  return [
    ['core, ns per user report', 'pisched', 'plain loop', 'ratio'],
    ...sizes.map((users) => row(`${users} users`, fadingReports(users))),
    ...sizes.map((users) => row(`${users} users, shuffled`, shuffled(fadingReports(users)))),
  ];
}
