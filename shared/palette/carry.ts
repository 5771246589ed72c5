// Taking a palette from one place to another, and saying what stayed behind.
import type { Rgba } from '../color/rgba';
import { sourceKey } from '../document/pointer';
import { StudioError } from '../errors';
import type { FormatDesign } from '../formats/contract/design';
import type { FileEdit } from '../theme/edit';
import type { ThemeFiles } from '../theme/files';
import { generatePalette, twinOf } from './generate';
import { brightnessOf, opposite, paletteOf, type Brightness, type Look, type Role } from './roles';
import { applyPalette, isLocked, swatchesOf, type Locks } from './swatches';

export interface NamedColor {
  name: string;
  color: Rgba;
  role?: Role;
}

export interface Loss {
  name: string;
  reason: string;
  /** It is meant as a colour and gives none, as an alias to nothing does. */
  isFault?: boolean;
}

export interface Colors {
  colors: NamedColor[];
  /** What could not be read as a colour. */
  skipped: Loss[];
  /** Absent where nothing says. */
  brightness?: Brightness;
}

export interface Report {
  carried: string[];
  notCarried: Loss[];
  /** The target's roles that the source had no colour for. */
  generated: Role[];
}

export const ONLY_COLORS: Loss = {
  name: 'Fonts, sizes, pictures and the listing',
  reason: 'Only colours carry.',
};

export function colorsOfTheme(design: FormatDesign, files: ThemeFiles, look?: Look): Colors {
  return { colors: swatchesOf(design, files, look).filter(({ control }) => control.value), skipped: [] };
}

/** @param fillsBoth Where the target has a dark and a light look, gives the other one the twin. */
export function carry(
  { colors, skipped }: Colors,
  design: FormatDesign,
  files: ThemeFiles,
  { locks = [], fillsBoth = false, look: shown }: { locks?: Locks; fillsBoth?: boolean; look?: Look } = {},
): { edits: FileEdit[]; look?: Look; report: Report } {
  const given = paletteOf(colors);
  if (Object.keys(given).length === 0)
    throw new StudioError(
      'palette/no-roles',
      'No colour there has a name that says what it is for, such as background, text or accent.',
    );
  const brightness = brightnessOf(given);
  const look = design.palette?.lookFor?.(files, brightness) ?? shown;
  const swatches = swatchesOf(design, files, look);
  const demands = design.palette?.demands?.(files);
  const { palette } = generatePalette({
    brightness,
    demands,
    fixed: { ...given, ...paletteOf(swatches.filter((each) => isLocked(each, locks))) },
  });
  const other = fillsBoth ? design.palette?.lookFor?.(files, opposite(brightness)) : undefined;

  const reasonFor = ({ role }: NamedColor): string | undefined => {
    const place = swatches.find((each) => each.role === role);
    if (!role) return 'It has no role that formats share.';
    return place
      ? isLocked(place, locks)
        ? `${place.name} is locked.`
        : undefined
      : `The target has no ${role} colour.`;
  };
  const carried = colors.filter((each) => reasonFor(each) === undefined);
  const flattened = carried.filter(({ color }) => color.alpha < 1 && design.alphaOrder === 'none');
  // The colours that both looks share belong to the carried one.
  const twin = other
    ? applyPalette(design, files, twinOf(palette, { demands }).palette, {
        look: other,
        locks: [...locks, ...swatches.map(({ control }) => sourceKey(control.source))],
      })
    : [];
  return {
    edits: [...twin, ...applyPalette(design, files, palette, { look, locks })],
    look,
    report: {
      carried: carried.map(({ name }) => name),
      notCarried: [
        ...colors.flatMap((each) =>
          [reasonFor(each) ?? []].flat().map((reason) => ({ name: each.name, reason })),
        ),
        ...flattened.map(({ name }) => ({
          name: `The alpha of ${name}`,
          reason: 'The target’s colours are opaque.',
        })),
        ...skipped,
      ],
      generated: swatches.flatMap(({ role }) => (role && !given[role] ? role : [])),
    },
  };
}
