import { sum } from '../core/arithmetic.js';
import { RuleFailure, messageOf } from '../core/input-error.js';
import type { Decision, SlotReport } from '../core/messages.js';
import type { BridgeState } from '../daemon/page/status-types.js';
import type { Carrier, FullSlot } from './carrier.js';
import type { Flavour, Frame } from './flavour.js';
import { type UeMetrics, isWaiting } from './ue.js';
import { Following } from './following.js';
import { RadioView } from './radio-view.js';
import { Reporter, type ReporterOptions } from './reports.js';
import { Steering } from './steering.js';

/** The cell of a daemon, in this process or in another. Undefined stands for no decision in time. */
export interface CellLink {
  step(report: SlotReport): Decision | Promise<Decision | undefined>;
}

export interface BridgeOptions extends ReporterOptions {
  observes: boolean;
  radio: {
    readonly hasNewerFrame: boolean;
    readonly isListening: boolean;
    send(bytes: Uint8Array): void;
  };
}

/** With more answers than this withheld in a row, the bridge is not steering. */
const MOST_LATE_ANSWERS = 50;
/** A short gap passes in its place. The rest of a long one waits for the time between frames. */
const UNSEEN_BEFORE_ANSWER = 4;
/** Weights that sum to less leave part of the slot empty on purpose. */
const WHOLE_SLOT = 0.99;

/** How much of a slot was used, in a unit that a new measurement of the carrier does not change. */
function sizeOf(ues: readonly UeMetrics[], carrier: Carrier): number {
  const prbs = sum(ues.map((ue) => ue.prbs));
  if (prbs > 0) return prbs;
  // A block may belong to an older CQI.
  const fill = Math.min(carrier.slotsFor(ues, 'sentBits'), carrier.isKnown ? 1 : Infinity);
  return fill * carrier.bandwidthHz;
}

/** Passes each frame to a cell, and the cell's decision back as weights. */
export class Bridge {
  readonly totals = {
    frames: 0,
    badFrames: 0,
    missedSlots: 0,
    answers: 0,
    lateAnswers: 0,
    restarts: 0,
  };

  readonly following = new Following();
  /** The cell will decide no more. */
  failure: RuleFailure | undefined;
  /** Why no frame is being taken, if none is. */
  absence: 'waiting' | 'gone' | 'foreign' | undefined = 'waiting';

  readonly reporter: Reporter;

  private readonly view: RadioView;
  private steering: Steering | undefined;
  private lateInARow = 0;
  private heardInARow = 0;
  private wasHeldBack = false;

  constructor(readonly options: BridgeOptions) {
    this.view = new RadioView((this.reporter = new Reporter(options)));
  }

  get state(): BridgeState {
    if (this.absence) return this.absence;
    if (this.options.observes) return 'observing';
    if (this.steering?.guard.hasStopped) return 'stopped';
    return this.lateInARow > MOST_LATE_ANSWERS ? 'late' : 'steering';
  }

  /** If the slot had data enough to be full, returns what a full one carries. */
  take(frame: Frame, flavour: Flavour, cell: CellLink, carrier: Carrier): FullSlot | undefined {
    const { totals, view, options } = this;
    // Deciding what can no longer be answered would only keep us behind.
    const isStale = !options.observes && options.radio.hasNewerFrame;
    const step = view.advance(frame, carrier, isStale);
    this.absence = undefined;
    if (!step) return undefined;
    totals.frames++;
    totals.missedSlots += step.missedSlots;
    if (step.restarted) this.restart();
    const steering = (this.steering ??= new Steering(flavour, !!options.classOf, (text) =>
      options.onNotice(text),
    ));

    const { frames } = totals;
    const { wasHeldBack } = this;
    const answer = (made?: Decision): void => {
      const isLate = frames !== totals.frames || options.radio.hasNewerFrame;
      this.answer(isLate ? undefined : made, frame.tti, flavour, carrier);
    };
    if (step.report) this.passUnseen(cell, options.observes ? Infinity : UNSEEN_BEFORE_ANSWER);
    const decision = step.report && this.ask(cell, step.report);
    if (decision instanceof Promise) void decision.then(answer);
    else answer(decision);
    while (view.unseenSlots > 0 && step.report && !options.radio.hasNewerFrame)
      this.passUnseen(cell, 1);

    this.following.hear(frame.tti, step.before, view.ues, carrier, flavour);
    const size = sizeOf(view.ues, carrier);
    steering.guard.see((1 + step.missedSlots) * carrier.slotSeconds, size);
    if (!this.couldBeFull(frame.tti, size > 0, step.before, carrier)) return undefined;
    const { unsteeredShare, lagSlots } = flavour;
    if (options.observes) return carrier.hearFull(view.ues, unsteeredShare?.(view.ues) ?? 1);
    // A slot that may have had no weights shows neither our harm nor what such a radio can carry.
    if (unsteeredShare && this.heardInARow <= lagSlots) return undefined;
    if (wasHeldBack) return undefined;
    steering.guard.hear({ size, bits: sum(view.ues.map(({ sentBits }) => sentBits)) });
    return carrier.hearFull(view.ues, 1);
  }

  private passUnseen(cell: CellLink, mostSlots: number): void {
    for (let left = Math.min(mostSlots, this.view.unseenSlots); left > 0; left--)
      void this.ask(cell, this.view.nextUnseen());
  }

  private ask(
    cell: CellLink,
    report: SlotReport,
  ): Decision | undefined | Promise<Decision | undefined> {
    const complain = (error: unknown): undefined => {
      if (error instanceof RuleFailure) this.failure = error;
      else this.options.onNotice(`the cell refused a report: ${messageOf(error)}`);
      return undefined;
    };
    try {
      const decision = cell.step(report);
      return decision instanceof Promise ? decision.catch(complain) : decision;
    } catch (error) {
      return complain(error);
    }
  }

  /** With no weights, the radio's own scheduler runs. */
  private answer(
    decision: Decision | undefined,
    tti: number,
    flavour: Flavour,
    carrier: Carrier,
  ): void {
    const { totals, options, steering, view, heardInARow } = this;
    this.heardInARow = 0;
    this.wasHeldBack = false;
    if (options.observes || !steering || !view.ues.some(isWaiting)) return;
    this.lateInARow = decision ? 0 : this.lateInARow + 1;
    if (!decision) totals.lateAnswers++;
    const isUplink = view.uplinkSlots.has(tti + 1);
    const shares = decision && steering.sharesOf(decision.grants, view.ues, carrier, isUplink);
    if (!shares) return;
    const ours = steering.weigh(shares, view.ues, carrier);
    const weights = ours ?? steering.standBack(view.ues);
    if (!weights) return;
    options.radio.send(flavour.encode(tti, weights));
    this.wasHeldBack = sum(weights.map(({ weight }) => weight)) < WHOLE_SLOT;
    if (ours) this.following.expect(tti + flavour.lagSlots, ours);
    if (options.radio.isListening) this.heardInARow = heardInARow + 1;
    totals.answers++;
  }

  /** Says whether the slot had enough data to be full, and learns which slots are never used. */
  private couldBeFull(
    tti: number,
    carried: boolean,
    before: readonly UeMetrics[],
    carrier: Carrier,
  ): boolean {
    const { ues, uplinkSlots } = this.view;
    const hadData = carrier.slotsFor(before, 'queuedBits') >= 1;
    if (carried || hadData) uplinkSlots.hear(tti, carried);
    // A wider carrier than we think has room for what looks like more than a slot's data.
    return hadData && !uplinkSlots.has(tti) && ues.some(isWaiting);
  }

  private restart(): void {
    this.totals.restarts++;
    this.steering = undefined;
    this.options.onNotice('the radio has restarted');
  }
}
