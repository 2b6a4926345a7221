import type { Channel } from '../channels/channel.js';
import type { Download } from './download.js';

/** A flow leaves with its one download. The others stay: with bursts, a download that never ends, or packets. */
export type UserKind = 'flow' | 'attached' | 'bulk' | 'call';

/** A user as the radio has it: a channel, and a queue of downloads that are served in order. */
export class RadioUser {
  /** This slot's true condition on each band. */
  readonly conditions: Uint8Array;
  /** False before the announcement, and in a gap of a recording. */
  inCell = false;
  /** Whatever it is sent in this slot is lost. */
  isFailing = false;
  /** The share of a grant's rate that is data. */
  efficiency = 1;
  slotsInCell = 0;
  deliveredBits = 0;
  /** Delivered since the user was last listed in a report. */
  unreportedBits = 0;
  completed = 0;
  completedSlots = 0;
  /** The download being served. */
  first: Download | undefined = undefined;
  private last: Download | undefined = undefined;
  private bitsBehindFirst = 0;
  private waitingSince = 0;
  private longestEndedWait = 0;

  constructor(
    readonly id: number,
    readonly classIndex: number,
    readonly kind: UserKind,
    readonly channel: Channel,
    bands: number,
  ) {
    this.conditions = new Uint8Array(bands);
  }

  get backlogBits(): number {
    return this.first ? this.first.queuedBits + this.bitsBehindFirst : 0;
  }

  /** The most slots in a row in which it had a backlog and got nothing. */
  get longestWaitSlots(): number {
    return Math.max(this.longestEndedWait, this.first ? this.slotsInCell - this.waitingSince : 0);
  }

  enqueue(download: Download): void {
    if (this.first && this.last) {
      this.last.next = download;
      this.bitsBehindFirst += download.queuedBits;
    } else {
      this.first = download;
      this.waitingSince = this.slotsInCell;
    }
    this.last = download;
  }

  noteDelivery(bits: number): void {
    this.deliveredBits += bits;
    this.unreportedBits += bits;
    this.longestEndedWait = Math.max(
      this.longestEndedWait,
      this.slotsInCell - 1 - this.waitingSince,
    );
    this.waitingSince = this.slotsInCell;
  }

  noteCompleted(slots: number): void {
    this.completed++;
    this.completedSlots += slots;
  }

  /** Takes the first download off the queue. */
  dequeue({ next }: Download): void {
    this.first = next;
    // Back to exactly 0, whatever rounding has left.
    this.bitsBehindFirst = next?.next ? Math.max(0, this.bitsBehindFirst - next.queuedBits) : 0;
  }

  /** Puts the first download behind the others. */
  passTurn(): void {
    const { first } = this;
    if (!first?.next) return;
    this.dequeue(first);
    first.next = undefined;
    this.enqueue(first);
  }

  *downloads(): Generator<Download> {
    for (let download = this.first; download; download = download.next) yield download;
  }
}
