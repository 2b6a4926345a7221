import type { BandOffers } from '../allocation/band-offers.js';
import { type Contest, Scan } from '../allocation/ranking.js';
import { NOBODY } from '../allocation/ready-users.js';

export type Admits = (seat: number) => boolean;

/** Chooses among a part of the ready users. The answers are places among all of them, or `NOBODY`. */
export class Bidders {
  private readonly part = { seats: new Int32Array(0), count: 0 };
  private places = new Int32Array(0);
  private readonly scan: Scan;

  constructor(private readonly contest: Contest) {
    this.scan = new Scan({ ...contest, ready: this.part });
  }

  /** The rule's choice. */
  highest(offers: BandOffers, admits: Admits): number {
    const { part } = this;
    const { seats, count } = this.contest.ready;
    if (part.seats.length < count) {
      part.seats = new Int32Array(seats.length);
      this.places = new Int32Array(seats.length);
    }
    part.count = 0;
    for (let place = 0; place < count; place++) {
      if (!admits(seats[place])) continue;
      this.places[part.count] = place;
      part.seats[part.count++] = seats[place];
    }
    const winner = this.scan.winner(offers);
    return winner === NOBODY ? NOBODY : this.places[winner];
  }

  longestUnserved(offers: BandOffers, admits: Admits): number {
    const { ready, view } = this.contest;
    let winner = NOBODY;
    let longest = -1;
    for (let place = 0; place < ready.count; place++) {
      const seat = ready.seats[place];
      if (!admits(seat) || !offers.show(view, seat) || view.waitSlots <= longest) continue;
      longest = view.waitSlots;
      winner = place;
    }
    return winner;
  }
}
