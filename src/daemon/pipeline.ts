import type { Duplex } from 'node:stream';
import type { Logger } from 'pino';
import { EMPTY, Observable, catchError, map, share, takeUntil, tap } from 'rxjs';
import type { WebSocket } from 'ws';
import { INTERNAL_ERROR } from '../wire/close-codes.js';
import type { Exchange, Session } from './session.js';

/** A peer that does not read its replies is not read from, so it holds a bounded amount of memory. */
function pauseWhileUnread(socket: WebSocket, transport: Duplex): void {
  if (!transport.writableNeedDrain || socket.isPaused) return;
  socket.pause();
  transport.once('drain', () => socket.resume());
}

/**
 * Frame, answer, send. The exchanges are emitted once their replies are on the way, and the
 * stream completes, never fails, when the connection is over.
 */
export function answerFrames(
  socket: WebSocket,
  transport: Duplex,
  session: Session,
  ended$: Observable<unknown>,
  log: Logger,
): Observable<Exchange> {
  // Pongs pile up just as replies do.
  socket.on('ping', () => pauseWhileUnread(socket, transport));
  const frames$ = new Observable<[Buffer, boolean]>((subscriber) => {
    const emit = (data: Buffer, isBinary: boolean): void => subscriber.next([data, isBinary]);
    socket.on('message', emit);
    return () => socket.off('message', emit);
  });
  return frames$.pipe(
    takeUntil(ended$),
    map(([data, isBinary]) => session.answer(data, isBinary)),
    tap(({ frame }) => {
      socket.send(frame);
      pauseWhileUnread(socket, transport);
    }),
    catchError((error: unknown) => {
      log.error({ err: error }, 'closing the cell after an internal error');
      socket.close(INTERNAL_ERROR, 'internal error');
      return EMPTY;
    }),
    share(),
  );
}

export interface ExchangeObserver {
  next(exchange: Exchange): void;
  complete?(): void;
}

/** Attaches an observer so that its faults cannot reach the scheduler or the other observers. */
export function watch(
  exchanges$: Observable<Exchange>,
  observer: ExchangeObserver,
  log: Logger,
): void {
  exchanges$.pipe(tap(observer)).subscribe({
    error: (error: unknown) => log.error({ err: error }, 'an observer failed and was detached'),
  });
}
