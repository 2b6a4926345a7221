import { stripVTControlCharacters } from 'node:util';
import type { FileReading } from '../rows/file-reading.js';

/** No output of srsRAN's gNB says which table its cell was set to. */
export const GNB_TABLE: FileReading['writersTable'] = {
  name: 'nr-256qam',
  reason: "the gNB's default since 25.04, and nr-64qam before",
};

/** Numbers the reports of a program that lists its users again and again, with no time. */
export class ReportCounter {
  private reports = 0;
  private readonly listed = new Set<string>();

  /** A user that is listed again begins the next report. */
  reportOf(user: string): string {
    if (this.listed.has(user)) {
      this.reports++;
      this.listed.clear();
    }
    this.listed.add(user);
    return String(this.reports);
  }
}

/** Text as a terminal shows it: without colours, cursor movements and other control codes. */
export function asShown(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\t\n]/gu, '');
}
