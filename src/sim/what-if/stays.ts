import { ChannelMemory } from '../channels/memory.js';
import { LEAST_BITS, type RecordedUser } from './recovery.js';
import { Traffic } from './traffic.js';

/** A bulk user's backlog is above 0 for this share of its stay, and for this long. */
const BULK_SHARE = 0.95;
const LEAST_BULK_SECONDS = 1;
/** And it swings by no more than this share of what the user received. */
const BULK_SWING = 0.1;

/** What a user's backlog did during its stay, which tells what kind of user it was. */
export class Stay {
  deliveredBits = 0;
  hasLeft = false;
  readonly joinedAt: number;
  readonly channel = new ChannelMemory();
  readonly traffic = new Traffic();
  private emptyAt = -Infinity;
  private leastBits = Infinity;
  private mostBits = 0;

  constructor(readonly user: RecordedUser) {
    this.joinedAt = user.listedAt;
  }

  /** In each slot that lists the user. */
  hear(): void {
    const { backlogBits, deliveredBits, listedAt } = this.user;
    this.deliveredBits += deliveredBits;
    this.traffic.hear(this.user);
    if (backlogBits < LEAST_BITS) this.emptyAt = listedAt;
    const isEmpty = this.emptyAt === listedAt;
    this.leastBits = isEmpty ? Infinity : Math.min(this.leastBits, backlogBits);
    this.mostBits = isEmpty ? 0 : Math.max(this.mostBits, backlogBits);
  }

  get slots(): number {
    return this.user.listedAt - this.joinedAt;
  }

  /** Since it was last empty, its backlog has neither grown nor shrunk by much. */
  get isLevel(): boolean {
    return this.mostBits - this.leastBits <= BULK_SWING * this.deliveredBits;
  }

  /** It brought one download, and left with it. */
  get isFlow(): boolean {
    const bursts = this.traffic.arrivedBits.filter((bits) => bits > 0);
    return this.hasLeft && this.emptyAt < 0 && bursts.length === 1;
  }

  /** Its sender keeps the queue level, so it would have taken whatever it was given. */
  isBulk(slotSeconds: number): boolean {
    const waitingSlots = this.user.listedAt - Math.max(this.emptyAt, this.joinedAt);
    return (
      waitingSlots >= BULK_SHARE * this.slots &&
      waitingSlots * slotSeconds >= LEAST_BULK_SECONDS &&
      this.isLevel
    );
  }
}
