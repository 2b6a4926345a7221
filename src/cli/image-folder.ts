import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { DEFAULT_OUT } from './options/common.js';

/** The image works in `/data`. It once did in `/app`, and command lines for that mount files there. */
const IMAGE_FOLDERS = { app: '/app', data: '/data' };

/** The first part of anything in the text that could be a relative path. */
function firstParts(text: string): string[] {
  return text.split(/[\s=,:"'[\]{}]+/).map((word) => normalize(word).split('/')[0]);
}

/** Empty for a pipe, which can be read only once, and for a fault, which is the daemon's to report. */
function textOf(file = ''): string {
  try {
    return statSync(file).isFile() ? readFileSync(file, 'utf8').replaceAll('\0', '') : '';
  } catch {
    return '';
  }
}

/** Where relative paths start: in `app` if the command names something that only `app` has. */
export function workingFolder(
  args: readonly string[],
  variables: Record<string, string | undefined>,
  { app, data } = IMAGE_FOLDERS,
): string {
  const isMounted = (folder: string): boolean =>
    statSync(folder).dev !== statSync(join(folder, '..')).dev;
  if (isMounted(app) && !isMounted(data)) return app;

  const words = args.flatMap((arg) => arg.split(/(?<=^--config)=/));
  const config = words.find((_, at) => words[at - 1] === '--config') ?? variables.PISCHED_CONFIG;
  const named = [
    ...args,
    ...Object.entries(variables).map(([name, value]) => (name.startsWith('PISCHED_') ? value : '')),
    textOf(config),
    args[0] === 'compare' && !args.some((arg) => arg.startsWith('--out')) ? DEFAULT_OUT : '',
  ];
  const parts = new Set(firstParts(named.join(' ')));
  const isMeant = (name: string): boolean =>
    parts.has(firstParts(name)[0]) && !existsSync(join(data, name));
  return readdirSync(app).some(isMeant) ? app : data;
}

/** Does nothing outside the image, or where `docker run -w` has chosen a folder. */
export function enterImageFolder(): void {
  const { app, data } = IMAGE_FOLDERS;
  if (!import.meta.url.startsWith(`file://${app}/dist/`) || process.cwd() !== data) return;
  process.chdir(workingFolder(process.argv.slice(2), process.env));
}
