import type { Source } from '../../document/pointer';
import { MANIFEST } from './entry';

export { MANIFEST };

export function at(pointer: string): Source {
  return { file: MANIFEST, pointer };
}

/**
 * Each colour token, declared once for the schema, the controls and the preview.
 * `builtIn` is the vendor's starter value, which is probably the car's own dark look.
 */
export const COLOR_TOKENS = {
  background: { group: 'Surfaces', builtIn: '#07070D', help: 'The canvas under everything.' },
  surfaceLow: { group: 'Surfaces', builtIn: '#0F1018', help: 'Sunken areas, such as the map and inputs.' },
  surfaceContainer: { group: 'Surfaces', builtIn: '#13141C', help: 'The usual fill of cards and panels.' },
  surfaceHigh: { group: 'Surfaces', builtIn: '#1A1C26', help: 'Raised areas, such as dialogs.' },
  outline: { group: 'Surfaces', builtIn: '#4B5064', help: 'Prominent borders, such as those of inputs.' },
  outlineVariant: { group: 'Surfaces', builtIn: '#24262F', help: 'Dividers and faint borders.' },
  onSurface: { group: 'Text', builtIn: '#F3F4F8', help: 'Main text and icons.' },
  onSurfaceVariant: { group: 'Text', builtIn: '#8A90A4', help: 'Secondary text and icons.' },
  accent: {
    group: 'Brand',
    builtIn: '#22D3A8',
    help: 'The primary colour: buttons, selection, gauge rings.',
  },
  secondary: { group: 'Brand', builtIn: '#5B8CFF', help: 'The second brand colour, such as the route.' },
  error: { group: 'Status', builtIn: '#E76F51', help: 'Faults and destructive actions.' },
  warning: { group: 'Status', builtIn: '#F4A261', help: 'Cautions. Without it the car uses its own.' },
  neutral: { group: 'Status', builtIn: '#6A7088', help: 'Idle states. Without it the car uses its own.' },
} as const;
export type ColorToken = keyof typeof COLOR_TOKENS;

export const COLOR_NAMES = Object.keys(COLOR_TOKENS) as ColorToken[];
export const OPTIONAL_COLORS: readonly ColorToken[] = ['warning', 'neutral'];
export const RING_COLOR = '/spec/gauge/ringColor';

export function colorPointer(token: ColorToken): string {
  return `/spec/colors/${token}`;
}

export const COLOR_POINTERS: readonly string[] = [...COLOR_NAMES.map(colorPointer), RING_COLOR];

export const RADII = {
  cardRadius: { label: 'Cards', builtIn: 24 },
  buttonRadius: { label: 'Buttons', builtIn: 14 },
  inputRadius: { label: 'Inputs', builtIn: 14 },
} as const;
export type RadiusToken = keyof typeof RADII;
export const RADIUS_NAMES = Object.keys(RADII) as RadiusToken[];
export const MAX_RADIUS = 48;

export const WALLPAPERS = {
  home: { label: 'Home', help: 'Fills the area behind the home screen.' },
  homeDark: { label: 'Home, dark', help: 'Takes the place of the home wallpaper in dark mode.' },
  cluster: { label: 'Cluster', help: 'Goes behind the instrument cluster.' },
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
