import type { Source } from '../../document/pointer';
import { MANIFEST } from './entry';

export { MANIFEST };

export function at(pointer: string): Source {
  return { file: MANIFEST, pointer };
}

/** Each colour token, declared once for the schema, the controls and the preview. */
export const COLOR_TOKENS = {
  background: { group: 'Surfaces', label: 'Background', help: 'Pages, and the ground of the backdrop.' },
  surfaceLow: {
    group: 'Surfaces',
    label: 'Panels',
    help: 'The dock, the home panels, the settings rail and sheets.',
  },
  surfaceContainer: {
    group: 'Surfaces',
    label: 'Cards',
    help: 'Cards, the favourites panel and radio rows.',
  },
  surfaceHigh: { group: 'Surfaces', label: 'Tiles', help: 'Icon buttons, tiles, inputs and dialogs.' },
  outlineVariant: { group: 'Surfaces', label: 'Borders', help: 'Borders, dividers and idle rings.' },
  onSurface: { group: 'Text', label: 'Main text', help: 'Main text, and the fill of a snackbar.' },
  onSurfaceVariant: { group: 'Text', label: 'Secondary text', help: 'Secondary text, and most icons.' },
  outline: {
    group: 'Text',
    label: 'Small text',
    help: 'The date and captions. Also outlined buttons, and switches that are off.',
  },
  accent: {
    group: 'Brand',
    label: 'Accent',
    help: 'Buttons, switches, tabs, links and the backdrop. The app writes black on it.',
  },
  secondary: {
    group: 'Brand',
    label: 'Second colour',
    help: 'Badges, the chosen TV chip and the backdrop. The app writes white on it.',
  },
  error: {
    group: 'Status',
    label: 'Error',
    help: 'Error text, and the button that confirms. The app writes white on it.',
  },
  warning: {
    group: 'Status',
    label: 'Warning',
    help: 'Meant for cautions. The app uses an amber of its own.',
  },
  neutral: { group: 'Status', label: 'Idle', help: 'Meant for idle states.' },
} as const;
export type ColorToken = keyof typeof COLOR_TOKENS;

export const COLOR_NAMES = Object.keys(COLOR_TOKENS) as ColorToken[];
/** The app paints nothing in these. */
export const OPTIONAL_COLORS: readonly ColorToken[] = ['warning', 'neutral'];
export const RING_COLOR = '/spec/gauge/ringColor';
export const SURFACE_STYLE = '/spec/surfaceStyle';
export const ANIMATED = '/spec/animatedBackground';

export function colorPointer(token: ColorToken): string {
  return `/spec/colors/${token}`;
}

export const COLOR_POINTERS: readonly string[] = [...COLOR_NAMES.map(colorPointer), RING_COLOR];

export const RADII = {
  cardRadius: {
    label: 'Cards',
    reach: 'The main screens keep their own corners. This rounds only stock cards and the swatch.',
  },
  buttonRadius: { label: 'Buttons', reach: 'On the main screens, this rounds only Save.' },
  inputRadius: { label: 'Inputs', reach: 'No field on the main screens takes it.' },
} as const;
export type RadiusToken = keyof typeof RADII;
export const RADIUS_NAMES = Object.keys(RADII) as RadiusToken[];
export const MAX_RADIUS = 48;

export const WALLPAPERS = {
  home: { label: 'Home', help: 'Lies behind every screen but Settings.' },
  homeDark: { label: 'Home, dark', help: 'Takes the place of the home wallpaper in a dark theme.' },
  cluster: { label: 'Cluster', help: 'Meant to go behind the instrument cluster.' },
} as const;
export type WallpaperName = keyof typeof WALLPAPERS;
export const WALLPAPER_NAMES = Object.keys(WALLPAPERS) as WallpaperName[];

export const CATEGORIES = [
  'dark',
  'light',
  'minimal',
  'vibrant',
  'classic',
  'seasonal',
  'monochrome',
  'neon',
  'nature',
  'brand',
  'other',
] as const;

export const DILINK_FAMILIES = ['di5.0', 'di5.1', 'unknown'] as const;

/** A capability's index is its bit in a car's `vehicleCapabilityBits`. */
export const CAPABILITIES = [
  'display.read',
  'pkg.read',
  'pkg.launch.ivi',
  'pkg.launch.passenger',
  'pkg.launch.cluster.pixel',
  'pkg.launch.cluster.icons',
  'pkg.launch.dishare',
  'surface.write.ivi',
  'surface.write.passenger',
  'surface.write.cluster',
  'cursor.write',
  'gesture.dispatch',
  'ac.get',
  'ac.set',
  'door.set',
  'window.set',
] as const;

export const MAX_SCREENSHOTS = 8;
export const MAX_TAGS = 8;

export function mapKeys<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}
