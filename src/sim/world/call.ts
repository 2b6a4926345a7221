import type { Random } from '../../core/random.js';
import type { Scenario, ScenarioClass } from '../scenarios/scenario.js';
import type { Downlink } from './downlink.js';
import { Download } from './download.js';
import type { RadioUser } from './radio-user.js';

/** Sends a user small packets at a steady pace, however it is served. */
export class Call {
  private readonly periodSlots: number;
  private readonly packetClass: ScenarioClass;
  private nextAt: number;

  constructor(
    private readonly user: RadioUser,
    { classes, slotSeconds }: Scenario,
    random: Random,
  ) {
    const userClass = classes[user.classIndex];
    this.packetClass = { ...userClass, sizes: 'fixed', windowBits: Infinity };
    this.periodSlots = userClass.packetSeconds / slotSeconds;
    this.nextAt = Math.floor(random.uniform() * this.periodSlots);
  }

  /** Once a slot. */
  send(now: number, downlink: Downlink): void {
    const { user, packetClass } = this;
    if (now < Math.round(this.nextAt)) return;
    this.nextAt += this.periodSlots;
    const packet = new Download(packetClass.packetBits, user.slotsInCell, packetClass, 'packet');
    downlink.addPacket(user, packet);
  }
}
