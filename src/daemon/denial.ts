import { overLimit } from '../core/config/limits.js';

/** Why a request or a connection is turned away, with its HTTP status. */
export const DENIAL_STATUS = {
  bad_request: 400,
  token: 401,
  host: 403,
  origin: 403,
  not_found: 404,
  method: 405,
  cell_in_use: 409,
  limit: 503,
  stopping: 503,
} as const;

export type DenialReason = keyof typeof DENIAL_STATUS;

export interface Denial {
  reason: DenialReason;
  message: string;
}

export function denialHeaders({ reason }: Denial): Record<string, string> {
  return {
    'Content-Type': 'text/plain; charset=utf-8',
    'X-Content-Type-Options': 'nosniff',
    Connection: 'close',
    ...(reason === 'token' && { 'WWW-Authenticate': 'Bearer' }),
    ...(reason === 'method' && { Allow: 'GET, HEAD' }),
  };
}

export function checkNameLength(cell: string, most: number): Denial | undefined {
  if (cell.length <= most) return undefined;
  const message = overLimit('length of the cell name', cell.length, 'max_name_length', most);
  return { reason: 'bad_request', message };
}
