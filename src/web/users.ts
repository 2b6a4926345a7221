import type { CellDetail } from '../daemon/page/status-types.js';
import { bitsText, megabits, secondsText } from './amounts.js';
import { byId, element, headings } from './dom.js';

type User = CellDetail['users'][number];

/** A bar for each condition, with the present one marked. */
function qChart({ q, condition }: User): HTMLElement {
  const most = Math.max(...q);
  const bars = q.map((chance, at) => {
    const bar = element('i', at === condition ? 'now' : '');
    bar.style.height = chance > 0 ? `max(2px, ${(100 * chance) / most}%)` : '0';
    return bar;
  });
  const chart = element('div', 'q', ...bars);
  chart.role = 'img';
  chart.title = q
    .flatMap((chance, at) => (chance > 0 ? `${at}: ${chance.toFixed(3)}` : []))
    .join(', ');
  return chart;
}

function row(user: User): HTMLElement {
  const cells = [
    String(user.user),
    element('span', 'name', user.className),
    String(user.condition ?? '–'),
    user.backlogBits === null ? 'unknown' : bitsText(user.backlogBits),
    megabits(user.throughputBps),
    user.waiting ? secondsText(user.waitSeconds) : 'idle',
    qChart(user),
  ];
  return element('tr', '', ...cells.map((cell) => element('td', '', cell)));
}

export function showUsers({ users, attached }: CellDetail): void {
  byId('user-count').textContent =
    users.length < attached ? `the busiest ${users.length} of ${attached}` : `${attached} attached`;
  byId('users').replaceChildren(
    headings('user', 'class', 'condition', 'backlog', 'Mbit/s', 'wait', 'q, by condition'),
    ...users.map(row),
  );
}
