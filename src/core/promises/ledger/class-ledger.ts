import type { CellConfig, ClassOptions } from '../../config/options.js';
import type { Punctuality } from '../ages.js';
import { TOLERANCE, WINDOW_SECONDS } from '../guarantee.js';
import { Entry, type PromiseKind, type PromiseReport, Windowed, checkSecondsOf } from './entry.js';
import type { RateWindow } from './rate-log.js';

const LEAST_ON_TIME = 0.99;

const rateOf = ({ bits, seconds }: RateWindow): number => bits / seconds;

/** Sets what a class was promised against what its users got. */
export class ClassLedger implements Punctuality {
  onTimeBits = 0;
  lateBits = 0;
  private readonly onTime: Windowed;
  private readonly late: Windowed;
  private readonly guarantee: Entry | undefined;
  private readonly top: Entry | undefined;
  private readonly budget: Entry | undefined;

  constructor(
    readonly terms: ClassOptions,
    private readonly config: CellConfig,
  ) {
    const entry = (promise: PromiseKind, promised: number | undefined): Entry | undefined =>
      promised
        ? new Entry({ of: 'class', name: terms.name, promise }, promised, config)
        : undefined;
    this.guarantee = entry('guaranteed_rate', terms.guaranteedBps);
    this.top = entry('max_rate', terms.maxBps);
    this.budget = entry('delay_budget', terms.delayBudgetSeconds);
    this.onTime = new Windowed(WINDOW_SECONDS, config);
    this.late = new Windowed(WINDOW_SECONDS, config);
  }

  /** A rate is that of the user that fared worst, of those that had data. */
  check(windows: readonly RateWindow[]): void {
    const { guaranteedBps = 0, maxBps = Infinity } = this.terms;
    const span = Math.max(WINDOW_SECONDS, checkSecondsOf(this.config));
    const isShort = ({ waiting }: RateWindow): boolean =>
      waiting.seconds - waiting.bits / guaranteedBps > TOLERANCE * span;
    const active = windows.filter(
      ({ bits, waiting, seconds }) => seconds > 0 && bits + waiting.seconds > 0,
    );
    const short = active.filter(isShort);
    const extreme = (some: RateWindow[], pick: (a: number, b: number) => number): number | null =>
      some.length > 0 ? some.map(rateOf).reduce((a, b) => pick(a, b)) : null;
    this.guarantee?.note(extreme(short.length > 0 ? short : active, Math.min), short.length > 0);
    const isOver = active.some(({ bits }) => bits > (1 + TOLERANCE) * maxBps * span);
    this.top?.note(extreme(active, Math.max), isOver);

    this.onTime.total = this.onTimeBits;
    this.late.total = this.lateBits;
    const share = shareOf(this.onTime.advance(), this.late.advance());
    this.budget?.note(share, (share ?? 1) < LEAST_ON_TIME);
  }

  report(): PromiseReport[] {
    const delivered = shareOf(this.onTimeBits, this.lateBits);
    const budget = this.budget && { ...this.budget.report(), delivered };
    return [this.guarantee?.report(), this.top?.report(), budget].flatMap((each) => each ?? []);
  }
}

function shareOf(onTimeBits: number, lateBits: number): number | null {
  return onTimeBits + lateBits > 0 ? onTimeBits / (onTimeBits + lateBits) : null;
}
