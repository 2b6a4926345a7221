import { type Command, Option } from 'commander';
import { Bridge } from '../../bridge/bridge.js';
import { Carrier } from '../../bridge/carrier.js';
import { FLAVOURS } from '../../bridge/frames.js';
import { localLink, remoteLink } from '../../bridge/links.js';
import { bridgeAsGuest } from '../../bridge/metrics.js';
import { readPromisesFile } from '../../bridge/promises-file.js';
import { type OpenLink, runBridge } from '../../bridge/run.js';
import { RadioSockets } from '../../bridge/sockets.js';
import { throttledNotices } from '../../client/notices.js';
import { type CellOptions, DEFAULT_BANDWIDTH_HZ } from '../../core/config/options.js';
import { InputError } from '../../core/input-error.js';
import { Daemon } from '../../daemon/daemon.js';
import { createLog } from '../../daemon/log.js';
import { SETTINGS, type SettingName, loadSettings } from '../../daemon/settings.js';
import { printable } from '../../files/text-printable.js';
import { type RadioFlags, addRadioOptions } from '../options/bridge.js';
import { examples, jsonOption, seedOption, slotsOption } from '../options/common.js';
import {
  type PolicyFlags,
  addCellOptions,
  notePluginUse,
  pluginOption,
  policyOf,
  ruleOption,
} from '../options/policy.js';
import { type RemoteFlags, addRemoteOptions, cellUrl, connectClient } from '../options/remote.js';
import { printNote, printResult } from '../output.js';
import { formatFacts, withSnakeKeys } from '../run-output.js';
import { stopSignal } from '../signals.js';

interface BridgeFlags extends RadioFlags, PolicyFlags, RemoteFlags {
  host?: string;
  port?: string;
  record?: string;
  recordMaxBytes?: string;
  slots?: number;
  json?: boolean;
}

const CELL = 'edgeric';
/** A newer frame makes an answer late in any case. This is for a radio that waits for us. */
const DEADLINE_MS = 10;
const NOTICE_EVERY_MS = 5000;

/** A fault may come a thousand times a second. Notices that begin alike are one. */
const kindOfNotice = (notice: string): string => notice.split(':')[0];

/** Beside a daemon at `--url`, ours would only serve the bridge's metrics, and so needs asking for. */
async function startOwnDaemon(
  flags: BridgeFlags,
  bridge: Bridge,
  cell: string,
): Promise<Daemon | undefined> {
  if (flags.url !== undefined && flags.port === undefined) return undefined;
  const { host, port, record, recordMaxBytes, plugin, token, tokenFile } = flags;
  const given: Partial<Record<SettingName, unknown>> = {
    host,
    port,
    record,
    record_max_bytes: recordMaxBytes,
    plugin,
    token,
    token_file: tokenFile,
  };
  const settings = await loadSettings(
    process.env.PISCHED_CONFIG,
    process.env,
    (name) => given[name],
  );
  const daemon = await Daemon.start(settings, createLog('warn'), bridgeAsGuest(bridge, cell));
  if (flags.url === undefined) printNote(`Live page: ${daemon.url}/`);
  printNote(`Metrics:   ${daemon.url}/metrics`);
  return daemon;
}

function asText({ totals, following }: Bridge): string {
  const followed = (100 * following.followedBytes) / following.plannedBytes;
  return formatFacts([
    ['frames', `${totals.frames} read, ${totals.missedSlots} missed, ${totals.badFrames} bad`],
    ['answers', `${totals.answers} sent, ${totals.lateAnswers} late`],
    ['followed', following.plannedBytes > 0 && `${followed.toFixed(1)}% of the bytes planned`],
  ]);
}

async function bridgeEdgeRic(flags: BridgeFlags): Promise<void> {
  if (flags.url !== undefined && flags.record !== undefined)
    throw new InputError('with --url it is that daemon that records: start it with serve --record');
  notePluginUse(flags);
  const url = flags.url === undefined ? undefined : cellUrl(flags.url, CELL);
  const flavour = FLAVOURS.find(({ name }) => name === flags.flavour);
  const endpoints = flags.metrics
    ? [flags.metrics]
    : (flavour ? [flavour] : FLAVOURS).map(({ metrics }) => metrics);
  const { observe: observes = false, costs = new Map<number, number>(), weights } = flags;
  const onNotice = throttledNotices(
    NOTICE_EVERY_MS,
    (notice) => printNote(printable(notice)),
    kindOfNotice,
  );

  const promises =
    flags.promises === undefined ? undefined : await readPromisesFile(flags.promises);
  if (promises && observes)
    printNote(
      "With --observe, rates and delays are the radio's own, and nobody applies the slices' shares.",
    );
  const sockets = await RadioSockets.open(endpoints);
  stopSignal().addEventListener('abort', () => sockets.close());
  const bridge = new Bridge({
    costs,
    classOf: promises?.classOf,
    observes,
    radio: sockets,
    onNotice,
  });
  let daemon: Daemon | undefined;
  const openCell = async (radio: CellOptions): Promise<OpenLink> => {
    const options = { ...policyOf({ rule: 'pi-fair', ...flags }), ...promises?.options, ...radio };
    if (url === undefined && daemon) return localLink(daemon, CELL, options);
    const remote = { deadline: DEADLINE_MS, reconnect: Infinity, ...flags };
    return remoteLink(await connectClient(String(url), remote, options));
  };
  try {
    if (!observes && weights) await sockets.bindWeights(weights);
    daemon = await startOwnDaemon(flags, bridge, url?.split('/').at(-1) ?? CELL);
    await runBridge(bridge, sockets, {
      flavour,
      carrierOf: ({ rateTable }) =>
        new Carrier(
          flags.rateTable ?? rateTable,
          flags.bandwidth ?? DEFAULT_BANDWIDTH_HZ,
          flags.slotLength,
          flags.bandwidth !== undefined,
        ),
      mostFrames: flags.slots ?? Infinity,
      openCell,
      onNotice,
      onReady: () => printNote(`Waiting for frames at ${printable(endpoints.join(' or '))}`),
      async onFirstFrame(found) {
        if (!observes && !weights) await sockets.bindWeights(found.weights);
        printNote(`${observes ? 'Observing' : 'Steering'} EdgeRIC ${found.name}. Ctrl-C stops.`);
      },
    });
  } finally {
    sockets.close();
    await daemon?.stop();
  }
  const { plannedBytes, followedBytes } = bridge.following;
  const totals = withSnakeKeys({ ...bridge.totals, plannedBytes, followedBytes });
  printResult(flags.json, totals, () => asText(bridge));
}

export function addBridgeCommand(program: Command): void {
  const help = examples(
    'pisched bridge edgeric --observe --record recordings/',
    'pisched bridge edgeric',
    'pisched bridge edgeric --promises examples/bridge-promises.yaml',
    'pisched bridge edgeric --flavour 4g --bandwidth 10MHz',
  );
  const command = program
    .command('bridge')
    .description('schedule a real base station')
    .addHelpText('after', help)
    .command('edgeric')
    .description("read an EdgeRIC base station's metrics over ZeroMQ, and answer with weights")
    .option('--host <address>', 'address of the page and metrics (default: 127.0.0.1)')
    .option('--port <port>', 'their port (default: 9470, and none with --url)')
    .option('--record <folder>', "record the radio's reports here")
    .option('--record-max-bytes <bytes>', SETTINGS.record_max_bytes.help)
    .addOption(slotsOption())
    .addOption(seedOption())
    .addOption(jsonOption())
    .addOption(ruleOption('pi-fair'))
    .addOption(pluginOption())
    .addHelpText('after', help);
  const url = new Option('--url <address>', "use this daemon's cell (default: run one here)");
  addRemoteOptions(addCellOptions(addRadioOptions(command)), url, 'for ever').action(bridgeEdgeRic);
}
