import { quote } from '../../core/input-error.js';
import type { FileReading } from '../rows/file-reading.js';
import type { UserSeries } from '../rows/user-series.js';
import type { Column } from './column-names.js';
import { isMissing } from './numbers.js';
import type { TablePlan } from './plan.js';
import { isRoundedBySpreadsheet } from './times.js';

interface User {
  /** One for each value column. */
  series: UserSeries[];
  /** How often the header had come again when this user was last seen. */
  restarts: number;
  run: number;
}

/** Tells whose row each row of a table is. */
export class TableUsers {
  private readonly users = new Map<string, User>();
  private restarts = 0;

  constructor(
    private readonly plan: TablePlan,
    private readonly reading: FileReading,
  ) {}

  /** The header came again. A user whose time now goes back belongs to another run. */
  restart(): void {
    this.restarts++;
  }

  /** A series for each value column, or undefined if the row names no user. */
  seriesOf(cells: readonly string[], micros: number): UserSeries[] | undefined {
    const { plan, reading } = this;
    const named = labelOf(plan.user, cells);
    const columns = named === '0' && plan.standInUser.length > 0 ? plan.standInUser : plan.user;
    const label = columns === plan.user ? named : labelOf(columns, cells);
    let user = this.users.get(label);
    if (!user) {
      if (!this.isUserName(label, columns)) return undefined;
      user = this.addUser(label, 1);
    } else if (micros < user.series[0].log.lastMicros) {
      if (user.restarts < this.restarts) {
        reading.note('time starts again after a repeated header, so what follows is a new user');
        user = this.addUser(label, user.run + 1);
      } else if (plan.time?.role === 'counter') {
        reading.refuse(`${quote(plan.time.name)} starts again, so it is no clock. Use --period.`);
      }
    }
    user.restarts = this.restarts;
    return user.series;
  }

  private isUserName(label: string, columns: readonly Column[]): boolean {
    const last = columns.at(-1);
    if (!last) return true;
    if (isRoundedBySpreadsheet(label)) {
      this.reading.refuse(
        `a spreadsheet has rounded the user to ${quote(label)}. Use --user-column.`,
      );
    }
    const name = columns.length > 1 ? label.slice(label.lastIndexOf('/') + 1) : label;
    // RNTI 0 is shared by all who have not attached yet.
    if (!isMissing(name) && !(name === '0' && last.role === 'rnti')) return true;
    this.reading.tally('rows with no user skipped');
    return false;
  }

  private addUser(label: string, run: number): User {
    const { values, measure } = this.plan;
    // A copy, since a slice would keep its whole chunk of the file in memory.
    const key = Buffer.from(label).toString();
    const series = values.map(({ name }) => {
      const parts = [key, values.length > 1 ? name : '', run > 1 ? `run ${run}` : ''];
      return this.reading.addUser(parts.filter(Boolean).join(' '), measure);
    });
    const user = { series, restarts: this.restarts, run };
    this.users.set(key, user);
    return user;
  }
}

function labelOf(columns: readonly Column[], cells: readonly string[]): string {
  let label = '';
  for (let at = 0; at < columns.length; at++) {
    const cell = cells[columns[at].index] ?? '';
    // Data frames write whole numbers as 7.0 once a column has a hole.
    const part =
      cell.length > 2 && cell.endsWith('0') ? cell.replace(/^(\d+)[.,]00?$/, '$1') : cell;
    label = at === 0 ? part : `${label}/${part}`;
  }
  return label;
}
