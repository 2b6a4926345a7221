/** Every TDD pattern of NR repeats within 20 ms, which is this many slots at 30 kHz. */
const PERIOD = 40;
/** So many empty slots in a row at one place are no accident. */
const EVIDENCE = 4;

/** Learns where in the frame a TDD cell has no downlink. The radio does not say. */
export class UplinkSlots {
  private readonly emptyRuns = new Uint32Array(PERIOD);
  private lastCarriedAt = -Infinity;

  /** Of a slot that carried something, or that had something to carry. */
  hear(tti: number, carried: boolean): void {
    if (carried) this.lastCarriedAt = tti;
    // A cell that is silent altogether tells nothing of its pattern.
    if (tti - this.lastCarriedAt >= PERIOD / 2) return;
    this.emptyRuns[tti % PERIOD] = carried ? 0 : this.emptyRuns[tti % PERIOD] + 1;
  }

  has(tti: number): boolean {
    return this.emptyRuns[tti % PERIOD] >= EVIDENCE;
  }
}
