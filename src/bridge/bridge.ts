import { sum } from '../core/arithmetic.js';
import { RuleFailure, messageOf } from '../core/input-error.js';
import type { Decision, SlotReport } from '../core/messages.js';
import type { Carrier } from './carrier.js';
import type { Flavour, Frame, UeMetrics, Weight } from './frames.js';
import { Guard } from './guard.js';
import { RadioView } from './radio-view.js';
import { Weigher, isCrowded } from './weights.js';

/** The cell of a daemon, in this process or in another. Undefined stands for no decision in time. */
export interface CellLink {
  step(report: SlotReport): Decision | Promise<Decision | undefined>;
}

export interface BridgeOptions {
  /** By RNTI. Any other costs 1. */
  costs: ReadonlyMap<number, number>;
  observes: boolean;
  radio: { readonly hasNewerFrame: boolean; send(bytes: Uint8Array): void };
  onNotice(notice: string): void;
}

/** The radio goes on using weights for this many slots. */
const WEIGHTS_LAST_SLOTS = 2;

/** Passes each frame to a cell, and the cell's decision back as weights. */
export class Bridge {
  readonly totals = {
    frames: 0,
    badFrames: 0,
    missedSlots: 0,
    answers: 0,
    lateAnswers: 0,
    restarts: 0,
    plannedBytes: 0,
    followedBytes: 0,
  };

  /** The cell will decide no more. */
  failure: RuleFailure | undefined;

  private readonly view: RadioView;
  private readonly weigher = new Weigher();
  private guard = this.createGuard();
  /** The weights last sent, in the order of that frame's UEs. */
  private sent = { tti: -Infinity, weights: [] as Weight[] };

  constructor(private readonly options: BridgeOptions) {
    this.view = new RadioView(options.costs);
  }

  get steers(): boolean {
    return !this.options.observes && this.guard.allowsSteering;
  }

  /** Returns the slot's UEs if it had enough data to be full. */
  take(
    frame: Frame,
    flavour: Flavour,
    cell: CellLink,
    carrier: Carrier,
  ): readonly UeMetrics[] | undefined {
    const { totals, view } = this;
    const step = view.advance(frame);
    if (!step) return undefined;
    totals.frames++;
    totals.missedSlots += step.missedSlots;
    if (step.restarted) this.restart();

    const { sent } = this;
    const decisions = step.reports.map((report) => this.ask(cell, report));
    const decision = decisions[decisions.length - 1];
    const { frames } = totals;
    const answer = (made?: Decision): void => this.answer(made, frame.tti, flavour, frames);
    if (decision instanceof Promise) void decision.then(answer);
    else answer(decision);

    for (const rnti of step.reports[step.missedSlots].departures ?? []) this.weigher.forget(rnti);
    if (sent.tti === frame.tti - 1) this.countFollowed(sent.weights, step.before, carrier);
    const wasFull = this.watch(frame.tti, frame.tti - sent.tti, step.before, carrier);
    return wasFull ? view.ues : undefined;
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
    frames: number,
  ): void {
    const { totals, options } = this;
    if (!this.steers || decision?.grants.length === 0) return;
    if (!decision || frames !== totals.frames || options.radio.hasNewerFrame) {
      totals.lateAnswers++;
      return;
    }
    const weights = this.weigher.weigh(decision.grants, this.view.ues, this.guard.spreads);
    options.radio.send(flavour.encode(tti, weights));
    this.sent = { tti, weights };
    totals.answers++;
  }

  private countFollowed(weights: Weight[], before: readonly UeMetrics[], carrier: Carrier): void {
    const whole = sum(weights.map(({ weight }) => weight));
    before.forEach(({ rnti, cqi, queuedBits }, at) => {
      if (weights[at].weight === 0) return;
      const plannedBits = Math.min(
        queuedBits,
        (weights[at].weight / whole) * carrier.slotBits(cqi),
      );
      const sentBits = this.view.ues.find((ue) => ue.rnti === rnti)?.sentBits ?? 0;
      this.totals.plannedBytes += plannedBits / 8;
      this.totals.followedBytes += Math.min(plannedBits, sentBits) / 8;
    });
  }

  /** Learns from what the slot carried, and says whether it had enough data to be full. */
  private watch(
    tti: number,
    weightsAge: number,
    before: readonly UeMetrics[],
    carrier: Carrier,
  ): boolean {
    const { ues, uplinkSlots } = this.view;
    const size = sum(ues.map(({ prbs }) => prbs)) || carrier.slotsFor(ues, 'sentBits');
    this.guard.see(size);
    const hadData = carrier.slotsFor(before, 'queuedBits') >= 1;
    if (size > 0 || hadData) uplinkSlots.hear(tti, size > 0);
    const couldBeFull = hadData && !uplinkSlots.has(tti);
    // A wider carrier than we think has room for what looks like more than a slot's data.
    const ranDry = carrier.slotsFor(ues, 'queuedBits') === 0;
    if (!couldBeFull || ranDry) return false;
    if (weightsAge === 1 || weightsAge > WEIGHTS_LAST_SLOTS)
      this.guard.hear(size, weightsAge === 1 ? 'ours' : 'own', isCrowded(before));
    return true;
  }

  private restart(): void {
    this.totals.restarts++;
    this.sent = { tti: -Infinity, weights: [] };
    this.guard = this.createGuard();
    this.options.onNotice('the radio has restarted');
  }

  private createGuard(): Guard {
    return new Guard((share) =>
      this.options.onNotice(
        `stopped steering: under our weights the radio carried ${Math.round(100 * share)}% of what it does alone. ` +
          "Set cell_cfg.scheduler.policy to pf_sched in the gNB's configuration. " +
          'Its own scheduler runs now, and the bridge tries again after a minute or a restart of the gNB.',
      ),
    );
  }
}
