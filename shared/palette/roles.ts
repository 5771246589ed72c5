import { BLACK, composite, readableOn, type Rgba } from '../color/rgba';
import type { ColorControl } from '../formats/contract/controls';
import type { Viewing } from '../formats/contract/viewing';
import type { FileEdit } from '../theme/edit';
import type { ThemeFiles } from '../theme/files';
import type { Demands } from './demands';

/** What a colour is for, in every format, with the names that it usually goes by, the likeliest first. */
const USUAL_NAMES = {
  background: 'background bg backgroundColor mainBackground night canvas page',
  surfaceLow: 'surfaceLow surfaceContainerLow sunken',
  surfaceContainer: 'surfaceContainer surface backgroundAlt bgAlt panel card rowBackground',
  surfaceHigh: 'surfaceHigh surfaceContainerHigh panelRaised raised surfaceAlt surface2 backgroundDropdown',
  outline: 'outline borderStrong',
  outlineVariant: 'outlineVariant border divider line rule',
  onSurface: 'onSurface text foreground fg ink textColor foregroundDefault onBackground textPrimary',
  onSurfaceVariant: 'onSurfaceVariant textMuted inkMuted muted textSecondary mutedForeground',
  accent: 'accent primary brand accentColor primaryColor mainColor themeColor',
  onAccent: 'onAccent onPrimary primaryText primaryForeground',
  secondary: 'secondary accent2 accentAlt secondaryColor fastest',
  error: 'error danger destructive',
  warning: 'warning caution',
  success: 'success',
  neutral: 'neutral textDim',
} as const;

export type Role = keyof typeof USUAL_NAMES;
export type RoleNames = Partial<Record<Role, string>>;
export type Palette = Partial<Record<Role, Rgba>>;
export type Brightness = 'dark' | 'light';
export type Look = Viewing & { view?: string };

export const ROLES = Object.keys(USUAL_NAMES) as Role[];
export const SURFACES = ['background', 'surfaceLow', 'surfaceContainer', 'surfaceHigh'] as const;
export const STATUSES = ['error', 'warning', 'success', 'neutral'] as const;

/** How a format's colours map to the roles. With none of these, its controls' labels are read as usual names. */
export interface PaletteRules {
  /** Separated by spaces. */
  names?: RoleNames;
  /** Undefined for a colour that is no part of this look. */
  nameOf?(control: ColorControl, look: Look): string | undefined;
  /** Where a theme holds a dark and a light palette: how to look at one. */
  lookFor?(files: ThemeFiles, brightness: Brightness): Look | undefined;
  /** What else has to say which of the two it is. */
  declare?(files: ThemeFiles, brightness: Brightness): FileEdit[];
  /** For a target whose use of each colour is known. */
  demands?(files: ThemeFiles): Demands;
  /** A colour that is not set is the target's own, which would clash with a new palette. */
  overridesDefaults?: boolean;
}

/** Gives each role the first item that has one of its names. Case and punctuation do not count. */
export function assignRoles<Item extends { name: string }>(
  items: readonly Item[],
  names: RoleNames = USUAL_NAMES,
): (Item & { role?: Role })[] {
  const plain = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');
  const wanted = new Set(Object.values(names).flatMap((list) => list.split(' ').map(plain)));
  const byName = new Map(
    items
      .filter(({ name }) => wanted.has(plain(name)))
      .reverse()
      .map((item) => [plain(item.name), item]),
  );
  const roles = new Map(
    ROLES.map((role) => [
      names[role]
        ?.split(' ')
        .map((name) => byName.get(plain(name)))
        .find(Boolean),
      role,
    ]),
  );
  return items.map((item) => (roles.has(item) ? { ...item, role: roles.get(item) } : item));
}

export function paletteOf(colors: readonly { role?: Role; color: Rgba }[]): Palette {
  return Object.fromEntries(colors.filter(({ role }) => role).map(({ role, color }) => [role ?? '', color]));
}

export function brightnessOf({ background, surfaceContainer, onSurface }: Palette): Brightness {
  const ground = background ?? surfaceContainer ?? (onSurface && readableOn(onSurface)) ?? BLACK;
  return readableOn(composite(ground, BLACK)) === BLACK ? 'light' : 'dark';
}

/** Undefined for a palette with no ground and no text. */
export function brightnessIfKnown(palette: Palette): Brightness | undefined {
  return (palette.background ?? palette.surfaceContainer ?? palette.onSurface) && brightnessOf(palette);
}

export function opposite(brightness: Brightness): Brightness {
  return brightness === 'dark' ? 'light' : 'dark';
}
