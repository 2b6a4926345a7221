import { isAscii } from 'node:buffer';
import type { CellLimits } from '../core/config/limits.js';
import type { Arrival, Report } from '../core/messages.js';
import { NONE } from '../core/users/report-shape.js';
import { type Work, endsPiece } from '../core/work.js';
import { notProtobuf } from './codec.js';
import { BROKEN, Cursor, DELIMITED, VARINT, tagOf } from './cursor.js';
import { pisched } from './generated/messages.js';

const REPORT = tagOf(2, DELIMITED);
const SLOT = tagOf(1, VARINT);
const ARRIVAL = tagOf(2, DELIMITED);
const DEPARTURES = tagOf(3, DELIMITED);
const USERS = tagOf(4, DELIMITED);
const CONDITIONS = tagOf(5, DELIMITED);
const BACKLOG_BITS = tagOf(6, DELIMITED);
const BAND_CONDITIONS = tagOf(7, DELIMITED);
const DELIVERED_BITS = tagOf(8, DELIMITED);
const COSTS = tagOf(9, DELIMITED);
const BUSY_BANDS = tagOf(10, DELIMITED);
const BLOCKED_USERS = tagOf(11, DELIMITED);

const DOUBLE_BYTES = 8;
/** An arrival's numbers, and a name with 3 bytes to a character. */
const mostArrivalBytes = ({ nameLength }: CellLimits): number => 32 + 3 * nameLength;

export interface PlainReport extends Required<Report> {
  /** Where each arrival starts and ends, until `readArrivals` has read them. */
  arrivalSpans: number[] | undefined;
}

/**
 * Reads one cell's reports as encoders write them: known fields, packed, each once. It is quicker
 * than the generated decoder, and its time is bounded by the limits.
 */
export class ReportReader {
  /** Most reports list the same users as the one before, and those need not be read again. */
  private userBytes: Uint8Array = new Uint8Array();
  private users: readonly number[] = NONE;

  constructor(private readonly limits: CellLimits) {}

  /** Undefined if the ClientMessage is anything else, and so one for the generated decoder. */
  read(bytes: Buffer, start: number, end: number): PlainReport | undefined {
    const cursor = new Cursor(bytes, start, end);
    if (cursor.varint() !== REPORT || cursor.fieldEnd() !== end) return undefined;
    const report: PlainReport = {
      slot: 0,
      arrivalSpans: undefined,
      arrivals: NONE,
      departures: NONE,
      users: NONE,
      conditions: NONE,
      backlogBits: NONE,
      bandConditions: NONE,
      deliveredBits: NONE,
      costs: NONE,
      busyBands: NONE,
      blockedUsers: NONE,
      slices: NONE,
    };
    for (let seen = 0; cursor.at < end;) {
      const tag = bytes[cursor.at++];
      const bit = 1 << (tag >> 3);
      if (seen & bit && tag !== ARRIVAL) return undefined;
      seen |= bit;
      if (tag === SLOT) {
        if ((report.slot = cursor.varint()) === BROKEN) return undefined;
        continue;
      }
      const to = cursor.fieldEnd();
      if (to === BROKEN || !this.readField(report, tag, bytes, cursor.at, to)) return undefined;
      cursor.at = to;
    }
    return report;
  }

  private readField(
    report: PlainReport,
    tag: number,
    bytes: Buffer,
    from: number,
    to: number,
  ): boolean {
    const { limits } = this;
    if (tag === ARRIVAL) {
      const count = (report.arrivalSpans ??= []).push(from, to) / 2;
      return count <= limits.users && to - from <= mostArrivalBytes(limits);
    }
    if (tag === CONDITIONS || tag === BAND_CONDITIONS) {
      // Under 128, each is a byte.
      const own = bytes.subarray(from, to);
      if (tag === CONDITIONS) report.conditions = own;
      else report.bandConditions = own;
      return isAscii(own);
    }
    if (tag === USERS) {
      if (bytes.compare(this.userBytes, 0, this.userBytes.length, from, to) !== 0) {
        const users = varints(bytes, from, to, limits.users);
        if (!users) return false;
        this.users = users;
        this.userBytes = Buffer.from(bytes.subarray(from, to));
      }
      report.users = this.users;
      return true;
    }
    const holdsDoubles = tag === BACKLOG_BITS || tag === DELIVERED_BITS || tag === COSTS;
    const values = (holdsDoubles ? doubles : varints)(bytes, from, to, limits.users);
    if (!values) return false;
    if (tag === BACKLOG_BITS) report.backlogBits = values;
    else if (tag === DELIVERED_BITS) report.deliveredBits = values;
    else if (tag === DEPARTURES) report.departures = values;
    else if (tag === COSTS) report.costs = values;
    else if (tag === BUSY_BANDS) report.busyBands = values;
    else if (tag === BLOCKED_USERS) report.blockedUsers = values;
    else return false;
    return true;
  }
}

export function* readArrivals(report: PlainReport, bytes: Buffer): Work {
  const spans = report.arrivalSpans ?? [];
  const arrivals: Arrival[] = [];
  for (let at = 0; 2 * at < spans.length; at++) {
    try {
      arrivals.push(pisched.v1.Arrival.decode(bytes.subarray(spans[2 * at], spans[2 * at + 1])));
    } catch (error) {
      throw notProtobuf('ClientMessage', error);
    }
    if (endsPiece(at)) yield;
  }
  report.arrivals = arrivals;
}

function varints(bytes: Buffer, from: number, to: number, most: number): number[] | undefined {
  const values: number[] = [];
  for (const cursor = new Cursor(bytes, from, to); cursor.at < to;) {
    const value = cursor.varint();
    if (value === BROKEN || values.push(value) > most) return undefined;
  }
  return values;
}

function doubles(bytes: Buffer, from: number, to: number, most: number): number[] | undefined {
  const count = (to - from) / DOUBLE_BYTES;
  if (!Number.isInteger(count) || count > most) return undefined;
  const values = new Array<number>(count);
  for (let at = 0; at < count; at++) values[at] = bytes.readDoubleLE(from + at * DOUBLE_BYTES);
  return values;
}
