import { Refusal, quote } from '../input-error.js';

/** Bounds on one cell, and so on its memory, its work per slot and its metric series. */
export interface CellLimits {
  users: number;
  classes: number;
  bands: number;
  conditions: number;
  nameLength: number;
}

/** The most that a daemon can be set to, and what holds in process. */
export const HIGHEST_LIMITS: CellLimits = {
  users: 2 ** 20,
  classes: 2 ** 16,
  bands: 2 ** 12,
  // Conditions are stored in bytes.
  conditions: 256,
  nameLength: 2 ** 12,
};

export const DEFAULT_LIMITS: CellLimits = {
  users: 20_000,
  classes: 64,
  // The most resource blocks that an NR carrier has.
  bands: 275,
  conditions: 64,
  nameLength: 128,
};

export function overLimit(what: string, count: number, limit: string, most: number): string {
  return `${what}: ${count} is over the limit ${limit} (${most})`;
}

export function checkLimit(what: string, count: number, limit: string, most: number): void {
  if (count > most) throw new Refusal('limit_exceeded', overLimit(what, count, limit, most));
}

export function checkNameLength(field: string, name: string, limits: CellLimits): void {
  checkLimit(
    `length of ${field} ${quote(name)}`,
    name.length,
    'max_name_length',
    limits.nameLength,
  );
}
