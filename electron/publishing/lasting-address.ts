// The local catalog's links outlive its process, so it answers on the ports that it has given out before.
import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import * as v from 'valibot';
import type { RunningServer } from '../../shared/node/listen';
import { withLock } from '../../shared/node/lock';
import { isRunning } from '../../shared/node/processes';
import { readStored, storedFormat, writeStored } from '../../shared/node/stored';

const PortSchema = v.pipe(v.number(), v.integer(), v.minValue(1024), v.maxValue(65_535));
const NOTE = storedFormat(1, {
  /** The first is the catalog's own. The others stood in while another program had that. */
  ports: v.array(PortSchema),
  /** The studio's process that listens, so that another can tell it from a stranger. */
  holder: v.optional(v.object({ pid: v.pipe(v.number(), v.integer(), v.minValue(1)), port: PortSchema })),
});
/** Below the ports that systems lend to outgoing connections, and above those that browsers refuse. */
const FRESH_PORTS = [20_000, 32_000] as const;
const MOST_TRIES = 20;
const MOST_STAND_INS = 3;
const RETRY_MS = 1000;

export function addressNoteOf(folder: string): string {
  return join(folder, 'address.json');
}

export class LastingAddress {
  private readonly servers = new Map<number, RunningServer>();
  private readonly note: string;
  private ports: number[] = [];
  private timer: NodeJS.Timeout | undefined;
  private retrying: Promise<unknown> | undefined;

  constructor(
    private readonly folder: string,
    private readonly serve: (port: number) => Promise<RunningServer>,
  ) {
    this.note = addressNoteOf(folder);
  }

  /** @returns The address at which this process answers, and the one for links, which another of the studio's may hold. */
  async open(): Promise<{ url: string; lastingUrl: string }> {
    // A catalog on a full disk can still be read, at an address that does not last.
    const shared = await withLock(this.folder, () => this.claim()).catch(() => undefined);
    const [held] = this.servers.values();
    const own = held ?? (await this.serve(0));
    if (!held) this.servers.set(0, own);
    this.timer = setInterval(() => {
      this.retrying ??= this.takeOver()
        .catch(() => undefined)
        .finally(() => (this.retrying = undefined));
    }, RETRY_MS).unref();
    const lasting = new URL(own.url);
    if (shared !== undefined) lasting.port = String(shared);
    return { url: own.url, lastingUrl: lasting.origin };
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.retrying;
    await Promise.all([...this.servers.values()].map((server) => server.close()));
    // A process that is killed leaves its name, and is then known to have ended.
    await withLock(this.folder, async () => {
      const { value } = await readStored(this.note, NOTE);
      if (value?.holder?.pid === process.pid && this.servers.has(value.holder.port))
        await writeStored(this.note, NOTE, { ports: value.ports });
    }).catch(() => undefined);
  }

  /** @returns The port of another of the studio's processes, where that has the address. */
  private async claim(): Promise<number | undefined> {
    const { ports = [], holder } = (await readStored(this.note, NOTE)).value ?? {};
    this.ports = ports;
    await this.listenOnFree(ports);
    if (this.servers.size === 0 && holder && isRunning(holder.pid)) return holder.port;
    for (let tries = 0; this.servers.size === 0 && tries < MOST_TRIES; tries++) {
      const fresh = await this.listenOnFree([randomInt(...FRESH_PORTS)]);
      this.ports = [...ports.slice(0, 1), ...[...ports.slice(1), ...fresh].slice(-MOST_STAND_INS)];
    }
    await this.noteHolder(this.ports);
    return undefined;
  }

  /** Takes each port as soon as the program that had it lets go. */
  private async takeOver(): Promise<void> {
    if ((await this.listenOnFree(this.ports)).length === 0) return;
    await withLock(this.folder, async () => {
      await this.noteHolder((await readStored(this.note, NOTE)).value?.ports ?? this.ports);
    });
  }

  /** @returns The ports that it has gained. */
  private async listenOnFree(ports: readonly number[]): Promise<number[]> {
    const wanted = ports.filter((port) => !this.servers.has(port));
    for (const port of wanted) {
      const server = await this.serve(port).catch(() => undefined);
      if (server) this.servers.set(port, server);
    }
    return wanted.filter((port) => this.servers.has(port));
  }

  private async noteHolder(ports: number[]): Promise<void> {
    const port = ports.find((each) => this.servers.has(each));
    if (port !== undefined) await writeStored(this.note, NOTE, { ports, holder: { pid: process.pid, port } });
  }
}
