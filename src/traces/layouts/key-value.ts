import { askedColumns, askedValueColumns } from '../options.js';
import { describeColumn } from '../table/column-names.js';
import { forEachLine } from '../table/lines.js';
import { readerOf, type TableReader } from '../table/table-reader.js';
import type { Layout } from './layout.js';
import { asShown, GNB_TABLE } from './writers.js';

const PAIR = /\b([a-z][\w.-]{0,40})="?([^\s,;()[\]"]*[^\s,;:()[\]"])/gi;
const CQI_KEY = /^(?:dl_?|wb_?)?cqi1?$/;
const REPORT = /\b(?:dl_?|wb_?)?cqi1?="?(?:\d|n\/a)/i;
const USER_KEY = /\b(?:c?rnti|ue|imsi|user)\w{0,9}=/i;
const CLOCKS = /(?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?/gi;
const SRSRAN_START = /^\s*[\dT:.-]{15,26} \[[\w -]{1,12}\] \[[DIWE]\] /i;
/** A request for a report, one sub-band's, and a warning that quotes one. */
const NO_REPORT = /\bcqi=(?:yes|no)\b|\bsb_idx=|\[[WE]\]/i;
/** srsRAN can log one report in several kinds of line. Only the best kind in the file is read. */
const LESSER_KINDS = [/\bcqi1=/i, /\bmetrics\b/i, /adaptive link/i];

/** Logs whose lines hold the likes of `rnti=0x46, cqi=7`: srsRAN's gnb.log and enb.log among them. */
export const keyValue: Layout = {
  name: 'key-value',
  recognises({ head }, { options }) {
    // A debug log can take long to come to its first report.
    if (SRSRAN_START.test(head) && !/"(?:ue_list|cqi)"/.test(head)) return true;
    const [asked = 'cqi'] = askedValueColumns(options);
    const lines = head.split('\n').filter((line) => /^\s*[^\s#]/.test(line));
    const reports = lines.filter((line) => REPORT.test(line) || line.includes(` ${asked}=`));
    return reports.length > 1 || (reports.length === 1 && lines.length === 1);
  },
  async read({ chunks }, reading) {
    const asked = askedColumns(reading.options).map((key) => key.toLowerCase());
    const value = askedValueColumns(reading.options).length > 0 ? asked[0] : 'cqi';
    let chosen: { doubt: number; keys: string[]; table: TableReader } | undefined;
    let clock: string | undefined;
    await forEachLine(chunks, reading, (text) => {
      // A logger may put a coarser time first. A line with none continues the one above.
      const clocks = text.slice(0, 100).match(CLOCKS);
      clock = clocks?.find((each) => /[.,]/.test(each)) ?? clocks?.[0] ?? clock;
      if (!text.toLowerCase().includes(value) || NO_REPORT.test(text)) return;
      const line = asShown(text);
      const pairs = pairsIn(line, clock ?? /^[[+\s]*(\d+\.\d+)/.exec(line)?.[1], asked);
      if (!pairs.has(value)) return;
      const kind = LESSER_KINDS.findLastIndex((each) => each.test(line));
      const doubt = kind + (USER_KEY.test(line) ? 0 : 1 + LESSER_KINDS.length);
      if (doubt < (chosen?.doubt ?? Infinity)) {
        const keys = [...pairs.keys()].filter(
          (key) => [value, ...asked].includes(key) || isOfUse(key, pairs),
        );
        reading.startAgain();
        reading.note(`lines like line ${reading.line}`);
        if (/- CSI:|Scheduler UE|cqi1=/i.test(line)) reading.writersTable = GNB_TABLE;
        chosen = { doubt, keys, table: readerOf(keys, { listsUsers: true }, reading) };
      }
      if (doubt === chosen?.doubt) chosen.table.row(chosen.keys.map((key) => pairs.get(key) ?? ''));
      else reading.tally('lines of other kinds that hold a CQI, skipped');
    });
    reading.line = 0;
    if (chosen) return chosen.table.end();
    reading.refuse(
      `no line holds ${value}=. srsRAN's gNB logs it at mac_level debug or with its metrics, and its eNB at phy_level info. --pattern reads any other log.`,
    );
  },
};

function pairsIn(line: string, time: string | undefined, asked: string[]): Map<string, string> {
  const pairs = new Map(time === undefined ? [] : [['timestamp', time]]);
  for (const [, written, value] of line.matchAll(PAIR)) {
    const key = written.toLowerCase();
    const name = CQI_KEY.test(key) && !asked.includes(key) ? 'cqi' : key;
    if (!pairs.has(name)) pairs.set(name, value);
  }
  return pairs;
}

/** Whether the key bears on whose report a line is, or on when. srsRAN's `t` is a duration, and its `ue` a place in a table. */
function isOfUse(key: string, pairs: ReadonlyMap<string, string>): boolean {
  const { role } = describeColumn(key, 0);
  if (role === 'time' || role === 'counter') return key === 'timestamp' || !pairs.has('timestamp');
  return !!role && !['cqi', 'sinr', 'rate'].includes(role) && !(key === 'ue' && pairs.has('rnti'));
}
