import { Refusal, messageOf } from '../core/input-error.js';
import type { SlotReport } from '../core/messages.js';
import { pisched } from './generated/messages.js';

const { ClientMessage, ServerMessage } = pisched.v1;

export type Request =
  | { configure: pisched.v1.Configure.$Properties; report?: null }
  | { report: SlotReport; configure?: null };

export type Reply = pisched.v1.ServerMessage.$Properties;

export function decodeRequest(bytes: Uint8Array): Request {
  let message: pisched.v1.ClientMessage;
  try {
    message = ClientMessage.decode(bytes);
  } catch (error) {
    const cause = messageOf(error);
    throw new Refusal('malformed', `the frame is not a protobuf ClientMessage: ${cause}`);
  }
  if (message.report || message.configure) return message as Request;
  throw new Refusal('malformed', 'the ClientMessage has no body: set configure or report');
}

export function encodeRequest(request: Request): Uint8Array {
  // The encoder only reads the arrays, though its types do not say so.
  return ClientMessage.encode(request as pisched.v1.ClientMessage.$Properties).finish();
}

export function decodeReply(bytes: Uint8Array): Reply {
  return ServerMessage.decode(bytes);
}

export function encodeReply(reply: Reply): Uint8Array {
  return ServerMessage.encode(reply).finish();
}
