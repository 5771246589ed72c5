// What the unit tests build their themes from.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { i99dash } from '../../shared/formats/i99dash';
import { memoryStore, readThemeFiles } from '../../shared/theme/store';
import { SVG } from './assets.ts';
import { ROOT } from './cli.ts';

export { FONT, picture, SVG } from './assets.ts';

export const CORPUS = process.env.THEME_CORPUS;

export const readCorpus = (path) => JSON.parse(readFileSync(join(CORPUS, path), 'utf8'));
export const starterFolder = (id) => join(ROOT, 'resources/starters/i99dash', id);

const COLORS = {
  background: '#101010',
  surfaceLow: '#181818',
  surfaceContainer: '#202020',
  surfaceHigh: '#282828',
  outline: '#606060',
  outlineVariant: '#303030',
  onSurface: '#F0F0F0',
  onSurfaceVariant: '#B0B0B0',
  accent: '#00C080',
  secondary: '#4080FF',
  error: '#FF6050',
};

/** A valid manifest with values set, or with `undefined` removed, by their pointers. */
export function manifest(values = {}) {
  const root = {
    id: 'quay',
    name: { en: 'Quay' },
    icon: './icon.svg',
    version: '1.0.0',
    category: 'dark',
    spec: { brightness: 'dark', colors: { ...COLORS } },
  };
  for (const [pointer, value] of Object.entries(values)) {
    const keys = pointer.split('/').slice(1);
    keys.slice(0, -1).reduce((block, key) => (block[key] ??= {}), root)[keys.at(-1)] = value;
  }
  return JSON.parse(JSON.stringify(root));
}

/** @param theme A manifest, or the text or bytes of `theme.json`. */
export function contents(theme = manifest(), others = {}) {
  const isRaw = typeof theme === 'string' || theme instanceof Uint8Array;
  const all = { 'theme.json': isRaw ? theme : JSON.stringify(theme, null, 2), 'icon.svg': SVG, ...others };
  return new Map(Object.entries(all).map(([path, content]) => [path, Buffer.from(content)]));
}

export function themeFiles(theme, others) {
  return readThemeFiles(memoryStore(contents(theme, others)), i99dash.isText);
}

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'theme-studio-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function themeFolder(theme, others) {
  const folder = join(scratchFolder(), 'theme');
  for (const [path, content] of contents(theme, others)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Grows a file to an exact size with bytes that every reader ignores. */
export function padded(bytes, size) {
  return Buffer.concat([Buffer.from(bytes), Buffer.alloc(size - bytes.length, ' ')]);
}
