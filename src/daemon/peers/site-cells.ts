import { type Refusal, quote } from '../../core/input-error.js';
import type { BatchItems } from '../../wire/batch.js';
import type { Reply } from '../../wire/codec.js';
import { CELL_UNAVAILABLE, ERROR_CODES } from '../../wire/convert.js';
import { ReportReader } from '../../wire/plain-report.js';
import type { BatchReply } from '../../wire/replies.js';
import type { Cells } from '../cells.js';
import { DENIAL_STATUS, type Denial } from '../denial.js';
import { errorReply } from '../exchange.js';
import type { Holder, OpenCell } from '../open-cell.js';
import type { SocketTarget } from '../routes.js';
import { type Settings, cellLimitsOf } from '../settings.js';
import { Turns } from '../turns.js';

/** A site's cells by their numbers. */
export class SiteCells {
  private readonly open = new Map<
    number,
    { cell: OpenCell; silentSeconds: number; spoke: boolean }
  >();
  /** Closed as idle. Were a report to open one again, it would silently have the default rule. */
  private readonly unconfigured = new Set<number>();

  constructor(
    private readonly site: SocketTarget,
    private readonly holder: Holder,
    private readonly cells: Cells,
    private readonly settings: Settings,
    private readonly onDenial: (denial: Denial) => void,
  ) {}

  find(item: BatchItems): OpenCell | undefined {
    const entry = item.cell === undefined ? undefined : this.open.get(item.cell);
    if (entry) entry.spoke = true;
    return entry?.cell;
  }

  /** Opens the item's cell. If it cannot, the item is answered here. */
  add(item: BatchItems, replies: BatchReply): OpenCell | undefined {
    if (item.cell === undefined) {
      if (item.fault) this.refuseUnnamed(item.fault, replies);
      return undefined;
    }
    const name = `${this.site.name}-${item.cell}`;
    if (this.unconfigured.has(item.cell) && !item.configures) {
      const message = `cell ${quote(name)} was closed at the limit idle_seconds (${this.settings.idle_seconds}): configure it again`;
      this.turnAway(item, { code: CELL_UNAVAILABLE, message }, replies);
      return undefined;
    }
    const denial = this.cells.checkFree(name, this.open.size < this.site.cells);
    if (denial) {
      this.onDenial(denial);
      const code = denial.reason === 'cell_in_use' ? CELL_UNAVAILABLE : ERROR_CODES.limit_exceeded;
      const status = DENIAL_STATUS[denial.reason];
      this.turnAway(item, { code, message: denial.message, status }, replies);
      return undefined;
    }
    this.unconfigured.delete(item.cell);
    const cell = this.cells.add(name, this.holder);
    this.open.set(item.cell, { cell, silentSeconds: 0, spoke: true });
    return cell;
  }

  /** What no cell can count, the daemon counts as a bad request. */
  refuseUnnamed(refusal: Refusal, replies: BatchReply): void {
    this.onDenial({ reason: 'bad_request', message: refusal.message });
    replies.add(errorReply(refusal));
  }

  closeIdle(seconds: number): void {
    const idle: OpenCell[] = [];
    for (const [number, entry] of this.open) {
      entry.silentSeconds = entry.spoke ? 0 : entry.silentSeconds + seconds;
      entry.spoke = false;
      if (entry.silentSeconds < this.settings.idle_seconds) continue;
      this.open.delete(number);
      if (entry.cell.session.wasConfigured) this.unconfigured.add(number);
      idle.push(entry.cell);
    }
    this.closeInTurns(idle);
  }

  closeAll(): void {
    this.closeInTurns(Array.from(this.open.values(), ({ cell }) => cell));
  }

  private turnAway(item: BatchItems, error: Reply['error'], replies: BatchReply): void {
    const report = new ReportReader(cellLimitsOf(this.settings)).read(
      item.bytes,
      item.start,
      item.end,
    );
    replies.add({ error: { ...error, slot: report?.slot } });
  }

  private closeInTurns(cells: readonly OpenCell[]): void {
    for (const cell of cells) cell.holder = { isOpen: false };
    void new Turns().map(cells, (cell) => this.cells.close(cell));
  }
}
