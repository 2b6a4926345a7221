import { type CellLimits, checkNameLength } from '../../core/config/limits.js';
import { DEFAULT_CLASS } from '../../core/config/options.js';
import { resolveConfig } from '../../core/config/resolve-config.js';
import { Refusal, type RefusalReason } from '../../core/input-error.js';
import {
  type CellShape,
  checkBandConditions,
  checkLengths,
  checkValues,
} from '../../core/users/report-shape.js';
import { finish } from '../../core/work.js';
import { type PlainBatch, looseItems, plainBatchOf } from '../../wire/batch.js';
import { type Request, decodeRequest, encodeRequest } from '../../wire/codec.js';
import { optionsFromWire } from '../../wire/convert.js';
import { itemFromJson, jsonItems, requestFromJson } from '../../wire/json.js';

/** Turning a frame into plain protobuf, which the daemon can then read in a bounded time. */
export type Chore =
  | { kind: 'json' | 'json batch' | 'loose batch'; bytes: Uint8Array }
  | { kind: 'loose message'; bytes: Uint8Array; shape: CellShape; limits: CellLimits };

/** Plain data, since an error loses its class between threads. */
export interface Outcome extends Partial<PlainBatch> {
  refusal?: { reason: RefusalReason; message: string; slot?: number };
}

/** Undefined, with little done, for a batch of more than `mostItems`. */
export function doChore(chore: Chore, mostItems = Infinity): Outcome | undefined {
  const bytes = Buffer.from(chore.bytes.buffer, chore.bytes.byteOffset, chore.bytes.length);
  let request: Request | undefined;
  try {
    switch (chore.kind) {
      case 'json':
        return { bytes: requestFromJson(bytes.toString()) };
      case 'json batch': {
        const items = jsonItems(bytes.toString());
        return items.length > mostItems ? undefined : plainBatchOf(items.map(itemFromJson));
      }
      case 'loose batch':
        // An item takes two bytes at least.
        return bytes.length > 2 * mostItems ? undefined : plainBatchOf(looseItems(bytes));
      case 'loose message':
        request = decodeRequest(bytes);
        return { bytes: encodeRequest(checked(request, chore.shape, chore.limits)) };
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      refusal: { reason: error.reason, message: error.message, slot: request?.report?.slot },
    };
  }
}

/** Refuses here what would be long to read again, only to be refused by its cell. */
function checked(request: Request, shape: CellShape, limits: CellLimits): Request {
  if (request.report) {
    checkLengths(request.report, shape, limits);
    checkValues(request.report, shape);
    finish(checkBandConditions(request.report, shape));
    for (const [at, { className = '' }] of (request.report.arrivals ?? []).entries()) {
      if (className !== DEFAULT_CLASS)
        checkNameLength(`arrivals[${at}].class_name`, className, limits);
    }
  } else resolveConfig(optionsFromWire(request.configure), limits);
  return request;
}
