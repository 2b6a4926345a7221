import { quote } from '../../core/input-error.js';
import type { FileReading } from '../rows/file-reading.js';

/** Hours east of Greenwich. CST is North America's and BST Britain's. IST is three zones. */
const OFFSETS: [hours: number, names: string][] = [
  [-10, 'HST'],
  [-9, 'AKST'],
  [-8, 'PST AKDT'],
  [-7, 'MST PDT'],
  [-6, 'CST MDT'],
  [-5, 'EST CDT'],
  [-4, 'EDT'],
  [0, 'Z UT UTC GMT WET'],
  [1, 'CET BST WEST WAT'],
  [2, 'EET CEST SAST CAT'],
  [3, 'EEST MSK EAT'],
  [8, 'AWST HKT SGT'],
  [9, 'JST KST'],
  [10, 'AEST'],
  [11, 'AEDT'],
  [12, 'NZST'],
  [13, 'NZDT'],
];
const HOURS = new Map(
  OFFSETS.flatMap(([hours, names]) => names.split(' ').map((name) => [name, hours] as const)),
);

/** One column's zone names. An unknown one does no harm for as long as it stays the same. */
export class NamedZones {
  private first?: string;

  constructor(private readonly reading: FileReading) {}

  offsetSeconds(written: string): number {
    const name = written.toUpperCase();
    const first = (this.first ??= name);
    if (name !== first && !(HOURS.has(name) && HOURS.has(first))) {
      this.reading.refuse(
        `the zone changes from ${quote(first)} to ${quote(name)}, by an unknown offset. Use --period.`,
      );
    }
    if (!HOURS.has(name)) this.reading.note(`times in the zone ${quote(written)} taken as UTC`);
    return (HOURS.get(name) ?? 0) * 3600;
  }
}
