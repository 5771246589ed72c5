// A theme's colours by role, and the edits that change them.
import { parseHex } from '../color/hex';
import { formatColor } from '../color/notation';
import { fromOklch, toOklch, type Oklch } from '../color/oklch';
import { sameColor, type Rgba } from '../color/rgba';
import { sourceKey } from '../document/pointer';
import { allControls, changesFor, type ColorControl } from '../formats/contract/controls';
import type { FormatDesign } from '../formats/contract/design';
import { clamp } from '../scene/box';
import type { FileEdit } from '../theme/edit';
import { isOwn, type ThemeFiles } from '../theme/files';
import { follow } from './follow';
import { withNotedRoles } from './palette-note';
import { assignRoles, brightnessOf, paletteOf, type Look, type Palette, type Role } from './roles';

export interface Swatch {
  name: string;
  /** What is painted, whether the theme sets it or not. */
  color: Rgba;
  control: ColorControl;
  role?: Role;
}

/** The `sourceKey` of each colour that must stay as it is. */
export type Locks = readonly string[];

export function swatchesOf(design: FormatDesign, files: ThemeFiles, look: Look = {}): Swatch[] {
  const rules = design.palette ?? {};
  const named = allControls(design.controls(files, look)).flatMap((control) => {
    if (control.kind !== 'color' || control.setsViewing || !isOwn(control.source.file)) return [];
    const name = rules.nameOf ? rules.nameOf(control, look) : (control.key ?? control.label);
    return name === undefined ? [] : { name, control, color: control.value ?? control.fallback };
  });
  return withNotedRoles(assignRoles(named, rules.names), files);
}

export function isLocked({ control }: Pick<Swatch, 'control'>, locks: Locks): boolean {
  return locks.includes(sourceKey(control.source));
}

/** Nothing for a colour that stays, so that its text stays too. @param typed Written as it is, where it is this colour. */
export function recolor(
  { alphaOrder }: FormatDesign,
  control: ColorControl,
  color: Rgba,
  typed = '',
): FileEdit[] {
  const held = alphaOrder === 'none' ? { ...color, alpha: 1 } : color;
  if (control.value && sameColor(control.value, held)) return [];
  const asTyped = (control.notation ?? 'hex') === 'hex' ? parseHex(typed, alphaOrder) : undefined;
  const text = asTyped && sameColor(asTyped, held) ? typed : formatColor(held, alphaOrder, control.notation);
  return [{ file: control.source.file, changes: changesFor(control, text) }];
}

export interface Application {
  look?: Look;
  locks?: Locks;
  /** The seed as the designer wrote it. */
  typed?: string;
}

/** Gives each role its colour, and moves the others along. */
export function applyPalette(
  design: FormatDesign,
  files: ThemeFiles,
  palette: Palette,
  { look, locks = [], typed }: Application = {},
): FileEdit[] {
  const swatches = swatchesOf(design, files, look);
  const before = paletteOf(swatches);
  const edits = swatches.flatMap((swatch) => {
    const { role, control, color } = swatch;
    const isLeftOut = !role && !control.value && !design.palette?.overridesDefaults;
    if (isLeftOut || isLocked(swatch, locks)) return [];
    return recolor(design, control, (role && palette[role]) ?? follow(color, before, palette), typed);
  });
  return [...edits, ...(design.palette?.declare?.(files, brightnessOf(palette)) ?? [])];
}

/** `hue` and `lightness` are added, and `chroma` multiplies. */
export function shiftColors(
  design: FormatDesign,
  swatches: readonly Swatch[],
  shift: Oklch,
  locks: Locks = [],
): FileEdit[] {
  return swatches.flatMap((swatch) => {
    const { control } = swatch;
    if (!control.value || isLocked(swatch, locks)) return [];
    const { lightness, chroma, hue } = toOklch(control.value);
    const moved = {
      lightness: clamp(lightness + shift.lightness, 0, 1),
      chroma: chroma * shift.chroma,
      hue: hue + shift.hue,
    };
    return recolor(design, control, fromOklch(moved, control.value.alpha));
  });
}
