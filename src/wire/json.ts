import { readFileSync } from 'node:fs';
import protojson from 'protobufjs/ext/protojson.js';
import protobuf from 'protobufjs/light.js';
import { Refusal, messageOf } from '../core/input-error.js';

// Text frames are translated to and from protobuf here, so that one path serves both encodings.

const schema = protobuf.Root.fromJSON(
  JSON.parse(
    readFileSync(new URL('generated/schema.json', import.meta.url), 'utf8'),
  ) as protobuf.INamespace,
);
const requestType = schema.lookupType('pisched.v1.ClientMessage');
const replyType = schema.lookupType('pisched.v1.ServerMessage');

/** The parser quotes the offending value, which may be as large as the frame. */
const CAUSE_LENGTH = 240;

export function requestFromJson(text: string): Uint8Array {
  try {
    return requestType.encode(protojson.fromJsonString(requestType, text)).finish();
  } catch (error) {
    const cause = messageOf(error).slice(0, CAUSE_LENGTH);
    throw new Refusal('malformed', `the frame is not a ClientMessage in proto3 JSON: ${cause}`);
  }
}

/** Zeros and empty lists are written out, so that a client with no protobuf library finds them. */
export function replyToJson(bytes: Uint8Array): string {
  const options = { defaults: true, arrays: true, enums: String, json: true };
  return JSON.stringify(replyType.toObject(replyType.decode(bytes), options));
}
