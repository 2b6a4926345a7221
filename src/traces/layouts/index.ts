import type { FileReading } from '../rows/file-reading.js';
import type { SourceText } from './source-text.js';
import { cqiColumns } from './cqi-columns.js';
import { gnettrack } from './gnettrack.js';
import type { Layout } from './layout.js';
import { mahimahi } from './mahimahi.js';
import { ns3Lte, ns3Nr } from './ns3.js';
import { radiosaber } from './radiosaber.js';
import { scope } from './scope.js';
import { srsranJson } from './srsran-json.js';
import { srsue } from './srsue.js';
import { table } from './table.js';

/** The first to recognise a file reads it, so the particular come before the general. */
const LAYOUTS = [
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
    reading.refuse(`no channel quality in a known layout. --format takes ${FORMATS.join(', ')}.`)
  );
}
