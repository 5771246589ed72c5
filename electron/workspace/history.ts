// Earlier versions of each theme. A version is two files: a small note, and its texts compressed with a list of its assets.
import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { messageOf, StudioError } from '../../shared/errors';
import {
  HISTORY_LIMITS,
  VERSION_KINDS,
  versionedFiles,
  type Occasion,
  type Version,
} from '../../shared/history';
import { sha256 } from '../../shared/node/sha256';
import { readStored, storedFormat, writeStored, type StoredFormat } from '../../shared/node/stored';
import { Queue } from '../../shared/queue';
import { contentOf, ContentSchema, type Content } from '../../shared/theme/unsaved';
import type { AssetStore } from './asset-store';
import { folderKey } from './folder-key';
import type { FolderStore } from './folder-store';
import { contentOfV1, TextV1Schema, toContent, type StoredContent } from './stored-content';
import type { Theme } from './theme';

/** A file without content was there, but could not be copied. */
export interface Snapshot<Held = Content> {
  files: { path: string; content?: Held }[];
  /** False where only the texts were listed. */
  listsAssets: boolean;
}

const NOTE = storedFormat(1, {
  folder: v.string(),
  kind: v.picklist(VERSION_KINDS),
  detail: v.string(),
  /** Tells equal versions apart without unpacking them. */
  digest: v.string(),
});
const SNAPSHOT: StoredFormat<Snapshot<StoredContent>> = {
  version: 2,
  schema: v.object({
    files: v.array(v.object({ path: v.string(), content: v.optional(ContentSchema) })),
    listsAssets: v.boolean(),
  }),
  migrations: {
    1: v.pipe(
      v.object({ texts: v.array(v.object({ ...TextV1Schema.entries, path: v.string() })) }),
      v.transform(({ texts }) => ({
        files: texts.map((file) => ({ path: file.path, content: contentOfV1(file) })),
        listsAssets: false,
      })),
    ),
  },
};

const NOTE_NAME = /^(\d+)\.json$/;
const notePath = (directory: string, time: number): string => join(directory, `${time}.json`);
const textsPath = (directory: string, time: number): string => join(directory, `${time}.texts.gz`);

export class History {
  private readonly queue = new Queue();

  constructor(
    private readonly root: string,
    private readonly assets: AssetStore,
    private readonly limits: typeof HISTORY_LIMITS = HISTORY_LIMITS,
  ) {}

  /** Only a publish is recorded when the files equal the newest version's. */
  record(theme: Theme<FolderStore>, occasion: Occasion): Promise<void> {
    return this.queue.run(async () => {
      const [folder, files] = [theme.store.root, await this.filesOf(theme)];
      if (files.length === 0) return;
      const digest = sha256(JSON.stringify(files));
      const directory = this.directoryOf(folder);
      const [newest = 0] = await timesIn(directory);
      const last = await readStored(notePath(directory, newest), NOTE).catch(() => undefined);
      if (last?.value?.digest === digest && occasion.kind !== 'publish') return;
      const time = Math.max(Date.now(), newest + 1);
      await writeStored(textsPath(directory, time), SNAPSHOT, { files, listsAssets: true });
      await writeStored(notePath(directory, time), NOTE, { folder, digest, ...occasion });
      await this.prune();
    });
  }

  /** Newest first. `notices` name the versions that are damaged, or from a newer release. */
  list(folder: string): Promise<{ versions: Version[]; notices: string[] }> {
    return this.queue.run(async () => {
      const [versions, notices]: [Version[], string[]] = [[], []];
      const directory = this.directoryOf(folder);
      for (const time of await timesIn(directory)) {
        const { value, notice } = await readStored(notePath(directory, time), NOTE).catch(
          (error: unknown) => ({
            value: undefined,
            notice: messageOf(error),
          }),
        );
        if (value) versions.push({ time, kind: value.kind, detail: value.detail });
        if (notice) notices.push(notice);
      }
      return { versions, notices };
    });
  }

  async read(folder: string, time: number): Promise<Snapshot> {
    const { value, notice } = await readStored(textsPath(this.directoryOf(folder), time), SNAPSHOT);
    if (!value) throw new StudioError('history/missing', notice ?? 'The history no longer has this version.');
    const files = await Promise.all(
      value.files.map(async ({ path, content }) => ({
        path,
        content: content && (await toContent(content, this.assets)),
      })),
    );
    return { ...value, files };
  }

  flush(): Promise<void> {
    return this.queue.idle();
  }

  private async filesOf({ format, store, files }: Theme<FolderStore>): Promise<Snapshot['files']> {
    const kept: Snapshot['files'] = [];
    let assetBytes = 0;
    for (const file of versionedFiles(format, files).sort((a, b) => (a.path < b.path ? -1 : 1))) {
      const isCopied = file.kind === 'asset' && (assetBytes += file.bytes) <= this.limits.assetBytes;
      const copy = isCopied ? await this.assets.keep(store, file) : undefined;
      kept.push({ path: file.path, content: copy === undefined ? contentOf(file) : { copy } });
    }
    return kept;
  }

  private directoryOf(folder: string): string {
    return join(this.root, folderKey(folder));
  }

  /** Drops each theme's oldest past the count, then the oldest of all past the size. */
  private async prune(): Promise<void> {
    const directories = (await readdir(this.root)).map((name) => join(this.root, name));
    const versions = await Promise.all(
      directories.map(async (directory) =>
        Promise.all(
          (await timesIn(directory)).map(async (time, age) => {
            const paths = [notePath(directory, time), textsPath(directory, time)];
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
async function timesIn(directory: string): Promise<number[]> {
  const names = await readdir(directory).catch(() => []);
  return names
    .flatMap((name) => NOTE_NAME.exec(name)?.[1] ?? [])
    .map(Number)
    .sort((a, b) => b - a);
}
