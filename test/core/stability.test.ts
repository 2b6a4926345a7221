import { describe, expect, test } from 'vitest';
import { sum } from '../../src/core/arithmetic.js';
import { StabilityMonitor } from '../../src/core/health/stability.js';
import { Cell } from '../../src/index.js';
import { runClosedLoop } from '../../src/sim/closed-loop.js';
import { findScenario } from '../../src/sim/scenarios/find-scenario.js';
import { createOfflineCell, createWorld } from '../../src/sim/run-setup.js';
import { lehmer, report } from '../support/cells.js';

/** With slots of one second, each value is one sample. */
function verdicts(
  seconds: number,
  queueAt: (second: number) => number,
  monitor = new StabilityMonitor(1),
) {
  return Array.from(
    { length: seconds },
    (_, second) => (monitor.sample(queueAt(second), 0), monitor.verdict),
  );
}

describe('the verdict', () => {
  test('is unknown for 30 s, then stable for a queue that only wanders', () => {
    const uniform = lehmer(1);
    const seen = verdicts(600, () => 40 * uniform());
    expect(seen.lastIndexOf('unknown')).toBe(28);
    expect(seen).not.toContain('unstable');
  });

  test('takes a crowd that joins at once for no divergence', () => {
    expect(verdicts(600, (second) => (second < 100 ? 3 : 500))).not.toContain('unstable');
  });

  test('takes one that joins in the middle of a second for none either', () => {
    const queueAt = (second: number) => (second < 100 ? 3 : second === 100 ? 250 : 500);
    expect(verdicts(600, queueAt)).not.toContain('unstable');
  });

  test('is unstable for a steady rise, whose slope is the drift, and clears as it drains', () => {
    const monitor = new StabilityMonitor(1);
    expect(verdicts(400, (second) => second / 2, monitor).lastIndexOf('stable')).toBeLessThan(95);
    expect(monitor.driftPerSecond).toBeCloseTo(0.5);
    expect(verdicts(200, (second) => 200 - second, monitor).lastIndexOf('unstable')).toBeLessThan(
      120,
    );
    expect(monitor.driftPerSecond).toBeCloseTo(-1);
  });
});

describe('offered load', () => {
  // A flow of 4000 bits takes 4 slots at the best rate, so one in every 10 slots is load 0.4.
  function loadWith(arrival: object, userClass: object, departAfter = 4) {
    const cell = new Cell({ ratesBps: [5e5, 1e6], classes: [{ name: 'default', ...userClass }] });
    expect(cell.snapshot().offeredLoad).toBe(0);
    for (let slot = 0; slot < 5000; slot++) {
      const [user, phase] = [Math.floor(slot / 10), slot % 10];
      cell.step(
        report(phase === 0 ? { [user]: 1 } : {}, {
          arrivals: phase === 0 ? [{ user, ...arrival }] : [],
          departures: phase === departAfter ? [user] : [],
        }),
      );
    }
    return cell.snapshot().offeredLoad;
  }

  test("takes an arrival's size first, then the class's, then what finished flows were granted", () => {
    expect(loadWith({ sizeBits: 4000 }, { meanSizeBits: 1e6 })).toBeCloseTo(0.4, 2);
    expect(loadWith({}, { meanSizeBits: 2000 })).toBeCloseTo(0.2, 2);
    expect(loadWith({}, {})).toBeCloseTo(0.4, 2);
  });

  test.each(['known', 'classes', 'none'])(
    'is right for paper-1 with knowledge %s',
    async (knowledge) => {
      const scenario = (await findScenario('paper-1'))(0.75);
      const [world, cell] = [
        createWorld(scenario, { knowledge }),
        createOfflineCell(scenario, { knowledge }),
      ];
      const readings = [];
      for (let part = 0; part < 6; part++) {
        await runClosedLoop(world, cell, { slots: 80_000 });
        readings.push(cell.snapshot().offeredLoad);
      }
      expect(Math.abs(sum(readings) / readings.length - 0.75)).toBeLessThan(0.03);
    },
  );

  test('reads above 1 when no flow finishes', () => {
    expect(loadWith({ sizeBits: 15_000 }, {}, -1)).toBeCloseTo(1.5, 2);
  });
});
