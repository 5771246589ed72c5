// Earlier versions of each theme's texts. A version is two files: a small note, and its texts compressed.
import { createHash } from 'node:crypto';
import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { messageOf, StudioError } from '../../shared/errors';
import { HISTORY_LIMITS, VERSION_KINDS, type Occasion, type Version } from '../../shared/history';
import { Queue } from '../../shared/queue';
import { isOwn, type TextFile, type ThemeFiles } from '../../shared/theme/files';
import { ContentSchema } from '../../shared/theme/unsaved';
import { folderKey } from './folder-key';
import { readStored, storedFormat, writeStored } from '../../shared/node/stored';

const NOTE = storedFormat(1, {
  folder: v.string(),
  kind: v.picklist(VERSION_KINDS),
  detail: v.string(),
  /** Tells equal versions apart without unpacking them. */
  digest: v.string(),
});
const TEXTS = storedFormat(1, {
  texts: v.array(
    v.object({ ...ContentSchema.entries, path: v.string(), bytes: v.number(), revision: v.string() }),
  ),
});

const NOTE_NAME = /^(\d+)\.json$/;
const notePath = (shelf: string, time: number): string => join(shelf, `${time}.json`);
const textsPath = (shelf: string, time: number): string => join(shelf, `${time}.texts.gz`);

export class History {
  private readonly queue = new Queue();

  constructor(
    private readonly root: string,
    private readonly limits: typeof HISTORY_LIMITS = HISTORY_LIMITS,
  ) {}

  /** Only a publish is recorded when the texts equal the newest version's. */
  record(folder: string, files: ThemeFiles, occasion: Occasion): Promise<void> {
    return this.queue.run(async () => {
      const texts = [...files.values()]
        .flatMap((file) => (file.kind === 'text' && isOwn(file.path) ? file : []))
        .sort((a, b) => (a.path < b.path ? -1 : 1));
      if (texts.length === 0) return;
      const digest = createHash('sha256')
        .update(JSON.stringify(texts.map(({ path, revision }) => [path, revision])))
        .digest('hex');
      const shelf = this.shelfOf(folder);
      const [newest = 0] = await timesIn(shelf);
      const last = await readStored(notePath(shelf, newest), NOTE).catch(() => undefined);
      if (last?.value?.digest === digest && occasion.kind !== 'publish') return;
      const time = Math.max(Date.now(), newest + 1);
      await writeStored(textsPath(shelf, time), TEXTS, { texts });
      await writeStored(notePath(shelf, time), NOTE, { folder, digest, ...occasion });
      await this.prune();
    });
  }

  /** Newest first. `notices` name the versions that are damaged, or from a newer release. */
  list(folder: string): Promise<{ versions: Version[]; notices: string[] }> {
    return this.queue.run(async () => {
      const [versions, notices]: [Version[], string[]] = [[], []];
      const shelf = this.shelfOf(folder);
      for (const time of await timesIn(shelf)) {
        const { value, notice } = await readStored(notePath(shelf, time), NOTE).catch((error: unknown) => ({
          value: undefined,
          notice: messageOf(error),
        }));
        if (value) versions.push({ time, kind: value.kind, detail: value.detail });
        if (notice) notices.push(notice);
      }
      return { versions, notices };
    });
  }

  async read(folder: string, time: number): Promise<TextFile[]> {
    const { value, notice } = await readStored(textsPath(this.shelfOf(folder), time), TEXTS);
    if (!value) throw new StudioError('history/missing', notice ?? 'The history no longer has this version.');
    return value.texts.map((file) => ({ ...file, kind: 'text' }));
  }

  flush(): Promise<void> {
    return this.queue.idle();
  }

  private shelfOf(folder: string): string {
    return join(this.root, folderKey(folder));
  }

  /** Drops each theme's oldest past the count, then the oldest of all past the size. */
  private async prune(): Promise<void> {
    const shelves = (await readdir(this.root)).map((name) => join(this.root, name));
    const versions = await Promise.all(
      shelves.map(async (shelf) =>
        Promise.all(
          (await timesIn(shelf)).map(async (time, age) => {
            const paths = [notePath(shelf, time), textsPath(shelf, time)];
            const sizes = await Promise.all(paths.map(sizeOf));
            return { paths, time, age, bytes: sizes.reduce((sum, size) => sum + size) };
          }),
        ),
      ),
    );
    let total = 0;
    for (const { paths, age, bytes } of versions.flat().sort((a, b) => b.time - a.time)) {
      if (age < this.limits.versions && (total += bytes) <= this.limits.bytes) continue;
      for (const path of paths) await rm(path, { force: true });
    }
  }
}

async function sizeOf(path: string): Promise<number> {
  return (await stat(path).catch(() => undefined))?.size ?? 0;
}

/** Newest first. */
async function timesIn(shelf: string): Promise<number[]> {
  const names = await readdir(shelf).catch(() => []);
  return names
    .flatMap((name) => NOTE_NAME.exec(name)?.[1] ?? [])
    .map(Number)
    .sort((a, b) => b - a);
}
