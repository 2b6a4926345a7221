import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { EmptyRecording, openRecording } from '../../src/recording/reader.js';
import { startDaemon } from '../support/daemon.js';
import { cliJson, tempFile } from '../support/files.js';
import { runCli, tempFolder } from '../support/process.js';
import { VERSION_1 } from '../support/recordings.js';

async function slotsOf(...chunks: Buffer[]) {
  try {
    const recording = await openRecording('bytes', Readable.from(chunks));
    return await Readable.from(recording.slots).toArray();
  } catch (error) {
    if (error instanceof EmptyRecording) return [];
    throw error;
  }
}

/** Its records end in a band, in band 0 and in nothing but a slot. */
async function recordingWithBands() {
  const record = tempFolder();
  const daemon = await startDaemon({ record });
  const cell = await daemon.open();
  await cell.ask({ configure: { bands: 2 } });
  for (const [slot, bits] of [1e6, 1, 0, 1e6].entries())
    await cell.ask({ report: { slot, users: [1], conditions: [5], backlogBits: [bits] } });
  await daemon.stop();
  return join(record, readdirSync(record)[0]);
}

test.each([
  ['one band', () => VERSION_1],
  ['two bands', recordingWithBands],
])('with zeros from any byte on, just the whole records of %s are read', async (_, file) => {
  const bytes = readFileSync(await file());
  expect(await slotsOf(bytes)).toHaveLength(4);
  for (let length = 0; length <= bytes.length; length++) {
    const zeroed = Buffer.alloc(bytes.length + 100);
    bytes.copy(zeroed, 0, 0, length);
    // A zero that stands where there was one has lost nothing.
    let intact = length;
    while (bytes[intact] === 0) intact++;
    const read = await slotsOf(zeroed.subarray(0, length + 3), zeroed.subarray(length + 3));
    expect(read, `from byte ${length}`).toEqual(await slotsOf(bytes.subarray(0, intact)));
  }
});

test('zeros with data behind them are damage, and no end', async () => {
  const bytes = readFileSync(VERSION_1);
  await expect(slotsOf(bytes, Buffer.alloc(9), Buffer.from([1]))).rejects.toThrow(
    `a hole of zeros at byte ${bytes.length}`,
  );
  await expect(slotsOf(Buffer.alloc(9), bytes)).rejects.toThrow('not a pisched recording');
});

test('replay reads the rest of a folder, and says what it passed over', async () => {
  const folder = tempFolder();
  const [empty, zeros, cut] = ['a', 'b', 'c'].map((name) => join(folder, `${name}.pisched`));
  writeFileSync(empty, '');
  writeFileSync(zeros, Buffer.alloc(8192));
  expect(await runCli(['replay', folder])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('all 2 recordings are empty'),
  });
  writeFileSync(cut, Buffer.concat([readFileSync(VERSION_1), Buffer.alloc(4096)]));
  copyFileSync(VERSION_1, join(folder, 'd.pisched'));
  const { code, stdout, stderr } = await runCli(['replay', folder, '--json']);
  expect([code, JSON.parse(stdout)]).toMatchObject([
    0,
    { slots: 8, empty_files: [empty, zeros], recordings: [{ cut_bytes: 4096 }, { cut_bytes: 0 }] },
  ]);
  expect(stderr).toMatch(/a\.pisched is empty.*\n.*b\.pisched is empty.*\n.*c\.pisched .* 4096 b/);
  expect((await runCli(['replay', tempFile('', 'a.pisched')])).code).toBe(2);
});

test('the what-if does not take a file of zeros for the largest recording', async () => {
  const record = tempFolder();
  const daemon = await startDaemon({ record });
  await cliJson(['emulate', '--url', daemon.cellUrl('a'), '--scenario=phones', '--slots=500']);
  await daemon.stop();
  writeFileSync(join(record, 'zeros.pisched'), Buffer.alloc(1 << 20));
  expect(await cliJson(['replay', record, '--what-if'])).toMatchObject({ slots: 500 });
});
