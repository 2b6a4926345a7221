import { sum } from '../../core/arithmetic.js';
import { BandedMatrix } from './banded.js';
import type { Departures, Grid, Pair } from './grid.js';

const EMPTY = 0;

/** The Markov chain of the two queues, seen at the start of each slot, after arrivals. */
export class Chain {
  /** I - P, with the chain stopped once it is empty: it counts the visits of one busy period. */
  private readonly matrix: BandedMatrix;

  constructor(
    private readonly grid: Grid,
    private readonly arrivals: Pair<number>,
    departures: Departures,
  ) {
    const matrix = new BandedMatrix(grid.size, grid.reach);
    grid.forEach((state, [first, second]) => {
      const move = (counts: Pair<number>, chance: number): void => {
        if (chance <= 0) return;
        this.afterArrivals(counts, (next, arrivalChance) => {
          if (next !== EMPTY) matrix.add(state, next, -chance * arrivalChance);
        });
      };
      matrix.add(state, state, 1);
      move([first - 1, second], departures[0][state]);
      move([first, second - 1], departures[1][state]);
      move([first, second], 1 - departures[0][state] - departures[1][state]);
    });
    matrix.factorise();
    this.matrix = matrix;
  }

  /** The long-run share of slots in each state. */
  stationary(): Float64Array {
    const start = new Float64Array(this.grid.size);
    start[EMPTY] = 1;
    const visits = this.matrix.solveLeft(start);
    const slots = sum(visits);
    return visits.map((count) => count / slots);
  }

  /** What starting in each state costs, over starting empty. */
  relativeCosts(costs: Pair<number>): Float64Array {
    const perSlot = new Float64Array(this.grid.size);
    this.grid.forEach(
      (state, [first, second]) => (perSlot[state] = costs[0] * first + costs[1] * second),
    );
    const costUntilEmpty = this.matrix.solve(perSlot);
    const slotsUntilEmpty = this.matrix.solve(new Float64Array(this.grid.size).fill(1));
    const meanCost = costUntilEmpty[EMPTY] / slotsUntilEmpty[EMPTY];
    return costUntilEmpty.map((cost, state) => cost - meanCost * slotsUntilEmpty[state]);
  }

  /** An arrival beyond the cut is lost. */
  afterArrivals(
    [first, second]: Pair<number>,
    visit: (state: number, chance: number) => void,
  ): void {
    const { grid, arrivals } = this;
    for (let a = 0; a < 2; a++) {
      for (let b = 0; b < 2; b++) {
        visit(
          grid.state(Math.min(first + a, grid.cuts[0]), Math.min(second + b, grid.cuts[1])),
          (a ? arrivals[0] : 1 - arrivals[0]) * (b ? arrivals[1] : 1 - arrivals[1]),
        );
      }
    }
  }
}
