import { forEachLine } from '../table/lines.js';
import { readerOf } from '../table/table-reader.js';
import type { Layout } from './layout.js';
import { asShown, ReportCounter } from './writers.js';

const CQI_LINE = /\bUE ([\da-f]{1,4}): (?:CSI \[)?CQI (\S+?),? RI /i;
const USER_LINE = /\bUE RNTI [\da-f]{4} .*\bPH -?\d+ dB/i;
const FRAME_LINE = /\bFrame\.Slot (\d+)\.\d/i;
/** The CQI table follows the downlink's MCS table, in which 1 stands for 256QAM. */
const QAM256_LINE = /dlsch_rounds.{0,200} MCS \(1\)/;

const FRAMES_IN_CYCLE = 1024;
const FRAME_MILLIS = 10;
/** How often nrMAC_stats.log is written anew. */
const USUAL_PERIOD_SECONDS = 1;

/** The MAC statistics of OpenAirInterface's gNB: its console, or copies of nrMAC_stats.log. */
export const oai: Layout = {
  name: 'oai',
  recognises: ({ head }) => [CQI_LINE, USER_LINE, /\[NR_MAC\] /].some((line) => line.test(head)),
  async read({ head, chunks }, reading) {
    const hasFrames = FRAME_LINE.test(head) || !CQI_LINE.test(head);
    const conventions = {
      listsUsers: true,
      secondsPerReport: hasFrames ? undefined : USUAL_PERIOD_SECONDS,
    };
    const table = readerOf(['time (ms)', 'rnti', 'cqi'], conventions, reading);
    const counter = new ReportCounter();
    // A paste may begin within a report, which is then 128 frames before the first that is named.
    let frame = Number(FRAME_LINE.exec(head)?.[1] ?? 0) - 128;
    let reports = 0;
    await forEachLine(chunks, reading, (text) => {
      const line = asShown(text);
      const named = FRAME_LINE.exec(line)?.[1];
      if (named)
        frame +=
          ((Number(named) - (frame % FRAMES_IN_CYCLE) + FRAMES_IN_CYCLE - 1) % FRAMES_IN_CYCLE) + 1;
      if (QAM256_LINE.test(line))
        reading.writersTable ??= { name: 'nr-256qam', reason: 'as its MCS table' };
      if (line.includes('out-of-sync'))
        reading.tally('reports of a user out of sync, whose CQI may be old');
      const [, rnti, cqi] = CQI_LINE.exec(line) ?? [];
      if (!cqi) return;
      reports++;
      table.row([hasFrames ? String(frame * FRAME_MILLIS) : counter.reportOf(rnti), rnti, cqi]);
    });
    reading.line = 0;
    if (reports === 0) {
      reading.refuse(
        "no CQI in OpenAirInterface's statistics. The gNB lists it only with do_CSIRS = 1.",
      );
    }
    table.end();
  },
};
