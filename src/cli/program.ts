import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../core/input-error.js';
import { packageVersion } from '../files/package-files.js';
import { printable } from '../files/text-printable.js';
import { exitSoon } from './exit.js';
import { enterImageFolder } from './image-folder.js';
import { printNote } from './output.js';

type AddCommand = (program: Command) => void;

/** Loaded on demand, so that the daemon carries no simulator and `inspect` no daemon. */
const COMMANDS = new Map<string, () => Promise<AddCommand>>([
  ['demo', async () => (await import('./commands/demo.js')).addDemoCommand],
  ['serve', async () => (await import('./commands/serve.js')).addServeCommand],
  ['bridge', async () => (await import('./commands/bridge.js')).addBridgeCommand],
  ['emulate', async () => (await import('./commands/emulate.js')).addEmulateCommand],
  ['replay', async () => (await import('./commands/replay.js')).addReplayCommand],
  ['inspect', async () => (await import('./commands/inspect.js')).addInspectCommand],
  ['simulate', async () => (await import('./commands/simulate.js')).addSimulateCommand],
  ['solve', async () => (await import('./commands/solve.js')).addSolveCommand],
  ['compare', async () => (await import('./commands/compare.js')).addCompareCommand],
]);

const program = new Command('pisched')
  .description('A wireless scheduler that learns channels and serves by Potential Improvement.')
  .version(packageVersion())
  .addHelpText('after', '\nExamples:\n  pisched demo\n  pisched replay --help')
  .exitOverride();

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  enterImageFolder();
  const named = COMMANDS.get(process.argv[2]);
  for (const load of named ? [named] : COMMANDS.values()) (await load())(program);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    for (const line of messageOf(error).split('\n')) printNote(`pisched: ${printable(line)}`);
    process.exitCode = error instanceof InputError ? 2 : 1;
  }
}
await exitSoon();
