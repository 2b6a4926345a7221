import type { Histogram } from '../../core/health/histogram.js';
import type { UserSnapshot } from '../../core/health/snapshot.js';
import { STABILITY_STATES } from '../../core/health/stability.js';
import { ruleName } from '../../core/rules/registry.js';
import type { Family, Labels, Samples } from './family.js';
import { PROMISE_COUNTERS, PROMISE_GAUGES } from './promise-families.js';
import type { DaemonTotals, ScrapedCell } from './snapshot.js';

function perClass<Class extends { name: string }>(
  read: (userClass: Class) => number,
): (source: { classes: Class[] }) => Samples {
  return ({ classes }) => classes.map((each) => [{ class: each.name }, read(each)]);
}

/** A user with no value has no series. */
function perUser(read: (user: UserSnapshot) => Samples | null): (cell: ScrapedCell) => Samples {
  return ({ users }) =>
    users.flatMap((each) => labelled(read(each) ?? [], { user: each.user, class: each.className }));
}

export function labelled(samples: Samples, shared: Labels): [Labels, number][] {
  if (typeof samples === 'number') return [[shared, samples]];
  return samples.map(([labels, value]) => [{ ...shared, ...labels }, value]);
}

function perCondition(q: readonly number[]): Samples {
  return q.map((chance, condition) => [{ condition }, chance]);
}

function perReason(counts: Record<string, number>): Samples {
  return Object.entries(counts).map(([reason, count]) => [{ reason }, count]);
}

// prettier-ignore
export const CELL_COUNTERS: Family<ScrapedCell>[] = [
  ['pisched_slots_total', 'Slots decided.', (cell) => cell.slots],
  ['pisched_idle_slots_total', 'Slots with no grant.', (cell) => cell.idleSlots],
  ['pisched_best_condition_slots_total', 'Slots given to a user in its best condition. Bands count by their share.', (cell) => cell.bestConditionSlots],
  ['pisched_granted_bytes_total', 'Bits that the grants could carry, in bytes as Prometheus prefers.', (cell) => cell.grantedBits / 8],
  ['pisched_delivered_bytes_total', "What left the users' queues: as the client reports it, or else our grants as far as the backlog went.", (cell) => cell.deliveredBits / 8],
  ['pisched_user_slots_total', 'Waiting users, summed over slots. Its rate over that of pisched_slots_total is the mean queue.', perClass((each) => each.userSlots)],
  ['pisched_arrivals_total', 'Users that arrived.', perClass((each) => each.arrivals)],
  ['pisched_departures_total', 'Users that the client said had finished.', perClass((each) => each.departures)],
  ['pisched_expired_users_total', 'Users dropped because they stopped reporting.', (cell) => cell.expiredUsers],
  ['pisched_rejected_messages_total', 'Messages answered with an error.', (cell) => perReason(cell.rejected)],
  ['pisched_slot_overruns_total', 'Decisions that took longer than the slot.', (cell) => cell.overruns],
  ['pisched_recording_failures_total', 'Recordings stopped by their budget, or by a full, failing or slow disk.', (cell) => cell.recordingFailures],
  ['pisched_unrecorded_slots_total', 'Slots decided after their recording had stopped.', (cell) => cell.unrecordedSlots],
  ...PROMISE_COUNTERS,
];

// prettier-ignore
export const CELL_HISTOGRAMS: Family<ScrapedCell, Histogram>[] = [
  ['pisched_decision_duration_seconds', 'Time to decode a report, decide and encode the reply.', (cell) => cell.decisionSeconds],
  ['pisched_flow_duration_seconds', "Cell time from a user's arrival to its departure.", (cell) => cell.flowSeconds],
  ['pisched_burst_duration_seconds', 'Cell time for which a user had a backlog. A flow is one burst.', (cell) => cell.burstSeconds],
];

// prettier-ignore
export const CELL_GAUGES: Family<ScrapedCell>[] = [
  ['pisched_cell_info', 'Is 1 while the cell is open.', (cell) => [[{ rule: ruleName(cell.config.rule) }, 1]]],
  ['pisched_slot_seconds', 'Length of a slot.', (cell) => cell.config.slotSeconds],
  ['pisched_queue_length', 'Users waiting now.', perClass((each) => each.queueLength)],
  ['pisched_attached_users', 'Users in the cell now, waiting or idle.', perClass((each) => each.attachedUsers)],
  ['pisched_backlog_bytes', 'What is queued for the users whose backlog or size is known.', perClass((each) => each.backlogBits / 8)],
  ['pisched_offered_load', 'Estimate of the load rho. No rule is stable from 1 up.', (cell) => cell.offeredLoad],
  ['pisched_queue_drift', 'Growth of the queue in users per second, over the last minute of cell time.', (cell) => cell.driftPerSecond],
  ['pisched_stability', "Is 1 for the state that the queue's trend shows.", (cell) => STABILITY_STATES.map((state) => [{ state }, +(state === cell.stability)])],
  ['pisched_full', 'Is 1 while the cell never idles and yet its backlog stays level, as under TCP.', (cell) => +cell.full],
  ['pisched_longest_wait_seconds', 'The longest that a waiting user has now gone unserved, in cell time.', (cell) => cell.longestWaitSeconds],
  ['pisched_channel_probability', "The class's learned or given probability of a condition.", (cell) =>
    cell.classes.flatMap(({ name, q }) => q.map((chance, condition): [Labels, number] => [{ class: name, condition }, chance]))],
  ['pisched_user_condition', "The user's latest condition. Series by user need the setting user_metrics.", perUser((user) => user.condition)],
  ['pisched_user_backlog_bytes', 'What is queued for the user, if that is known.', perUser(({ backlogBits }) => backlogBits && backlogBits / 8)],
  ['pisched_user_throughput_bytes_per_second', 'What was delivered to the user, over the last few seconds of cell time.', perUser((user) => user.throughputBps / 8)],
  ['pisched_user_wait_seconds', 'How long the user has now gone unserved with a backlog, in cell time.', perUser((user) => user.waitSeconds)],
  ['pisched_user_channel_probability', "The user's q, as the rule sees it.", perUser(({ q }) => perCondition(q))],
  ...PROMISE_GAUGES,
];

// prettier-ignore
export const DAEMON_FAMILIES: Family<DaemonTotals>[] = [
  ['pisched_cells', 'Open cells.', (daemon) => daemon.cells],
  ['pisched_denied_requests_total', 'HTTP requests, WebSocket connections and frames turned away.', (daemon) => perReason(daemon.denied)],
  ['process_resident_memory_bytes', 'Resident memory size in bytes.', (daemon) => daemon.residentBytes],
  ['process_cpu_seconds_total', 'User and system CPU time in seconds.', (daemon) => daemon.cpuSeconds],
  ['process_start_time_seconds', 'Start of the process, in seconds since the Unix epoch.', (daemon) => daemon.startedAtSeconds],
];
