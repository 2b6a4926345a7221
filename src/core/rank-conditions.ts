import type { Cell } from './cell.js';
import type { Rule } from './rules/rule.js';
import { SeatView } from './allocation/seat-view.js';
import type { UserClass } from './users/user-class.js';
import { UserColumns } from './users/seats.js';

// Questions about a cell that scheduling itself never asks.

export interface ConditionRank {
  condition: number;
  probability: number;
  rateBps: number;
  mu: number;
  index: number;
  tieBreak: number;
}

/** How a rule that keeps no history ranks a typical user of the class, in each usable condition. */
export function rankConditions(cell: Cell, userClass: UserClass, rule: Rule): ConditionRank[] {
  const q = cell.distributionOf(userClass);
  const columns = new UserColumns(1, q.length, 1);
  columns.classIndex[0] = userClass.index;
  columns.cost[0] = userClass.cost;
  columns.muPerBps[0] = userClass.muPerBps;
  cell.ladder.setDistribution(columns, 0, Float64Array.from(q));
  const view = new SeatView(columns, cell.ladder, cell.config);
  return q.flatMap((probability, condition) => {
    view.condition = condition;
    const { rateBps, mu } = view;
    if (probability === 0 || rateBps === 0) return [];
    const [index, tieBreak] = [rule.index(view), rule.tieBreak?.(view) ?? 0];
    return { condition, probability, rateBps, mu, index, tieBreak };
  });
}

/** The longest that a waiting user has now gone unserved. */
export function longestWaitSeconds({ roster, slots, config }: Cell): number {
  const { seats, count, columns } = roster.table;
  const latestSlot = slots - 1;
  let since = latestSlot;
  for (let at = 0; at < count; at++) {
    if (!columns.idle[seats[at]]) since = Math.min(since, columns.waitingSince[seats[at]]);
  }
  return (latestSlot - since) * config.slotSeconds;
}
