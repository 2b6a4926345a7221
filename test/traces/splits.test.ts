import { describe, expect, it } from 'vitest';
import { Random } from '../../src/core/random.js';
import { means, read, refusal } from './support.js';

const table = (header: string, count: number, rows: (step: number) => string[]): string =>
  `${[header, ...Array.from({ length: count }, (_, step) => rows(step)).flat()].join('\n')}\n`;

describe('a user under an unknown name', () => {
  const AB = { a: [40, 4], b: [40, 12] };

  it.each<[string, (step: number) => string[]]>([
    ['one time for both', (step) => [`${step},a,4`, `${step},b,12`]],
    ['a coarse clock', (step) => [`${step >> 2},a,4`, `${step >> 2},b,12`]],
    ['a clock read for each row', (step) => [`${step}.001,a,4`, `${step}.002,b,12`]],
    ['any order', (step) => [`${step},a,4`, `${step},b,12`].sort(() => ((step * step) % 7) - 2.5)],
    [
      'one after the other',
      (step) => [0, 1].map((at) => `${(2 * step + at) % 40},${step < 20 ? 'a,4' : 'b,12'}`),
    ],
  ])('is found with %s', async (_, rows) => {
    const trace = await read(table('time,car,cqi', 40, rows));
    expect(means(trace)).toEqual(AB);
    expect(trace.notes[0]).toContain('assumed users by "car"');
  });

  it('is found with no time, with --period, and in JSON', async () => {
    expect(means(await read(table('car,cqi', 40, () => ['a,4', 'b,12'])))).toEqual(AB);
    const timed = table('time,car,cqi', 40, (step) => [`x${step},a,4`, `x${step},b,12`]);
    expect(means(await read(timed, { period: 1 }))).toEqual(AB);
    const json = table('', 40, (t) =>
      [
        { t, car: 'a', cqi: 4 },
        { t, car: 'b', cqi: 12 },
      ].map((each) => JSON.stringify(each)),
    );
    expect(means(await read(json))).toEqual(AB);
  });

  it('is found when it is there for a short while', async () => {
    const rows = (step: number) => [`${step},a,4`, ...(step >= 180 ? [`${step},b,12`] : [])];
    expect(means(await read(table('time,car,cqi', 200, rows)))).toEqual({
      a: [200, 4],
      b: [20, 12],
    });
  });

  it.each<[string, (step: number) => string[]]>([
    ['follows', (step) => [step < 5000 ? `${step},a,4` : `${step - 5000},b,12`]],
    ['joins', (step) => [`${step},a,4`, ...(step >= 5000 ? [`${step},b,12`] : [])]],
  ])('is named when it %s far down the file', async (_, rows) => {
    const text = table('time,car,cqi', 6000, rows);
    expect(await refusal(read(text))).toMatch(/line 5\d{3}: .*"car".* --user-column car$/);
    expect((await read(text, { userColumn: 'car' })).users).toHaveLength(2);
  });

  it('is named, not assumed, when the served come in no order', async () => {
    const random = new Random(1);
    const text = table('time,car,cqi', 200, (step) => {
      const first = random.below(8);
      return [first, (first + 1 + random.below(7)) % 8].map((car) => `${step},${car},${car + 3}`);
    });
    expect(await refusal(read(text))).toContain('--user-column car');
    expect((await read(text, { userColumn: 'none' })).users).toHaveLength(1);
  });

  it('is named when it is called an id, though no time repeats', async () => {
    const random = new Random(1);
    const text = table('time,car_id,cqi', 200, (step) =>
      [random.below(3)].map((car) => `${step},${car},${4 * car + 3 + random.below(2)}`),
    );
    expect(await refusal(read(text))).toMatch(/--user-column car_id$/);
  });

  it.each(['rx', 'index', 'distance'])('is named under %j, which sounds measured', async (name) => {
    const atOnce = table(`time,${name},cqi`, 40, (step) => [`${step},1,4`, `${step},2,12`]);
    const inRuns = table(`time,${name},cqi`, 80, (step) => [
      `${step % 40},${step < 40 ? '1,4' : '2,12'}`,
    ]);
    for (const text of [atOnce, inRuns]) {
      expect(await refusal(read(text))).toMatch(new RegExp(`--user-column ${name}$`));
      expect(means(await read(text, { userColumn: name }))).toEqual({ 1: [40, 4], 2: [40, 12] });
    }
  });

  it('is no CQI column where there is no header', async () => {
    const text = table('', 40, (step) => [`1,${4 + 2 * (step % 2)}`, `2,${11 + 2 * (step % 2)}`]);
    expect(await refusal(read(text))).toMatch(/--cqi-column 2$/);
    expect(means(await read(text, { cqiColumn: '2' }))).toEqual({ 1: [40, 5], 2: [40, 12] });
  });
});

describe("what splits a known user's rows", () => {
  const twice = (name: string, first: string, second: string): string =>
    table(`time,ue,${name},cqi`, 10, (step) => [`${step},a,${first},12`, `${step},a,${second},4`]);

  it.each([
    ['cc', '0', '1'],
    ['scell_idx', '0', '1'],
    ['earfcn', '6300', '1300'],
    ['RAT', 'NR', 'LTE'],
    ['', 'DL', 'UL'],
  ])('keeps the primary by %j', async (name, first, second) => {
    expect(means(await read(twice(name, first, second)))).toEqual({ a: [10, 12] });
  });

  it('takes the lowest carrier that each user was really on', async () => {
    const text = table('time,ue,bwp,cqi', 20, (step) => [
      ...[`${step},a,1,4`, `${step},a,0,12`, `${step},b,1,7`],
      `${step},c,${step < 2 ? '0,3' : '1,9'}`,
    ]);
    expect(means(await read(text))).toEqual({ a: [20, 12], b: [20, 7], c: [18, 9] });
    expect(means(await read(text, { where: 'bwp=1' })).a).toEqual([20, 4]);
  });

  it.each(['beam', 'direction', 'beam_index', 'antenna_num', 'rb_idx', 'layer', 'bandwidth'])(
    'stops at %j, with three ways to go on',
    async (name) => {
      const text = twice(name, '0', '1');
      expect(await refusal(read(text))).toMatch(
        new RegExp(`--where "${name}=0".*--user-column "ue".*--user-column ue,${name}$`),
      );
      expect(means(await read(text, { where: `${name}=0` }))).toEqual({ a: [10, 12] });
      expect(means(await read(text, { userColumn: 'ue' }))).toEqual({ a: [20, 8] });
      expect((await read(text, { userColumn: `ue,${name}` })).users).toHaveLength(2);
    },
  );
});

describe('one user stays one', () => {
  const random = new Random(2);
  const cqi = (): number => 5 + random.below(6);

  it.each<[string, (step: number) => string[]]>([
    ['a noisy figure', (step) => [`${step >> 1},${-90 - random.below(20)},${cqi()}`]],
    [
      'rows for events',
      (step) => [`${step},tick,${cqi()}`, ...(step % 14 ? [] : [`${step},ping,${cqi()}`])],
    ],
    ['a process number', (step) => [`${step},${step % 8},${cqi()}`]],
    [
      'what follows from the CQI',
      (step) => [cqi()].map((value) => `${step},${2 * value},${value}`),
    ],
    ['a new phase', (step) => [`${step},${step >> 6},${cqi()}`]],
  ])('beside %s', async (_, rows) => {
    expect((await read(table('time,other,cqi', 400, rows))).users).toHaveLength(1);
  });

  it('beside the slots within a coarse clock', async () => {
    const text = table('time,slot,cqi', 400, (step) => [`${step >> 3},${step % 8},${cqi()}`]);
    expect((await read(text)).users).toHaveLength(1);
  });

  it('through a handover to another frequency', async () => {
    const text = table('time,earfcn,cqi', 40, (step) => [`${step},${step < 20 ? 6300 : 1300},9`]);
    expect(means(await read(text))).toEqual({ trace: [40, 9] });
  });
});
