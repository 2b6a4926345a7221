import type { CellSummary } from '../daemon/page/status-types.js';
import { bitsText, secondsText } from './amounts.js';
import { byId, element } from './dom.js';

/** Kept from one sample to the next, so that a click or the keyboard's focus is not lost. */
const cards = new Map<string, HTMLElement>();

function figure(value: string, caption: string): HTMLElement {
  return element('span', 'figure', element('b', '', value), element('small', '', caption));
}

function contents(cell: CellSummary): Node[] {
  const drift = Math.round(10 * cell.drift) / 10;
  const untold = cell.queue > 0 && cell.backlogBits === 0;
  return [
    element(
      'span',
      'title',
      element('b', '', cell.name),
      element('small', '', ` · rule ${cell.rule}`),
    ),
    element('span', `verdict ${cell.verdict}`, cell.verdict),
    figure(String(cell.queue), 'waiting'),
    figure(cell.meanQueue.toFixed(1), 'mean'),
    figure(cell.offeredLoad.toFixed(2), 'load'),
    figure(`${drift > 0 ? '+' : ''}${drift.toFixed(1)}`, 'drift/s'),
    figure(String(cell.attached), 'attached'),
    figure(untold ? 'unknown' : bitsText(cell.backlogBits), 'backlog'),
    figure(bitsText(cell.deliveredBits), 'delivered'),
    figure(cell.meanBurstSeconds === null ? '–' : secondsText(cell.meanBurstSeconds), 'per burst'),
    ...(cell.advice ? [element('span', 'advice', cell.advice)] : []),
  ];
}

export function showCards(
  cells: readonly CellSummary[],
  chosen: string | undefined,
  colours: ReadonlyMap<string, string>,
  choose: (name: string) => void,
): void {
  const open = new Set(cells.map(({ name }) => name));
  for (const [name, card] of cards) {
    if (open.has(name)) continue;
    card.remove();
    cards.delete(name);
  }
  for (const cell of cells) {
    let card = cards.get(cell.name);
    if (!card) {
      card = byId('cells').appendChild(element('button', 'card'));
      card.addEventListener('click', () => choose(cell.name));
      cards.set(cell.name, card);
    }
    card.replaceChildren(...contents(cell));
    card.setAttribute('aria-pressed', String(cell.name === chosen));
    card.style.setProperty('--series', colours.get(cell.name) ?? null);
  }
}
