import { UINT32, outOfRange } from '../core/ranges.js';
import { InputError } from '../core/input-error.js';
import { CELL_UNAVAILABLE } from '../wire/convert.js';
import { Batcher } from './batcher.js';
import { type ClientOptions, SchedulerClient } from './client.js';
import { Connection, ConnectionLost, mayPass } from './connection.js';
import { type Link, refuseUrlOf, unlessRefused } from './link.js';
import { throttledNotices } from './notices.js';

/** The cells of a site say the same at the same time. It is passed on once in this long. */
const REPEAT_NOTICE_MS = 2000;

/** Drives many cells over one connection. Steps that are begun together go in one frame. */
export class SiteClient {
  private readonly cells = new Map<number, Promise<SchedulerClient>>();
  private connecting: Promise<void> | undefined;
  private readonly onNotice = throttledNotices(REPEAT_NOTICE_MS, (notice) =>
    this.options.onNotice?.(notice),
  );

  private constructor(
    private readonly url: string,
    private readonly options: ClientOptions,
    private batcher: Batcher,
  ) {}

  /**
   * `url` is like `ws://127.0.0.1:9470/v1/sites/my-site`. With `?cells=57`, only a daemon with room
   * for as many takes it. The options hold for every cell.
   */
  static async connect(url: string, options: ClientOptions = {}): Promise<SiteClient> {
    refuseUrlOf('cell', url, 'SchedulerClient');
    return new SiteClient(url, options, new Batcher(await Connection.open(url, options)));
  }

  /** Opens cell `number`, with its own configuration if one is given. It lives as long as the site. */
  async open(number: number, cell = this.options.cell): Promise<SchedulerClient> {
    if (!UINT32.holds(number)) throw outOfRange('invalid_configure', 'cell', number, UINT32);
    if (this.cells.has(number)) throw new InputError(`cell ${number} of the site is open already`);
    const options = { ...this.options, cell, onNotice: this.onNotice };
    const opening = SchedulerClient.over(() => this.linkTo(number), options);
    this.cells.set(number, opening);
    opening.catch(() => this.cells.delete(number));
    return opening;
  }

  async close(): Promise<void> {
    await Promise.allSettled(Array.from(this.cells.values(), async (cell) => (await cell).close()));
    await this.batcher.connection.close();
  }

  private async linkTo(number: number): Promise<Link> {
    if (!this.batcher.connection.isOpen) {
      await (this.connecting ??= this.reconnect().finally(() => (this.connecting = undefined)));
    }
    const { batcher } = this;
    let isLost = false;
    return {
      get isOpen() {
        return !isLost && batcher.connection.isOpen;
      },
      async request(request) {
        const reply = await batcher.request(number, request);
        const { code, message, status } = reply.error ?? {};
        if (code !== CELL_UNAVAILABLE && !mayPass(status ?? 0)) return unlessRefused(reply);
        isLost = true;
        throw new ConnectionLost(message);
      },
      close() {
        isLost = true;
        return Promise.resolve();
      },
    };
  }

  private async reconnect(): Promise<void> {
    this.batcher = new Batcher(await Connection.open(this.url, this.options));
  }
}
