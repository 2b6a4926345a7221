// A radio for cells with promises, which counts for itself. It shares no code with the product.
import { Cell } from '../../src/index.js';
import { lehmer } from './cells.js';

/** A CQI with a spread of 2.5 that forgets in 10 slots. */
function wandering(mean: number, uniform: () => number) {
  let deviation = 0;
  return () => {
    const normal = Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
    deviation = 0.9 * deviation + 2.5 * Math.sqrt(1 - 0.81) * normal;
    return Math.max(1, Math.min(15, Math.round(mean + deviation)));
  };
}

export const bulk = (className: string, cqi) => ({ className, cqi, sends: undefined });
export const others = (count = 5) =>
  Array.from({ length: count }, (_, at) => bulk('default', 7 + at));
export const stream = (className: string, cqi, bps: number, every = 33) => ({
  className,
  cqi,
  sends: (slot: number) => (slot % every === 0 ? (bps * every) / 1000 : 0),
});

/**
 * `cqi` is a mean, or a function of the slot. `lag` delays the report of a delivery, `success` is
 * the share of a grant that arrives, and `extra` adds to each report.
 */
export function runCell(options, phones, slots: number, radio = {}) {
  const { seed = 1, lag, success = 1, tellsBacklogs = true, extra = () => ({}) } = radio;
  const cell = new Cell(options);
  const { bands = 1 } = options;
  const uniform = lehmer(seed);
  const users = phones.map(({ className, cqi, sends }) => ({
    className,
    sends,
    channels: Array.from({ length: bands }, () =>
      typeof cqi === 'number' ? wandering(cqi, uniform) : cqi,
    ),
    queue: sends ? [] : [{ at: 0, bits: 1e12 }],
    bits: new Float64Array(slots),
    airtime: new Float64Array(slots),
    /** Of each frame, in slots. */
    delays: [],
  }));
  for (let slot = 0; slot < slots; slot++) {
    for (const { sends, queue } of users)
      if (sends?.(slot)) queue.push({ at: slot, bits: sends(slot) });
    const backlogOf = ({ sends, queue }) =>
      sends ? queue.reduce((bits, frame) => bits + frame.bits, 0) : 4e6;
    const conditions = users.flatMap(({ channels }) => channels.map((next) => next(slot)));
    const { grants } = cell.step({
      slot,
      arrivals: slot === 0 ? users.map(({ className }, user) => ({ user, className })) : [],
      users: users.map((_, user) => user),
      ...(bands > 1 ? { conditions: [], bandConditions: conditions } : { conditions }),
      backlogBits: tellsBacklogs ? users.map(backlogOf) : [],
      deliveredBits: lag === undefined ? [] : users.map(({ bits }) => bits[slot - 1 - lag] ?? 0),
      ...extra(slot),
    });
    for (const { user, rateBps } of grants) {
      const { queue, bits, airtime, delays } = users[user];
      airtime[slot] += 1 / bands;
      for (let left = (success * rateBps) / 1000; left > 0 && queue.length > 0;) {
        const sent = Math.min(left, queue[0].bits);
        [left, queue[0].bits, bits[slot]] = [left - sent, queue[0].bits - sent, bits[slot] + sent];
        if (queue[0].bits === 0) delays.push(slot + 1 - queue.shift().at);
      }
    }
  }
  const promise = (name: string, kind: string) =>
    cell.snapshot().promises.find((each) => each.name === name && each.promise === kind);
  return { cell, users, promise };
}

/** The least and most of these users' sum for each slot, over every window from slot `from` on. */
export function overWindows(users, key: 'bits' | 'airtime', window: number, from = 0, to?) {
  const totals = [0];
  for (let slot = from; slot < (to ?? users[0][key].length); slot++)
    totals.push(totals.at(-1) + users.reduce((sum, user) => sum + user[key][slot], 0));
  const means = totals.slice(window).map((total, at) => (total - totals[at]) / window);
  return {
    least: Math.min(...means),
    most: Math.max(...means),
    mean: totals.at(-1) / (totals.length - 1),
  };
}

/** In Mbit/s, over every 2 s. */
export function megabits(user, from = 0, to?) {
  const { least, most, mean } = overWindows([user], 'bits', 2000, from, to);
  return { least: least / 1000, most: most / 1000, mean: mean / 1000 };
}

export const shareOf = (users, from = 0, to?) => overWindows(users, 'airtime', 1000, from, to);

export const onTime = ({ delays, queue }, slots: number) =>
  delays.filter((delay) => delay <= slots).length / (delays.length + Math.max(0, queue.length - 4));
