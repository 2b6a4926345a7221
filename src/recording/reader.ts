import type { CellOptions } from '../core/config/options.js';
import { InputError, messageOf } from '../core/input-error.js';
import type { RecordedSlot } from '../core/recorded-slot.js';
import { decisionFromWire, optionsFromWire } from '../wire/convert.js';
import { pisched } from '../wire/generated/messages.js';
import { FORMAT_VERSION } from './format.js';
import { RecordSplitter } from './splitter.js';

export interface Recording {
  cell: string;
  startedAt: string;
  options: CellOptions;
  coreRevision: number;
  /** The module that the rule came from, unless it is built in. */
  plugin: { file: string; sha256: string } | undefined;
  /** Read as it is iterated. */
  slots: AsyncIterable<RecordedSlot>;
  /** Once `slots` has ended: the bytes of a last record that was cut short, as by a kill. */
  cutBytes(): number;
}

function decodeSlot(bytes: Uint8Array): RecordedSlot {
  const { request, reply } = pisched.v1.RecordedSlot.decode(bytes);
  if (!request?.report || !reply?.decision) throw new Error('it holds no report and decision');
  return { report: request.report, decision: decisionFromWire(reply.decision) };
}

/** `name` is for messages. */
export async function openRecording(
  name: string,
  chunks: AsyncIterable<Buffer>,
): Promise<Recording> {
  const splitter = new RecordSplitter(name, chunks);
  const decoded = <Value>(decode: (bytes: Uint8Array) => Value, bytes: Uint8Array): Value => {
    try {
      return decode(bytes);
    } catch (error) {
      throw splitter.damage(messageOf(error));
    }
  };

  await splitter.readMagic();
  const first = await splitter.next();
  if (!first) throw new InputError(`${name} ends before its header does`);
  const header = decoded((bytes) => pisched.v1.RecordingHeader.decode(bytes), first);
  if (header.formatVersion !== FORMAT_VERSION) {
    throw new InputError(
      `${name} has format version ${header.formatVersion}, and this release reads ${FORMAT_VERSION}`,
    );
  }
  if (!header.configure) throw splitter.damage('the header holds no configuration');

  async function* slots(): AsyncGenerator<RecordedSlot> {
    for (let bytes; (bytes = await splitter.next());) yield decoded(decodeSlot, bytes);
  }
  return {
    cell: header.cell,
    startedAt: header.startedAt,
    options: optionsFromWire(header.configure),
    coreRevision: header.coreRevision,
    plugin: header.plugin
      ? { file: header.plugin.file ?? '', sha256: header.plugin.sha256 ?? '' }
      : undefined,
    slots: slots(),
    cutBytes: () => splitter.unreadBytes,
  };
}
