import type { Duplex } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { Logger } from 'pino';
import { Subject } from 'rxjs';
import { WebSocket } from 'ws';
import { INTERNAL_ERROR } from '../../wire/close-codes.js';
import type { Denial } from '../denial.js';
import type { Task } from '../exchange.js';
import type { PeerSocket } from '../listener.js';
import type { Holder } from '../open-cell.js';

/** What a connection drives: one cell, or a site. */
export interface Service {
  answer(frame: Buffer, isBinary: boolean): Task;
  /** Hears regularly how much time has passed. */
  tick?(seconds: number): void;
  close(): void;
}

/** A connection lets the others in after this much work. A site's ordinary slot fits in one turn. */
const TURN_MS = 0.5;

function* later(action: () => void): Task {
  yield;
  action();
}

/** One connection. It answers frames in order, in turns with the other connections. */
export class Peer implements Holder {
  readonly ended$ = new Subject<void>();
  /** Its socket is not read from meanwhile, through no fault of the client's. */
  isBusy = false;
  /** While it works: when to let the others in. */
  turnEndsAt = 0;
  /** A turn is spent over many frames, since a flood comes as many short ones with no break. */
  private turnLeftMs = TURN_MS;
  private isWaiting = false;
  /** The first is under way. */
  private readonly tasks: Task[] = [];
  private hasEnded = false;

  constructor(
    readonly socket: PeerSocket,
    private readonly transport: Duplex,
    readonly log: Logger,
  ) {}

  get isOpen(): boolean {
    return this.socket.readyState === WebSocket.OPEN;
  }

  serve(service: Service, onDenial: (denial: Denial) => void): void {
    const { socket, log } = this;
    // Without a listener, one bad frame would end the process.
    socket.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      log.warn({ cause: message }, 'connection failed');
      if (code?.startsWith('WS_ERR_')) onDenial({ reason: 'bad_request', message });
    });
    socket.on('message', (frame: Buffer, isBinary) => this.add(service.answer(frame, isBinary)));
    socket.on('ping', (data) => this.add(this.pong(data)));
    socket.on('close', () => this.stop());
    socket.beforeClosing = (close) =>
      this.isBusy && !this.hasEnded ? this.add(later(close)) : close();
    this.ended$.subscribe({ complete: () => service.close() });
  }

  /** Drops whatever is still to be answered. */
  end(code: number, reason: string): void {
    this.stop();
    this.socket.close(code, reason);
    this.socket.resume();
  }

  /** A peer that does not read its replies must not be answered, so that its memory is bounded. */
  get isUnread(): boolean {
    return this.transport.writableNeedDrain;
  }

  *untilRead(): Task {
    this.isBusy = false;
    yield new Promise((resolve) => this.transport.once('drain', resolve));
  }

  private stop(): void {
    this.hasEnded = true;
    this.ended$.next();
    this.ended$.complete();
  }

  /** Pongs take turns, and pile up, just as replies do. */
  private *pong(data: Buffer): Task {
    this.socket.pong(data);
    if (this.isUnread) yield* this.untilRead();
  }

  private add(task: Task): void {
    if (this.hasEnded) return;
    this.tasks.push(task);
    if (this.isWaiting) this.socket.pause();
    else this.work();
  }

  private work(): void {
    const { tasks, socket } = this;
    this.turnEndsAt = performance.now() + this.turnLeftMs;
    try {
      while (tasks.length > 0 && !this.hasEnded) {
        this.isBusy = true;
        const { done, value: awaited } = tasks[0].next();
        if (done) tasks.shift();
        this.turnLeftMs = this.turnEndsAt - performance.now();
        if (awaited || this.turnLeftMs <= 0) return this.waitFor(awaited ?? setImmediate());
      }
    } catch (error) {
      this.fail(error);
    }
    this.isBusy = false;
    if (socket.isPaused) socket.resume();
  }

  private waitFor(event: Promise<unknown>): void {
    this.isWaiting = true;
    if (this.tasks.length > 0) this.socket.pause();
    const goOn = (): void => {
      this.isWaiting = false;
      this.turnLeftMs = TURN_MS;
      this.work();
    };
    event.then(goOn, (error: unknown) => this.fail(error));
  }

  private fail(error: unknown): void {
    if (this.hasEnded) return;
    this.log.error({ err: error }, 'closing the connection after an internal error');
    this.end(INTERNAL_ERROR, 'internal error');
  }
}
