import { describe, expect, it } from 'vitest';
import { readTraces } from '../../src/traces/read.js';
import { runCli } from '../support/process.js';
import { lines } from './samples.js';
import { fileOf, folderOf, means, read } from './support.js';

/** A row a second, with these names in turn. */
const walk = (header: string, names: string[]) =>
  lines(header, ...names.map((name, at) => `${at},${name},${4 + 2 * (at % 2)}`));

describe('series that follow one another', () => {
  it.each([
    ['new RNTIs', 'rnti', ['70', '70', '71', '71']],
    ['a spell with no RNTI', 'c-rnti', ['70', '-1', '-1', '70']],
    ['cells that come back under one RNTI', 'pci,rnti', ['1,70', '2,70', '1,70', '1,71']],
    ['nodes', 'node', ['500', '500', '501', '501']],
  ])('are one phone, through %s', async (_, column, names) => {
    const trace = await read(walk(`time,${column},cqi`, names));
    expect(means(trace)).toEqual({ trace: [4, 5] });
    expect(trace.notes[0]).toMatch(
      /^\S+: assumed one user, since the series by .* follow one another/,
    );
    expect(trace.notes[0]).not.toContain('no user skipped');
  });

  it('are one phone where a coarse clock shows the change twice', async () => {
    expect(means(await read('time,rnti,cqi\n0,70,4\n1,70,4\n1,71,6\n2,71,6\n'))).toEqual({
      trace: [4, 5],
    });
  });

  it("are one phone in a phone's log, whichever base stations come back", async () => {
    const rows = ['500', '501', '500', '501'].map(
      (node, at) => `2031.03.04_09.00.0${at},A,4G,${node},9`,
    );
    const text = lines('Timestamp,Operatorname,NetworkTech,Node,CQI', ...rows);
    expect(means(await read(text))).toEqual({ trace: [4, 9] });
  });

  it.each<[string, string, object?]>([
    ['a name comes back', walk('time,rnti,cqi', ['70', '71', '70', '71'])],
    ['they share a time', 'time,rnti,cqi\n0,70,4\n0,71,6\n'],
    ['each starts at 0', 'time,rnti,cqi\n0,70,4\n1,70,4\n0,71,6\n1,71,6\n'],
    ['there is no time', 'rnti,cqi\n70,4\n70,4\n71,6\n71,6\n'],
    [
      'the overlap begins far down',
      `${walk('time,rnti,cqi', Array(5000).fill('70'))}5000,71,9\n5001,70,4\n`,
    ],
    ['a column calls them users', walk('time,user,cqi', ['70', '70', '71', '71'])],
    ['the flag says so', walk('time,rnti,cqi', ['70', '70', '71', '71']), { userColumn: 'rnti' }],
  ])('stay apart where %s', async (_, text, options) => {
    expect((await read(text, options)).users.map(({ id }) => id)).toEqual(['70', '71']);
  });

  it("stay apart, with a remark, in a base station's log", async () => {
    const text = lines(...[70, 70, 71, 71].map((rnti, at) => `09:00:0${at} rnti=${rnti} cqi=5`));
    const trace = await read(text);
    expect(trace.users).toHaveLength(2);
    expect(trace.notes[0]).toContain(
      'who never overlap (if they are one phone, use --user-column none)',
    );
    expect((await read(text, { userColumn: 'none' })).users).toHaveLength(1);
  });
});

it.each(['-1', '-1.0', '2147483647', '0x0', '65535'])('an RNTI of %s is nobody', async (rnti) => {
  const trace = await read(`time,rnti,cqi\n0,70,4\n0,${rnti},15\n1,70,6\n1,${rnti},15\n`);
  expect(means(trace)).toEqual({ 70: [2, 5] });
  expect(trace.notes[0]).toContain('rows with no user skipped: 2');
});

it('a replay names a user that has a handful of reports', async () => {
  const text = `${walk('time,user,cqi', Array(100).fill('a'))}50,b,15\n51,b,15\n`;
  const { stderr } = await runCli(['replay', fileOf(text), '--slots', '100']);
  expect(stderr).toContain('User "b" has only 2 reports.');
});

it('a note that several files share is said once, and a guess at users first', async () => {
  const files = Object.fromEntries(
    [1, 2, 3, 4].map((at) => [`${at}.csv`, 'time,user,cqi\n0,a,4\n']),
  );
  const { notes } = await readTraces(
    [folderOf({ ...files, '5.csv': walk('time,rnti,cqi', ['7', '8']) })],
    {},
  );
  expect(notes[0]).toMatch(/5\.csv: assumed one user/);
  expect(notes.join('\n').match(/.*read as table.*/g)).toEqual([
    expect.stringMatching(/1\.csv and 4 more: /),
  ]);
});
