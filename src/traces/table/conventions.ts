/** What a layout knows about its tables beyond the names in their headers. */
export interface Conventions {
  timeUnit?: string;
  sinrUnit?: string;
  rateUnit?: string;
  /** The file follows one device, whatever its columns seem to say. */
  oneUser?: boolean;
  /** With no flag to say otherwise, every column is a user's CQI. */
  allColumnsAreCqi?: boolean;
  /** The logger writes arbitrary numbers for "unknown". */
  outOfRangeIsMissing?: boolean;
  /** Rows may go on past the header's last name. */
  unnamedCells?: boolean;
}
