import { type CellConfig, toSlots } from '../../core/config/options.js';
import type { SlotReport } from '../../core/messages.js';
import type { RadioUser } from '../world/radio-user.js';
import { type RecordedUser, type Recovery, isUnseen } from './recovery.js';

/** Writes the reports that the recorded client would have sent, had its queues been these. */
export class Retelling {
  private readonly relistEvery: number;
  /** The last report that listed anyone gave deliveries. */
  private confirms = false;

  /** `queues` are by the number of their stay. */
  constructor(
    private readonly recovery: Recovery,
    private readonly queues: readonly RadioUser[],
    { staleSeconds, slotSeconds }: CellConfig,
  ) {
    this.relistEvery = toSlots(staleSeconds, slotSeconds);
  }

  reportLike(recorded: SlotReport): SlotReport {
    const wasUnseen = isUnseen(recorded);
    const shown = wasUnseen ? [...this.recovery.users.values()] : this.listed();
    const own = shown.map(({ stay }) => this.queues[stay]);
    if (recorded.users.length > 0) this.confirms = !!recorded.deliveredBits?.length;
    const deliveredBits = own.map((user) => user.unreportedBits);
    for (const user of own) user.unreportedBits = 0;
    const isWideband = own.every(({ conditions }) =>
      conditions.every((each) => each === conditions[0]),
    );
    return {
      ...recorded,
      slot: recorded.slot,
      users: own.map(({ id }) => id),
      blockedUsers: wasUnseen ? [] : recorded.blockedUsers,
      conditions: isWideband ? own.map(({ conditions }) => conditions[0]) : [],
      bandConditions: isWideband ? [] : own.flatMap(({ conditions }) => [...conditions]),
      backlogBits: own.map((user, at) => (user.kind === 'bulk' ? shown[at] : user).backlogBits),
      deliveredBits: this.confirms ? deliveredBits : [],
      costs: recorded.costs?.length ? shown.map(({ cost }) => cost) : [],
    };
  }

  private listed(): RecordedUser[] {
    const { now, users, listed } = this.recovery;
    if (listed.length === users.size) return listed;
    // A client may leave out a user that it has served, and that here still waits.
    const isOverdue = ({ stay, listedAt, grantedBits, backlogBits }: RecordedUser): boolean =>
      listedAt < now &&
      (now - listedAt) % this.relistEvery === 0 &&
      grantedBits >= backlogBits &&
      !!this.queues[stay].first;
    return [...listed, ...[...users.values()].filter(isOverdue)];
  }
}
