import type { CellConfig } from '../../config/options.js';
import { WINDOW_SECONDS } from '../guarantee.js';
import { Windowed } from './entry.js';

/** What one user has had in the latest window. */
export interface RateWindow {
  bits: number;
  /** Less than the window for a newcomer. */
  seconds: number;
  /** The same two since it last had no data, if that is in the window. */
  waiting: { bits: number; seconds: number };
}

export class RateLog {
  private readonly bits: Windowed;
  private readonly seconds: Windowed;
  private readonly waiting = { bits: 0, seconds: 0 };
  private wasWaiting = false;
  private hasBegun = false;

  constructor(private readonly config: CellConfig) {
    this.bits = new Windowed(WINDOW_SECONDS, config);
    this.seconds = new Windowed(WINDOW_SECONDS, config);
  }

  /** As a slot opens, with what the last one delivered. */
  take(deliveredBits: number, isWaiting: boolean, ranDry: boolean): void {
    const { waiting } = this;
    const { slotSeconds } = this.config;
    this.bits.total += deliveredBits;
    if (this.hasBegun) this.seconds.total += slotSeconds;
    const goesOn = isWaiting && this.wasWaiting && !ranDry;
    waiting.bits = goesOn ? waiting.bits + deliveredBits : 0;
    waiting.seconds = goesOn ? waiting.seconds + slotSeconds : 0;
    this.wasWaiting = isWaiting;
    this.hasBegun = true;
  }

  advance(): RateWindow {
    const whole = { bits: this.bits.advance(), seconds: this.seconds.advance() };
    return { ...whole, waiting: this.waiting.seconds < whole.seconds ? this.waiting : whole };
  }
}
