import type { CellConfig } from '../config/options.js';
import { hasTerms } from '../config/promise-terms.js';
import type { SeatListener } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import { type Work, endsPiece } from '../work.js';
import { ClassLedger } from './ledger/class-ledger.js';
import type { PromiseReport } from './ledger/entry.js';
import type { RateWindow } from './ledger/rate-log.js';
import { PromisedUser } from './promised-user.js';

/** The users whose classes have promises, and a ledger for each such class. */
export class PromisedUsers implements SeatListener {
  readonly bySeat = new Map<number, PromisedUser>();
  /** By class index. */
  private readonly ledgers = new Map<number, ClassLedger>();

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
  ) {
    config.classes.forEach((terms, index) => {
      if (hasTerms(terms)) this.ledgers.set(index, new ClassLedger(terms, config));
    });
    users.seats.listen(this);
  }

  onAdd(seat: number): void {
    const ledger = this.ledgerOf(seat);
    if (!ledger) return;
    this.bySeat.set(seat, new PromisedUser(seat, ledger.terms, ledger, this.config, this.users));
  }

  onFree(seat: number, now: number): void {
    this.bySeat.get(seat)?.leave(now);
    this.bySeat.delete(seat);
  }

  onDelivery(seat: number, _now: number, bits: number): void {
    const user = this.bySeat.get(seat);
    if (user) user.deliveredBits += bits;
  }

  onGrant(seat: number, _now: number, rateBps: number): void {
    this.bySeat.get(seat)?.noteGrant(rateBps);
  }

  *openSlot(now: number): Work {
    let at = 0;
    for (const user of this.bySeat.values()) {
      user.openSlot(now);
      if (endsPiece(at++)) yield;
    }
  }

  *check(): Work {
    const windows = new Map<ClassLedger | undefined, RateWindow[]>();
    for (const ledger of this.ledgers.values()) windows.set(ledger, []);
    let at = 0;
    for (const { seat, log } of this.bySeat.values()) {
      windows.get(this.ledgerOf(seat))?.push(log.advance());
      if (endsPiece(at++)) yield;
    }
    for (const [ledger, own] of windows) ledger?.check(own);
  }

  report(): PromiseReport[] {
    return [...this.ledgers.values()].flatMap((ledger) => ledger.report());
  }

  private ledgerOf(seat: number): ClassLedger | undefined {
    return this.ledgers.get(this.users.roster.classIndex[seat]);
  }
}
