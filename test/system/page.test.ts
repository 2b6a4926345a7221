import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { PAPER_CELL } from '../support/cells.js';
import { startDaemon } from '../support/daemon.js';
import { StandInRadio, threeFull } from '../support/edgeric.js';
import { ROOT, outputOf } from '../support/process.js';

const MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>';
const WAIT = { timeout: 20_000 };

async function openPage(url: string) {
  const executablePath = process.env.CHROMIUM ?? (await outputOf('which', ['chromium'])).trim();
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const [faults, origins] = [[], new Set()];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
  );
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto(url);
  return {
    page,
    faults,
    origins,
    textOf: (selector: string) => expect.poll(() => page.innerText(selector), WAIT),
  };
}

test('the page shows cells, the plot, q with its indices and who is served, with names as text', async () => {
  const daemon = await startDaemon();
  const { page, faults, origins, textOf } = await openPage(daemon.url);
  await expect.poll(() => page.isVisible('#empty'), WAIT).toBe(true);

  const [plain, marked] = [await daemon.open('plain'), await daemon.open(MARKUP)];
  await plain.ask({ configure: { ...PAPER_CELL, slotSeconds: 1 } });
  const classes = [{ name: MARKUP, guaranteedBps: 1e9 }];
  await marked.ask({ configure: { slotSeconds: 1, rule: 'pf', expirySeconds: 1000, classes } });
  for (let slot = 0; slot < 80; slot++) {
    await plain.ask({
      report: {
        arrivals: slot ? [] : [{ user: 42, className: 'one' }],
        users: [42],
        conditions: [8],
      },
    });
    await marked.ask({
      report: {
        arrivals: [{ user: slot, className: MARKUP }],
        users: [slot],
        conditions: [1 + (slot % 15)],
      },
    });
  }
  await textOf('.card:nth-child(2)').toMatch(/rule pf\s+unstable\s+80\s+waiting/);
  await textOf('.card:nth-child(1)').toMatch(/plain · rule pi\s+full\s+1\s+waiting/);
  await textOf('#serving').toContain('user 42 in condition 8 (1.23 Mbit/s, index 11.1)');
  await textOf('#users').toMatch(/42\s+one\s+8\s+unknown\s+1.23\s+0 ms/);
  await textOf('#classes').toMatch(/10\s+2.46\s+0.090\s+∞\s+8\s+1.23\s+0.210\s+11.1/);
  const linePixels = () => {
    const canvas = document.querySelector('canvas');
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter(
      (red, at) => at % 4 === 0 && Math.abs(red - 0xd5) < 3 && Math.abs(data[at + 1] - 0x5e) < 3,
    ).length;
  };
  await expect.poll(() => page.evaluate(linePixels), WAIT).toBeGreaterThan(300);

  expect(await page.isVisible('#promised')).toBe(false);
  await textOf('.card:nth-child(2)').toContain(`Broken: the guaranteed rate of class ${MARKUP}.`);
  await page.click('.card:nth-child(2)');
  await textOf('#promises').toMatch(/<\/b>\s+guaranteed rate\s+1000 Mbit\/s\s+0 Mbit\/s\s+broken/);
  await textOf('#detail-name').toBe(MARKUP);
  await textOf('#classes h3').toContain(MARKUP);
  await textOf('#user-count').toBe('the busiest 50 of 80');
  await textOf('#users').toContain(MARKUP);
  await textOf('#queue-plot .u-legend').toContain(MARKUP);
  expect([await page.locator('img').count(), await page.title()]).toEqual([0, 'pisched']);

  mkdirSync(join(ROOT, 'out'), { recursive: true });
  for (const width of [1280, 360]) {
    await page.setViewportSize({ width, height: 800 });
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), WAIT)
      .toBeLessThanOrEqual(width);
    await page.screenshot({ path: join(ROOT, `out/page-${width}.png`), fullPage: true });
  }

  await daemon.stop();
  await textOf('#notice').toContain('does not answer');
  expect([faults, [...origins]]).toEqual([[], [daemon.url]]);
});

test("the page shows attached users' backlog, bursts and learned q", async () => {
  const daemon = await startDaemon();
  const cell = await daemon.open();
  await cell.ask({ configure: { slotSeconds: 1, ratesBps: [1e6, 2e6] } });
  for (let slot = 0; slot < 40; slot++) {
    const backlogBits = [slot % 2 ? 0 : 5e5, slot === 39 ? 3e9 : 0];
    await cell.ask({ report: { users: [1, 2], conditions: [1, 1], backlogBits } });
  }
  const { page, textOf } = await openPage(daemon.url);
  await textOf('.card').toMatch(
    /stable[^]*2\s+attached\s+3 Gbit\s+backlog\s+12 Mbit\s+delivered\s+1 s\s+per burst/,
  );
  await textOf('#users').toMatch(/1\s+default\s+1\s+0 bit\s+\S+\s+idle\s+2\s+default\s+1\s+3 Gbit/);
  expect(await page.isVisible('#backlog-plot canvas')).toBe(true);
  expect(await page.getAttribute('.q', 'title')).toBe('1: 1.000');
});

test('the page points to pi-fair where a user starves', async () => {
  const daemon = await startDaemon();
  for (const rule of ['pi', 'pi-fair']) {
    const cell = await daemon.open(rule);
    await cell.ask({ configure: { rule, slotSeconds: 0.01 } });
    for (let slot = 0; slot < 300; slot++)
      await cell.ask({ report: { users: [1, 2], conditions: [15, 5] } });
  }
  const { page, textOf } = await openPage(daemon.url);
  await textOf('.card:nth-child(1) .advice').toMatch(/unserved for 3.0 s. The rule pi-fair/);
  expect(await page.locator('.advice').count()).toBe(1);
});

test('the page asks for the token', async () => {
  const { page, textOf } = await openPage((await startDaemon({ token: 'abc' })).url);
  await textOf('#notice').toContain('needs its token');
  for (const [token, notice] of [
    ['wrong', 'That token is wrong.'],
    ['abc', '0 open cells'],
  ]) {
    await page.fill('#token', token);
    await page.press('#token', 'Enter');
    await textOf('#notice').toBe(notice);
  }
});

test('with 256 cells the plots stay in view, and a cell can be found and chosen', async () => {
  const daemon = await startDaemon();
  const site = await daemon.openSite('city');
  const message = (cell: number) => ({ report: { users: [cell], conditions: [9] } });
  await site.ask({
    items: Array.from({ length: 256 }, (_, cell) => ({ cell, message: message(cell) })),
  });
  const { page, faults, textOf } = await openPage(daemon.url);
  await textOf('#verdicts').toBe('256 unknown');
  expect((await page.locator('#queue-plot').boundingBox()).y).toBeLessThan(
    page.viewportSize().height,
  );
  await page.fill('#filter', 'CITY-201');
  await expect.poll(() => page.locator('.tile:visible').count(), WAIT).toBe(1);
  await page.click('.tile:visible');
  await textOf('#chosen').toContain('city-201');
  await textOf('#serving').toContain('user 201');
  expect(faults).toEqual([]);
});

test("a bridge's page says whether it steers, and how far the radio follows", async () => {
  const radio = new StandInRadio();
  const { faults, textOf } = await openPage((await radio.startBridge()).url);
  threeFull(radio);
  const running = new AbortController();
  const slots = (async () => {
    while (!running.signal.aborted) await radio.run(10);
  })();
  await textOf('#bridge').toMatch(/^steering The radio follows (9\d|100)% of the bytes/);
  running.abort();
  await slots;
  await textOf('#bridge').toBe('not steering The radio has stopped sending frames.');
  expect(faults).toEqual([]);
});
