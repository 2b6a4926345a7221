import { basename } from 'node:path';
import { conditionForRate } from '../core/config/rate-tables.js';
import { displayName } from '../files/text-printable.js';
import { efficienciesOf } from './rows/cqi-conversion.js';
import type { TraceFile } from './timeline/rows-to-users.js';
import { MISSING, type Trace, type TraceUser, USUAL_RATE_TABLE } from './trace.js';

/** Users that were recorded together, and when. */
interface Session {
  users: TraceUser[];
  start: number;
  end: number;
}

/** Joins files into one trace, in which ids are unique and simultaneous users share a clock. */
export function combine(files: readonly TraceFile[], skipped: readonly string[]): Trace {
  nameUsers(files);
  const sessions = sessionsOf(files);
  for (const { users, start } of sessions) {
    for (const user of users) user.startSeconds = Number((user.startSeconds - start).toFixed(6));
  }
  const tables = new Set(files.map((file) => file.rateTable));
  const rateTable = tables.size === 1 ? files[0].rateTable : USUAL_RATE_TABLE;
  for (const file of files.filter((each) => each.rateTable !== rateTable)) {
    translate(file, rateTable);
    file.notes.push(
      `replays in ${rateTable}, the table of the other files, at the same rates as far as that table reaches`,
    );
  }
  const notes = notesOf(files);
  if (sessions.length > 1)
    notes.push(`${sessions.length} recordings share no clock, so each starts at time 0`);
  const formats = new Set(files.map((file) => file.format));
  return {
    format: formats.size === 1 ? files[0].format : 'mixed',
    rateTable,
    users: files.flatMap((file) => file.users),
    notes: [...notes, ...skipped],
  };
}

/** Each note stands once, after the files that it is about. Those on who the users are come first. */
function notesOf(files: readonly TraceFile[]): string[] {
  const pathsByNote = new Map<string, string[]>();
  for (const { path, notes } of files) {
    for (const note of notes)
      if (!pathsByNote.get(note)?.push(displayName(path)))
        pathsByNote.set(note, [displayName(path)]);
  }
  const lines = new Map<string, string>();
  const guesses = new Set(
    files.map(({ notes }) => notes[0]).filter((note) => note.startsWith('assumed')),
  );
  for (const [note, paths] of [...pathsByNote].sort(
    ([a], [b]) => +guesses.has(b) - +guesses.has(a),
  )) {
    const about = paths.length > 2 ? `${paths[0]} and ${paths.length - 1} more` : paths.join(', ');
    const key = paths.join('\n');
    lines.set(key, lines.has(key) ? `${lines.get(key)}; ${note}` : `${about}: ${note}`);
  }
  return [...lines.values()];
}

function translate(file: TraceFile, rateTable: string): void {
  const target = efficienciesOf(rateTable);
  const cqis = efficienciesOf(file.rateTable).map((each) => conditionForRate(target, each));
  for (const { steps } of file.users) {
    steps.conditions = steps.conditions.map((cqi) => (cqi === MISSING ? cqi : cqis[cqi]));
  }
}

function nameUsers(files: readonly TraceFile[]): void {
  const distinct = new Set(files.map(({ path }) => basename(path))).size === files.length;
  const taken = new Set<string>();
  for (const { path, users } of files) {
    const file = displayName(distinct ? basename(path) : path);
    for (const user of users) {
      const name = user.id === '' ? file : files.length > 1 ? `${file}:${user.id}` : user.id;
      user.id = name;
      for (let copy = 2; taken.has(user.id); copy++) user.id = `${name}#${copy}`;
      taken.add(user.id);
    }
  }
}

function sessionsOf(files: readonly TraceFile[]): Session[] {
  const sessionOf = ({ users }: TraceFile): Session => ({
    users: [...users],
    start: users.reduce((start, user) => Math.min(start, user.startSeconds), Infinity),
    end: users.reduce((end, user) => Math.max(end, user.startSeconds + user.seconds), -Infinity),
  });
  const dated = files.filter((file) => file.absoluteTime).map(sessionOf);
  const joined: Session[] = [];
  for (const session of dated.sort((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && session.start < last.end) {
      last.users = last.users.concat(session.users);
      last.end = Math.max(last.end, session.end);
    } else joined.push(session);
  }
  return [...joined, ...files.filter((file) => !file.absoluteTime).map(sessionOf)];
}
