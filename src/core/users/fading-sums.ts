import { grown } from './seat-events.js';

const LEAST_SCALE = 1e-100;

/**
 * A sum for each seat that fades exponentially. All fade alike, so one shared scale fades in
 * their place, and a slot need not touch the seats that it adds nothing to.
 */
export class FadingSums {
  private scaled = new Float64Array(0);
  private scale = 1;

  constructor(private readonly keptEachSlot: number) {}

  grow(capacity: number): void {
    this.scaled = grown(this.scaled, capacity);
  }

  get(seat: number): number {
    return this.scaled[seat] * this.scale;
  }

  set(seat: number, value: number): void {
    this.scaled[seat] = value / this.scale;
  }

  /** No sum goes below 0. */
  add(seat: number, value: number): void {
    this.scaled[seat] = Math.max(0, this.scaled[seat] + value / this.scale);
  }

  nextSlot(): void {
    this.scale *= this.keptEachSlot;
    if (this.scale > LEAST_SCALE) return;
    for (let seat = 0; seat < this.scaled.length; seat++) this.scaled[seat] *= this.scale;
    this.scale = 1;
  }
}
