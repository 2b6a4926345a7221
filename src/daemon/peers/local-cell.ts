import type { Decision } from '../../core/messages.js';
import { type Request, encodeRequest } from '../../wire/codec.js';
import type { Cells } from '../cells.js';
import { Exchange } from '../exchange.js';

/** A cell that this process drives. It is in the metrics, the page and the recordings like any other. */
export interface LocalCell {
  /** Throws the `Refusal` of an invalid message. */
  ask(request: Request): Decision | undefined;
  close(): void;
}

export function openLocalCell(name: string, cells: Cells): LocalCell {
  const denial = cells.checkFree(name);
  if (denial) throw new Error(denial.message);
  const cell = cells.add(name, { isOpen: true });
  return {
    ask(request) {
      const exchange = new Exchange(encodeRequest(request) as Buffer);
      while (!cell.session.answer(exchange)) {
        if (exchange.awaited) throw new Error("the message is far past a cell's limits");
      }
      exchange.answeredAt = performance.now();
      cell.observe(exchange);
      if (exchange.refusal) throw exchange.refusal;
      return exchange.decision;
    },
    close: () => cells.close(cell),
  };
}
