import type { CellDetail, ClassDetail } from '../daemon/page/status-types.js';
import { megabits } from './amounts.js';
import { byId, element, headings } from './dom.js';
import { showPromises } from './promises.js';
import { showUsers } from './users.js';

const MOST_GRANTS_NAMED = 4;

function indexText(index: number | null): string {
  return index === null ? '∞' : String(Number(index.toPrecision(3)));
}

function servingText({ grants }: CellDetail): string {
  if (grants.length === 0) return 'Idle in the latest slot.';
  const named = grants
    .slice(0, MOST_GRANTS_NAMED)
    .map(({ user, condition, rateBps, index, band }) => {
      const place = band === undefined ? '' : ` on band ${band}`;
      return `user ${user}${place} in condition ${condition} (${megabits(rateBps)} Mbit/s, index ${indexText(index)})`;
    });
  const more = grants.length - named.length;
  return `Serving ${named.join(', ')}${more > 0 ? `, and ${more} more bands` : ''}.`;
}

function classTable({ name, queue, known, conditions }: ClassDetail): HTMLElement {
  const most = Math.max(...conditions.map(({ probability }) => probability));
  const rows = conditions.toReversed().map(({ condition, rateBps, probability, piIndex }) => {
    const bar = element('div', '');
    bar.style.width = `${(100 * probability) / most}%`;
    const cell = (text: string): HTMLElement => element('td', '', text);
    return element(
      'tr',
      piIndex === null ? 'best' : '',
      ...[String(condition), megabits(rateBps), probability.toFixed(3)].map(cell),
      element('td', 'bar', bar),
      cell(indexText(piIndex)),
    );
  });
  const titles = headings('condition', 'Mbit/s', 'q', '', 'PI index');
  return element(
    'div',
    '',
    element(
      'h3',
      '',
      name,
      element('small', '', ` · ${queue} waiting · q ${known ? 'given' : 'learned'}`),
    ),
    element('table', '', titles, ...rows),
  );
}

export function showDetail(detail: CellDetail): void {
  byId('detail-name').textContent = detail.name;
  byId('serving').textContent = servingText(detail);
  showPromises(detail);
  showUsers(detail);
  byId('classes').replaceChildren(...detail.classes.map(classTable));
}
