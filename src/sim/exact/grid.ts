export type Pair<Value> = [Value, Value];

export function both<Value>(read: (classIndex: number) => Value): Pair<Value> {
  return [read(0), read(1)];
}

/** For each class, and each state of a grid: the chance that one of its users ends in the slot. */
export type Departures = Pair<Float64Array>;

/** The states (class-1 users, class-2 users), up to a cut for each class. */
export class Grid {
  readonly size: number;
  /** How far one more user of each class moves the state's number. */
  readonly strides: Pair<number>;

  constructor(readonly cuts: Pair<number>) {
    this.size = (cuts[0] + 1) * (cuts[1] + 1);
    // Numbering along the shorter side keeps neighbours close, and the work grows as its square.
    this.strides = cuts[0] <= cuts[1] ? [1, cuts[0] + 1] : [cuts[1] + 1, 1];
  }

  /** The furthest that one slot can move the state's number. */
  get reach(): number {
    return this.strides[0] + this.strides[1];
  }

  state(first: number, second: number): number {
    return first * this.strides[0] + second * this.strides[1];
  }

  /** Visits each state after those with fewer users. */
  forEach(visit: (state: number, counts: Pair<number>) => void): void {
    for (let first = 0; first <= this.cuts[0]; first++) {
      for (let second = 0; second <= this.cuts[1]; second++) {
        visit(this.state(first, second), [first, second]);
      }
    }
  }

  newDepartures(): Departures {
    return [new Float64Array(this.size), new Float64Array(this.size)];
  }
}
