import type { BridgeState, BridgeStatus } from '../daemon/page/status-types.js';
import { byId, element } from './dom.js';

const REASONS: Record<Exclude<BridgeState, 'steering'>, string> = {
  waiting: 'No frame has come from the radio yet.',
  observing: 'The bridge only observes, so nobody applies the decisions below.',
  stopped: 'Our weights cost the cell, so the radio chooses. The bridge tries again each minute.',
  late: 'Decisions come too late or not at all, so the radio chooses.',
  gone: 'The radio has stopped sending frames.',
  foreign: "This is EdgeRIC's OAI port, whose frames the bridge cannot use.",
};

function explanation({ state, followed }: BridgeStatus): string {
  if (state !== 'steering') return REASONS[state];
  if (followed === null) return 'Nothing has been planned yet.';
  return `The radio follows ${Math.round(100 * followed)}% of the bytes planned.`;
}

export function showBridge(bridge: BridgeStatus | undefined): void {
  byId('bridge').hidden = !bridge;
  if (!bridge) return;
  const [colour, label] =
    bridge.state === 'steering'
      ? ['stable', 'steering']
      : [bridge.state === 'observing' ? 'unknown' : 'unstable', 'not steering'];
  byId('bridge').replaceChildren(
    element('span', `verdict ${colour}`, label),
    ` ${explanation(bridge)}`,
  );
}
