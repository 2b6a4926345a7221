import type { Guest } from '../daemon/daemon.js';
import type { Family } from '../daemon/metrics/family.js';
import type { Bridge } from './bridge.js';

// prettier-ignore
const FAMILIES: Family<Bridge, number>[] = [
  ['pisched_bridge_frames_total', "Frames of the radio's metrics that were read.", ({ totals }) => totals.frames],
  ['pisched_bridge_bad_frames_total', 'Frames that could not be read, or were of the wrong flavour.', ({ totals }) => totals.badFrames],
  ['pisched_bridge_missed_slots_total', 'Slots whose frame never came.', ({ totals }) => totals.missedSlots],
  ['pisched_bridge_answers_total', 'Sets of weights sent to the radio.', ({ totals }) => totals.answers],
  ['pisched_bridge_late_answers_total', 'Answers that were not sent, since the decision came too late or never.', ({ totals }) => totals.lateAnswers],
  ['pisched_bridge_radio_restarts_total', "Times that the radio's count of slots began anew.", ({ totals }) => totals.restarts],
  ['pisched_bridge_planned_bytes_total', 'What the weights should have carried.', ({ following }) => following.plannedBytes],
  ['pisched_bridge_followed_bytes_total', 'The part of that which the radio sent to those UEs in those slots.', ({ following }) => following.followedBytes],
  ['pisched_bridge_steering', '1 while the bridge sends weights. 0 while it observes, has stood back, is late or hears no radio.', ({ state }) => Number(state === 'steering')],
  ['pisched_bridge_observing', '1 if the bridge was told only to observe.', ({ options }) => Number(options.observes)],
];

/** What the daemon shows of the bridge that runs in its process. */
export function bridgeAsGuest(bridge: Bridge, cell: string): Guest {
  return {
    families: FAMILIES.map(([name, help, read]) => [name, help, () => [[{ cell }, read(bridge)]]]),
    status: () => ({ state: bridge.state, followed: bridge.following.recentShare }),
  };
}
