// The colours that `convert` starts from: a token file's or a theme's.
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { JsonValue } from '../../shared/document/json-value';
import { formatOfFile } from '../../shared/formats/registry';
import { attempt } from '../../shared/node/file-errors';
import { colorsOfTheme, ONLY_COLORS, type Colors } from '../../shared/palette/carry';
import { nameOfTokenFile, originOf, type Origin } from '../../shared/palette/origin';
import { openingLook, readPaletteNote } from '../../shared/palette/palette-note';
import { brightnessOf, opposite, paletteOf, type Look } from '../../shared/palette/roles';
import { filesNamedBy } from '../../shared/palette/tokens/json';
import { halfIn, jsonIn, modeFor, readModes } from '../../shared/palette/tokens/modes';
import { containedPath, type TextFile } from '../../shared/theme/files';
import { requireReadable } from '../../shared/theme/refusal';
import { textFileOfBytes } from '../../shared/theme/store';
import { loadTheme } from '../workspace/theme';
import { viewed, type ViewingOptions } from './viewing';

export interface Source {
  colors: Colors;
  /** Where it has both a dark and a light one. */
  otherHalf?: Colors;
  origin?: Origin;
  /** Of a theme. */
  format?: string;
  /** Of a token file: the one that was taken, and all that it has. */
  mode?: string;
  modes?: string[];
}

const MARKS_OF_TOKENS = /"(\$value|schemes|valuesByMode|\$themes)"|"type"\s*:\s*"color"/i;

export async function sourceAt(path: string, options: ViewingOptions): Promise<Source> {
  const tokens = await tokensAt(path, options);
  if (tokens) return tokens;
  const theme = await themeAt(path, options);
  // Any tool's stylesheet may be called `*.theme.css`.
  const isOtherCss = /\.css$/i.test(path) && !theme.colors.colors.some(({ role }) => role);
  return (isOtherCss ? await tokensAt(path, options, true) : undefined) ?? theme;
}

/** Undefined for a path that is a theme. */
async function tokensAt(
  path: string,
  { format, entry }: ViewingOptions,
  isNoTheme = false,
): Promise<Source | undefined> {
  const name = basename(path);
  const mayBeTokens = format === undefined && /\.(jsonc?|tokens|p?css|txt)$/i.test(name);
  if (!mayBeTokens || !(await stat(path).catch(() => undefined))?.isFile()) return undefined;
  const bytes = await attempt('read', path, () => readFile(path));
  const file = await textFileOfBytes(name, bytes, path);
  // Tools export these under names such as `theme.json` too.
  if (!isNoTheme && formatOfFile(name, bytes) && !MARKS_OF_TOKENS.test(file.text)) return undefined;
  const others = await filesBeside(path, file);
  const modes = readModes(file, (other) => others.get(other));
  const mode = modeFor(modes, entry, name);
  // A named theme, such as one of daisyUI's, is no half of the plain ones.
  const half = mode.brightness && halfIn(modes, mode.brightness) === mode ? mode.brightness : undefined;
  const title = nameOfTokenFile(mode.brightness && !half ? `${mode.name}.css` : name);
  return {
    colors: mode,
    otherHalf: half && halfIn(modes, opposite(half)),
    origin: title === undefined ? undefined : { name: title },
    mode: mode.name,
    modes: modes.map((each) => each.name),
  };
}

/** Those that a resolver names, from its own folder and below. */
async function filesBeside(path: string, file: TextFile): Promise<Map<string, JsonValue>> {
  const others = new Map<string, JsonValue>();
  for (const named of filesNamedBy(jsonIn(file))) {
    const inside = containedPath(named);
    if (inside === undefined || named.includes(':')) continue;
    const place = join(dirname(path), inside);
    const bytes = await attempt('read', place, () => readFile(place));
    others.set(named, jsonIn(await textFileOfBytes(inside, bytes, place)) ?? null);
  }
  return others;
}

async function themeAt(path: string, { entry, ...options }: ViewingOptions): Promise<Source> {
  const loaded = await loadTheme(path, options.format);
  const { format, files } = loaded;
  requireReadable(format.check(files));
  readPaletteNote(files);
  const design = await format.loadDesign();
  const half = entry === 'dark' || entry === 'light' ? entry : undefined;
  const { viewing } = await viewed(loaded, { ...options, entry: half ? undefined : entry });
  const asked = half && design.palette?.lookFor?.(files, half);
  const look = asked ?? (viewing.entry === undefined ? openingLook(design, files) : undefined) ?? viewing;
  const colorsIn = (each: Look): Colors => ({
    ...colorsOfTheme(design, files, each),
    skipped: [ONLY_COLORS],
  });
  const colors: Colors = { ...colorsIn(look), brightness: half };
  const otherLook = design.palette?.lookFor?.(files, opposite(brightnessOf(paletteOf(colors.colors))));
  return {
    colors,
    otherHalf: otherLook && colorsIn(otherLook),
    origin: originOf(
      format,
      files,
      (await stat(path).catch(() => undefined))?.isFile() ? dirname(resolve(path)) : resolve(path),
    ),
    format: format.id,
  };
}
