import { isAscii } from 'node:buffer';
import type { CellLimits } from '../core/config/limits.js';
import type { Arrival, Report } from '../core/messages.js';
import { NONE } from '../core/users/report-shape.js';
import { type Work, endsPiece } from '../core/work.js';
import { notProtobuf } from './codec.js';
import { BROKEN, Cursor, DELIMITED, VARINT, tagOf } from './cursor.js';
import { pisched } from './generated/messages.js';

// Reads a report as encoders write it: known fields, packed, each once. That takes about half the
// time of the generated decoder on Node 20 and 24 alike, and the time is bounded by the limits.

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

/** Undefined if the ClientMessage is anything else, and so one for the generated decoder. */
export function readPlainReport(
  bytes: Buffer,
  start: number,
  end: number,
  limits: CellLimits,
): PlainReport | undefined {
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
    if (to === BROKEN || !readField(report, tag, bytes, cursor.at, to, limits)) return undefined;
    cursor.at = to;
  }
  return report;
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

function readField(
  report: PlainReport,
  tag: number,
  bytes: Buffer,
  from: number,
  to: number,
  limits: CellLimits,
): boolean {
  if (tag === ARRIVAL) {
    const count = (report.arrivalSpans ??= []).push(from, to) / 2;
    return count <= limits.users && to - from <= mostArrivalBytes(limits);
  }
  if (tag === BAND_CONDITIONS) {
    // Under 128, each is a byte.
    const own = bytes.subarray(from, to);
    if (isAscii(own)) report.bandConditions = own;
    return report.bandConditions === own;
  }
  const holdsDoubles = tag === BACKLOG_BITS || tag === DELIVERED_BITS || tag === COSTS;
  const values = (holdsDoubles ? doubles : varints)(bytes, from, to, limits.users);
  if (!values) return false;
  if (tag === USERS) report.users = values;
  else if (tag === CONDITIONS) report.conditions = values;
  else if (tag === BACKLOG_BITS) report.backlogBits = values;
  else if (tag === DELIVERED_BITS) report.deliveredBits = values;
  else if (tag === DEPARTURES) report.departures = values;
  else if (tag === COSTS) report.costs = values;
  else if (tag === BUSY_BANDS) report.busyBands = values;
  else if (tag === BLOCKED_USERS) report.blockedUsers = values;
  else return false;
  return true;
}

function varints(bytes: Buffer, from: number, to: number, most: number): number[] | undefined {
  if (from === to) return [];
  if (bytes[to - 1] >= 0x80 || to - from > 5 * most) return undefined;
  // Values of a list mostly have one width, and an array of the right length is much the quickest.
  let width = 1;
  while (bytes[from + width - 1] >= 0x80) width++;
  const values = new Array<number>(Math.min(Math.ceil((to - from) / width), most));
  let count = 0;
  for (let at = from; at < to;) {
    let byte = bytes[at++];
    let value = byte & 0x7f;
    for (let shift = 7; byte >= 0x80; shift += 7) {
      byte = bytes[at++];
      if (shift === 28 && byte > 0x0f) return undefined;
      value |= (byte & 0x7f) << shift;
    }
    if (count === most) return undefined;
    values[count++] = value >>> 0;
  }
  if (count < values.length) values.length = count;
  return values;
}

function doubles(bytes: Buffer, from: number, to: number, most: number): number[] | undefined {
  const count = (to - from) / DOUBLE_BYTES;
  if (!Number.isInteger(count) || count > most) return undefined;
  const values = new Array<number>(count);
  for (let at = 0; at < count; at++) values[at] = bytes.readDoubleLE(from + at * DOUBLE_BYTES);
  return values;
}
