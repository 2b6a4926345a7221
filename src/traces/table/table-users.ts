import { sum } from '../../core/arithmetic.js';
import { quote } from '../../core/input-error.js';
import type { FileReading } from '../rows/file-reading.js';
import type { UserSeries } from '../rows/user-series.js';
import type { Column } from './column-names.js';
import { isMissing } from './numbers.js';
import { isCarrierIndex, namesOf, type TablePlan } from './plan.js';
import { isRoundedBySpreadsheet } from './times.js';
import { inNaturalOrder } from '../natural-order.js';

const NOBODY = /^(?:-1|2147483647|4294967295)$/;
/** These are shared by all who have not attached yet, or stand for the whole cell. */
const NO_RNTI = /^(?:(?:0x)?(?:0+|ffff)|65535)$/i;

interface User {
  /** One for each value column. */
  series: UserSeries[];
  /** How often the header had come again when this user was last seen. */
  restarts: number;
  run: number;
}

/** One user's rows on one carrier. */
interface OnCarrier {
  carrier: string;
  series: UserSeries[];
}

/** Tells whose row each row of a table is. */
export class TableUsers {
  private readonly users = new Map<string, User>();
  private nobodysRows = 0;
  private readonly carriers = new Map<string, OnCarrier[]>();

  constructor(
    private readonly plan: TablePlan,
    private readonly reading: FileReading,
  ) {}

  /**
   * A series for each value column, or undefined if the row names no user. `restarts` counts
   * repeated headers: after one, a user whose time goes back belongs to another run.
   */
  seriesOf(cells: readonly string[], micros: number, restarts: number): UserSeries[] | undefined {
    const { plan, reading } = this;
    const named = labelOf(plan.user, cells);
    const columns = named === '0' && plan.standInUser.length > 0 ? plan.standInUser : plan.user;
    const label = columns === plan.user ? named : labelOf(columns, cells);
    const carrier = labelOf(plan.carrier, cells);
    let user = this.users.get(keyOf(label, carrier));
    if (!user) {
      if (!this.isUserName(label, columns)) return undefined;
      user = this.addUser(label, carrier, 1);
    } else if (micros < user.series[0].log.lastMicros) {
      if (user.restarts < restarts) {
        reading.note('time starts again after a repeated header, so what follows is a new user');
        user = this.addUser(label, carrier, user.run + 1);
      } else if (plan.time?.role === 'counter') {
        reading.refuse(`${quote(plan.time.name)} starts again, so it is no clock. Use --period.`);
      }
    }
    user.restarts = restarts;
    return user.series;
  }

  /** Each user's series on its primary carrier: the lowest or the first, unless the user was hardly on it. */
  end(): UserSeries[] {
    const { plan, reading } = this;
    const reportsOf = ({ series }: OnCarrier): number => series[0].reports;
    const dropped: OnCarrier[] = [];
    const series = [...this.carriers.values()].flatMap((all) => {
      if (plan.carrier.some(isCarrierIndex))
        all.sort((a, b) => inNaturalOrder(a.carrier, b.carrier));
      const most = all.reduce((count, each) => Math.max(count, reportsOf(each)), 0);
      const primary = all.find((each) => reportsOf(each) * 4 >= most);
      dropped.push(...all.filter((each) => each !== primary));
      return primary?.series ?? [];
    });
    if (this.nobodysRows > 0) reading.note(`rows with no user skipped: ${this.nobodysRows}`);
    if (dropped.length === 0) return series;
    reading.note(
      `took each user's primary carrier by ${namesOf(plan.carrier)}, and left out ` +
        `${sum(dropped.map(reportsOf))} reports on others, such as ${quote(dropped[0].carrier)} (--where)`,
    );
    return series;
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
    if (!isMissing(name) && !NOBODY.test(name) && !(last.role === 'rnti' && NO_RNTI.test(name)))
      return true;
    this.nobodysRows++;
    return false;
  }

  private addUser(label: string, carrier: string, run: number): User {
    const { values, measure } = this.plan;
    const series = values.map(({ name }) => {
      const parts = [copyOf(label), values.length > 1 ? name : '', run > 1 ? `run ${run}` : ''];
      return this.reading.addUser(parts.filter(Boolean).join(' '), measure);
    });
    const user = { series, restarts: 0, run };
    this.users.set(copyOf(keyOf(label, carrier)), user);
    const all = this.carriers.get(series[0].label) ?? [];
    all.push({ carrier: copyOf(carrier), series });
    this.carriers.set(series[0].label, all);
    return user;
  }
}

const keyOf = (label: string, carrier: string): string =>
  carrier ? `${label}\n${carrier}` : label;

/** A slice would keep its whole chunk of the file in memory. */
const copyOf = (text: string): string => Buffer.from(text).toString();

export function labelOf(columns: readonly Column[], cells: readonly string[]): string {
  let label = '';
  for (let at = 0; at < columns.length; at++) {
    const cell = cells[columns[at].index] ?? '';
    // Data frames write whole numbers as 7.0 once a column has a hole.
    const part =
      cell.length > 2 && cell.endsWith('0') ? cell.replace(/^(-?\d+)[.,]00?$/, '$1') : cell;
    label = at === 0 ? part : `${label}/${part}`;
  }
  return label;
}
