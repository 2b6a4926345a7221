import protobuf from 'protobufjs/minimal.js';
import { UINT32, outOfRange } from '../core/ranges.js';
import { Refusal, messageOf } from '../core/input-error.js';
import type { SlotReport } from '../core/messages.js';
import { DELIMITED, DOUBLE, VARINT, tagOf } from './cursor.js';
import { pisched } from './generated/messages.js';

const { Batch, BatchReply, ClientMessage, ServerMessage } = pisched.v1;

export type Request =
  | { configure: pisched.v1.Configure.$Properties; report?: null }
  | { report: SlotReport; configure?: null };

export type Reply = pisched.v1.ServerMessage.$Properties;

export function notProtobuf(type: string, error: unknown): Refusal {
  return new Refusal('malformed', `the frame is not a protobuf ${type}: ${messageOf(error)}`);
}

export function decodeRequest(bytes: Uint8Array): Request {
  let message: pisched.v1.ClientMessage;
  try {
    message = ClientMessage.decode(bytes);
  } catch (error) {
    throw notProtobuf('ClientMessage', error);
  }
  if (message.report || message.configure) return message as Request;
  throw new Refusal('malformed', 'the ClientMessage has no body: set configure or report');
}

/** The encoder would silently turn 7.5 into 7, and NaN into 0. */
export function checkWholeNumbers(report: SlotReport): void {
  const check = (field: string, values: readonly number[] = []): void => {
    for (let at = 0; at < values.length; at++) {
      if (UINT32.holds(values[at])) continue;
      throw outOfRange('invalid_report', field.replace('#', String(at)), values[at], UINT32);
    }
  };
  check('users[#]', report.users);
  check('conditions[#]', report.conditions);
  check('band_conditions[#]', report.bandConditions);
  check('busy_bands[#]', report.busyBands);
  check('blocked_users[#]', report.blockedUsers);
  check('departures[#]', report.departures);
  check(
    'arrivals[#].user',
    report.arrivals?.map(({ user }) => user),
  );
}

export function encodeRequest(request: Request): Uint8Array {
  // The encoder only reads the arrays, though its types do not say so.
  return ClientMessage.encode(request as pisched.v1.ClientMessage.$Properties).finish();
}

export function decodeReply(bytes: Uint8Array): Reply {
  return ServerMessage.decode(bytes);
}

export function encodeReply(reply: Reply): Uint8Array {
  return writeReply(reply, protobuf.Writer.create()).finish();
}

/** A decision is written field by field. That gives the generated encoder's bytes, but sooner. */
export function writeReply(reply: Reply, writer: protobuf.Writer): protobuf.Writer {
  if (!reply.decision) return ServerMessage.encode(reply, writer);
  const { slot, grants = [] } = reply.decision;
  writer.uint32(tagOf(2, DELIMITED)).fork();
  if (slot) writer.uint32(tagOf(1, VARINT)).uint32(slot);
  for (const { user, condition, rateBps, index = 0, band } of grants) {
    writer.uint32(tagOf(2, DELIMITED)).fork();
    if (user) writer.uint32(tagOf(1, VARINT)).uint32(user);
    if (condition) writer.uint32(tagOf(2, VARINT)).uint32(condition);
    if (rateBps) writer.uint32(tagOf(3, DOUBLE)).double(rateBps);
    if (!Object.is(index, 0)) writer.uint32(tagOf(4, DOUBLE)).double(index);
    if (band != null) writer.uint32(tagOf(5, VARINT)).uint32(band);
    writer.ldelim();
  }
  return writer.ldelim();
}

export function encodeBatchItem(cell: number, request: Request): Uint8Array {
  const message = request as pisched.v1.ClientMessage.$Properties;
  // Batches of one, end to end, are a batch of all.
  return Batch.encode({ items: [{ cell, message }] }).finish();
}

export function decodeReplies(bytes: Uint8Array): Reply[] {
  return BatchReply.decode(bytes).replies;
}
