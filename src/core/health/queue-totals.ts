import type { CellConfig } from '../config/options.js';
import type { SeatListener } from '../users/seat-events.js';
import type { Users } from '../users/users.js';
import { DOWNLOAD_BUCKETS_SECONDS, createHistogram, observe } from './histogram.js';
import type { ClassTotals } from './snapshot.js';

/** Counts the users that come, wait and go. */
export class QueueTotals implements SeatListener {
  readonly flowSeconds = createHistogram(DOWNLOAD_BUCKETS_SECONDS);
  expiredUsers = 0;
  private readonly classes: ClassTotals[] = [];

  constructor(
    private readonly config: CellConfig,
    private readonly users: Users,
  ) {
    users.seats.listen(this);
  }

  onAdd(seat: number): void {
    const totals = this.ofSeat(seat);
    totals.arrivals++;
    totals.attachedUsers++;
    totals.queueLength++;
  }

  onWaitChange(seat: number, _now: number, waiting: boolean): void {
    this.ofSeat(seat).queueLength += waiting ? 1 : -1;
  }

  onFree(seat: number, now: number, departed: boolean): void {
    const { roster, backlogs } = this.users;
    const totals = this.ofSeat(seat);
    totals.attachedUsers--;
    if (!backlogs.idle[seat]) totals.queueLength--;
    if (departed) {
      totals.departures++;
      observe(this.flowSeconds, (now - roster.arrivedAt[seat]) * this.config.slotSeconds);
    } else {
      this.expiredUsers++;
    }
  }

  countSlot(): void {
    for (const totals of this.classes) totals.userSlots += totals.queueLength;
  }

  ofClass(classIndex: number): ClassTotals {
    while (this.classes.length <= classIndex) {
      this.classes.push({
        attachedUsers: 0,
        queueLength: 0,
        userSlots: 0,
        arrivals: 0,
        departures: 0,
      });
    }
    return this.classes[classIndex];
  }

  private ofSeat(seat: number): ClassTotals {
    return this.ofClass(this.users.roster.classIndex[seat]);
  }
}
