import type { Logger } from 'pino';
import { type Observable, interval, takeUntil } from 'rxjs';
import type { WebSocket } from 'ws';
import { GOING_AWAY } from '../wire/close-codes.js';
import type { Settings } from './settings.js';

/** Frees a cell whose peer is dead or has stopped sending. */
export function closeWhenSilent(
  socket: WebSocket,
  ended$: Observable<unknown>,
  { ping_seconds: pingSeconds, idle_seconds: idleSeconds }: Settings,
  log: Logger,
): void {
  let spoke = true;
  let ponged = true;
  let silentSeconds = 0;
  socket.on('message', () => (spoke = true));
  socket.on('pong', () => (ponged = true));
  interval(1000 * pingSeconds)
    .pipe(takeUntil(ended$))
    .subscribe(() => {
      silentSeconds = spoke ? 0 : silentSeconds + pingSeconds;
      if (!spoke && !ponged) {
        log.warn('dropping a peer that answers no ping');
        socket.terminate();
      } else if (silentSeconds >= idleSeconds) {
        socket.close(GOING_AWAY, `no message within the limit idle_seconds (${idleSeconds})`);
      } else {
        socket.ping();
      }
      spoke = ponged = false;
    });
}
