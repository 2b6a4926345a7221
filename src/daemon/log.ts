import { type Logger, destination, pino } from 'pino';

/** Lines beyond this backlog are dropped, so that a blocked log reader cannot stall the cells. */
const MOST_UNWRITTEN_BYTES = 1 << 20;

/** One JSON object a line, on stderr. */
export function createLog(level: string): Logger {
  const output = destination({ dest: 2, sync: false, maxLength: MOST_UNWRITTEN_BYTES });
  // A log on a full disk is lost, and there is nowhere to say so.
  output.on('error', () => undefined);
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (name) => ({ level: name }) },
    },
    output,
  );
}
