import { parseHex } from '../../color/hex';
import { BLACK, type Rgba } from '../../color/rgba';
import { stringAt, stringsAt, valueAt, type JsonValue } from '../../document/json-value';
import { lastKey, type Pointer, type Source } from '../../document/pointer';
import type { Recipe } from '../../pictures/recipe';
import { clamp } from '../../scene/box';
import type { Ink, Radius } from '../../scene/scene';
import { jsonOf, textFileAt, type ThemeFiles } from '../../theme/files';
import { storedPath } from '../../theme/unicode-names';
import { listOf } from '../../wording';
import type { ThemeFont } from '../contract/design';
import { BUILT_IN } from './built-in';
import { bundledFontPaths, CAR_FONTS } from './fonts';
import { assetUses } from './slots';
import {
  ANIMATED,
  at,
  COLOR_NAMES,
  colorPointer,
  MANIFEST,
  mapKeys,
  MAX_RADIUS,
  MAX_SCREENSHOTS,
  MAX_TAGS,
  OPTIONAL_COLORS,
  RADIUS_NAMES,
  RING_COLOR,
  SURFACE_STYLE,
  WALLPAPER_NAMES,
  type ColorToken,
  type RadiusToken,
  type WallpaperName,
} from './tokens';

export interface Picture {
  path: string;
  source: Source;
  kind: Recipe['kind'];
}

/** A theme with a drawable value for everything, however broken its text. */
export interface ResolvedTheme {
  files: ThemeFiles;
  manifest: JsonValue | undefined;
  /** Set when some value is not the text's own; says which. */
  stale?: string;
  isDark: boolean;
  isGlass: boolean;
  isAnimated: boolean;
  ink: Record<ColorToken | 'ring', Ink>;
  radius: Record<RadiusToken, Radius>;
  /** One of the car's. Absent when it would choose by language. */
  family?: string;
  /** The bundled ones, which today's app does not load. */
  fonts: readonly ThemeFont[];
  wallpaper: Record<WallpaperName, Picture | undefined>;
  icon?: Picture;
  cover?: Picture;
  screenshots: readonly Picture[];
  tags: readonly string[];
}

/** A name of our own for the theme's font files, which keeps them apart from fonts on the designer's machine. */
export const THEME_FAMILY = 'Theme font';

/** @param previous Supplies the values that are half-typed or missing now. */
export function resolveTheme(files: ThemeFiles, previous?: ResolvedTheme): ResolvedTheme {
  const file = textFileAt(files, MANIFEST);
  const document = file && jsonOf(file);
  const isBroken = !document || document.fault !== undefined;
  if (isBroken && previous)
    return { ...previous, stale: 'The JSON has a syntax error. Showing the last good state.' };

  const manifest = document?.value;
  const isDark = stringAt(manifest, '/spec/brightness') !== 'light';
  const builtIn = isDark ? BUILT_IN.midnight : BUILT_IN.daylight;
  const builtInColor = (token: ColorToken): Rgba => parseHex(builtIn.colors[token], 'first') ?? BLACK;
  const held: string[] = [];
  const read = <Value>(
    pointer: Pointer,
    parse: (value: JsonValue) => Value | undefined,
    fallback: { absent?: Value; invalid: Value },
  ): Value => {
    const raw = valueAt(manifest, pointer);
    const value = raw === undefined ? fallback.absent : parse(raw);
    if (value === undefined) held.push(lastKey(pointer));
    return value ?? fallback.invalid;
  };

  const colors = mapKeys(COLOR_NAMES, (token): Ink => {
    const absent = OPTIONAL_COLORS.includes(token) ? builtInColor(token) : undefined;
    const invalid = previous?.ink[token].color ?? builtInColor(token);
    return {
      color: read(colorPointer(token), asColor, { absent, invalid }),
      source: at(colorPointer(token)),
    };
  });
  const ringColor = read(RING_COLOR, asColor, {
    absent: colors.accent.color,
    invalid: (previous?.ink.ring ?? colors.accent).color,
  });
  const ring =
    valueAt(manifest, RING_COLOR) === undefined
      ? colors.accent
      : { color: ringColor, source: at(RING_COLOR) };
  const radius = mapKeys(RADIUS_NAMES, (token): Radius => {
    const pointer = `/spec/shape/${token}`;
    const absent = builtIn.shape[token];
    return {
      size: read(pointer, asRadius, { absent, invalid: previous?.radius[token].size ?? absent }),
      source: at(pointer),
    };
  });

  return {
    files,
    manifest,
    stale: isBroken
      ? 'The JSON has a syntax error. Showing what could be read.'
      : describeHeld(held, previous),
    isDark,
    isGlass: stringAt(manifest, SURFACE_STYLE) === 'glass',
    isAnimated: valueAt(manifest, ANIMATED) === true,
    ink: { ...colors, ring },
    radius,
    tags: stringsAt(manifest, '/tags').slice(0, MAX_TAGS),
    ...readFont(manifest, files),
    ...readPictures(manifest, files),
  };
}

/** The one that lies behind the screens. */
export function shownWallpaper({ isDark, wallpaper }: ResolvedTheme): Picture | undefined {
  return (isDark ? wallpaper.homeDark : undefined) ?? wallpaper.home;
}

function asColor(value: JsonValue): Rgba | undefined {
  return typeof value === 'string' ? parseHex(value.trim(), 'first') : undefined;
}

function asRadius(value: JsonValue): number | undefined {
  return typeof value === 'number' ? clamp(value, 0, MAX_RADIUS) : undefined;
}

function describeHeld(held: readonly string[], previous: ResolvedTheme | undefined): string | undefined {
  if (held.length === 0) return undefined;
  const names = held.length > 3 ? `${held.length} tokens` : listOf(held, 'and');
  return `Showing ${previous ? 'the last good' : 'the built-in'} value for ${names}.`;
}

function readFont(
  manifest: JsonValue | undefined,
  files: ThemeFiles,
): Pick<ResolvedTheme, 'family' | 'fonts'> {
  const paths = bundledFontPaths(files);
  const upright = paths.filter((path) => !/italic/i.test(path));
  const fonts = (upright.length > 0 ? upright : paths).map((path) => ({
    family: THEME_FAMILY,
    weight: weightOf(path),
    path,
  }));
  const family = stringAt(manifest, '/spec/typography/family');
  // Inter stands in for Android's own font, which an unknown name leads to.
  return { family: family && !CAR_FONTS.includes(family) ? 'Inter' : family, fonts };
}

const WEIGHT_WORDS = [
  [/thin|light/i, 300],
  [/medium/i, 500],
  [/(semi|demi)-?bold/i, 600],
  [/bold|black|heavy/i, 700],
] as const;

function weightOf(path: string): number {
  return WEIGHT_WORDS.find(([word]) => word.test(path))?.[1] ?? 400;
}

function readPictures(
  manifest: JsonValue | undefined,
  files: ThemeFiles,
): Pick<ResolvedTheme, 'wallpaper' | 'icon' | 'cover' | 'screenshots'> {
  const pictures = new Map<Pointer, Picture>();
  for (const { pointer, path, kind } of assetUses(manifest)) {
    const file = files.get(storedPath(files, path ?? ''));
    if (file?.kind === 'asset' && file.picture)
      pictures.set(pointer, { path: file.path, source: at(pointer), kind });
  }
  return {
    wallpaper: mapKeys(WALLPAPER_NAMES, (name) => pictures.get(`/spec/wallpaper/${name}`)),
    icon: pictures.get('/icon'),
    cover: pictures.get('/coverImage'),
    screenshots: Array.from(
      { length: MAX_SCREENSHOTS },
      (_, index) => pictures.get(`/screenshots/${index}`) ?? [],
    ).flat(),
  };
}
