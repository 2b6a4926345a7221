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

const [gnb, only = ''] = process.argv.slice(2);
const [flavour] = FLAVOURS;
const FIRST_RNTI = 0x44;
const [FIRST, SECOND, THIRD] = [0, 1, 2].map((at) => FIRST_RNTI + at);
const SETTLING_SLOTS = 200;
const SLOTS = { alone: 200, starting: 200, bridged: 1000, killed: 200 };
/** Past the bridge's first check, and then a whole window. */
const PROMISED_SLOTS = { ...SLOTS, starting: 1200, bridged: 2000 };
const LEAST_SHARE = 0.97;

interface Case {
  name: string;
  policy: 'pf_sched' | 'default';
  ues: number;
  sends?: boolean;
  /** The bridge's file. Without one, the third UE costs 10. */
  promises?: object;
  /** Of the cell's throughput, what a limit leaves. */
  allowed?: number;
  /** Whether the UEs' Mbit/s show the setting. */
  shows(megabits: number[]): boolean;
}

// In a crowd the gNB gives no UE more than a part of each slot, which caps the lead.
const thirdLeads = ([a, b, c]: number[]): boolean => c > 1.5 * Math.max(a, b);
const isNear = (value: number, wanted: number, tolerance: number): boolean =>
  Math.abs(value - wanted) <= tolerance;
const THREE = { policy: 'pf_sched', ues: 3 } as const;

const CASES: Case[] = [
  { ...THREE, name: 'costs', shows: thirdLeads },
  {
    ...THREE,
    name: 'costs, default policy',
    policy: 'default',
    shows: (each) => !thirdLeads(each),
  },
  { ...THREE, name: 'costs, 12 UEs', ues: 12, shows: thirdLeads },
  { ...THREE, name: 'costs, full uplink', sends: true, shows: thirdLeads },
  {
    ...THREE,
    name: 'promised 24 and at most 4 Mbit/s',
    promises: {
      classes: [
        { name: 'video', rntis: [FIRST], guaranteed_bps: 24e6 },
        { name: 'capped', rntis: [SECOND], max_bps: 4e6 },
      ],
    },
    shows: ([video, capped]) => video >= 0.97 * 24 && capped <= 1.03 * 4,
  },
  {
    ...THREE,
    name: 'promised 70 to 30',
    promises: {
      slices: [
        { name: 'lab', min_percent: 70 },
        { name: 'guests', min_percent: 30 },
      ],
      classes: [
        { name: 'bench', rntis: [FIRST], slice: 'lab' },
        { name: 'default', slice: 'guests' },
      ],
    },
    shows: (each) => isNear(each[0] / sum(each), 0.7, 0.03),
  },
  {
    ...THREE,
    name: 'promised 40% to an absent slice',
    promises: { slices: [{ name: 'kept', dedicated_percent: 40 }], classes: [{ name: 'default' }] },
    allowed: 0.6,
    shows: (each) => Math.min(...each) > 0,
  },
];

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

function configOf({ policy, ues, sends = false, promises }: Case): object {
  return {
    cu_cp: { amf: { no_core: true, addr: '127.0.0.1', bind_addr: '127.0.0.1' } },
    // A twentieth of real time, which an unoptimized build can keep up.
    ru_dummy: { dl_processing_delay: 1, time_scaling: 20 },
    cell_cfg: {
      ...{ dl_arfcn: 368_500, band: 3, channel_bandwidth_MHz: 10, common_scs: 15, pci: 1 },
      pdcch: { common: { ss0_index: 0, coreset0_index: 6 } },
      // The outer loop lifts the MCS of whoever is served most, and bytes would not show airtime.
      ...(promises && { pdsch: { olla_cqi_inc_step: 0 } }),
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
  const { ues, promises } = setup;
  const slots = promises ? PROMISED_SLOTS : SLOTS;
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
    const alone = await count(frames, ues, slots.alone);
    const file = join(cwd, 'promises.yaml');
    await writeFile(file, stringify(promises ?? {}));
    const setting = promises ? ['--promises', file] : ['--costs', `${THIRD}=10`];
    const command = [builtFile('cli/main.js'), 'bridge', 'edgeric', ...setting];
    bridge = spawn(process.execPath, command, { stdio: ['ignore', 'ignore', 'inherit'] });
    const starting = await count(frames, ues, slots.starting);
    const bridged = await count(frames, ues, slots.bridged);
    const scrape = await (await fetch('http://127.0.0.1:9470/metrics')).text();
    printNote(scrape.match(/^pisched_(bridge|promise_broken).*/gm)?.join('\n') ?? '');
    await kill(bridge);
    return { alone, starting, bridged, killed: await count(frames, ues, slots.killed) };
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
    'case',
    'phase',
    'Mbit/s',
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

for (const setup of CASES.filter(({ name }) => name.startsWith(only))) {
  const { name, sends, allowed = 1 } = setup;
  const phases = await measure(setup);
  for (const [phase, { down: bytes, up }] of Object.entries(phases)) {
    const share = sum(bytes) / sum(phases.alone.down);
    const megabits = bytes.map((each) => (8 * each) / 1000);
    const isFull = allowed < 1 ? isNear(share, allowed, 0.03) : share >= LEAST_SHARE;
    const holds = phase === 'bridged' ? isFull && setup.shows(megabits) : share >= LEAST_SHARE;
    // That phase holds the slots in which the bridge finds out whether weights do harm.
    const verdict = phase === 'starting' ? '' : holds ? 'ok' : 'FAILED';
    if (verdict === 'FAILED') process.exitCode = 1;
    rows.push([
      name,
      phase,
      megabits
        .slice(0, 3)
        .map((each) => each.toFixed(1))
        .join(' '),
      share.toFixed(3),
      sharesOf(bytes),
      ...(sends ? [(sum(up) / sum(phases.alone.up)).toFixed(3), sharesOf(up)] : ['', '']),
      verdict,
    ]);
  }
}
console.log(formatTable(rows));
