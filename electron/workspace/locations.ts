import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** This file lies two folders deep both as source and in the bundle. */
export const APP_ROOT = resolve(import.meta.dirname, '../..');
export const WINDOW_FILES = join(APP_ROOT, 'dist/renderer');
/** A packaged app keeps these outside its archive, which native code and `realpath` cannot see into. */
const UNPACKED_ROOT = APP_ROOT.replace(/\.asar$/, '.asar.unpacked');
export const FONT_FILES = join(UNPACKED_ROOT, 'dist/renderer/fonts');
export const ICON = join(UNPACKED_ROOT, 'resources/icon.png');
export const STARTERS = join(UNPACKED_ROOT, 'resources/starters');

/** Where everything that the studio stores is kept. */
export interface Home {
  settings: string;
  /** Themes made from a starter or unpacked from an archive. */
  themes: string;
  /** Brands made in the window, a folder each. */
  brands: string;
  catalog: string;
  /** Unsaved edits. */
  drafts: string;
  history: string;
  /** Copies of pictures and fonts, for undo, drafts and history. */
  assets: string;
  /** A note for each save that is under way. */
  journals: string;
  secrets: string;
  /** A mark for each submit whose outcome is not known yet. */
  submitting: string;
  /** For each theme's folder, its id and what it has published. */
  ids: string;
  /** Catalog pages, for when there is no network. */
  cache: string;
  /** Home's pictures. */
  tiles: string;
  /** Files that publishing into a folder has overwritten. */
  replaced: string;
  /** The hashes of what commands have exported. */
  exports: string;
  /** Themes that were thrown away where the system's trash is out of reach. */
  trash: string;
  /** Chromium's caches, and the lock that keeps the studio to one instance. */
  shell: string;
}

export function findHome(
  root = nonEmpty(process.env.THEME_STUDIO_HOME) ?? join(appData(), 'Theme Studio'),
): Home {
  const inside = (name: string): string => resolve(root, name);
  return {
    settings: inside('settings.json'),
    themes: inside('themes'),
    brands: inside('brands'),
    catalog: inside('catalog'),
    drafts: inside('drafts'),
    history: inside('history'),
    assets: inside('assets'),
    journals: inside('journals'),
    secrets: inside('secrets.json'),
    submitting: inside('submitting'),
    ids: inside('ids'),
    cache: inside('cache'),
    tiles: inside('tiles'),
    replaced: inside('replaced'),
    exports: inside('exports'),
    trash: inside('trash'),
    shell: inside('shell'),
  };
}

/** The same folder as Electron's `appData`, so that the window and the command line share one catalog. */
function appData(): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support');
  if (process.platform === 'win32')
    return nonEmpty(process.env.APPDATA) ?? join(homedir(), 'AppData/Roaming');
  return nonEmpty(process.env.XDG_CONFIG_HOME) ?? join(homedir(), '.config');
}

function nonEmpty(text: string | undefined): string | undefined {
  return text === '' ? undefined : text;
}
