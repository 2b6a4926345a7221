import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SlottedChannel } from '../../src/traces/timeline/slotted-channel.js';
import { lap, read } from './support.js';

it('gives each slot the condition at its middle', async () => {
  const [user] = (await read('1\n2\n3\n4\n5\n6\n')).users;
  expect(lap(user, 0.003)).toEqual([2, 5]);
  expect(lap(user, 0.00167)).toEqual([1, 3, 5, 6]);
  expect(lap(user, 0.0005).slice(0, 5)).toEqual([1, 1, 2, 2, 3]);
});

it('has one slot with a report when the slot is longer than the trace', async () => {
  const [user] = (await read('-\n7\n-\n')).users;
  expect([lap(user, 1), lap(user, 1, 'skip')]).toEqual([[7], [7]]);
});

it('weighs probabilities by time and band, without what is missing', async () => {
  const [user] = (await read('time,cqi\n0,2\n1,-\n2,5\n5,-\n')).users;
  const [wide] = (await read('1 2\n2 2\n', { format: 'radiosaber' })).users;
  const shares = [user, wide].map((each) => new SlottedChannel(each, 0.01, 'keep').probabilities());
  expect(shares[0]).toEqual([0, 0, 0.25, 0, 0, 0.75, ...Array(10).fill(0)]);
  expect(shares[1].slice(0, 3)).toEqual([0, 0.25, 0.75]);
});

it('agrees with a plain look-up from any slot, over several laps', async () => {
  const cells = fc.array(fc.option(fc.integer({ min: 0, max: 3 })), {
    minLength: 8,
    maxLength: 40,
  });
  const property = fc.asyncProperty(
    cells,
    fc.integer({ min: 1, max: 9 }),
    fc.nat(500),
    fc.constantFrom('keep' as const, 'skip' as const),
    async (drawn, slotMillis, start, gaps) => {
      const rows = [9, ...drawn];
      const [user] = (await read(rows.map((cqi) => cqi ?? '-').join('\n'), { period: 0.005 }))
        .users;
      const kept = gaps === 'keep' ? rows : rows.filter((cqi) => cqi !== null);
      const expected = [];
      for (let middle = slotMillis / 2; middle < kept.length * 5; middle += slotMillis) {
        expected.push(kept[Math.floor(middle / 5)]);
      }
      const cursor = new SlottedChannel(user, slotMillis / 1000, gaps).cursor(start);
      const out = new Uint8Array(1);
      for (let slot = start; slot < start + 2 * expected.length; slot++) {
        expect(cursor.next(out) ? out[0] : null).toBe(expected[slot % expected.length]);
      }
    },
  );
  await fc.assert(property, { seed: 1 });
});
