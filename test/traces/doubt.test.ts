import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { readTraces } from '../../src/traces/read.js';
import { fileOf, means, read, refusal } from './support.js';

const repeated = (count: number, row: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => `${row(at)}\n`).join('');

describe('the bulk of the rows decides', () => {
  it('takes a sentence as wide as the table for no row', async () => {
    const rows = repeated(6, (at) => `${at % 2} 120 2${at} -90`);
    const trace = await read(`ue cfo sinr rsrp\n${rows}ran for 300 s\n${rows}`);
    expect(trace.users.map(({ id, mean }) => [id, mean])).toEqual([
      ['0', 22],
      ['1', 23],
    ]);
  });

  it('is not flipped by one value, either way', async () => {
    const inDecibels = await read(`sinr\n${'20\n'.repeat(8)}110\n`);
    expect(inDecibels.users[0].mean).toBe(30);
    const linear = await read(`sinr\n${'1000\n'.repeat(8)}-3\n`, { skipBad: true });
    expect(linear.users[0].mean).toBeCloseTo(30, 9);
  });

  it('asks when a few values are too high for dB', async () => {
    const text = `sinr\n${repeated(100, (at) => (at < 4 ? '99' : '20'))}`;
    expect(await refusal(read(text))).toContain('--sinr-unit');
    expect((await read(text, { missing: '99' })).users[0]).toMatchObject({ mean: 20, missing: 4 });
  });

  it.each([false, true])('refuses many bad rows, and advises no skipping (%s)', async (skipBad) => {
    const message = await refusal(read(`cqi\n${repeated(28, String)}`, { skipBad }));
    expect(message).toMatch(/line 18: "16" is not a CQI.* 12 of 28 rows/);
    expect(message).not.toContain('--skip-bad');
  });

  it.each([
    repeated(40, (at) => `${at % 3}\t${at * 7}\t0.${at}\t${at % 16}`),
    repeated(40, (at) => (at % 8 ? `connecting to core, try ${at}` : '3')),
    `cqi,note\n${repeated(40, (at) => (at % 8 ? 'connecting to the core' : '3,a'))}`,
  ])('finds no CQI columns in what is something else (%#)', async (text) => {
    expect(await refusal(read(text, { skipBad: true }))).toMatch(/no channel quality|no table/);
  });
});

describe('a header of any names', () => {
  it.each([
    'near,mid,far\n15 10 5\n15 8 3\n',
    'near;mid;far\n15;10;5\n15;8;3\n',
    '# near mid far\n15 10 5\n15 8 3\n',
    'time,near,mid,far\n0,15,10,5\n1,15,8,3\n',
    'index,near,mid,far\n0,15,10,5\n1,15,8,3\n',
    ',Unnamed: 0,near,mid,far\n0,0,15,10,5\n1,1,15,8,3\n',
  ])('names the users of %j, in its order', async (text) => {
    expect(Object.entries(means(await read(text)))).toEqual([
      ['near', [2, 15]],
      ['mid', [2, 9]],
      ['far', [2, 4]],
    ]);
  });

  it.each([
    'time,mcs,ri\n0,9,1\n1,8,2\n',
    'time,load\n0,0.5\n1,0.7\n',
    'time,car,quality\n0,1,9\n0,2,4\n1,1,9\n1,2,4\n',
    'car_id,quality\n1,9\n2,4\n',
  ])('is not read into %j', async (text) => {
    expect(await refusal(read(text))).toContain('no channel quality');
  });
});

describe('counter names', () => {
  it.each([
    ['DRB.UECqiUl,DRB.UECqiDl', '3,12', 12],
    ['CARR.AverageCQI', '12', 12],
    ['Viavi.UE.RsSinr', '12', 12],
    ['L3 neigh SINR 1,L3 serving SINR 3gpp,L3 serving SINR', '3,70,12', 12],
    ['ul.phy.sinr,L1M.SS-SINR', '3,12', 12],
    ['DRB.UEThpDl.UEID (kbps)', '12000', 12],
  ])('finds the channel in %s', async (header, row, mean) => {
    expect((await read(`time,${header}\n0,${row}\n`)).users[0].mean).toBe(mean);
  });
});

describe('a refusal', () => {
  it.each([
    ['time,rate\n0,12\n1,13\n', 'This reads 12, 13 Mbit/s: '],
    ['0,1,7\n10,1,8\n20,1,9\n30,1,9\n', 'This reads CQI 7, 8, 9: '],
    // The first flag leads to the question of the second.
    ['time,my tput\n0,12\n1,13\n', /13 Mbit\/s: .* --rate-column 'my tput' --rate-unit mbps$/],
    // The likelier column does not work.
    ['time,my cqi,my snr\n0,70,3\n1,80,4\n', /This reads 3, 4 dB: .* --sinr-column 'my snr'$/],
    ['time,cqi (dB)\n0,7\n1,8\n', /This reads 7, 8 dB: .* --sinr-column 'cqi \(dB\)'$/],
    ['Levels in dB\n0,7\n10,9\n20,8\n', /dB: .* --sinr-column 2$/],
  ])('tries its command first, and shows what that reads: %j', async (text, advice) => {
    expect(await refusal(read(text))).toMatch(advice);
  });

  it.each(['time,my cqi\n0,70\n1,80\n', 'time,leveldB,x\n0,7,a\n1,8,a\n'])(
    'has no command where none is right: %j',
    async (text) => expect(await refusal(read(text))).not.toContain('pisched inspect'),
  );

  it.each<[string, string, string[]]>([
    [
      `${repeated(20, (at) => `k${at}`).replaceAll('\n', ',')}it's CQI of PCell\n${'50,'.repeat(20)}9\n`,
      `among "it's CQI of PCell", "k0"`,
      ['--cqi-column', "it's CQI of PCell"],
    ],
    ['time,5G_CQI,4G_CQI\n0,9,4\n', '"5G_CQI" (2), "4G_CQI" (3)', ['--cqi-column', '5G_CQI']],
    ['0,1,7\n10,1,8\n20,1,9\n', 'among "column 3"', ['--time-column', '1', '--cqi-column', '3']],
    ['time,rate\n0,12\n', 'has no unit', ['--rate-unit', 'mbps']],
  ])(
    'puts the likeliest first, and ends in a command for a shell (%#)',
    async (text, start, flags) => {
      const path = fileOf(text, 'my $(trace)');
      const message = await refusal(readTraces([path], {}));
      expect(message).toContain(start);
      const command = message.slice(message.indexOf('pisched inspect'));
      const words = execFileSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' });
      expect(words.trimEnd().split('\n')).toEqual(['pisched', 'inspect', path, ...flags]);
    },
  );
});
