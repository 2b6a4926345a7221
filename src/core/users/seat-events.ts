import type { Arrival } from '../messages.js';

/**
 * What a part of the cell can hear about seats. A part keeps its own arrays, with a place or a row
 * for each seat, and nothing else writes to them. `now` counts the cell's slots.
 */
export interface SeatListener {
  /** Lengthen the arrays. It is first heard on joining. */
  onGrow?(capacity: number): void;
  /** The seat's places still hold what its last user left, so set them all. */
  onAdd?(seat: number, now: number, arrival: Arrival): void;
  /** Every part can still be asked about the seat. A user that has not departed has expired. */
  onFree?(seat: number, now: number, departed: boolean): void;
  /** The backlog has run out, or is back. A user starts as waiting. */
  onWaitChange?(seat: number, now: number, waiting: boolean): void;
  /** A report's `costs` gave the user another cost. */
  onCostChange?(seat: number): void;
  /** The user's q has been worked out: at its first report, and then now and again. */
  onLearn?(seat: number, now: number): void;
  /** One band has gone to the user, and adds this rate to what it gets in this slot. */
  onGrant?(seat: number, now: number, rateBps: number): void;
  /** Bits have left the user's queue: as the client says, or else as granted. */
  onDelivery?(seat: number, now: number, bits: number): void;
  /** The client says that this much more was delivered than granted. Mostly it is 0 or less. */
  onCorrection?(seat: number, now: number, bits: number): void;
}

type Hearing<Event extends keyof SeatListener> = Required<Pick<SeatListener, Event>>;

/** Each event's listeners, in the order in which they joined. */
export type Audience = { readonly [Event in keyof SeatListener]-?: Hearing<Event>[] };

export function createAudience(): Audience {
  return {
    onGrow: [],
    onAdd: [],
    onFree: [],
    onWaitChange: [],
    onCostChange: [],
    onLearn: [],
    onGrant: [],
    onDelivery: [],
    onCorrection: [],
  };
}

export function join(audience: Audience, listener: SeatListener): void {
  for (const event of Object.keys(audience) as (keyof SeatListener)[]) {
    if (event in listener) audience[event].push(listener as Required<SeatListener>);
  }
}

type Column = Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array;

/** A longer copy, for `onGrow`. */
export function grown<Kind extends Column>(column: Kind, length: number): Kind {
  const longer = new (column.constructor as new (length: number) => Kind)(length);
  longer.set(column);
  return longer;
}
