/** PromQL over the cells that a label matcher selects. */
export class Queries {
  constructor(private readonly cells: string) {}

  gauge(metric: string, by = 'cell'): string {
    return `sum by (${by}) (pisched_${metric}{${this.cells}})`;
  }

  rate(metric: string, by = 'cell'): string {
    return `sum by (${by}) (rate(pisched_${metric}{${this.cells}}[$__rate_interval]))`;
  }

  /** Dividing by slots, not by seconds, holds whatever pace the client keeps. */
  perSlot(metric: string, by = 'cell'): string {
    return `${this.rate(metric, by)} / on (cell) group_left () (${this.rate('slots_total')} > 0)`;
  }

  /** Per second of cell time. */
  bitRate(bytes: string): string {
    return `8 * ${this.perSlot(bytes)} / on (cell) ${this.gauge('slot_seconds')}`;
  }

  quantile(share: number, histogram: string): string {
    return `histogram_quantile(${share}, ${this.rate(`${histogram}_bucket`, 'cell, le')})`;
  }
}
