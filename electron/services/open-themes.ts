import { randomUUID } from 'node:crypto';
import type { OpenedTheme } from '../../shared/bridge/api';
import { StudioError, toFailure, type Failure } from '../../shared/errors';
import { changedPaths, type ThemeFiles } from '../../shared/theme/files';
import type { FolderStore } from '../workspace/folder-store';
import { loadNearby, loadReference, withReferences, type Reference } from '../workspace/references';
import { readTheme, type Theme } from '../workspace/theme';

type FolderTheme = Theme<FolderStore>;

interface Entry {
  theme: FolderTheme;
  isStarter: boolean;
  /** By the path that the designer chose. */
  references: ReadonlyMap<string, Reference>;
}

/** A folder that changes all the time is taken as it is after this many. */
const MOST_READINGS = 4;

/** The themes that the window has open. It names them by handle, so it can reach no file outside them. */
export class OpenThemes {
  private readonly themes = new Map<string, Entry>();

  /** Other versions of themes, which are only looked at. */
  private readonly snapshots = new Map<string, Theme>();

  addSnapshot(theme: Theme): OpenedTheme {
    const handle = randomUUID();
    this.snapshots.set(handle, theme);
    return { handle, format: theme.format.id, folder: '', files: [...theme.files.values()] };
  }

  add(theme: FolderTheme, isStarter = false): OpenedTheme {
    const handle = isStarter ? theme.store.root : randomUUID();
    this.themes.set(handle, { theme, isStarter, references: new Map() });
    return {
      handle,
      format: theme.format.id,
      folder: theme.store.root,
      entry: theme.entry,
      files: [...theme.files.values()],
    };
  }

  close(handle: string): void {
    this.themes.delete(handle);
    this.snapshots.delete(handle);
  }

  has(handle: string): boolean {
    return this.themes.has(handle);
  }

  update(handle: string, files: ThemeFiles): void {
    const entry = this.entry(handle);
    entry.theme = { ...entry.theme, files };
  }

  get(handle: string): FolderTheme {
    return this.entry(handle).theme;
  }

  writable(handle: string): FolderTheme {
    const { theme, isStarter } = this.entry(handle);
    if (isStarter)
      throw new StudioError('file/read-only', 'A starter cannot be changed. Make a theme from it first.');
    return theme;
  }

  /** The theme as the disk holds it now. A reading may catch half of a checkout, so it is repeated until two agree. */
  async reread(handle: string): Promise<FolderTheme> {
    const entry = this.entry(handle);
    const { format, store } = entry.theme;
    let { files } = entry.theme;
    for (let readings = 0; readings < MOST_READINGS; readings++) {
      const before = files;
      ({ files } = await readTheme(format, store, before));
      if (changedPaths(before, files).length === 0) break;
    }
    entry.theme = { ...entry.theme, files };
    return entry.theme;
  }

  /** With the files of the apps that it is shown on. */
  shown(handle: string): Theme {
    const snapshot = this.snapshots.get(handle);
    if (snapshot) return snapshot;
    const { theme, references } = this.entry(handle);
    return references.size === 0 ? theme : withReferences(theme, [...references.values()]);
  }

  /** Reads these apps afresh, in place of those before. One that cannot be read is left out, and its failure returned. */
  async showOn(handle: string, paths: readonly string[]): Promise<Record<string, Failure>> {
    const entry = this.entry(handle);
    const references = new Map<string, Reference>();
    const failures = new Map<string, Failure>();
    for (const path of paths) {
      try {
        references.set(path, await loadReference(entry.theme, path, entry.references.get(path)?.files));
      } catch (error) {
        failures.set(path, toFailure(error));
      }
    }
    for (const nearby of await loadNearby(entry.theme).catch(() => [])) references.set(nearby.prefix, nearby);
    entry.references = references;
    return Object.fromEntries(failures);
  }

  private entry(handle: string): Entry {
    const entry = this.themes.get(handle);
    if (!entry) throw new StudioError('theme/closed', 'This theme is no longer open.');
    return entry;
  }
}
