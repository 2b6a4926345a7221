import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { type Command, Option } from 'commander';
import { Daemon } from '../../daemon/daemon.js';
import { createLog } from '../../daemon/log.js';
import {
  SETTING_ENTRIES,
  type SettingName,
  flagName,
  loadSettings,
} from '../../daemon/settings.js';
import { collect, examples } from '../options/common.js';
import { stopSignal } from '../signals.js';

const PRECEDENCE = `
Each option is also a variable (--max-users is PISCHED_MAX_USERS) and a key of the
file (max_users). Flags override variables, which override the file.`;

function optionFor(name: SettingName, value: string, help: string, fallback: unknown): Option {
  const described =
    typeof fallback === 'string' || typeof fallback === 'number'
      ? `${help} (default: ${fallback})`
      : help;
  const option = new Option(value ? `${flagName(name)} <${value}>` : flagName(name), described);
  return name === 'plugin' ? option.argParser(collect) : option;
}

export function addServeCommand(program: Command): void {
  const options = new Map(
    SETTING_ENTRIES.map(([name, { value, help, fallback }]) => [
      name,
      optionFor(name, value, help, fallback),
    ]),
  );
  const command = program
    .command('serve')
    .description('run the daemon: cells, metrics, probes and the live page on one port')
    .addOption(new Option('--config <file>', 'YAML or JSON file of settings').env('PISCHED_CONFIG'))
    .option('--json', 'print the address as one JSON object once listening')
    .addHelpText('after', PRECEDENCE)
    .addHelpText(
      'after',
      examples(
        'pisched serve',
        'pisched serve --record recordings/ --record-max-bytes 10e9',
        'pisched serve --plugin examples/my-rule.mjs',
        'pisched serve --host 0.0.0.0 --token-file token.txt --tls-cert cert.pem --tls-key key.pem',
      ),
    );
  for (const option of options.values()) command.addOption(option);

  command.action(async (flags: { config?: string; json?: boolean }) => {
    const flag = (name: SettingName): unknown =>
      command.getOptionValue(options.get(name)?.attributeName() ?? name);
    const settings = await loadSettings(flags.config, process.env, flag);
    // Left alone, V8 lets the remains of closed cells pile up to several times the live heap.
    setFlagsFromString('--heap-growing-percent=30');
    // It also takes a batch's short-lived objects for lasting ones, and then pauses ten times as long.
    setFlagsFromString('--no-allocation-site-pretenuring');
    const stopped = once(stopSignal(), 'abort');
    const daemon = await Daemon.start(settings, createLog(settings.log_level));
    if (flags.json) process.stdout.write(`${JSON.stringify({ url: daemon.url })}\n`);
    await stopped;
    await daemon.stop();
  });
}
