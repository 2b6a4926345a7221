import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import protobuf from 'protobufjs';
import { Publisher, Subscriber } from 'zeromq';
import { builtFile } from '../../src/files/package-files.js';
import { percentile } from '../measure.js';

const USERS = 20;
const WARM_UP_FRAMES = 10_000;
const ROUNDS = 20;
const TURN_FRAMES = 1000;
const PATIENCE_MS = 100;
const MOST_UNANSWERED = 200;

/** Runs EdgeRIC's own proportional fair on our endpoints. */
const PYTHON = `
import runpy, sys
folder, metrics, weights = sys.argv[1:]
sys.path.insert(0, folder)
from edgeric_messenger import EdgeRICMessenger as Singleton
Singleton.__new__(Singleton).__init__(weights, metrics)
sys.argv[1:] = ['--algorithm', 'Proportional Fair']
runpy.run_path(folder + '/scheduling_muapp.py', run_name='__main__')
`;

/** As 25.10 sends it: full buffers, and one UE served. */
function frameOf(tti: number): Uint8Array {
  const out = protobuf.Writer.create();
  const field = (number: number, value: number): unknown => out.uint32(number << 3).uint32(value);
  const open = (number: number): unknown => out.uint32((number << 3) | 2).fork();
  field(1, tti);
  field(2, tti);
  for (let user = 0; user < USERS; user++) {
    const bytes = user === tti % USERS ? 4992 : 0;
    open(3);
    field(1, 0x4601 + user);
    open(2);
    field(1, 11 + ((user + (tti >> 3)) % 3));
    field(3, 1e6);
    if (bytes > 0) for (const number of [5, 22]) field(number, bytes);
    if (bytes > 0) field(13, 52);
    out.ldelim().ldelim();
  }
  return out.finish();
}

/** Plays the radio for one scheduler. */
class Driver {
  readonly micros: number[] = [];
  private readonly publisher = new Publisher({ linger: 0 });
  private readonly subscriber = new Subscriber({ linger: 0, receiveTimeout: PATIENCE_MS });
  private child: ChildProcess | undefined;
  private tti = 0;

  constructor(
    readonly name: string,
    private readonly commandFor: (metrics: string, weights: string) => string[],
  ) {}

  async start(prefix: string): Promise<void> {
    const [metrics, weights] = [`ipc://${prefix}-metrics`, `ipc://${prefix}-weights`];
    await this.publisher.bind(metrics);
    this.subscriber.subscribe();
    this.subscriber.connect(weights);
    const [program, ...args] = this.commandFor(metrics, weights);
    this.child = spawn(program, args, { stdio: ['ignore', 'ignore', 'inherit'] });
    await this.drive(WARM_UP_FRAMES);
    this.micros.length = 0;
  }

  async drive(frames: number): Promise<void> {
    for (let answered = 0, unanswered = 0; answered < frames;) {
      const frame = frameOf(++this.tti);
      const sentAt = performance.now();
      await this.publisher.send(frame);
      if (await this.subscriber.receive().catch(() => undefined)) {
        this.micros.push(1000 * (performance.now() - sentAt));
        answered++;
      } else if (++unanswered > MOST_UNANSWERED) {
        throw new Error(`${this.name} does not answer; are its packages installed?`);
      }
      // A late answer must not pass for the next frame's.
      while (this.subscriber.readable) await this.subscriber.receive();
    }
  }

  async stop(): Promise<void> {
    this.publisher.close();
    this.subscriber.close();
    if (this.child?.kill()) await once(this.child, 'exit');
  }
}

/** EDGERIC names a checkout of 25.10, whose Python scheduler is then measured too. */
export async function benchBridge(): Promise<string[][]> {
  const { EDGERIC } = process.env;
  const drivers = [
    new Driver('pisched bridge', (metrics, weights) => [
      ...[process.execPath, builtFile('cli/main.js'), 'bridge', 'edgeric', '--port', '0'],
      ...['--metrics', metrics, '--weights', weights],
    ]),
    new Driver('bare zeromq', (...ends) => [
      process.execPath,
      '--import',
      'tsx',
      'bench/speed/bare-echo.ts',
      ...ends,
    ]),
  ];
  if (EDGERIC) {
    const app = join(EDGERIC, 'edgeric/muapp-scheduling');
    drivers.push(
      new Driver("EdgeRIC's Python", (...ends) => ['python3', '-c', PYTHON, app, ...ends]),
    );
  }
  const folder = await mkdtemp(join(tmpdir(), 'pisched-bench-'));
  try {
    for (const [at, driver] of drivers.entries()) await driver.start(join(folder, String(at)));
    // Short turns, so that a noisy moment of the machine hits all.
    for (let round = 0; round < ROUNDS; round++)
      for (const driver of drivers) await driver.drive(TURN_FRAMES);
  } finally {
    for (const driver of drivers) await driver.stop();
    await rm(folder, { recursive: true });
  }
  const ours = percentile(drivers[0].micros, 0.5);
  return [
    [`frame to weights, ${USERS} users`, 'p50, us', 'p99, us', 'the bridge against it'],
    ...drivers.map(({ name, micros }) => [
      name,
      ...[0.5, 0.99].map((share) => percentile(micros, share).toFixed(0)),
      (ours / percentile(micros, 0.5)).toFixed(2),
    ]),
  ];
}
