import { FadingSums } from '../../users/fading-sums.js';
import { type SeatListener, grown } from '../../users/seat-events.js';

/**
 * What each user gets in a slot, averaged exponentially over so many seconds. A slot counts once it is
 * over: otherwise users that are level would split every slot, and a radio has room for few grants.
 */
export class Averages implements SeatListener {
  private readonly sums: FadingSums;
  private readonly weight: number;
  private inThisSlot = new Float64Array(0);
  private readonly servedSeats: number[] = [];

  constructor(slotSeconds: number, seconds: number) {
    this.sums = new FadingSums(Math.exp(-slotSeconds / seconds));
    this.weight = -Math.expm1(-slotSeconds / seconds);
  }

  onGrow(capacity: number): void {
    this.sums.grow(capacity);
    this.inThisSlot = grown(this.inThisSlot, capacity);
  }

  onAdd(seat: number): void {
    this.sums.set(seat, 0);
    this.inThisSlot[seat] = 0;
  }

  get(seat: number): number {
    return this.sums.get(seat);
  }

  add(seat: number, value: number): void {
    if (this.inThisSlot[seat] === 0) this.servedSeats.push(seat);
    this.inThisSlot[seat] += value;
  }

  nextSlot(): void {
    for (let seat; (seat = this.servedSeats.pop()) !== undefined; this.inThisSlot[seat] = 0) {
      this.sums.add(seat, this.weight * this.inThisSlot[seat]);
    }
    this.sums.nextSlot();
  }
}
