import type { SliceOptions } from '../core/config/promise-terms.js';
import type { SlotReport } from '../core/messages.js';

/** The shares that reports have set, to tell a restarted daemon. */
export class LiveSlices {
  private readonly latest = new Map<string, SliceOptions>();
  private areUntold = false;

  /** Notes a report that counts as done, whether or not a daemon heard it. */
  note({ slices }: SlotReport, heard: boolean): void {
    if (!slices?.length) return;
    for (const slice of slices) this.latest.set(slice.name, { ...slice });
    this.areUntold = !heard;
  }

  forgetTold(): void {
    this.areUntold = this.latest.size > 0;
  }

  reannounce(report: SlotReport): SlotReport {
    if (!this.areUntold) return report;
    const own = report.slices ?? [];
    const others = [...this.latest.values()].filter(
      ({ name }) => !own.some((each) => each.name === name),
    );
    return { ...report, slices: [...own, ...others] };
  }
}
