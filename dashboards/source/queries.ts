/** Two daemons may each have a cell of one name, so the name alone is not a cell. */
const CELL_LABELS = 'job, instance, cell';
export const CELL_LEGEND = '{{cell}} on {{instance}}';

/** PromQL over the cells that a label matcher selects. `by` are labels to keep besides the cell's. */
export class Queries {
  constructor(private readonly cells: string) {}

  gauge(metric: string, ...by: string[]): string {
    return this.sum(`pisched_${metric}{${this.cells}}`, by);
  }

  rate(metric: string, ...by: string[]): string {
    return this.sum(`rate(pisched_${metric}{${this.cells}}[$__rate_interval])`, by);
  }

  /** Dividing by slots, not by seconds, holds whatever pace the client keeps. */
  perSlot(metric: string, ...by: string[]): string {
    return `${this.rate(metric, ...by)} / on (${CELL_LABELS}) group_left () (${this.rate('slots_total')} > 0)`;
  }

  /** Per second of cell time. */
  bitRate(bytes: string): string {
    return `8 * ${this.perSlot(bytes)} / ${this.gauge('slot_seconds')}`;
  }

  quantile(share: number, histogram: string): string {
    return `histogram_quantile(${share}, ${this.rate(`${histogram}_bucket`, 'le')})`;
  }

  private sum(series: string, by: string[]): string {
    return `sum by (${[CELL_LABELS, ...by].join(', ')}) (${series})`;
  }
}
