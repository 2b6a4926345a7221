import { interval, takeUntil } from 'rxjs';
import { GOING_AWAY } from '../../wire/close-codes.js';
import type { Settings } from '../settings.js';
import type { Peer, Service } from './peer.js';

/** Frees the cells of a peer that is dead or has stopped sending. */
export function closeWhenSilent(
  peer: Peer,
  service: Service,
  { ping_seconds: pingSeconds, idle_seconds: idleSeconds }: Settings,
): void {
  const { socket, ended$, log } = peer;
  let spoke = true;
  let ponged = true;
  let silentSeconds = 0;
  socket.on('message', () => (spoke = true));
  socket.on('pong', () => (ponged = true));
  interval(1000 * pingSeconds)
    .pipe(takeUntil(ended$))
    .subscribe(() => {
      spoke ||= peer.isBusy;
      if (!peer.isBusy) service.tick?.(pingSeconds);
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
