import { readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { messageOf } from '../../shared/errors';
import { isRunning } from '../../shared/node/processes';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import { renameWithRetries } from '../../shared/node/rename';
import { readStored, writeStored, type StoredFormat } from '../../shared/node/stored';
import { Queue } from '../../shared/queue';
import { UnsavedSchema, type Unsaved } from '../../shared/theme/unsaved';
import type { AssetStore } from './asset-store';
import { folderKey } from './folder-key';
import { contentOfV1, TextV1Schema, toContent, type StoredContent } from './stored-content';

export interface Draft {
  folder: string;
  /** In milliseconds since 1970. */
  time: number;
  unsaved: Unsaved[];
}

interface StoredDraft extends Omit<Draft, 'unsaved'> {
  /** The process and the page that wrote it. */
  owner?: { pid: number; page: string };
  unsaved: (Omit<Unsaved, 'content'> & { content?: StoredContent })[];
}

interface Found {
  path: string;
  draft: StoredDraft;
}

const HEAD = { folder: v.string(), time: v.number() };
const DRAFT: StoredFormat<StoredDraft> = {
  version: 2,
  schema: v.object({
    ...HEAD,
    owner: v.object({ pid: v.number(), page: v.string() }),
    unsaved: v.array(UnsavedSchema),
  }),
  migrations: {
    1: v.object({
      ...HEAD,
      unsaved: v.array(
        v.object({
          ...UnsavedSchema.entries,
          content: v.optional(v.pipe(TextV1Schema, v.transform(contentOfV1))),
        }),
      ),
    }),
  },
};

/** A process touches its drafts while it runs, since its id alone may have passed to another program. */
const HEARTBEAT_MS = 5000;
const SILENCE_MS = 3 * HEARTBEAT_MS;

/** Unsaved edits, in a file for each theme and each page that edits it. No page changes the draft of one that is open. */
export class Drafts {
  private readonly queue = new Queue();
  private readonly written = new Set<string>();
  private readonly heartbeat = setInterval(() => {
    for (const path of this.written) utimes(path, new Date(), new Date()).catch(() => undefined);
  }, HEARTBEAT_MS).unref();

  /** @param isPageOpen Asked of this process's own pages. */
  constructor(
    private readonly root: string,
    private readonly assets: AssetStore,
    private readonly isPageOpen: (page: string) => boolean,
  ) {}

  /** With no edits, deletes the page's draft. */
  keep(folder: string, page: string, unsaved: Unsaved[]): Promise<void> {
    return this.queue.run(() => this.write(folder, page, unsaved));
  }

  /**
   * Makes the theme's newest abandoned draft this page's.
   * @returns It, and the times of those that are left.
   */
  claim(folder: string, page: string): Promise<{ draft?: Draft; others: number[]; notices: string[] }> {
    return this.queue.run(async () => {
      const { found, notices } = await this.readAll(folderKey(folder));
      const [newest, ...others] = await this.abandoned(found);
      if (!newest) return { others: [], notices };
      const unsaved = await Promise.all(
        newest.draft.unsaved.map(async ({ content, ...file }) => ({
          ...file,
          content: content && (await toContent(content, this.assets)),
        })),
      );
      // A rename needs no room, so a full disk does not keep the edits from coming back.
      await renameWithRetries(newest.path, this.pathFor(folder, page)).catch(() => undefined);
      await this.write(folder, page, unsaved).catch(() => undefined);
      return {
        draft: { folder, time: newest.draft.time, unsaved },
        others: others.map(({ draft }) => draft.time),
        notices,
      };
    });
  }

  /** The folders that have an abandoned draft, newest first. */
  list(): Promise<{ folders: string[]; notices: string[] }> {
    return this.queue.run(async () => {
      const { found, notices } = await this.readAll('');
      return {
        folders: [...new Set((await this.abandoned(found)).map(({ draft }) => draft.folder))],
        notices,
      };
    });
  }

  /** What any draft needs of the asset store. */
  async copiesInUse(): Promise<Set<string>> {
    const { found } = await this.queue.run(() => this.readAll(''));
    const contents = found.flatMap(({ draft }) => draft.unsaved.flatMap(({ content }) => content ?? []));
    return new Set(contents.flatMap((content) => ('copy' in content ? content.copy : [])));
  }

  stop(): Promise<void> {
    clearInterval(this.heartbeat);
    return this.queue.idle();
  }

  private async write(folder: string, page: string, unsaved: Unsaved[]): Promise<void> {
    const path = this.pathFor(folder, page);
    if (unsaved.length === 0) {
      this.written.delete(path);
      await attempt('delete', path, () => rm(path, { force: true }));
      return;
    }
    this.written.add(path);
    await writeStored(path, DRAFT, { folder, time: Date.now(), owner: { pid: process.pid, page }, unsaved });
  }

  /** Newest first. A damaged draft is set aside; one from a newer release is named only when its theme opens. */
  private async readAll(prefix: string): Promise<{ found: Found[]; notices: string[] }> {
    const [found, notices]: [Found[], string[]] = [[], []];
    for (const name of await readdir(this.root).catch(() => [])) {
      if (!name.startsWith(prefix) || !name.endsWith('.json')) continue;
      const path = join(this.root, name);
      const { value, notice } = await readStored(path, DRAFT).catch((error: unknown) => ({
        value: undefined,
        notice: prefix === '' ? undefined : messageOf(error),
      }));
      if (value) found.push({ path, draft: value });
      if (notice) notices.push(notice);
    }
    return { found: found.sort((a, b) => b.draft.time - a.draft.time), notices };
  }

  private async abandoned(found: readonly Found[]): Promise<Found[]> {
    const inUse = await Promise.all(found.map((each) => this.isInUse(each)));
    return found.filter((_, index) => !inUse[index]);
  }

  private async isInUse({ path, draft: { owner } }: Found): Promise<boolean> {
    if (!owner) return false;
    if (owner.pid === process.pid) return this.isPageOpen(owner.page);
    const touched = (await stat(path).catch(ifMissing))?.mtimeMs ?? 0;
    return isRunning(owner.pid) && Date.now() - touched < SILENCE_MS;
  }

  private pathFor(folder: string, page: string): string {
    return join(this.root, `${folderKey(folder)}-${page}.json`);
  }
}
