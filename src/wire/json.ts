import { readFileSync } from 'node:fs';
import protojson from 'protobufjs/ext/protojson.js';
import protobuf from 'protobufjs/light.js';
import { Refusal, messageOf } from '../core/input-error.js';
import type { LooseItem } from './batch.js';

// Text frames are translated to and from protobuf here, so that one path serves both encodings.

const schema = protobuf.Root.fromJSON(
  JSON.parse(
    readFileSync(new URL('generated/schema.json', import.meta.url), 'utf8'),
  ) as protobuf.INamespace,
);
const requestType = schema.lookupType('pisched.v1.ClientMessage');
const batchType = schema.lookupType('pisched.v1.Batch');
const itemType = schema.lookupType('pisched.v1.BatchItem');
const replyType = schema.lookupType('pisched.v1.ServerMessage');

/** The parser quotes the offending value, which may be as large as the frame. */
const CAUSE_LENGTH = 240;

function notJson(what: string, error: unknown): Refusal {
  const cause = messageOf(error).slice(0, CAUSE_LENGTH);
  return new Refusal('malformed', `${what} in proto3 JSON: ${cause}`);
}

export function requestFromJson(text: string): Uint8Array {
  try {
    return requestType.encode(protojson.fromJsonString(requestType, text)).finish();
  } catch (error) {
    throw notJson('the frame is not a ClientMessage', error);
  }
}

/** The items of a Batch, each still to be read by `itemFromJson`. */
export function jsonItems(text: string): unknown[] {
  try {
    const batch: unknown = JSON.parse(text);
    const items =
      isObject(batch) && Array.isArray(batch.items) ? (batch.items as unknown[]) : undefined;
    protojson.fromJson(batchType, items ? { ...(batch as object), items: [] } : batch);
    return items ?? [];
  } catch (error) {
    throw notJson('the frame is not a Batch', error);
  }
}

export function itemFromJson(item: unknown): LooseItem {
  let cell: number | undefined;
  try {
    if (!isObject(item)) throw new Error('expected an object');
    const { message, ...rest } = item;
    cell = (protojson.fromJson(itemType, rest) as { cell?: number }).cell ?? 0;
    return {
      cell,
      message: requestType.encode(protojson.fromJson(requestType, message ?? {})).finish(),
    };
  } catch (error) {
    return { cell, fault: notJson('the item is not a BatchItem', error).message };
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Zeros and empty lists are written out, so that a client with no protobuf library finds them. */
export function replyToJson(bytes: Uint8Array): string {
  const options = { defaults: true, arrays: true, enums: String, json: true };
  return JSON.stringify(replyType.toObject(replyType.decode(bytes), options));
}
