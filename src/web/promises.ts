import type { CellDetail } from '../daemon/page/status-types.js';
import { secondsText } from './amounts.js';
import { byId, element, headings } from './dom.js';

const COLOURS = { kept: 'stable', broken: 'unstable', 'no data': 'unknown' };

function row(each: CellDetail['promises'][number]): HTMLElement {
  const cells = [
    element('span', 'name', each.who),
    each.promise,
    each.promised,
    each.delivered,
    element('span', `verdict ${COLOURS[each.state]}`, each.state),
    each.brokenSeconds > 0 ? secondsText(each.brokenSeconds) : 'never',
  ];
  return element('tr', '', ...cells.map((cell) => element('td', '', cell)));
}

export function showPromises({ promises }: CellDetail): void {
  byId('promised').hidden = promises.length === 0;
  byId('promises').replaceChildren(
    headings('for', 'promise', 'promised', 'delivered', 'now', 'broken so far'),
    ...promises.map(row),
  );
}
