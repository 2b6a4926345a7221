import { Cell } from '../../src/core/cell.js';
import { DEFAULT_LIMITS } from '../../src/core/config/limits.js';
import type { CellOptions } from '../../src/core/config/options.js';
import { resolveConfig } from '../../src/core/config/resolve-config.js';
import { createRule } from '../../src/core/rules/registry.js';
import type { SlotReport } from '../../src/core/messages.js';
import { Random } from '../../src/core/random.js';
import { namedRatesBps } from '../../src/core/config/rate-tables.js';
import { medianOfEach } from '../measure.js';
import { fadingReports } from './workload.js';

const TURN_MS = 50;
/** And as many before them, to warm up. */
const ROUNDS = 20;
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

interface Runner {
  scheduler: Cell | PlainScheduler;
  reports: readonly SlotReport[];
}

/** The runners take short turns, so that a noisy moment of the machine hits all. */
function microsPerSlot(runners: readonly Runner[]): number[] {
  const slots = runners.map(() => 0);
  const turn = ({ scheduler, reports }: Runner, at: number): number => {
    const [startedAt, first] = [performance.now(), slots[at]];
    do {
      // Reading the clock must cost little beside the slots.
      for (let users = 0; users < 2000; users += reports[0].users.length) {
        scheduler.step(reports[slots[at]++ % reports.length]);
      }
    } while (performance.now() < startedAt + TURN_MS);
    return (1000 * (performance.now() - startedAt)) / (slots[at] - first);
  };
  const rounds = Array.from({ length: 2 * ROUNDS }, () => runners.map(turn)).slice(ROUNDS);
  return medianOfEach(rounds);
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

function perReportRow(title: string, reports: readonly SlotReport[]): string[] {
  const schedulers = [new Cell(), new PlainScheduler(), new Cell({ rule: 'pi-fair' })];
  const micros = microsPerSlot(schedulers.map((scheduler) => ({ scheduler, reports })));
  const [pi, plain, fair] = micros.map((each) => (1000 * each) / reports[0].users.length);
  return [title, ...[pi, plain, fair].map((each) => each.toFixed(1)), (fair / pi).toFixed(2)];
}

export function benchCore(): string[][] {
  const sizes = [100, 1000, 10_000];
  return [
    ['core, ns per user report', 'pi', 'plain loop', 'pi-fair', 'pi-fair to pi'],
    ...sizes.map((users) => perReportRow(`${users} users`, fadingReports(users))),
    ...sizes.map((users) =>
      perReportRow(`${users} users, shuffled`, shuffled(fadingReports(users))),
    ),
  ];
}

/** The baseline is the same rule as a user's own, which is asked about everyone for each band. */
function perSlotRow(title: string, options: CellOptions, reports: readonly SlotReport[]): string[] {
  const own = { ...options, rule: createRule(resolveConfig(options, DEFAULT_LIMITS)) };
  const micros = microsPerSlot(
    [options, own].map((each) => ({ scheduler: new Cell(each), reports })),
  );
  return [title, ...micros.map((each) => each.toFixed(1))];
}

export function benchBands(): string[][] {
  const subBands = fadingReports(64, 18);
  const shared = { bands: 18, sharedMcs: true, rule: 'pi-fair' };
  return [
    ['core, us per slot', 'pisched', 'asking about everyone'],
    perSlotRow('100 users, 275 bands, wideband', { bands: 275 }, fadingReports(100)),
    perSlotRow('20000 users, 275 bands, wideband', { bands: 275 }, fadingReports(20_000)),
    perSlotRow('64 users, 18 sub-bands', { bands: 18 }, subBands),
    perSlotRow('the same with shared_mcs and pi-fair', shared, subBands),
  ];
}
