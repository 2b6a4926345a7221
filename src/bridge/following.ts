import { sum } from '../core/arithmetic.js';
import type { Carrier } from './carrier.js';
import type { Flavour, Weight } from './flavour.js';
import type { UeMetrics } from './ue.js';

/** Above any radio's lag. */
const KEPT_ANSWERS = 8;
/** The page's figure is of about this many of the last steered slots. */
const RECENT_SLOTS = 5000;

/** Sets what the radio sent beside what the weights for that slot should have carried. */
export class Following {
  plannedBytes = 0;
  followedBytes = 0;
  private readonly recent = { planned: 0, followed: 0 };
  private readonly answers: { tti: number; weights: readonly Weight[] }[] = [];
  /** By RNTI, over the slots that have yet to be judged. */
  private readonly open = new Map<number, { planned: number; sent: number }>();
  private openSlots = 0;

  /** Null until something was planned. */
  get recentShare(): number | null {
    return this.recent.planned > 0 ? this.recent.followed / this.recent.planned : null;
  }

  /** `tti` is the slot in which they should act. */
  expect(tti: number, weights: readonly Weight[]): void {
    this.answers[tti % KEPT_ANSWERS] = { tti, weights };
  }

  hear(
    tti: number,
    before: readonly UeMetrics[],
    after: readonly UeMetrics[],
    carrier: Carrier,
    { followsWithinSlots }: Flavour,
  ): void {
    const answer = this.answers.at(tti % KEPT_ANSWERS);
    if (answer?.tti !== tti) return;
    const whole = Math.max(1, sum(answer.weights.map(({ weight }) => weight)));
    for (const { rnti, weight, share = weight / whole } of answer.weights) {
      const ue = before.find((each) => each.rnti === rnti);
      if (!ue) continue;
      const bytes = this.open.get(rnti) ?? { planned: 0, sent: 0 };
      bytes.planned += Math.min(ue.queuedBits, share * carrier.slotBits(ue.cqi)) / 8;
      bytes.sent += (after.find((each) => each.rnti === rnti)?.sentBits ?? 0) / 8;
      this.open.set(rnti, bytes);
    }
    if (++this.openSlots >= followsWithinSlots) this.judge();
  }

  private judge(): void {
    const { recent, open } = this;
    const planned = sum([...open.values()].map((bytes) => bytes.planned));
    const followed = sum([...open.values()].map((bytes) => Math.min(bytes.planned, bytes.sent)));
    const kept = 1 - this.openSlots / RECENT_SLOTS;
    this.plannedBytes += planned;
    this.followedBytes += followed;
    recent.planned = kept * recent.planned + planned;
    recent.followed = kept * recent.followed + followed;
    open.clear();
    this.openSlots = 0;
  }
}
