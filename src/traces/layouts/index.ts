import type { FileReading } from '../rows/file-reading.js';
import type { SourceText } from './source-text.js';
import { consoleTable } from './console.js';
import { cqiColumns } from './cqi-columns.js';
import { gnettrack } from './gnettrack.js';
import type { Layout } from './layout.js';
import { mahimahi } from './mahimahi.js';
import { ns3Lte, ns3Nr } from './ns3.js';
import { oai } from './oai.js';
import { omnetppVec } from './omnetpp-vec.js';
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

export const FORMATS = LAYOUTS.map((layout) => layout.name);

export function chooseLayout(source: SourceText, reading: FileReading): Layout {
  const { format } = reading.options;
  const layout = LAYOUTS.find((each) =>
    format === undefined ? each.recognises(source, reading) : each.name === format,
  );
  return (
    layout ??
    reading.refuse(
      `no channel quality: this is no table, and in no known layout. --format takes ${FORMATS.join(', ')}.`,
    )
  );
}
