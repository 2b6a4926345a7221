import type { FileReading } from '../rows/file-reading.js';
import type { SourceText } from './source-text.js';
import { consoleTable } from './console.js';
import { cqiColumns } from './cqi-columns.js';
import { gnettrack } from './gnettrack.js';
import { keyValue } from './key-value.js';
import type { Layout } from './layout.js';
import { mahimahi } from './mahimahi.js';
import { ns3Lte, ns3Nr } from './ns3.js';
import { oai } from './oai.js';
import { omnetppVec } from './omnetpp-vec.js';
import { pattern } from './pattern.js';
import { scavetool } from './scavetool.js';
import { radiosaber } from './radiosaber.js';
import { scope } from './scope.js';
import { srsranJson } from './srsran-json.js';
import { srsue } from './srsue.js';
import { table } from './table.js';

/** The first to recognise a file reads it, so the particular come before the general. */
const LAYOUTS = [
  omnetppVec,
  scavetool,
  consoleTable,
  oai,
  keyValue,
  srsranJson,
  gnettrack,
  scope,
  srsue,
  ns3Lte,
  ns3Nr,
  radiosaber,
  mahimahi,
  cqiColumns,
  table,
];

const NEMO_LTE_CQI = '^CQI,(?<time>[^,]*),[^,]*,7,(?:[^,]*,){3}(?<cqi>[^,]*)';

export const FORMATS = LAYOUTS.map((layout) => layout.name);

export function chooseLayout(source: SourceText, reading: FileReading): Layout {
  const { format } = reading.options;
  const layout = [pattern, ...LAYOUTS].find((each) =>
    format === undefined ? each.recognises(source, reading) : each.name === format,
  );
  if (layout) return layout;
  const isNemo = /^#FF,/m.test(source.head);
  return reading.refuse(
    `no channel quality: this is ${isNemo ? "Nemo's own format, which has no reader" : 'no table, and in no known layout'}. ` +
      '--pattern reads any log by a regular expression, with the groups cqi, sinr or rate, and user and time.',
    ...(isNemo ? [{ pattern: NEMO_LTE_CQI }] : []),
  );
}
