import { spawn } from 'node:child_process';
import { constants } from 'node:os';

const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/**
 * In a container, the kernel drops any signal that process 1 does not handle, and a handler cannot
 * run during a long computation. So the command runs in a child, for which signals work as usual.
 */
export function superviseSelf(): void {
  const args = [...process.execArgv, ...process.argv.slice(1)];
  // In our process group it would get a terminal's Ctrl-C twice, and the second means "at once".
  const child = spawn(process.execPath, args, { stdio: 'inherit', detached: true });
  for (const signal of PASSED_ON) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    process.exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
  });
}
