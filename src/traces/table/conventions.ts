/** What a layout knows about its tables beyond the names in their headers. */
export interface Conventions {
  timeUnit?: string;
  sinrUnit?: string;
  rateUnit?: string;
  /** The time column only counts reports, which usually come this far apart. */
  secondsPerReport?: number;
  /** The file follows one device. Unless its rows show more, the user goes by the file's name. */
  oneUser?: boolean;
  /** A base station or a simulator wrote it: each name is a user, and a SINR may be the uplink's. */
  listsUsers?: boolean;
  /** The key of a column that splits the rows of one user, all of which count. */
  withinUser?: string;
  /** With no flag to say otherwise, every column but the time is a user's CQI. */
  allColumnsAreCqi?: boolean;
  /** The logger writes arbitrary numbers for "unknown". */
  outOfRangeIsMissing?: boolean;
  /** Rows may go on past the header's last name. */
  unnamedCells?: boolean;
  /** Rows that the writer fills with a number where it has no report, and what to call them. */
  noReport?: { rows: string; marks(cells: readonly string[]): boolean };
}
