import { readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { encodeText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import type { Format } from '../../shared/formats/contract/format';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import { sha256 } from '../../shared/node/sha256';
import { writeAtomically } from '../../shared/node/write';
import type { AssetFile, ThemeFile } from '../../shared/theme/files';
import { fileOfBytes } from '../../shared/theme/store';
import type { Content } from '../../shared/theme/unsaved';
import type { FolderStore } from './folder-store';

/** A copy that was used this recently may be in another process's undo history. */
const RECENT_MS = 24 * 60 * 60 * 1000;

/** Copies of pictures and fonts for undo, drafts and history. Each is named by its SHA-256, and so is held once. */
export class AssetStore {
  /** The copies that this process has stored or read. */
  private readonly used = new Set<string>();
  /** By copy and extension. */
  private readonly inspected = new Map<string, AssetFile>();
  private readonly copies = new WeakMap<AssetFile, string>();

  constructor(private readonly root: string) {}

  async add(bytes: Uint8Array): Promise<string> {
    const copy = sha256(bytes);
    if (!(await this.read(copy).catch(() => undefined))) await writeAtomically(join(this.root, copy), bytes);
    this.used.add(copy);
    return copy;
  }

  async read(copy: string): Promise<Uint8Array> {
    const path = join(this.root, copy);
    const bytes = await attempt('read', path, () => readFile(path).catch(ifMissing));
    if (!bytes || sha256(bytes) !== copy)
      throw new StudioError('asset/gone', `The studio’s copy of a file, ${path}, is gone or damaged.`);
    if (!this.used.has(copy)) await utimes(path, new Date(), new Date()).catch(() => undefined);
    this.used.add(copy);
    return bytes;
  }

  /** Copies a file of a folder. Undefined when the folder no longer holds the version that was read. */
  async keep(folder: FolderStore, file: AssetFile): Promise<string | undefined> {
    const known = file.copy ?? this.copies.get(file);
    if (known !== undefined) return known;
    const bytes = await folder.read(file.path).catch(() => undefined);
    if (!bytes || (await folder.revisionOf(file.path, file.undecoded && bytes)) !== file.revision)
      return undefined;
    const copy = await this.add(bytes);
    this.copies.set(file, copy);
    return copy;
  }

  bytesOf(content: Content): Promise<Uint8Array> {
    return 'text' in content ? Promise.resolve(encodeText(content)) : this.read(content.copy);
  }

  /** The content as a file at `path` of a theme of this format. */
  async fileOf(format: Format, path: string, content: Content): Promise<ThemeFile> {
    if ('text' in content)
      return { kind: 'text', path, bytes: content.text.length, revision: '', ...content };
    const { copy } = content;
    const key = copy + extname(path);
    const file =
      this.inspected.get(key) ?? (await fileOfBytes(path, await this.read(copy), format.isText(path)));
    if (file.kind !== 'asset') return file;
    this.inspected.set(key, file);
    return { ...file, path, revision: copy, copy };
  }

  /** Deletes the copies that were used longest ago, until the rest fit. Those in use stay whatever their size. */
  async prune(mostBytes: number, needed: ReadonlySet<string>): Promise<void> {
    const names = await readdir(this.root).catch(() => []);
    const copies = await Promise.all(
      names.map(async (copy) => {
        const { size = 0, mtimeMs = 0 } = (await stat(join(this.root, copy)).catch(ifMissing)) ?? {};
        return { copy, size, mtimeMs };
      }),
    );
    let total = 0;
    for (const { copy, size, mtimeMs } of copies.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
      const isInUse = needed.has(copy) || this.used.has(copy) || Date.now() - mtimeMs < RECENT_MS;
      if ((total += size) > mostBytes && !isInUse) await rm(join(this.root, copy), { force: true });
    }
  }
}
