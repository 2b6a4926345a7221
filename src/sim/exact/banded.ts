/** Far below rounding. Much of the fill-in is this small, and skipping it saves a quarter of the time. */
const NEGLIGIBLE = 1e-30;

/**
 * A square matrix that is zero far from its diagonal, solved by LU factorisation in place. There
 * is no pivoting, which is safe for the diagonally dominant matrices of Markov chains.
 */
export class BandedMatrix {
  private readonly entries: Float64Array;

  /** Entries more than `reach` from the diagonal are zero. */
  constructor(
    private readonly size: number,
    private readonly reach: number,
  ) {
    this.entries = new Float64Array(size * (2 * reach + 1));
  }

  add(row: number, column: number, value: number): void {
    this.entries[this.rowStart(row) + column] += value;
  }

  factorise(): void {
    const { entries } = this;
    for (let pivot = 0; pivot < this.size; pivot++) {
      const from = this.rowStart(pivot);
      const last = this.last(pivot);
      for (let row = pivot + 1; row <= last; row++) {
        const to = this.rowStart(row);
        const factor = (entries[to + pivot] /= entries[from + pivot]);
        if (Math.abs(factor) < NEGLIGIBLE) continue;
        for (let column = pivot + 1; column <= last; column++) {
          entries[to + column] -= factor * entries[from + column];
        }
      }
    }
  }

  /** After `factorise`: turns b into the x of A x = b. */
  solve(x: Float64Array): Float64Array {
    const { entries } = this;
    for (let row = 0; row < this.size; row++) {
      const start = this.rowStart(row);
      for (let at = this.first(row); at < row; at++) x[row] -= entries[start + at] * x[at];
    }
    for (let row = this.size - 1; row >= 0; row--) {
      const start = this.rowStart(row);
      for (let at = this.last(row); at > row; at--) x[row] -= entries[start + at] * x[at];
      x[row] /= entries[start + row];
    }
    return x;
  }

  /** After `factorise`: turns b into the x of x A = b. */
  solveLeft(x: Float64Array): Float64Array {
    const { entries } = this;
    for (let row = 0; row < this.size; row++) {
      const start = this.rowStart(row);
      x[row] /= entries[start + row];
      for (let at = this.last(row); at > row; at--) x[at] -= entries[start + at] * x[row];
    }
    for (let row = this.size - 1; row >= 0; row--) {
      const start = this.rowStart(row);
      for (let at = this.first(row); at < row; at++) x[at] -= entries[start + at] * x[row];
    }
    return x;
  }

  /** Where the row's column 0 would be stored. */
  private rowStart(row: number): number {
    return row * 2 * this.reach + this.reach;
  }

  private first(row: number): number {
    return Math.max(0, row - this.reach);
  }

  private last(row: number): number {
    return Math.min(this.size - 1, row + this.reach);
  }
}
