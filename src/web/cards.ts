import type { CellSummary } from '../daemon/page/status-types.js';
import { bitsText, secondsText } from './amounts.js';
import { byId, element } from './dom.js';

/** Kept from one sample to the next, so that a click or the keyboard's focus is not lost. */
const cards = new Map<string, HTMLElement>();

/** More cards than this would hide the plots, so each cell is then a small tile. */
const MOST_CARDS = 12;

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

function tileContents({ name, queue, verdict, advice }: CellSummary): Node[] {
  // The mark says what the colour does.
  const mark = verdict === 'unstable' ? '▲ ' : verdict === 'full' || advice ? '● ' : '';
  return [element('span', 'title', name), element('b', '', `${mark}${queue}`)];
}

/** Like `3 unstable, 250 stable`, the worst first. */
export function verdictCounts(cells: readonly CellSummary[]): string {
  return ['unstable', 'full', 'stable', 'unknown']
    .map((verdict) => `${cells.filter((cell) => cell.verdict === verdict).length} ${verdict}`)
    .filter((text) => !text.startsWith('0 '))
    .join(', ');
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
  const areTiles = cells.length > MOST_CARDS;
  const wanted = areTiles ? (byId('filter') as HTMLInputElement).value.trim().toLowerCase() : '';
  byId('cells').classList.toggle('tiles', areTiles);
  byId('finder').hidden = byId('chosen').hidden = !areTiles;
  for (const cell of cells) {
    let card = cards.get(cell.name);
    if (!card) {
      card = byId('cells').appendChild(element('button', ''));
      card.addEventListener('click', () => choose(cell.name));
      cards.set(cell.name, card);
    }
    card.className = areTiles ? `tile ${cell.verdict}` : 'card';
    card.title = areTiles ? `${cell.name}: ${cell.verdict}, ${cell.queue} waiting` : '';
    card.hidden = !cell.name.toLowerCase().includes(wanted) && cell.verdict !== wanted;
    card.replaceChildren(...(areTiles ? tileContents(cell) : contents(cell)));
    card.setAttribute('aria-pressed', String(cell.name === chosen));
    card.style.setProperty('--series', colours.get(cell.name) ?? null);
    if (areTiles && cell.name === chosen) byId('chosen').replaceChildren(...contents(cell));
  }
  byId('chosen').style.setProperty('--series', colours.get(chosen ?? '') ?? null);
}
