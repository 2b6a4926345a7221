import { sum } from '../../core/arithmetic.js';
import type { CellSnapshot } from '../../core/health/snapshot.js';
import { starvationAdvice } from '../../core/health/starvation.js';
import type { Grant } from '../../core/messages.js';
import { inWords } from '../../core/promises/ledger/wording.js';
import { rankConditions } from '../../core/rank-conditions.js';
import { pi } from '../../core/rules/pi.js';
import { ruleName } from '../../core/rules/registry.js';
import type { Cells } from '../cells.js';
import { Turns } from '../turns.js';
import type { CellDetail, CellHistory, CellSummary, Status } from './status-types.js';

/** However many viewers there are, and however fast they ask, they share one sample this long. */
const SAMPLE_MS = 500;
/** More lines than this cannot be told apart. */
const MOST_HISTORIES = 6;
const MOST_CLASSES = 12;
const MOST_USERS = 50;

function brokenPromises({ promises }: CellSnapshot): string | undefined {
  const [first, ...others] = promises.filter(({ latest }) => latest.isBroken).map(inWords);
  const more = others.length > 0 ? `, and ${others.length} more` : '';
  return first && `Broken: the ${first.promise} of ${first.who}${more}.`;
}

function summaryOf(name: string, cell: CellSnapshot, failure: Error | undefined): CellSummary {
  const { offeredLoad, meanQueue, backlogBits, deliveredBits } = cell;
  const bursts = sum(cell.burstSeconds.counts);
  const rule = ruleName(cell.config.rule);
  return {
    name,
    rule,
    verdict: cell.full ? 'full' : cell.stability,
    offeredLoad,
    drift: cell.driftPerSecond,
    queue: cell.queueLength,
    meanQueue,
    attached: cell.attachedUsers,
    backlogBits,
    deliveredBits,
    meanBurstSeconds: bursts > 0 ? cell.burstSeconds.sum / bursts : null,
    advice:
      failure?.message ?? brokenPromises(cell) ?? starvationAdvice(rule, cell.longestWaitSeconds),
  };
}

function historyOf(name: string, { history }: CellSnapshot): CellHistory {
  const queue = history.queue.map((users) => Math.round(10 * users) / 10);
  const backlogMegabits = history.backlogBits.map((bits) => Math.round(bits / 1e3) / 1e3);
  return { name, sampleSeconds: history.sampleSeconds, queue, backlogMegabits };
}

function detailOf(name: string, cell: CellSnapshot, grants: readonly Grant[]): CellDetail {
  const shown = cell.classes.slice(0, MOST_CLASSES);
  const ranks = rankConditions({ config: cell.config, classes: shown }, pi);
  const classes = shown.map((userClass, at) => ({
    name: userClass.name,
    queue: userClass.queueLength,
    known: userClass.known,
    conditions: ranks[at].map(({ condition, rateBps, probability, index }) => ({
      condition,
      rateBps,
      probability,
      piIndex: index,
    })),
  }));
  const promises = cell.promises.map(({ latest, ...each }): CellDetail['promises'][number] => ({
    ...inWords({ ...each, ...latest }),
    state: latest.isBroken ? 'broken' : latest.delivered === null ? 'no data' : 'kept',
    brokenSeconds: each.brokenSeconds,
  }));
  const { attachedUsers: attached, users } = cell;
  return { name, classes, promises, attached, users, grants: [...grants] };
}

/** The live page's data. Viewers poll for it, so a slow one leaves nothing queued in the daemon. */
export class StatusSampler {
  private readonly samples = new Map<string, Promise<string>>();
  private expiresAt = 0;

  constructor(
    private readonly cells: Cells,
    private readonly bridgeStatus: () => Status['bridge'],
  ) {}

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
    const turns = new Turns();
    const cells = [...this.cells.open];
    const shownName = chosen || cells.at(0)?.[0];
    const status: Status = { bridge: this.bridgeStatus(), cells: [], histories: [], detail: null };
    // Each snapshot is let go at once, since hundreds of them would lengthen the collector's pauses.
    for (const [at, [name, { session, grants }]] of cells.entries()) {
      await turns.next();
      const isShown = name === shownName;
      const cell = session.snapshot(isShown ? MOST_USERS : 0);
      status.cells.push(summaryOf(name, cell, session.failure));
      if (at < MOST_HISTORIES - 1 || isShown) status.histories.push(historyOf(name, cell));
      if (isShown) status.detail = detailOf(name, cell, grants);
    }
    return JSON.stringify(status);
  }
}
