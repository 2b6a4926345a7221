import { sum } from '../../core/arithmetic.js';
import type { Cell } from '../../core/cell.js';
import { rankConditions } from '../../core/rank-conditions.js';
import { pi } from '../../core/rules/pi.js';
import { ruleName } from '../../core/rules/registry.js';
import type { Cells } from '../cells.js';
import type { Telemetry } from '../telemetry.js';
import { Turns } from '../turns.js';
import type { CellDetail, CellHistory, CellSummary, Status } from './status-types.js';

/** However many viewers there are, and however fast they ask, they share one sample this long. */
const SAMPLE_MS = 500;
/** More lines than this cannot be told apart. */
const MOST_HISTORIES = 6;
const MOST_CLASSES = 12;

function summaryOf(name: string, cell: Cell): CellSummary {
  const { classes } = cell.roster;
  return {
    name,
    rule: ruleName(cell.config.rule),
    stability: cell.stability.verdict,
    offeredLoad: cell.offeredLoad.estimate(cell.slots),
    drift: cell.stability.driftPerSecond,
    queue: sum(classes.map((each) => each.queueLength)),
    meanQueue: sum(classes.map((each) => each.userSlots)) / Math.max(1, cell.slots),
  };
}

function historyOf(name: string, { stability, config }: Cell): CellHistory {
  const sampleSeconds = stability.slotsPerSample * config.slotSeconds;
  const queue = stability.samples.map((users) => Math.round(10 * users) / 10);
  return { name, sampleSeconds, queue };
}

function detailOf(name: string, { session: { cell }, grants }: Telemetry): CellDetail {
  const classes = cell.roster.classes.slice(0, MOST_CLASSES).map((userClass) => ({
    name: userClass.name,
    queue: userClass.queueLength,
    known: userClass.knownQ !== undefined,
    conditions: rankConditions(cell, userClass, pi).map(
      ({ condition, rateBps, probability, index }) => ({
        condition,
        rateBps,
        probability,
        piIndex: index,
      }),
    ),
  }));
  return { name, classes, grants: [...grants] };
}

/** The live page's data. Viewers poll for it, so a slow one leaves nothing queued in the daemon. */
export class StatusSampler {
  private readonly samples = new Map<string, Promise<string>>();
  private expiresAt = 0;

  constructor(private readonly cells: Cells) {}

  /** A `Status` in JSON, with the detail of the chosen cell, or else of the first. */
  read(chosen: string | null): Promise<string> {
    if (performance.now() > this.expiresAt) {
      this.samples.clear();
      this.expiresAt = performance.now() + SAMPLE_MS;
    }
    const key = chosen && this.cells.open.has(chosen) ? chosen : '';
    const sample = this.samples.get(key) ?? this.sample(key);
    this.samples.set(key, sample);
    return sample;
  }

  private async sample(chosen: string): Promise<string> {
    const open = Array.from(this.cells.open, ([name, { telemetry }]) => ({ name, telemetry }));
    const shown = open.find(({ name }) => name === chosen) ?? open.at(0);
    const plotted = open.filter((each, at) => at < MOST_HISTORIES - 1 || each === shown);
    const turns = new Turns();
    const status: Status = {
      cells: await turns.map(open, ({ name, telemetry }) =>
        summaryOf(name, telemetry.session.cell),
      ),
      histories: await turns.map(plotted, ({ name, telemetry }) =>
        historyOf(name, telemetry.session.cell),
      ),
      detail: shown ? detailOf(shown.name, shown.telemetry) : null,
    };
    return JSON.stringify(status);
  }
}
