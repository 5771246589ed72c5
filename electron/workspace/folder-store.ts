import type { Stats } from 'node:fs';
import { lstat, open, readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { containedPath, SKIPPED_FOLDERS, type BlockedFile, type StoredFile } from '../../shared/theme/files';
import { NO_FILE, revisionOf } from '../../shared/theme/revision';
import type { ThemeStore } from '../../shared/theme/store';
import { formatNumber } from '../../shared/wording';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import { STAGED_SUFFIX } from '../../shared/node/staged-suffix';

/** A theme's folder. Links are followed only while they stay inside it. */
export class FolderStore implements ThemeStore {
  private constructor(
    readonly root: string,
    private readonly opened: Stats,
  ) {}

  static open(folder: string): Promise<FolderStore> {
    return attempt('open', folder, async () => new FolderStore(await realpath(folder), await stat(folder)));
  }

  /** Where the folder is now, if it was only renamed. */
  async findRenamed(): Promise<string | undefined> {
    const parent = dirname(this.root);
    for (const name of await readdir(parent).catch(() => [])) {
      const stats = await lstat(join(parent, name)).catch(() => undefined);
      // A new folder may get a deleted one's number, but not its age.
      if (stats?.ino === this.opened.ino && stats.birthtimeMs === this.opened.birthtimeMs)
        return join(parent, name);
    }
    return undefined;
  }

  list(): Promise<(StoredFile | BlockedFile)[]> {
    return attempt('read', this.root, async () => {
      const entries: (StoredFile | BlockedFile)[] = [];
      let seen = 0;
      const block = (path: string, reason: string): void =>
        void entries.push({ kind: 'blocked', path, reason });

      const visit = async (path: string, real: string, ancestors: readonly string[]): Promise<void> => {
        const stats = await stat(real).catch(() => undefined);
        if (stats?.isFile()) entries.push(describe(path, stats));
        else if (!stats?.isDirectory()) block(path, 'is not a regular file');
        else if (SKIPPED_FOLDERS.includes(basename(path)))
          block(path, 'is a folder that the studio does not read');
        else if (ancestors.includes(real)) block(path, 'is a link to a folder that holds it');
        else await walk(`${path}/`, real, ancestors);
      };

      const walk = async (prefix: string, folder: string, ancestors: readonly string[]): Promise<void> => {
        const children = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
          if (prefix === '') throw error;
          block(prefix.slice(0, -1), 'is a folder that cannot be read');
          return [];
        });
        seen += children.length;
        if (seen > LIMITS.files) throw tooManyFiles(this.root);
        await Promise.all(
          children.map(async (child) => {
            if (child.name.endsWith(STAGED_SUFFIX)) return;
            const own = join(folder, child.name);
            const real = child.isSymbolicLink() ? await realpath(own).catch(() => undefined) : own;
            if (real === undefined) block(prefix + child.name, 'is a link that leads nowhere');
            else if (!this.holds(real))
              block(prefix + child.name, 'is a link that leads out of the theme’s folder');
            else await visit(prefix + child.name, real, [...ancestors, folder]);
          }),
        );
      };

      await walk('', this.root, []);
      return entries.sort((a, b) => (a.path < b.path ? -1 : 1));
    });
  }

  read(path: string, limit = Infinity): Promise<Uint8Array> {
    return attempt('read', path, async () => {
      const file = await open(await this.locate(path));
      try {
        if ((await file.stat()).size <= limit) return await file.readFile();
        const { buffer, bytesRead } = await file.read(new Uint8Array(limit), 0, limit, 0);
        return buffer.subarray(0, bytesRead);
      } finally {
        await file.close();
      }
    });
  }

  async describe(path: string): Promise<StoredFile | undefined> {
    const stats = await stat(await this.locate(path)).catch(ifMissing);
    return stats && describe(path, stats);
  }

  /** A file's revision now. @param text Its bytes, for a text, whose revision is of its content. */
  async revisionOf(path: string, text?: Uint8Array): Promise<string> {
    return text ? revisionOf(text) : ((await this.describe(path))?.revision ?? NO_FILE);
  }

  /** The real location of a file that may not exist yet. Refuses any path or link that leaves the folder. */
  async locate(path: string): Promise<string> {
    const contained = containedPath(path);
    const real = contained === undefined ? undefined : await resolveLinks(join(this.root, contained));
    if (real !== undefined && this.holds(real)) return real;
    throw new StudioError('file/outside', `${path} leads out of the theme’s folder.`);
  }

  private holds(real: string): boolean {
    const route = relative(this.root, real);
    return route.split(sep)[0] !== '..' && !isAbsolute(route);
  }
}

export function tooManyFiles(where: string): StudioError {
  return new StudioError(
    'limit/files',
    `${where} holds more than the limit of ${formatNumber(LIMITS.files)} files.`,
  );
}

function describe(path: string, { size, mtimeMs, ino }: Stats): StoredFile {
  return { path, bytes: size, revision: `${ino}-${size}-${mtimeMs}` };
}

/** The real location of a path whose last parts may not exist yet. */
export async function resolveLinks(path: string): Promise<string> {
  return (await realpath(path).catch(ifMissing)) ?? join(await resolveLinks(dirname(path)), basename(path));
}
