import type { Logger } from 'pino';
import { quote } from '../core/input-error.js';
import { type Denial, checkNameLength } from './denial.js';
import type { ScrapedCell } from './metrics/snapshot.js';
import { type CellContext, type Holder, OpenCell } from './open-cell.js';

/** The daemon's cells by name: the open ones, and the last counters of those lately closed. */
export class Cells {
  readonly open = new Map<string, OpenCell>();
  /** Oldest first. */
  private readonly closed = new Map<string, { counters: ScrapedCell; until: number }>();
  private readonly kept = new Map<Holder, number>();
  private keptCells = 0;
  private readonly recordings = new Set<Promise<void>>();

  constructor(
    private readonly context: CellContext,
    private readonly log: Logger,
  ) {}

  /** A cell that `hasKeptRoom` was counted when its site connected. */
  checkFree(name: string, hasKeptRoom = false): Denial | undefined {
    const { max_name_length: mostLength, max_cells: mostCells } = this.context.settings;
    const tooLong = checkNameLength(name, mostLength);
    if (tooLong) return tooLong;
    const namesake = this.open.get(name);
    if (namesake?.holder.isOpen) {
      const message = `cell ${quote(name)} is in use by another connection`;
      return { reason: 'cell_in_use', message };
    }
    // A client that closes and returns at once must not find its own old connection in the way.
    if (namesake) this.close(namesake);
    const full = hasKeptRoom ? undefined : this.checkRoom(1);
    if (full) return full;
    for (const cell of this.open.values()) {
      if (this.open.size < mostCells) break;
      if (!cell.holder.isOpen) this.close(cell);
    }
    return undefined;
  }

  /** A connection counts as the cells that it has, or as those that it asked room for if that is more. */
  checkRoom(cells: number): Denial | undefined {
    const { max_cells: mostCells } = this.context.settings;
    if (cells === 0 || this.open.size + this.keptCells + cells <= mostCells) return undefined;
    const held = new Map(this.kept);
    let room = mostCells;
    for (const [holder, count] of held) if (holder.isOpen) room -= count;
    for (const { holder } of this.open.values()) {
      const kept = held.get(holder) ?? 0;
      if (kept > 0) held.set(holder, kept - 1);
      else if (holder.isOpen) room--;
    }
    if (cells <= room) return undefined;
    const state = room > 0 ? `has room for ${room} cells, not ${cells}, under` : 'is at';
    const counting = this.keptCells > 0 ? ', counting the room that sites asked for' : '';
    const message = `the daemon ${state} its limit max_cells (${mostCells})${counting}`;
    return { reason: 'limit', message };
  }

  /** A site opens its cells only later, and meanwhile another must not be let in to the same room. */
  keepRoom(holder: Holder, cells: number): () => void {
    this.kept.set(holder, cells);
    this.keptCells += cells;
    return () => {
      if (this.kept.delete(holder)) this.keptCells -= cells;
    };
  }

  /** After `checkFree`. */
  add(name: string, holder: Holder): OpenCell {
    const cell = new OpenCell(name, holder, this.context, this.log.child({ cell: name }));
    this.closed.delete(name);
    this.open.set(name, cell);
    return cell;
  }

  /** Does nothing to a cell that is closed already. */
  close(cell: OpenCell): void {
    const { name } = cell;
    if (this.open.get(name) !== cell) return;
    this.open.delete(name);
    const counters = cell.snapshot();
    const until = performance.now() + 1000 * this.context.settings.linger_seconds;
    this.closed.set(name, { counters, until });
    if (this.closed.size > this.context.settings.max_cells) {
      const [oldest] = this.closed.keys();
      this.closed.delete(oldest);
    }
    const written = cell.close(counters.slots).finally(() => this.recordings.delete(written));
    this.recordings.add(written);
  }

  closedCounters(): ScrapedCell[] {
    const now = performance.now();
    for (const [name, { until }] of this.closed) if (until < now) this.closed.delete(name);
    return Array.from(this.closed.values(), ({ counters }) => counters);
  }

  /** Resolves once the recordings are on disk. */
  async closeAll(): Promise<void> {
    for (const cell of this.open.values()) this.close(cell);
    await Promise.all(this.recordings);
  }
}
