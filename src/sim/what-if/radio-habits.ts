import type { CellConfig } from '../../core/config/options.js';
import type { RecordedUser } from './recovery.js';

/** What the reports do not state, but a run under another rule has to repeat. */
export interface RadioHabits {
  /** From bits leaving the backlog to their being reported as delivered. */
  acknowledgementSlots: number;
  /** From a decision to the slot in which it drains the backlog. */
  delaySlots: number;
  /** The share of the table's rate that is data. */
  efficiency: number;
  /** By their stay: the same for users whose grants fail far more often. They do not count above. */
  lossyUsers: Map<number, number>;
  /** False where the radio ran its own scheduler, and the cell only watched. */
  followedGrants: boolean;
}

const LAGS = 17;
/** Grants explain this share of the deliveries of a radio that follows them. */
const LEAST_FOLLOWED = 0.9;
const NEAR_ONE = 0.005;
const LEAST_FULL_SLOTS = 50;
/** A user is lossy if, over so many grants, they carry under this share of the best user's. */
const LOSSY = { leastGrants: 100, share: 0.75 };

const byLag = (): Float64Array => new Float64Array(LAGS);
/** The shortest of the best, where rounding is no difference. */
const bestLag = (scores: Float64Array): number =>
  scores.findIndex((score) => score >= (1 - 1e-9) * Math.max(...scores));

function push(history: Float64Array, latest: number): void {
  history.copyWithin(1, 0)[0] = latest;
}

/** A user's last few reports, the latest first. */
class History {
  /** These two are of the reports before the present one. */
  readonly grantedBits = byLag();
  readonly ratesBps = byLag();
  readonly drainedBits = byLag();
  /** Its own part of the finder's sums. */
  readonly sureGranted = byLag();
  readonly sureDelivered = byLag();
  backlogBits = 0;
  grantedSince = 0;
  grants = 0;
}

/** Tries every lag between grants, backlogs and deliveries, to find the one that fits. */
export class HabitFinder {
  private readonly histories = new WeakMap<RecordedUser, History>();
  /** By their stay, those with enough grants to judge. */
  private readonly oftenServed = new Map<number, History>();
  private deliveredBits = 0;
  private isFull = false;
  private readonly drainMatches = byLag();
  private readonly grantMatches = byLag();
  /** Deliveries that had a grant of about their size. */
  private readonly explained = byLag();
  /** Of grants that had data to carry and a channel that stayed as it was. */
  private readonly sureGranted = byLag();
  private readonly sureDelivered = byLag();
  /** The free share of each of the last slots if it had data enough, or else 0. */
  private readonly fullShares = byLag();
  private readonly fullOffered = byLag();
  private readonly fullUsed = byLag();

  constructor(private readonly config: CellConfig) {}

  /** `freeShare` is of the slot that this report asks about. */
  hear(users: Iterable<RecordedUser>, listed: readonly RecordedUser[], freeShare: number): void {
    const { ratesBps, bands, slotSeconds } = this.config;
    let usedSlots = 0;
    let queuedSlots = 0;
    for (const user of listed) {
      let rateBps = 0;
      for (const condition of user.conditions) rateBps += ratesBps[condition] / bands;
      this.hearUser(user, rateBps);
      if (rateBps === 0) continue;
      usedSlots += user.deliveredBits / (rateBps * slotSeconds);
      queuedSlots += user.backlogBits / (rateBps * slotSeconds);
    }
    for (const user of users) this.historyOf(user).grantedSince = user.grantedBits;
    this.fullShares.forEach((share, lag) => {
      this.fullOffered[lag] += share;
      if (share > 0) this.fullUsed[lag] += usedSlots;
    });
    // What was delivered in a slot that lists nobody is reported later.
    if (listed.length > 0) this.isFull = queuedSlots >= 2;
    push(this.fullShares, this.isFull ? freeShare : 0);
  }

  found(): RadioHabits {
    const acknowledgementSlots = bestLag(this.drainMatches);
    const grantLag = bestLag(this.grantMatches);
    const followedGrants = this.explained[grantLag] >= LEAST_FOLLOWED * this.deliveredBits;
    const fullSlots = this.fullOffered[acknowledgementSlots];
    const ownEfficiency =
      fullSlots >= LEAST_FULL_SLOTS ? this.fullUsed[acknowledgementSlots] / fullSlots : 1;
    const { efficiency, lossyUsers } = followedGrants
      ? this.ofGrants(grantLag)
      : { efficiency: ownEfficiency, lossyUsers: new Map<number, number>() };
    return {
      acknowledgementSlots,
      delaySlots: followedGrants ? Math.max(0, grantLag - acknowledgementSlots) : 0,
      efficiency: Math.abs(efficiency - 1) > NEAR_ONE ? efficiency : 1,
      lossyUsers,
      followedGrants,
    };
  }

  private ofGrants(lag: number): Pick<RadioHabits, 'efficiency' | 'lossyUsers'> {
    const shareOf = (user: History): number => user.sureDelivered[lag] / user.sureGranted[lag];
    let best = 0;
    for (const user of this.oftenServed.values()) if (shareOf(user) > best) best = shareOf(user);
    let [delivered, granted] = [this.sureDelivered[lag], this.sureGranted[lag]];
    const lossyUsers = new Map<number, number>();
    for (const [stay, user] of this.oftenServed) {
      if (!(shareOf(user) < LOSSY.share * Math.min(1, best))) continue;
      lossyUsers.set(stay, shareOf(user));
      delivered -= user.sureDelivered[lag];
      granted -= user.sureGranted[lag];
    }
    return { efficiency: delivered / granted, lossyUsers };
  }

  private historyOf(user: RecordedUser): History {
    let history = this.histories.get(user);
    if (!history) this.histories.set(user, (history = new History()));
    return history;
  }

  private hearUser(user: RecordedUser, rateBps: number): void {
    const history = this.historyOf(user);
    const { grantedBits, ratesBps, drainedBits } = history;
    const { deliveredBits, backlogBits } = user;
    push(grantedBits, history.grantedSince);
    push(drainedBits, Math.max(0, history.backlogBits - backlogBits));
    this.deliveredBits += deliveredBits;
    for (let lag = 0; lag < LAGS; lag++) {
      this.drainMatches[lag] += Math.min(drainedBits[lag], deliveredBits);
      if (grantedBits[lag] === 0) continue;
      this.grantMatches[lag] += Math.min(grantedBits[lag], deliveredBits);
      if (2 * grantedBits[lag] > deliveredBits) this.explained[lag] += deliveredBits;
      if (history.backlogBits < grantedBits[lag] || ratesBps[lag] !== ratesBps[0]) continue;
      this.sureGranted[lag] += grantedBits[lag];
      this.sureDelivered[lag] += deliveredBits;
      history.sureGranted[lag] += grantedBits[lag];
      history.sureDelivered[lag] += deliveredBits;
      if (lag === 0 && ++history.grants === LOSSY.leastGrants)
        this.oftenServed.set(user.stay, history);
    }
    push(ratesBps, rateBps);
    history.backlogBits = backlogBits;
  }
}
