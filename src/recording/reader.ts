import type { CellOptions } from '../core/config/options.js';
import { InputError, messageOf } from '../core/input-error.js';
import type { SlotReport } from '../core/messages.js';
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
  /** Once `slots` has ended: the bytes after the last whole record, as a kill or a power cut leaves. */
  cutBytes(): number;
}

/** The daemon was stopped before any of it reached the disk. */
export class EmptyRecording extends InputError {}

/** A double whose last byte is zero is below this. */
const LEAST_INDEX = 1e-300;

function decodeSlot(bytes: Uint8Array): RecordedSlot {
  const { request, reply } = pisched.v1.RecordedSlot.decode(bytes);
  if (!request?.report || !reply?.decision) throw new Error('it holds no report and decision');
  return { report: request.report as SlotReport, decision: decisionFromWire(reply.decision) };
}

/** Zeros in place of a record's last bytes may still decode: as its slot, a band or an index. */
function wholeSlot(bytes: Uint8Array, zerosFollow: boolean): RecordedSlot | undefined {
  try {
    const slot = decodeSlot(bytes);
    const { grants } = slot.decision;
    const [last, before] = [grants.at(-1), grants.at(-2)];
    const isTorn = last
      ? Math.abs(last.index) < LEAST_INDEX || (last.band === 0 && before !== undefined)
      : slot.decision.slot !== slot.report.slot;
    return isTorn && zerosFollow ? undefined : slot;
  } catch {
    return undefined;
  }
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

  const first = (await splitter.readMagic()) ? await splitter.next() : undefined;
  if (!first || (first.at(-1) === 0 && (await splitter.isAtEnd()) && splitter.zeroBytes > 0))
    throw new EmptyRecording(`${name} is empty, or ends before its header does`);
  const header = decoded((bytes) => pisched.v1.RecordingHeader.decode(bytes), first);
  if (header.formatVersion !== FORMAT_VERSION) {
    throw new InputError(
      `${name} has format version ${header.formatVersion}, and this release reads ${FORMAT_VERSION}`,
    );
  }
  if (!header.configure) throw splitter.damage('the header holds no configuration');

  let cutBytes = 0;
  async function* slots(): AsyncGenerator<RecordedSlot, void, void> {
    for (let bytes; (bytes = await splitter.next());) {
      if (bytes.at(-1) !== 0 || !(await splitter.isAtEnd())) {
        yield decoded(decodeSlot, bytes);
        continue;
      }
      const slot = wholeSlot(bytes, splitter.zeroBytes > 0);
      if (!slot) break;
      cutBytes = splitter.zeroBytes;
      return yield slot;
    }
    cutBytes = splitter.bytesFromRecord;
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
    cutBytes: () => cutBytes,
  };
}
