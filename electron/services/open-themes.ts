import { randomUUID } from 'node:crypto';
import type { OpenedTheme } from '../../shared/api';
import { StudioError } from '../../shared/errors';
import type { FolderStore } from '../workspace/folder-store';
import { readTheme, type Theme } from '../workspace/theme';

type FolderTheme = Theme<FolderStore>;

/** The themes that the window has open. It names them by handle, so it can reach no file outside them. */
export class OpenThemes {
  private readonly themes = new Map<string, { theme: FolderTheme; isStarter: boolean }>();

  add(theme: FolderTheme, isStarter = false): OpenedTheme {
    const handle = isStarter ? theme.store.root : randomUUID();
    this.themes.set(handle, { theme, isStarter });
    return { handle, format: theme.format.id, folder: theme.store.root, files: [...theme.files.values()] };
  }

  close(handle: string): void {
    this.themes.delete(handle);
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

  /** The theme as the disk holds it now. */
  async reread(handle: string): Promise<FolderTheme> {
    const entry = this.entry(handle);
    const { format, store, files } = entry.theme;
    entry.theme = await readTheme(format, store, files);
    return entry.theme;
  }

  private entry(handle: string): { theme: FolderTheme; isStarter: boolean } {
    const entry = this.themes.get(handle);
    if (!entry) throw new StudioError('theme/closed', 'This theme is no longer open.');
    return entry;
  }
}
