import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import protobuf from 'protobufjs';
import { stringify } from 'yaml';
import { Subscriber } from 'zeromq';
import { FLAVOURS, readFrame } from '../src/bridge/frames.js';
import { isInUse } from '../src/bridge/ipc-files.js';
import { formatTable, printNote } from '../src/cli/output.js';
import { sum } from '../src/core/arithmetic.js';
import { builtFile } from '../src/files/package-files.js';

// Started by gnb.sh. It drives a real gNB in test mode: full buffers, no radio, no core network.

const [gnb] = process.argv.slice(2);
const [flavour] = FLAVOURS;
const FIRST_RNTI = 0x44;
const COSTS = `${FIRST_RNTI + 2}=10`;
const SETTLING_SLOTS = 200;
const SLOTS = { alone: 200, bridged: 1000, killed: 200 };
const LEAST_SHARE = 0.97;

const CASES = [
  { policy: 'pf_sched', ues: 3, steers: true },
  { policy: 'default', ues: 3, steers: false },
  { policy: 'pf_sched', ues: 12, steers: true },
  { policy: 'pf_sched', ues: 3, steers: true, sends: true },
];

type Case = (typeof CASES)[number];

/** Each UE's bytes a slot. */
interface Counts {
  down: number[];
  up: number[];
}

/** The uplink's bytes, which the bridge has no use for. */
const UPLINK = protobuf
  .parse(
    `syntax = "proto3"; message Frame { repeated Ue ues = 3; }
    message Ue { Mac mac = 2; } message Mac { uint32 received = 6; }`,
  )
  .root.lookupType('Frame');

function configOf({ policy, ues, sends = false }: Case): object {
  return {
    cu_cp: { amf: { no_core: true, addr: '127.0.0.1', bind_addr: '127.0.0.1' } },
    // A twentieth of real time, which an unoptimized build can keep up.
    ru_dummy: { dl_processing_delay: 1, time_scaling: 20 },
    cell_cfg: {
      ...{ dl_arfcn: 368_500, band: 3, channel_bandwidth_MHz: 10, common_scs: 15, pci: 1 },
      pdcch: { common: { ss0_index: 0, coreset0_index: 6 } },
      prach: { prach_config_index: 1 },
      ...(policy === 'pf_sched' && {
        scheduler: { policy: { pf_sched: { pf_fairness_coeff: 1 } } },
      }),
    },
    test_mode: {
      test_ue: {
        ...{ rnti: FIRST_RNTI, nof_ues: ues, cqi: 12, ri: 1 },
        ...{ pdsch_active: true, pusch_active: sends, auto_ack_indication_delay: 4 },
      },
    },
    log: { filename: 'gnb.log', all_level: 'warning' },
  };
}

/** The gNB's own count, over the next frames that list all UEs. */
async function count(frames: Subscriber, ues: number, slots: number): Promise<Counts> {
  const [down, up] = [Array<number>(ues).fill(0), Array<number>(ues).fill(0)];
  for (let seen = 0; seen < slots;) {
    const [bytes] = await frames.receive();
    const read = readFrame(bytes, flavour);
    if (typeof read === 'string' || read instanceof Error) throw new Error(String(read));
    if (read.frame.ues?.length !== ues) continue;
    const uplink = UPLINK.decode(bytes) as unknown as { ues: { mac: { received: number } }[] };
    read.frame.ues.forEach(({ rnti, ackedBits }, at) => {
      down[rnti - FIRST_RNTI] += ackedBits / 8 / slots;
      up[rnti - FIRST_RNTI] += uplink.ues[at].mac.received / slots;
    });
    seen++;
  }
  return { down, up };
}

async function kill(child: ChildProcess | undefined): Promise<void> {
  if (child?.kill('SIGKILL')) await once(child, 'exit');
}

async function measure(setup: Case): Promise<Record<string, Counts>> {
  const { ues } = setup;
  const cwd = await mkdtemp(join(tmpdir(), 'pisched-gnb-'));
  await writeFile(join(cwd, 'gnb.yml'), stringify(configOf(setup)));
  const frames = new Subscriber({ linger: 0, receiveTimeout: 60_000 });
  frames.subscribe();
  frames.connect(flavour.metrics);
  // With real-time priority it would take every core. It ends when its input does.
  const unprivileged = ['-n', '10', 'setpriv', '--bounding-set', '-sys_nice'];
  const radio = spawn('nice', [...unprivileged, gnb, '-c', 'gnb.yml'], {
    cwd,
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  let bridge: ChildProcess | undefined;
  try {
    await count(frames, ues, SETTLING_SLOTS);
    const alone = await count(frames, ues, SLOTS.alone);
    const command = [builtFile('cli/main.js'), 'bridge', 'edgeric', '--costs', COSTS];
    bridge = spawn(process.execPath, command, { stdio: ['ignore', 'ignore', 'inherit'] });
    const starting = await count(frames, ues, SETTLING_SLOTS);
    const bridged = await count(frames, ues, SLOTS.bridged);
    const scrape = await (await fetch('http://127.0.0.1:9470/metrics')).text();
    printNote(scrape.match(/^pisched_bridge.*/gm)?.join('\n') ?? '');
    await kill(bridge);
    return { alone, starting, bridged, killed: await count(frames, ues, SLOTS.killed) };
  } finally {
    frames.close();
    await kill(bridge);
    await kill(radio);
    await rm(cwd, { recursive: true });
  }
}

for (const endpoint of [flavour.metrics, flavour.weights])
  if (await isInUse(endpoint))
    throw new Error(`${endpoint} is in use: stop your own gNB and scheduler first`);

const rows = [
  [
    'policy',
    'UEs',
    'phase',
    'bytes a slot',
    'against alone',
    'shares of the first three',
    'uplink',
    'its shares',
    '',
  ],
];
const sharesOf = (bytes: number[]): string =>
  bytes
    .slice(0, 3)
    .map((each) => (each / sum(bytes)).toFixed(2))
    .join(' ');

for (const setup of CASES) {
  const { policy, ues, steers, sends } = setup;
  const phases = await measure(setup);
  for (const [phase, { down: bytes, up }] of Object.entries(phases)) {
    const share = sum(bytes) / sum(phases.alone.down);
    // In a crowd the gNB gives no UE more than a part of each slot, which caps the lead.
    const showsCosts = bytes[2] > 1.5 * Math.max(bytes[0], bytes[1]);
    const holds = share >= LEAST_SHARE && (phase !== 'bridged' || showsCosts === steers);
    // That phase holds the slots in which the bridge finds out whether weights do harm.
    const verdict = phase === 'starting' ? '' : holds ? 'ok' : 'FAILED';
    if (verdict === 'FAILED') process.exitCode = 1;
    rows.push([
      policy,
      String(ues),
      phase,
      sum(bytes).toFixed(0),
      share.toFixed(3),
      sharesOf(bytes),
      ...(sends ? [(sum(up) / sum(phases.alone.up)).toFixed(3), sharesOf(up)] : ['', '']),
      verdict,
    ]);
  }
}
console.log(formatTable(rows));
