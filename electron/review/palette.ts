// A theme's colours under the names that a client would use, and how well its text reads on its grounds.
import { formatHex } from '../../shared/color/hex';
import { toOklch } from '../../shared/color/oklch';
import { BLACK, composite, contrastRatio, type Rgba } from '../../shared/color/rgba';
import type { FormatDesign } from '../../shared/formats/contract/design';
import type { Viewing } from '../../shared/formats/contract/viewing';
import type { Measurement } from '../../shared/legibility/measurement';
import { ROLE_LABELS } from '../../shared/palette/role-labels';
import { paletteOf, type Palette, type Role } from '../../shared/palette/roles';
import { swatchesOf, type Swatch } from '../../shared/palette/swatches';
import { leavesOf, type Scene } from '../../shared/scene/scene';
import type { ThemeFiles } from '../../shared/theme/files';
import type { Livery, NamedColor, Pairing, PaletteSheet } from './model';
import { capitalised, inWords, type Look } from './plan';

const LEADING: readonly Role[] = [
  'accent',
  'secondary',
  'background',
  'surfaceContainer',
  'onSurface',
  'onSurfaceVariant',
];
/** As they are shown. */
const ORDER = [...new Set([...LEADING, ...(Object.keys(ROLE_LABELS) as Role[])])];
const MAIN_COLORS = 6;
const MOST_OTHERS = 30;
const PAIRINGS: readonly (readonly [ink: Role, ground: Role])[] = [
  ['onSurface', 'background'],
  ['onSurface', 'surfaceContainer'],
  ['onSurfaceVariant', 'background'],
  ['onSurfaceVariant', 'surfaceContainer'],
  ['accent', 'background'],
  ['secondary', 'background'],
  ['onAccent', 'accent'],
  ['error', 'background'],
];
const PLAIN_GROUND: Rgba = { red: 22, green: 24, blue: 29, alpha: 1 };
/** Less than this is a grey. */
const LEAST_CHROMA = 0.05;

/** What a theme's views are painted in, for a theme that names few colours or none. */
export class ColorUses {
  private readonly uses = new Map<string, { color: Rgba; times: number }>();
  /** The first view's texts against their pixels, where the colours' names do not say what is written on what. */
  measured?: readonly Measurement[];

  addScene({ nodes }: Scene): void {
    for (const node of leavesOf(nodes)) {
      const paint = node.kind === 'text' ? node.ink : node.kind === 'rect' ? node.fill : undefined;
      if (!paint || !('color' in paint) || paint.color.alpha < 0.5) continue;
      const key = hexOf(paint.color);
      this.uses.set(key, { color: paint.color, times: (this.uses.get(key)?.times ?? 0) + 1 });
    }
  }

  /** The most used first. */
  list(): Rgba[] {
    return [...this.uses.values()].sort((a, b) => b.times - a.times).map(({ color }) => color);
  }
}

export function hexOf(color: Rgba): string {
  return formatHex(color, 'last');
}

export function labelOf({ role, name }: Pick<Swatch, 'role' | 'name'>): string {
  return role ? ROLE_LABELS[role] : inWords(name);
}

/** The colours that matter most come first. */
export function rankOf({ role }: Pick<Swatch, 'role'>): number {
  return role ? ORDER.indexOf(role) : ORDER.length;
}

/** Each look's colours. A look that holds both a dark and a light palette gives two. */
export function swatchesByLook(
  design: FormatDesign,
  files: ThemeFiles,
  viewing: Viewing,
  looks: readonly Look[],
): Map<string, Swatch[]> {
  const halves = (['dark', 'light'] as const).flatMap((brightness) => {
    const view = design.palette?.lookFor?.(files, brightness)?.view;
    return view === undefined ? [] : { view, label: capitalised(brightness) };
  });
  return new Map(
    looks.flatMap(({ label, entry }) =>
      (halves.length > 0 ? halves : [{ view: undefined, label: '' }]).map((half): [string, Swatch[]] => [
        [label, half.label].filter(Boolean).join(' · '),
        swatchesOf(design, files, { ...viewing, entry, view: half.view }),
      ]),
    ),
  );
}

export function paletteSheets(byLook: ReadonlyMap<string, Swatch[]>, painted: ColorUses): PaletteSheet[] {
  const sheets = new Map<string, PaletteSheet>();
  for (const [title, swatches] of byLook) {
    const own = swatches.filter(({ role, control }) => !role && control.value);
    const unnamed = swatches.length < MAIN_COLORS ? painted.list() : [];
    const sheet = sheetOf(paletteOf(swatches), [
      ...own.map((swatch) => ({ label: labelOf(swatch), color: swatch.color })),
      ...unnamed
        .filter((color) => !swatches.some((swatch) => hexOf(swatch.color) === hexOf(color)))
        .slice(0, MAIN_COLORS * 2)
        .map((color, index) => ({ label: `Colour ${index + 1}`, color })),
    ]);
    if (sheet.pairings.length === 0) sheet.pairings = measuredPairings(painted.measured ?? []);
    const key = JSON.stringify(sheet);
    if (!sheets.has(key) && sheet.main.length > 0) sheets.set(key, { ...sheet, title });
  }
  const distinct = [...sheets.values()];
  return distinct.length > 1 ? distinct : distinct.map((sheet) => ({ ...sheet, title: undefined }));
}

export function sheetOf(palette: Palette, others: readonly NamedColor[] = []): PaletteSheet {
  const byRole = ORDER.flatMap((role) => {
    const color = palette[role];
    return color ? { label: ROLE_LABELS[role], color } : [];
  });
  const all = [...byRole, ...others];
  const [main, rest] = [all.slice(0, MAIN_COLORS), all.slice(MAIN_COLORS)];
  const base = composite(palette.background ?? BLACK, BLACK);
  const pairings = PAIRINGS.flatMap(([inkRole, groundRole]) => {
    const [ink, ground] = [palette[inkRole], palette[groundRole]];
    const inkName = inkRole === 'onAccent' ? ROLE_LABELS.onSurface : ROLE_LABELS[inkRole];
    const label = `${inkName} on ${ROLE_LABELS[groundRole].toLowerCase()}`;
    return ink && ground ? pairing(label, ink, composite(ground, base)) : [];
  });
  return {
    main,
    others: rest.slice(0, MOST_OTHERS),
    unlisted: Math.max(0, rest.length - MOST_OTHERS),
    pairings,
  };
}

/** For each of the most used inks, the text that reads worst in it. */
function measuredPairings(measured: readonly Measurement[]): Pairing[] {
  const byInk = new Map<string, Measurement[]>();
  for (const each of measured.filter(({ text }) => text?.trim()))
    byInk.set(hexOf(each.ink), [...(byInk.get(hexOf(each.ink)) ?? []), each]);
  return [...byInk.values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, PAIRINGS.length)
    .map((texts) => {
      const { text = '', ink, grounds, ratio } = texts.reduce((a, b) => (b.ratio < a.ratio ? b : a));
      return { label: `“${text.trim()}” in ${hexOf(ink)}`, ink, ground: grounds[0] ?? BLACK, ratio };
    });
}

function pairing(label: string, ink: Rgba, ground: Rgba): Pairing {
  return { label, ink, ground, ratio: contrastRatio(ink, ground) };
}

export function liveryOf({ background, accent }: Palette, others: readonly Rgba[] = []): Livery {
  return {
    ground: composite(background ?? PLAIN_GROUND, PLAIN_GROUND),
    accent: accent ?? others.find((color) => toOklch(color).chroma > LEAST_CHROMA),
  };
}
