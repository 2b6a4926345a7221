import type { Duplex } from 'node:stream';
import type { Logger } from 'pino';
import { Subject } from 'rxjs';
import { WebSocket } from 'ws';
import { INTERNAL_ERROR } from '../../wire/close-codes.js';
import type { Denial } from '../denial.js';
import type { PeerSocket } from '../listener.js';
import type { Holder } from '../open-cell.js';
import type { Task } from '../task.js';

/** What a connection drives: one cell, or a site. */
export interface Service {
  answer(frame: Buffer, isBinary: boolean): Task;
  /** Hears regularly how much time has passed. */
  tick?(seconds: number): void;
  close(): void;
}

/** A long answer lets others in this often. Each pause costs it a few microseconds. */
const TURN_MS = 0.25;

function* later(action: () => void): Task {
  yield;
  action();
}

/** One connection. It answers frames in order, and a long answer in turns with other connections. */
export class Peer implements Holder {
  readonly ended$ = new Subject<void>();
  /** Its socket is not read from meanwhile, through no fault of the client's. */
  isBusy = false;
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
    // Pongs pile up just as replies do.
    socket.on('ping', () => this.isUnread && this.tasks.length === 0 && this.add(this.untilRead()));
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

  private add(task: Task): void {
    if (!this.hasEnded && this.tasks.push(task) === 1) this.work();
  }

  private work(): void {
    const { tasks, socket } = this;
    const endsAt = performance.now() + TURN_MS;
    try {
      while (tasks.length > 0 && !this.hasEnded) {
        this.isBusy = true;
        const { done, value: awaited } = tasks[0].next();
        if (done) tasks.shift();
        if (tasks.length === 0 || (!awaited && performance.now() < endsAt)) continue;
        socket.pause();
        if (awaited) void awaited.then(() => this.work());
        else setImmediate(() => this.work());
        return;
      }
    } catch (error) {
      this.log.error({ err: error }, 'closing the connection after an internal error');
      this.end(INTERNAL_ERROR, 'internal error');
    }
    this.isBusy = false;
    if (socket.isPaused) socket.resume();
  }
}
