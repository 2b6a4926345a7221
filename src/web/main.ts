import type { Status } from '../daemon/page/status-types.js';
import { showBridge } from './bridge.js';
import { showCards, verdictCounts } from './cards.js';
import { showDetail } from './detail.js';
import { byId } from './dom.js';
import { coloursOf, historyPlot } from './history-plot.js';

const POLL_MS = 500;
const PATIENCE_MS = 5000;
const UNAUTHORIZED = 401;

const showQueues = historyPlot('queue-plot', 'queue', 5);
const showBacklogs = historyPlot('backlog-plot', 'backlogMegabits', 0.1);

let chosen = '';
let token = sessionStorage.getItem('token');

function show({ bridge, cells, histories, detail }: Status): void {
  showBridge(bridge);
  byId('notice').textContent = `${cells.length} open ${cells.length === 1 ? 'cell' : 'cells'}`;
  byId('verdicts').textContent = verdictCounts(cells);
  byId('empty').hidden = detail !== null;
  byId('live').hidden = detail === null;
  showCards(cells, detail?.name, coloursOf(histories), (name) => (chosen = name));
  if (!detail) return;
  // Some clients tell neither sizes nor backlogs.
  byId('backlog').hidden = !histories.some((each) => each.backlogMegabits.some(Boolean));
  showQueues(histories);
  showBacklogs(histories);
  showDetail(detail);
}

/** False when a token has to be asked for. */
async function refresh(): Promise<boolean> {
  const response = await fetch(`page/status?${new URLSearchParams({ cell: chosen })}`, {
    headers: token ? { authorization: `Bearer ${token}` } : {},
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  if (response.status === UNAUTHORIZED) return false;
  if (!response.ok) throw new Error(await response.text());
  show((await response.json()) as Status);
  return true;
}

async function poll(): Promise<void> {
  try {
    if (!document.hidden && !(await refresh())) {
      byId('notice').textContent = token ? 'That token is wrong.' : 'This daemon needs its token.';
      byId('login').hidden = false;
      byId('live').hidden = byId('empty').hidden = true;
      return;
    }
    byId('live').classList.remove('stale');
  } catch {
    byId('notice').textContent = 'The daemon does not answer. Trying again…';
    byId('live').classList.add('stale');
    showBridge(undefined);
  }
  setTimeout(() => void poll(), POLL_MS);
}

byId('login').addEventListener('submit', (event) => {
  event.preventDefault();
  token = (byId('token') as HTMLInputElement).value.trim();
  sessionStorage.setItem('token', token);
  byId('login').hidden = true;
  void poll();
});

void poll();
