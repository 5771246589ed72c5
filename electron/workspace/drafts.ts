import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { Queue } from '../../shared/queue';
import { UnsavedSchema, type Unsaved } from '../../shared/theme/unsaved';
import { attempt } from '../../shared/node/file-errors';
import { folderKey } from './folder-key';
import { readStored, storedFormat, writeStored, type Stored } from '../../shared/node/stored';

export interface Draft {
  folder: string;
  /** In milliseconds since 1970. */
  time: number;
  unsaved: Unsaved[];
}

const DRAFT = storedFormat(1, { folder: v.string(), time: v.number(), unsaved: v.array(UnsavedSchema) });

/** Each theme's unsaved edits, in a file of their own. */
export class Drafts {
  private readonly queue = new Queue();
  /** The files that have been read, and so are known to be neither damaged nor newer. */
  private readonly known = new Set<string>();

  constructor(private readonly root: string) {}

  read(folder: string): Promise<Stored<Draft>> {
    return this.queue.run(() => this.readFile(this.pathFor(folder)));
  }

  /** With no edits, deletes the draft. */
  keep(folder: string, unsaved: Unsaved[]): Promise<void> {
    const path = this.pathFor(folder);
    return this.queue.run(async () => {
      if (!this.known.has(path)) await this.readFile(path);
      if (unsaved.length > 0) await writeStored(path, DRAFT, { folder, time: Date.now(), unsaved });
      else await attempt('delete', path, () => rm(path, { force: true }));
    });
  }

  /** Newest first. One from a newer release is refused when its theme opens. */
  list(): Promise<{ drafts: Draft[]; notices: string[] }> {
    return this.queue.run(async () => {
      const names = (await readdir(this.root).catch(() => [])).filter((name) => name.endsWith('.json'));
      const all = await Promise.all(
        names.map((name) => this.readFile(join(this.root, name)).catch((): Stored<Draft> => ({}))),
      );
      return {
        drafts: all.flatMap(({ value }) => value ?? []).sort((a, b) => b.time - a.time),
        notices: all.flatMap(({ notice }) => notice ?? []),
      };
    });
  }

  flush(): Promise<void> {
    return this.queue.idle();
  }

  private async readFile(path: string): Promise<Stored<Draft>> {
    const stored = await readStored(path, DRAFT);
    this.known.add(path);
    return stored;
  }

  private pathFor(folder: string): string {
    return join(this.root, `${folderKey(folder)}.json`);
  }
}
