/** The default bearer's, and so that of a user with no promise. The lowest number goes first. */
export const LAST_PRIORITY = 90;
/** Of a promise with no 5QI: after all that carry a GBR, and before 5QI 6 to 9. */
const UNSTATED_PRIORITY = 58;

/**
 * TS 23.501 table 5.7.4-1, which holds TS 23.203's QCIs too: the priority, the packet delay budget
 * in ms, and the part of that which the table's notes leave to the core network.
 */
// prettier-ignore
const TABLE = new Map<number, [priority: number, budgetMs: number, coreMs: number]>([
  [1, [20, 100, 20]], [2, [40, 150, 20]], [3, [30, 50, 20]], [4, [50, 300, 20]],
  [5, [10, 100, 20]], [6, [60, 300, 20]], [7, [70, 100, 20]], [8, [80, 300, 20]],
  [9, [90, 300, 20]], [10, [90, 1100, 20]],
  [65, [7, 75, 10]], [66, [20, 100, 20]], [67, [15, 100, 20]], [69, [5, 60, 10]], [70, [55, 200, 10]],
  [71, [56, 150, 20]], [72, [56, 300, 20]], [73, [56, 300, 20]], [74, [56, 500, 20]],
  [75, [25, 50, 20]], [76, [56, 500, 20]], [79, [65, 50, 20]], [80, [68, 10, 2]],
  [82, [19, 10, 1]], [83, [22, 10, 1]], [84, [24, 30, 5]], [85, [21, 5, 2]], [86, [18, 5, 2]],
  [87, [25, 5, 1]], [88, [25, 10, 1]], [89, [25, 15, 1]], [90, [25, 20, 1]],
]);

export const FIVE_QIS = [...TABLE.keys()];

/** Those that the table gives to TCP's downloads, which gain from every millisecond saved. */
export const DOWNLOAD_FIVE_QIS = [6, 8, 9, 10, 70];

export function radioBudgetSeconds(fiveQi: number | undefined): number | undefined {
  const row = TABLE.get(fiveQi ?? 0);
  return row && (row[1] - row[2]) / 1000;
}

export function priorityOf(fiveQi: number | undefined): number {
  return TABLE.get(fiveQi ?? 0)?.[0] ?? UNSTATED_PRIORITY;
}
