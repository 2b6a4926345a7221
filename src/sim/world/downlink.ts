import type { Decision, Grant } from '../../core/messages.js';
import { countOne } from '../../core/statistics.js';
import type { Tally } from '../results/tally.js';
import type { Scenario } from '../scenarios/scenario.js';
import type { Download } from './download.js';
import type { RadioUser } from './radio-user.js';

/** Puts grants on the air, and drains the users' queues by what they carry. */
export class Downlink {
  /** By id. */
  readonly users = new Map<number, RadioUser>();
  /** Decided, but not yet on the air. */
  private readonly delayed: Decision[] = [];

  constructor(
    private readonly scenario: Scenario,
    private readonly tally: Tally,
    private readonly onFlowEnd: (flow: RadioUser) => void,
  ) {}

  addBurst(user: RadioUser, burst: Download): void {
    if (user.first) this.tally.queuedBursts.users++;
    else this.tally.enter(user.classIndex, 1);
    user.enqueue(burst);
  }

  addPacket(user: RadioUser, packet: Download): void {
    this.tally.queuedPackets++;
    user.enqueue(packet);
  }

  apply(decision: Decision): void {
    const { delaySlots } = this.scenario;
    let due: Decision | undefined = decision;
    if (delaySlots > 0) {
      const place = this.tally.slots % delaySlots;
      due = this.delayed.at(place);
      this.delayed[place] = decision;
    }
    if (due) for (const grant of due.grants) this.transmit(grant);
  }

  /** Returns the bits that found no data. */
  deliver(user: RadioUser, offeredBits: number): number {
    let bits = offeredBits;
    for (let download; bits > 0 && (download = user.first);) {
      const used = download.serve(bits);
      bits -= used;
      user.noteDelivery(used);
      this.tally.classes[user.classIndex].deliveredBits += used;
      if (download.bitsLeft <= 0) this.complete(user, download);
      // TCP's connections run side by side, so they take turns at the user's grants.
      else if (download.hasWindow) user.passTurn();
    }
    return bits;
  }

  /** Takes the user's first download off its queue, and counts the time that it has had. */
  complete(user: RadioUser, download: Download): void {
    const { tally } = this;
    const slots = user.slotsInCell - download.startedAt;
    user.dequeue(download);
    if (download.countsAs === 'packet') countOne(tally.packetsBySlots, slots);
    if (download.countsAs === 'download') this.count(user, download.deliveredBits, slots);
    if (user.kind === 'call') {
      tally.queuedPackets--;
      user.noteCompleted(slots);
    } else if (user.kind !== 'attached') this.onFlowEnd(user);
    else if (user.first) tally.queuedBursts.users--;
    else tally.enter(user.classIndex, -1);
  }

  /** A download has ended. */
  count(user: RadioUser, bits: number, slots: number): void {
    user.noteCompleted(slots);
    this.tally.complete(user, bits, slots);
  }

  private transmit(grant: Grant): void {
    const { ratesBps, bands, slotSeconds } = this.scenario;
    const user = this.users.get(grant.user);
    if (!user?.inCell || user.isFailing) return;
    // A grant made on an old report cannot carry more than the channel does now.
    const trueRateBps = ratesBps[user.conditions[grant.band ?? 0]] / bands;
    this.deliver(user, Math.min(grant.rateBps, trueRateBps) * slotSeconds * user.efficiency);
  }
}
