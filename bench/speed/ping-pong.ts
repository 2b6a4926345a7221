import type { WebSocket } from 'ws';

/** Sends each frame as soon as the last is answered, and adds each round trip, in us, to `micros`. */
export function pingPong(
  socket: WebSocket,
  frames: readonly Uint8Array[],
  forMs: number,
  micros: number[] = [],
): Promise<number[]> {
  return new Promise((resolve) => {
    const endsAt = performance.now() + forMs;
    let sentAt = 0;
    const send = (): void => {
      sentAt = performance.now();
      socket.send(frames[micros.length % frames.length]);
    };
    socket.on('message', function answered() {
      const now = performance.now();
      micros.push(1000 * (now - sentAt));
      if (now < endsAt) return send();
      socket.off('message', answered);
      resolve(micros);
    });
    send();
  });
}
