import { quote } from '../../core/input-error.js';
import type { Quantity } from '../rows/cqi-conversion.js';
import { isOfAnotherLink } from './name-words.js';

export type Role =
  Quantity | 'time' | 'date' | 'counter' | 'user' | 'rnti' | 'cell' | 'carrier' | 'direction';

/** A column, as far as its name tells. */
export interface Column {
  index: number;
  name: string;
  /** The name in lower case, with only its letters and digits and without a unit in brackets. */
  key: string;
  role?: Role;
  /** Among columns of one role, the lowest is the best. */
  rank: number;
  /** As the unit flags spell it; an unknown one as written. */
  unit?: string;
}

const UNITS: [string, string][] = [
  ['s', 's|secs?|seconds?'],
  ['ms', 'ms|msecs?|millis|milliseconds?'],
  ['us', 'us|usecs?|micros|microseconds?'],
  ['ns', 'ns|nsecs?|nanos|nanoseconds?'],
  ['min', 'mins?|minutes?'],
  ['h', 'h|hours?'],
  ['db', 'db'],
  ['linear', 'lin|linear|ratio'],
  ['bps', 'bps|bs|bits?(?:per|p)?s(?:ec|econd)?'],
  ['kbps', 'kbps|kbs|kbit(?:per|p)?s'],
  ['mbps', 'mbps|mbs|mbit(?:per|p)?s'],
  ['gbps', 'gbps|gbs|gbit(?:per|p)?s'],
  ['bytes/s', 'bytes?(?:per|p)?s(?:ec|econd)?'],
  ['kbytes/s', 'kbytes?(?:per|p)?s'],
  ['mbytes/s', 'mbytes?(?:per|p)?s'],
];
const UNIT_PATTERNS = UNITS.map(([unit, names]) => [unit, new RegExp(`^(?:${names})$`)] as const);
const ANY_UNIT = UNITS.map(([, names]) => names).join('|');

const QUALIFIERS =
  '(?:dl|downlink|down|wb|wideband|avg|average|mean|reported|lte|nr|ss|rs|ue|pdsch|link|serving|pcell|mac|phy|measured|effective|value|index){0,3}';
/** A counter's family in 3GPP TS 28.552, a layer or a generation. */
const FAMILY = '(?:drb|carr|l1m|l[13]|[45]g|csi|rcvd){0,2}';
const measured = (names: string): string[] => [
  `${QUALIFIERS}(?:${names})${QUALIFIERS}`,
  `${FAMILY}${QUALIFIERS}(?:${names})${QUALIFIERS}(?:ueid|[45]g)?`,
];

/** Patterns for each role's names, the best first. A unit may follow any of them. */
const NAMES: [Role, string[]][] = [
  [
    'time',
    [
      '(?:timestamp|datetime|time)(?:utc|unix|epoch)?',
      '(?:sim|simulation|unix|epoch|elapsed|rel|relative|local|utc|gps|rx|rxunix)(?:time|timestamp)?',
      'ts?|(?=seconds|secs?$|ms$|millis)',
    ],
  ],
  ['date', ['date|day']],
  ['counter', ['(?:tti|slot|subframe|step|tick)(?:index|idx|number|no|id)?']],
  [
    'user',
    [
      '(?:ue)?imsi(?:complete)?|supi',
      '(?:user|ue)(?:id|name|index|idx|number|no)?|uid|imei',
      '(?:device|phone|terminal|client|subscriber|station|mobile)(?:id|name)?',
      '(?:ran|[eg]nb)ueid',
      '(?:amf|mme|[cd]u)ueid',
    ],
  ],
  ['rnti', ['(?:c|ue)?rnti']],
  ['cell', ['cell(?:id)?', 'pci|physcellid|(?:enb|gnb|bs)(?:id)?|cellname']],
  // The first are numbered from the primary carrier up.
  [
    'carrier',
    [
      '(?:cc|bwp|(?:component)?carrier)(?:id|idx|index)|cc|bwp|(?:s|serv|serving)cell(?:idx|index)',
      '(?:dl)?(?:e|nr)?arfcn|carrier|rat',
    ],
  ],
  ['direction', ['direction|dir|dlul|uldl|link']],
  ['cqi', ['(?:dl)?cqi', ...measured('cqi|channelquality(?:indicator)?')]],
  ['sinr', ['(?:dl)?sinr', ...measured('sinr'), ...measured('snr|cinr|snir')]],
  [
    'rate',
    [
      ...measured('capacity'),
      ...measured('(?:b|bit|data)?rate|throughput|thr|thp|tput|goodput'),
      ...measured('bandwidth|bw'),
    ],
  ],
];
const NAME_PATTERNS = NAMES.flatMap(([role, names]) =>
  names.map((name, rank) => ({
    role,
    rank,
    pattern: new RegExp(`^(?:${name})(?:(?:in)?(${ANY_UNIT}))?$`),
  })),
);

const LONGEST_NAME = 100;
const LISTED_COLUMNS = 12;

/** Names compare without regard to case, blanks or punctuation. */
export function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[µμ]/g, 'u')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function describeColumn(name: string, index: number): Column {
  // A capital B before "/s" or "ps" means bytes, unless the whole name is in capitals.
  const short = name.slice(0, LONGEST_NAME);
  const spelled = /[a-z]/.test(short) ? short.replace(/B(?=\/s|ps)/, 'byte') : short;
  const [bracket = '', inBrackets = ''] = /[([]([^()[\]]*)[)\]]/.exec(spelled) ?? [];
  const key = keyOf(spelled.replace(bracket, ''));
  // A vendor's or a program's name may stand first, as in Viavi.UE.Name.
  const [, vendor = '', rest = ''] = /^(\w+)\.(\w+\..*)/.exec(spelled.replace(bracket, '')) ?? [];
  const keys = vendor && !isOfAnotherLink(vendor) ? [key, keyOf(rest)] : [key];
  for (const each of keys) {
    for (const { role, rank, pattern } of NAME_PATTERNS) {
      const match = pattern.exec(each);
      if (match) return { index, name, key, role, rank, unit: unitOf(inBrackets || match[1]) };
    }
  }
  const lastWord = /[_ ]([^_ ]+)$/.exec(spelled)?.[1];
  const unit = unitOf(inBrackets || lastWord);
  return { index, name, key, rank: Infinity, unit };
}

function unitOf(text: string | undefined): string | undefined {
  const key = keyOf(text ?? '');
  return UNIT_PATTERNS.find(([, pattern]) => pattern.test(key))?.[0] ?? (key || undefined);
}

export const isClock = ({ role }: Column): boolean => role === 'time' || role === 'counter';

/** As a data frame or a spreadsheet numbers its rows. */
export const numbersRows = ({ name, key }: Column): boolean =>
  /^#?$/.test(name) || /^(?:index|idx|row|sample|unnamed0)$/.test(key);

/** Whether a cell such as `ms` or `[dB]` holds only a unit. */
export function isUnit(cell: string): boolean {
  return UNITS.some(([unit]) => unit === unitOf(cell));
}

/** The quantity in a column named for one user, such as `ue1`, `cqi_2` or `SINR UE 3 (dB)`. */
export function quantityOfUserColumn({ key }: Column): Quantity | undefined {
  if (/^(?:ue|user)\d+$/.test(key)) return 'cqi';
  const rest = key.replace(/(?:ue|user)?\d+/, '');
  const role = rest === key ? undefined : describeColumn(rest, 0).role;
  return role === 'cqi' || role === 'sinr' || role === 'rate' ? role : undefined;
}

/** What a flag takes for this column: its name, unless that would not find it. */
export function flagValueOf({ name, index }: Column, header: readonly Column[]): string {
  const namesakes = header.filter((column) => column.name === name).length;
  return namesakes === 1 && /^[^,=\p{C}]{1,60}$/u.test(name) ? name : String(index + 1);
}

export function listOf(columns: readonly Column[]): string {
  const names = columns.slice(0, LISTED_COLUMNS).map(({ name }) => quote(name));
  return `${names.join(', ')}${columns.length > LISTED_COLUMNS ? ', ...' : ''}`;
}
