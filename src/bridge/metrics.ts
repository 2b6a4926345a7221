import type { Family } from '../daemon/metrics/families.js';
import type { Bridge } from './bridge.js';

// prettier-ignore
const FAMILIES: Family<Bridge, number>[] = [
  ['pisched_bridge_frames_total', "Frames of the radio's metrics that were read.", ({ totals }) => totals.frames],
  ['pisched_bridge_bad_frames_total', 'Frames that could not be read, or were of the wrong flavour.', ({ totals }) => totals.badFrames],
  ['pisched_bridge_missed_slots_total', 'Slots whose frame never came.', ({ totals }) => totals.missedSlots],
  ['pisched_bridge_answers_total', 'Sets of weights sent to the radio.', ({ totals }) => totals.answers],
  ['pisched_bridge_late_answers_total', 'Answers that were not sent, since the decision came too late or never.', ({ totals }) => totals.lateAnswers],
  ['pisched_bridge_radio_restarts_total', "Times that the radio's count of slots began anew.", ({ totals }) => totals.restarts],
  ['pisched_bridge_planned_bytes_total', 'What the weights should have carried.', ({ totals }) => totals.plannedBytes],
  ['pisched_bridge_followed_bytes_total', 'The part of that which the radio sent to those UEs in those slots.', ({ totals }) => totals.followedBytes],
  ['pisched_bridge_steering', '1 while the bridge sends weights. 0 while it observes, or has stood back.', (bridge) => +bridge.steers],
];

export function bridgeFamilies(bridge: Bridge, cell: string): Family<unknown>[] {
  return FAMILIES.map(([name, help, read]) => [name, help, () => [[{ cell }, read(bridge)]]]);
}
