import { z } from 'zod';
import { DEFAULT_LIMITS } from '../core/config/limits.js';
import type { PromiseTerms, SliceOptions } from '../core/config/promise-terms.js';
import { numeric, text } from './document.js';

// How files spell promises. The core checks the values, under the same key names.

const number = numeric(z.number()).optional();

/** Further keys of a class. */
export const TERM_KEYS = {
  guaranteed_bps: number,
  max_bps: number,
  delay_budget_seconds: number,
  five_qi: number,
  slice: text.optional(),
};

/** Undefined for a class that has neither a promise nor a slice. */
export function termsOf(entry: z.infer<z.ZodObject<typeof TERM_KEYS>>): PromiseTerms | undefined {
  const terms = {
    guaranteedBps: entry.guaranteed_bps,
    maxBps: entry.max_bps,
    delayBudgetSeconds: entry.delay_budget_seconds,
    fiveQi: entry.five_qi,
    slice: entry.slice,
  };
  return Object.values(terms).some((value) => value !== undefined) ? terms : undefined;
}

export const slicesSchema = z
  .array(
    z
      .strictObject({
        name: text,
        min_percent: number,
        max_percent: number,
        dedicated_percent: number,
      })
      .transform((slice): SliceOptions => ({
        name: slice.name,
        minPercent: slice.min_percent,
        maxPercent: slice.max_percent,
        dedicatedPercent: slice.dedicated_percent,
      })),
  )
  .max(DEFAULT_LIMITS.classes)
  .optional();
