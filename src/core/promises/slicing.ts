import type { CellConfig } from '../config/options.js';
import type { SeatListener } from '../users/seat-events.js';
import type { Users } from '../users/users.js';

/** Knows each user's slice. The index after the last slice stands for the users that have none. */
export class Slicing implements SeatListener {
  /** By slice: how many of its users have data. */
  readonly waiting: number[];
  private readonly ofClass: number[];

  constructor(
    { slices, classes }: CellConfig,
    private readonly users: Users,
  ) {
    const names = [...slices.map(({ name }) => name), undefined];
    this.ofClass = classes.map(({ slice }) => names.indexOf(slice));
    this.waiting = names.map(() => 0);
    users.seats.listen(this);
  }

  of(seat: number): number {
    return this.ofClass.at(this.users.roster.classIndex[seat]) ?? this.waiting.length - 1;
  }

  onAdd(seat: number): void {
    this.waiting[this.of(seat)]++;
  }

  onWaitChange(seat: number, _now: number, waiting: boolean): void {
    this.waiting[this.of(seat)] += waiting ? 1 : -1;
  }

  onFree(seat: number): void {
    if (!this.users.backlogs.idle[seat]) this.waiting[this.of(seat)]--;
  }
}
