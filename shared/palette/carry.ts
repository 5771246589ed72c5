// Taking a palette from one place to another, and saying what stayed behind.
import { fromOklch, toOklch } from '../color/oklch';
import { BLACK, composite, type Rgba } from '../color/rgba';
import { sourceKey } from '../document/pointer';
import { StudioError } from '../errors';
import type { FormatDesign } from '../formats/contract/design';
import type { FileEdit } from '../theme/edit';
import type { ThemeFiles } from '../theme/files';
import { fewOf } from '../wording';
import type { Demands } from './demands';
import { generatePalette, MOODS, twinOf, type Mood } from './generate';
import type { ChosenRoles } from './palette-note';
import {
  brightnessIfKnown,
  opposite,
  paletteOf,
  ROLES,
  SURFACES,
  type Brightness,
  type Look,
  type Palette,
  type Role,
} from './roles';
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
  /** One that has two roles stands twice. */
  colors: NamedColor[];
  /** What could not be read as a colour. */
  skipped: Loss[];
  /** For colours with no ground and no text, which would say. */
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

/** These make a theme what it is, so the studio never makes one up without saying so. */
export const KEY_ROLES = ['background', 'accent'] as const;

/** In OKLCH lightness. Below it, the generator's own panels still stand above the ground. */
const NOTICEABLE_LIFT = 0.04;

/** The colours are another's, so they get no second hue that nobody chose. */
const ONE_HUE: Mood = { ...MOODS[0], turn: 0 };

export function colorsOfTheme(design: FormatDesign, files: ThemeFiles, look?: Look): Colors {
  return { colors: swatchesOf(design, files, look).filter(({ control }) => control.value), skipped: [] };
}

export function brightnessOfColors({ colors, brightness }: Colors): Brightness | undefined {
  return brightnessIfKnown(paletteOf(colors)) ?? brightness;
}

/** A colour keeps any role that it has already. A name that is not among these changes nothing. */
export function withChosenRoles<Source extends Colors>(source: Source, chosen: ChosenRoles): Source {
  let { colors } = source;
  for (const role of ROLES) {
    const named = colors.find(({ name }) => name === chosen[role]);
    if (named?.role === role || (!named && chosen[role] !== null)) continue;
    colors = colors.flatMap((each) => {
      if (each === named) return [...(each.role ? [each] : []), { ...each, role }];
      return each.role === role ? { ...each, role: undefined } : each;
    });
  }
  return { ...source, colors };
}

/** For a report, since a design system loses hundreds of colours for one reason. */
export function byReason(losses: readonly Loss[]): { names: string; reason: string }[] {
  const groups = new Map<string, string[]>();
  for (const { name, reason } of losses)
    groups
      .set(reason, groups.get(reason) ?? [])
      .get(reason)
      ?.push(name);
  return Array.from(groups, ([reason, names]) => ({ names: fewOf(names), reason }));
}

interface CarryOptions {
  locks?: Locks;
  /** Where the target has a dark and a light look, fills the other one too: with `otherHalf`, or else the twin. */
  fillsBoth?: boolean;
  otherHalf?: Colors;
  look?: Look;
}

export function carry(
  source: Colors,
  design: FormatDesign,
  files: ThemeFiles,
  { locks = [], fillsBoth = false, otherHalf, look: shown }: CarryOptions = {},
): { edits: FileEdit[]; look?: Look; report: Report } {
  const { colors, skipped } = source;
  const given = heldBy(design, paletteOf(colors));
  if (Object.keys(given).length === 0)
    throw new StudioError(
      'palette/no-roles',
      'No colour there has a name that says what it is for, such as background, text or accent.',
    );
  const brightness = brightnessOfColors(source) ?? 'dark';
  const look = design.palette?.lookFor?.(files, brightness) ?? shown;
  const swatches = swatchesOf(design, files, look);
  const demands = design.palette?.demands?.(files);
  const locked = paletteOf(swatches.filter((each) => isLocked(each, locks)));
  const palette = completed({ ...given, ...locked }, brightness, demands);
  const other = fillsBoth ? design.palette?.lookFor?.(files, opposite(brightness)) : undefined;
  const otherPalette = (): Palette =>
    otherHalf && brightnessOfColors(otherHalf) === opposite(brightness)
      ? completed(
          { accent: palette.accent, ...heldBy(design, paletteOf(otherHalf.colors)) },
          opposite(brightness),
          demands,
        )
      : twinOf(palette, { demands }).palette;

  const reasonFor = ({ role }: NamedColor): string | undefined => {
    if (!role) return 'Only colours with a role carry.';
    const place = swatches.find((each) => each.role === role);
    if (!place) return `The target has no ${role} colour.`;
    return isLocked(place, locks) ? `${place.name} is locked.` : undefined;
  };
  const carried = colors.filter((each) => reasonFor(each) === undefined);
  const names = new Set(carried.map(({ name }) => name));
  const flattened = carried.filter(({ color }) => color.alpha < 1 && design.alphaOrder === 'none');
  // The colours that both looks share belong to the carried one.
  const twin = other
    ? applyPalette(design, files, otherPalette(), {
        look: other,
        locks: [...locks, ...swatches.map(({ control }) => sourceKey(control.source))],
      })
    : [];
  return {
    edits: [...twin, ...applyPalette(design, files, palette, { look, locks })],
    look,
    report: {
      carried: [...names],
      notCarried: [
        ...colors.flatMap((each) => {
          const reason = reasonFor(each);
          return reason === undefined || names.has(each.name) ? [] : { name: each.name, reason };
        }),
        ...flattened.map(({ name }) => ({
          name: `The alpha of ${name}`,
          reason: 'The target’s colours are opaque.',
        })),
        ...skipped,
      ],
      generated: swatches.flatMap(({ role }) => (role && !given[role] && !locked[role] ? role : [])),
    },
  };
}

/** In a target with no alpha, a border of 10% white must look as it did on its ground, and not turn white. */
function heldBy({ alphaOrder }: FormatDesign, palette: Palette): Palette {
  if (alphaOrder !== 'none' || !palette.background) return palette;
  const ground = composite(palette.background, BLACK);
  return paletteOf(
    ROLES.flatMap((role) => {
      const color = palette[role];
      const isKey = KEY_ROLES.some((each) => each === role);
      return color ? { role, color: isKey ? color : composite(color, ground) } : [];
    }),
  );
}

/** A given ground may be paler than the generator's own, so its dark panels rise with it. */
function completed(given: Palette, brightness: Brightness, demands: Demands | undefined): Palette {
  const { background, ...rest } = given;
  if (!background || brightness === 'light')
    return generatePalette({ brightness, demands, mood: ONE_HUE, fixed: given }).palette;
  const usual = generatePalette({ brightness, demands, fixed: rest, wanted: { background } }).palette;
  const lift = toOklch(background).lightness - toOklch(usual.background).lightness;
  const panels = SURFACES.map((role) => {
    const own = toOklch(usual[role]);
    return { role, color: fromOklch({ ...own, lightness: own.lightness + lift }, 1) };
  });
  const fixed = lift > NOTICEABLE_LIFT ? { ...paletteOf(panels), ...given } : given;
  return generatePalette({ brightness, demands, mood: ONE_HUE, fixed }).palette;
}
