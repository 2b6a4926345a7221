/** What a group of users has reported: how often each condition, and how fast it moves. */
export class Pool {
  readonly counts: Float64Array;
  total = 0;
  /** How many reports make one independent sample. */
  correlationReports = 1;
  private squaredSteps = 0;
  private updatedAt = 0;

  constructor(
    conditions: number,
    private readonly memorySlots: number,
  ) {
    this.counts = new Float64Array(conditions);
  }

  add(fresh: Float64Array, reports: number, squaredSteps: number, now: number): void {
    const { counts } = this;
    const kept = Math.exp(
      -(now - this.updatedAt) / this.memorySlots - reports / (P.mem * this.correlationReports),
    );
    this.updatedAt = now;
    this.total = this.total * kept + reports;
    this.squaredSteps = this.squaredSteps * kept + squaredSteps;
    let first = 0;
    let second = 0;
    for (let condition = 0; condition < counts.length; condition++) {
      const count = counts[condition] * kept + fresh[condition];
      counts[condition] = count;
      first += count * condition;
      second += count * condition * condition;
    }
    const variance = second / this.total - (first / this.total) ** 2;
    const meanSquaredStep = (this.squaredSteps + 1) / this.total;
    this.correlationReports = Math.min(2000, Math.max(1, (4 * variance) / meanSquaredStep - 1));
  }
}
export const P = {
  mem: 20000,
  w: 10,
  trim: 1e-3,
  ...(JSON.parse(process.env.P ?? '{}') as object),
};
