import type { PromiseKind, PromiseResult } from './entry.js';

const NAMES: Record<PromiseKind, string> = {
  guaranteed_rate: 'guaranteed rate',
  max_rate: 'top rate',
  delay_budget: 'delay budget',
  min_share: 'minimum share',
  max_share: 'maximum share',
  dedicated_share: 'dedicated share',
};

/** The same words serve the page, the tables and the log. */
export interface PromiseWords {
  who: string;
  promise: string;
  promised: string;
  delivered: string;
}

export function percent(share: number): string {
  // A share that is not whole must not round to it.
  return `${Math.min(+(100 * share).toFixed(1), share < 1 - 1e-9 ? 99.9 : Infinity)}%`;
}

const megabits = (bps: number): string => `${+(bps / 1e6).toPrecision(3)} Mbit/s`;

export function inWords(result: Omit<PromiseResult, 'keptShare'>): PromiseWords {
  const { of, name, promise, promised, delivered } = result;
  const amount = promise.endsWith('rate') ? megabits : percent;
  const isBudget = promise === 'delay_budget';
  return {
    who: `${of} ${name}`,
    promise: NAMES[promise],
    promised: isBudget ? `${+(1000 * promised).toPrecision(3)} ms` : amount(promised),
    delivered: delivered === null ? '-' : `${amount(delivered)}${isBudget ? ' on time' : ''}`,
  };
}
