import type { SchedulerClient } from '../client/client.js';
import type { CellOptions } from '../core/config/options.js';
import type { Decision } from '../core/messages.js';
import type { Daemon } from '../daemon/daemon.js';
import { optionsToWire } from '../wire/convert.js';
import type { OpenLink } from './run.js';

export function localLink(daemon: Daemon, name: string, options: CellOptions): OpenLink {
  const cell = daemon.openLocalCell(name);
  cell.ask({ configure: optionsToWire(options) });
  return { step: (report) => cell.ask({ report }) as Decision, close: () => cell.close() };
}

export function remoteLink(client: SchedulerClient): OpenLink {
  return { step: (report) => client.stepIfInTime(report), close: () => client.close() };
}
