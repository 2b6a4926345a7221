import { capacityBelow } from '../sim/capacity.js';
import type { Scenario } from '../sim/scenarios/scenario.js';
import { printNote } from './output.js';

/** To two digits. */
export const sharesOf = (capacity: number, shares: readonly number[]): number[] =>
  shares.map((share) => Number((share * capacity).toPrecision(2)));

/** The usual levels, unless even the first overloads the cell: then these shares of what it carries. */
export async function levelsThatFit(
  usual: number[],
  shares: readonly number[],
  at: (level: number) => Scenario,
  nameOf: (level: number) => string,
): Promise<number[]> {
  const capacity = await capacityBelow(usual[0], at);
  if (capacity === undefined) return usual;
  printNote(
    `The usual ${nameOf(usual[0])} would overload this cell, in which proportional fair keeps up ` +
      `to about ${nameOf(sharesOf(capacity, [1])[0])}. So the default is lower.`,
  );
  return sharesOf(capacity, shares);
}
