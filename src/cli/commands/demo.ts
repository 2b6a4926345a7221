import type { Command } from 'commander';
import { SchedulerClient } from '../../client/client.js';
import { toSlots } from '../../core/config/options.js';
import { Daemon } from '../../daemon/daemon.js';
import { createLog } from '../../daemon/log.js';
import { DEFAULT_DAEMON_SETTINGS, loadSettings } from '../../daemon/settings.js';
import { resolveToken } from '../../files/secrets.js';
import { significant } from '../../report/comparison.js';
import { runClosedLoop } from '../../sim/closed-loop.js';
import { findScenario } from '../../sim/scenarios/find-scenario.js';
import type { RunResult } from '../../sim/results/run-result.js';
import { cellOptionsFor, createWorld } from '../../sim/run-setup.js';
import type { Scenario } from '../../sim/scenarios/scenario.js';
import type { World } from '../../sim/world/world.js';
import { examples, jsonOption, numberOption, seedOption } from '../options/common.js';
import { printNote, printResult } from '../output.js';
import { runAsJson } from '../run-output.js';
import { stopSignal } from '../signals.js';

interface DemoFlags {
  port?: string;
  load: number;
  speed: number;
  seconds: number;
  seed: number;
  json?: boolean;
}

const RULES = ['pi', 'pf', 'rb'];
const STATUS_EVERY_MS = process.stderr.isTTY ? 250 : 2000;

function showStatus(worlds: readonly World[]): void {
  const seconds = worlds[0].tally.slots * worlds[0].scenario.slotSeconds;
  const queues = worlds.map(({ tally }, at) => `${RULES[at]} ${String(tally.users).padStart(3)}`);
  const line = `${seconds.toFixed(0).padStart(4)} s   users waiting:  ${queues.join('   ')}`;
  process.stderr.write(process.stderr.isTTY ? `\r${line}` : `${line}\n`);
}

/** A cell for each rule, all on the same arrivals and channels. */
async function runCells(
  url: string,
  token: string | undefined,
  scenario: Scenario,
  flags: DemoFlags,
): Promise<RunResult[]> {
  const { seed, speed } = flags;
  const loop = {
    slots: toSlots(flags.seconds, scenario.slotSeconds),
    speed,
    keepGoing: true,
    signal: stopSignal(),
  };
  const worlds = RULES.map(() => createWorld(scenario, { seed }));
  const clients: SchedulerClient[] = [];
  const status = setInterval(() => showStatus(worlds), STATUS_EVERY_MS);
  try {
    for (const rule of RULES) {
      const cell = { ...cellOptionsFor(scenario, { seed }), rule };
      clients.push(await SchedulerClient.connect(`${url}/v1/cells/${rule}`, { cell, token }));
    }
    return await Promise.all(worlds.map((world, at) => runClosedLoop(world, clients[at], loop)));
  } finally {
    clearInterval(status);
    if (process.stderr.isTTY) printNote('');
    await Promise.all(clients.map((client) => client.close()));
  }
}

async function demo(flags: DemoFlags): Promise<void> {
  const scenario = (await findScenario('paper-1'))(flags.load);
  const {
    port,
    token,
    token_file: tokenFile,
  } = await loadSettings(undefined, process.env, (name) =>
    name === 'port' ? flags.port : undefined,
  );
  const settings = {
    ...DEFAULT_DAEMON_SETTINGS,
    port,
    token: await resolveToken(token, tokenFile),
  };
  const daemon = await Daemon.start(settings, createLog('error'));
  try {
    const intro =
      `Live page: ${daemon.url}/\nMetrics:   ${daemon.url}/metrics\n` +
      `Three cells meet the same arrivals and channels (paper-1, load ${flags.load}). Ctrl-C stops.\n`;
    (flags.json ? process.stderr : process.stdout).write(intro);
    const results = await runCells(daemon.url, settings.token, scenario, flags);
    const cells = results.map((result, at) => ({ rule: RULES[at], ...runAsJson(result) }));
    const means = results.map(({ meanUsers }, at) => `${RULES[at]} ${significant(meanUsers)}`);
    printResult(flags.json, { url: daemon.url, cells }, () => `Mean users: ${means.join(', ')}`);
  } finally {
    await daemon.stop();
  }
}

export function addDemoCommand(program: Command): void {
  program
    .command('demo')
    .description('a daemon and an emulator in real time: PI beside proportional fair and RB')
    .option(
      '--port <port>',
      `port of the page; 0 picks a free one (default: ${DEFAULT_DAEMON_SETTINGS.port})`,
    )
    .addOption(numberOption('--load <rho>', 'the load').default(0.95))
    .addOption(numberOption('--speed <times>', 'multiple of real time').default(1))
    .addOption(numberOption('--seconds <n>', 'cell time to run for').default(3600))
    .addOption(seedOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('pisched demo', 'pisched demo --speed 5 --load 0.9'))
    .action(demo);
}
