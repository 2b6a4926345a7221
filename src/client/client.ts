import { setTimeout as sleep } from 'node:timers/promises';
import { type CellOptions, DEFAULT_SETTINGS } from '../core/config/options.js';
import { messageOf } from '../core/input-error.js';
import type { Decision, SlotReport } from '../core/messages.js';
import { checkWholeNumbers } from '../wire/codec.js';
import { decisionFromWire, optionsToWire } from '../wire/convert.js';
import { ConnectionLost, type Credentials } from './connection.js';
import { type Link, openLink } from './link.js';
import { LiveSlices } from './live-slices.js';
import { LiveUsers } from './live-users.js';

export interface ClientOptions extends Credentials {
  /** Sent on every connection. The rule is a built-in one, or one of the daemon's plugins. */
  cell?: CellOptions & { rule?: string };
  /**
   * How long `step` waits for a decision. After that the slot idles, and the late decision is
   * dropped. Default: it waits, through a reconnection if need be.
   */
  deadlineMs?: number;
  /** How long to keep trying after the connection is lost. Default 60; 0 gives up at once. */
  reconnectSeconds?: number;
  /** Hears of the daemon's warnings, and of lost and regained connections. */
  onNotice?: (notice: string) => void;
}

const FIRST_BACKOFF_MS = 25;
const LONGEST_BACKOFF_MS = 1000;

async function openCell(open: () => Promise<Link>, options: ClientOptions): Promise<Link> {
  const connection = await open();
  try {
    const reply = await connection.request({ configure: optionsToWire(options.cell ?? {}) });
    for (const warning of reply.configured?.warnings ?? []) options.onNotice?.(warning);
    return connection;
  } catch (error) {
    await connection.close();
    throw error;
  }
}

/** Drives one cell of a daemon, and carries on if the daemon restarts. */
export class SchedulerClient {
  /** Slots that idled because their decision missed the deadline. */
  missedSlots = 0;
  reconnections = 0;

  private readonly users = new LiveUsers();
  private readonly slices = new LiveSlices();
  private reconnecting: Promise<void> | undefined;
  /** What went wrong while no `step` was waiting. The next one throws it. */
  private fault: Error | undefined;
  private closed = false;

  private constructor(
    private readonly open: () => Promise<Link>,
    private readonly options: ClientOptions,
    private connection: Link,
  ) {}

  /** `url` is like `ws://127.0.0.1:9470/v1/cells/my-cell`. */
  static connect(url: string, options: ClientOptions = {}): Promise<SchedulerClient> {
    return SchedulerClient.over(() => openLink(url, options), options);
  }

  /** @internal `open` gives a way to an empty cell, at first and after each loss. */
  static async over(open: () => Promise<Link>, options: ClientOptions): Promise<SchedulerClient> {
    return new SchedulerClient(open, options, await openCell(open, options));
  }

  /** Sends one slot and gives its decision. Await it before the next. An invalid report rejects. */
  async step(report: SlotReport): Promise<Decision> {
    return (await this.stepIfInTime(report)) ?? { slot: report.slot, grants: [] };
  }

  /** @internal Gives undefined for a missed deadline. With a deadline, calls may overlap. */
  async stepIfInTime(report: SlotReport): Promise<Decision | undefined> {
    checkWholeNumbers(report);
    const { fault } = this;
    this.fault = undefined;
    if (fault) throw fault;
    const { deadlineMs } = this.options;
    if (deadlineMs !== undefined) return this.stepWithin(report, deadlineMs);
    const giveUpAt = performance.now() + this.reconnectMs;
    for (;;) {
      if (!this.connection.isOpen) await this.reconnect();
      const sent = this.reannounce(report);
      try {
        return this.accept(sent, await this.ask(sent));
      } catch (error) {
        if (!(error instanceof ConnectionLost) || performance.now() > giveUpAt) throw error;
      }
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.reconnecting?.catch(() => undefined);
    await this.connection.close();
  }

  private get reconnectMs(): number {
    return 1000 * (this.options.reconnectSeconds ?? 60);
  }

  private async ask(report: SlotReport): Promise<Decision> {
    const { decision } = await this.connection.request({ report });
    if (!decision) throw new Error('the daemon answered a report with no decision');
    return decisionFromWire(decision);
  }

  private reannounce(report: SlotReport): SlotReport {
    return this.slices.reannounce(this.users.reannounce(report));
  }

  private note(report: SlotReport, heard: boolean): void {
    this.users.note(report, heard);
    this.slices.note(report, heard);
  }

  private accept(report: SlotReport, decision: Decision): Decision {
    this.note(report, true);
    const slotSeconds = this.options.cell?.slotSeconds ?? DEFAULT_SETTINGS.slotSeconds;
    this.users.noteGrants(decision.grants, slotSeconds);
    return decision;
  }

  private async stepWithin(report: SlotReport, deadlineMs: number): Promise<Decision | undefined> {
    const dueAt = performance.now() + deadlineMs;
    const heard = this.connection.isOpen;
    const sent = heard ? this.reannounce(report) : report;
    let timer: NodeJS.Timeout | undefined;
    const decision = await new Promise<Decision | undefined>((resolve, reject) => {
      timer = setTimeout(() => {
        timer = undefined;
        resolve(undefined);
      }, deadlineMs);
      const fail = (error: Error): void => {
        if (heard && error instanceof ConnectionLost) return;
        if (timer) reject(error);
        else this.fault = error;
      };
      if (heard) this.ask(sent).then(resolve, fail);
      else if (!this.reconnecting) this.reconnect().catch(fail);
    }).finally(() => clearTimeout(timer));
    // Timers are coarse, so the clock has the last word.
    if (decision && performance.now() <= dueAt) return this.accept(sent, decision);
    this.note(sent, heard);
    this.missedSlots++;
    return undefined;
  }

  private reconnect(): Promise<void> {
    return (this.reconnecting ??= this.retry().finally(() => (this.reconnecting = undefined)));
  }

  private async retry(): Promise<void> {
    if (this.closed) throw new Error('the client is closed');
    const giveUpAt = performance.now() + this.reconnectMs;
    this.options.onNotice?.('the connection to the daemon was lost');
    let cause = 'reconnecting is off';
    for (let waitMs = FIRST_BACKOFF_MS; !this.closed && performance.now() < giveUpAt;) {
      // Jitter keeps the cells of a restarted daemon from all returning at once.
      await sleep(waitMs * (0.5 + Math.random() / 2));
      waitMs = Math.min(2 * waitMs, LONGEST_BACKOFF_MS);
      try {
        this.connection = await openCell(this.open, this.options);
        this.users.forgetTold();
        this.slices.forgetTold();
        this.reconnections++;
        this.options.onNotice?.('connected again');
        return;
      } catch (error) {
        if (!(error instanceof ConnectionLost)) throw error;
        cause = messageOf(error);
      }
    }
    throw new ConnectionLost(`the connection to the daemon was lost for good: ${cause}`);
  }
}
