import { type CellConfig, DEFAULT_CLASS, toSlots } from '../../core/config/options.js';
import { InputError } from '../../core/input-error.js';
import type { SlotReport } from '../../core/messages.js';
import type { RecordedSlot } from '../../core/recorded-slot.js';

/** Less than this is rounding. */
export const LEAST_BITS = 1e-3;
/** After so long with nothing queued or delivered, bits that are unaccounted for were dropped. */
const SETTLED_SLOTS = 64;

/** The client saw nothing of this slot, and only lets the cell's time pass. */
export function isUnseen({ users, blockedUsers }: SlotReport): boolean {
  return users.length === 0 && !!blockedUsers?.length;
}

/** One stay of a user in the recorded cell, as of the present slot. */
export class RecordedUser {
  readonly conditions: Uint8Array;
  cost = 1;
  listedAt: number;
  backlogBits = 0;
  /** It had no backlog when it was listed before. */
  wasIdle = true;
  /** In the present slot, and 0 if it is not listed. */
  arrivedBits = 0;
  deliveredBits = 0;
  /** Since it was last listed. */
  grantedBits = 0;
  /** Gone from the backlog, but not yet seen delivered. */
  private owedBits = 0;
  private activeAt = 0;

  /** Stays are numbered as they begin. */
  constructor(
    readonly id: number,
    readonly stay: number,
    readonly className: string,
    bands: number,
    now: number,
  ) {
    this.conditions = new Uint8Array(bands);
    this.listedAt = now;
  }

  /** What arrived is what the backlog grew by, plus what left it. */
  list(
    now: number,
    backlogBits: number,
    deliveredBits = Math.min(this.grantedBits, this.backlogBits),
  ): void {
    if (now - this.activeAt > SETTLED_SLOTS && this.backlogBits === 0) this.owedBits = 0;
    if (backlogBits + deliveredBits > 0) this.activeAt = now;
    const arrivedBits = backlogBits - this.backlogBits + deliveredBits - this.owedBits;
    this.arrivedBits = arrivedBits > LEAST_BITS ? arrivedBits : 0;
    this.owedBits = this.arrivedBits - arrivedBits;
    this.deliveredBits = deliveredBits;
    this.wasIdle = this.backlogBits === 0;
    this.backlogBits = backlogBits;
    this.grantedBits = 0;
    this.listedAt = now;
  }
}

/** Reads each user's channel and arrivals out of a recording's reports. */
export class Recovery {
  readonly users = new Map<number, RecordedUser>();
  /** Counts the slots from 0. */
  now = -1;
  /** These three are of the present slot. */
  joined: RecordedUser[] = [];
  left: RecordedUser[] = [];
  listed: RecordedUser[] = [];
  private stays = 0;

  constructor(private readonly config: CellConfig) {}

  take({ report, decision }: RecordedSlot): void {
    const { bands, slotSeconds, expirySeconds } = this.config;
    const now = ++this.now;
    for (const user of this.listed) user.arrivedBits = user.deliveredBits = 0;
    this.joined = [];
    this.left = [];
    for (const id of report.departures ?? []) this.leave(this.users.get(id));
    for (const { user, className } of report.arrivals ?? []) this.join(user, className);
    if (report.users.length !== (report.backlogBits?.length ?? 0)) {
      throw new InputError(
        `the report at position ${now} has no backlog_bits. The channels can be recovered, ` +
          'but not when traffic arrived, so no other rule can be run on it.',
      );
    }
    this.listed = report.users.map((id, at) => {
      const user = this.users.get(id) ?? this.join(id);
      user.list(now, report.backlogBits?.[at] ?? 0, report.deliveredBits?.[at]);
      user.cost = report.costs?.[at] ?? user.cost;
      for (let band = 0; band < bands; band++)
        user.conditions[band] = report.bandConditions?.[at * bands + band] ?? report.conditions[at];
      return user;
    });
    const expiredBefore = now - toSlots(expirySeconds, slotSeconds);
    for (const user of this.users.values()) if (user.listedAt < expiredBefore) this.leave(user);
    for (const { user: id, rateBps } of decision.grants) {
      const user = this.users.get(id);
      if (user) user.grantedBits += rateBps * slotSeconds;
    }
  }

  private join(id: number, className?: string): RecordedUser {
    this.leave(this.users.get(id));
    const user = new RecordedUser(
      id,
      this.stays++,
      className || DEFAULT_CLASS,
      this.config.bands,
      this.now,
    );
    this.users.set(id, user);
    this.joined.push(user);
    return user;
  }

  private leave(user: RecordedUser | undefined): void {
    if (user && this.users.delete(user.id)) this.left.push(user);
  }
}

/** Moves each delivery back by `slots`, for a radio that reports it only once it is acknowledged. */
export async function* withEarlierDeliveries(
  recorded: AsyncIterable<RecordedSlot>,
  slots: number,
): AsyncGenerator<RecordedSlot> {
  const held: RecordedSlot[] = [];
  const ahead = new Map<number, number>();
  const release = ({ report, decision }: RecordedSlot): RecordedSlot => {
    if (!report.deliveredBits?.length) return { report, decision };
    const deliveredBits = report.users.map((user) => ahead.get(user) ?? 0);
    for (const user of report.users) ahead.delete(user);
    return { report: { ...report, slot: report.slot, deliveredBits }, decision };
  };
  for await (const slot of recorded) {
    const { users, deliveredBits } = slot.report;
    deliveredBits?.forEach((bits, at) => ahead.set(users[at], (ahead.get(users[at]) ?? 0) + bits));
    if (held.push(slot) > slots) yield release(held.splice(0, 1)[0]);
  }
  yield* held.map(release);
}
