// A member's colours under a brand.
import { formatHex, parseHex } from '../color/hex';
import { formatColor } from '../color/notation';
import { sameColor, type Rgba } from '../color/rgba';
import { sourceKey } from '../document/pointer';
import type { ColorControl } from '../formats/contract/controls';
import type { FormatDesign } from '../formats/contract/design';
import { opposite, paletteOf, type Brightness, type Look, type Palette } from '../palette/roles';
import { swatchesOf, type Swatch } from '../palette/swatches';
import { withEdits } from '../theme/edit';
import type { ThemeFiles } from '../theme/files';
import type { BrandColors } from './brand';
import { derive } from './derive';
import type { MemberNote } from './note';
import { chosenIn, paletteFor } from './palettes';
import { readPlace, type Step } from './step';

export interface Half {
  brightness: Brightness;
  /** Absent in a theme that holds one palette. */
  look?: Look;
}

/** The member's own comes first, and so has the colours that both share. */
export function halvesOf(design: FormatDesign, files: ThemeFiles, own: Brightness): Half[] {
  const halves = [own, opposite(own)].map((brightness) => ({
    brightness,
    look: design.palette?.lookFor?.(files, brightness),
  }));
  const held = halves.filter(({ look }) => look);
  return held.length > 0 ? held : [{ brightness: own }];
}

/** @returns The palette of the member's own half. */
export function stepColors(step: Step, design: FormatDesign, colors: BrandColors): Palette {
  const halves = halvesOf(design, step.files, step.options.brightness);
  const isMember = Object.keys(step.note.places).length > 0;
  const [own = {}] = halves.map((half) =>
    stepHalf(step, design, colors, half, { isMember, hasBoth: halves.length > 1 }),
  );
  step.flush();
  const declared = design.palette?.declare?.(step.files, step.options.brightness) ?? [];
  if (declared.length > 0) step.files = withEdits(step.files, declared);
  return own;
}

function stepHalf(
  step: Step,
  design: FormatDesign,
  colors: BrandColors,
  { brightness, look }: Half,
  { isMember, hasBoth }: { isMember: boolean; hasBoth: boolean },
): Palette {
  const { files, note } = step;
  const swatches = swatchesOf(design, files, look);
  const { palette, caveat } = paletteFor(colors, brightness, design.palette?.demands?.(files));
  const chosen = chosenIn(colors, brightness);
  const names = Object.fromEntries(swatches.flatMap(({ role, name }) => (role ? [[role, name]] : [])));
  const accent = swatches.find(({ role }) => role === 'accent');
  const remark = accent
    ? caveat
    : 'None of this theme’s colours is known to be its accent. Say which is under Import colours, in the Palette menu.';
  if (remark !== undefined) step.remark(remark);
  const sharedAccent = accent && step.seen.has(sourceKey(accent.control.source));
  if (sharedAccent && !sameColor(chosen.accent, chosenIn(colors, opposite(brightness)).accent))
    step.remark(
      `Dark and light share ${accent.name} here, so it has the ${opposite(brightness)} one’s brand colour.`,
    );

  let present: number | undefined;
  const palettes = new Map<number | undefined, Palette>();
  for (const swatch of swatches) {
    const { name, role, control } = swatch;
    const { source } = control;
    const known = note.places[sourceKey(source)];
    const isLeftOut = !known && !role && !control.value && !design.palette?.overridesDefaults;
    if (isLeftOut || step.seen.has(sourceKey(source))) continue;
    const current = readPlace(files, source);
    const noted = known ?? {
      was: current,
      // A role that the designer gives a member later is theirs.
      set: isMember && role ? undefined : current,
      color: formatHex(swatch.color, 'last'),
      palette: (present ??= notePalette(note, swatches)),
    };
    const was = parseHex(noted.color ?? '', 'last') ?? swatch.color;
    const before = palettes.get(noted.palette) ?? paletteAt(note, swatches, noted.palette);
    palettes.set(noted.palette, before);
    const given = role
      ? (chosen[role] ?? { ...palette[role], alpha: was.alpha })
      : derive(name, was, { before, after: palette, names, turnsAll: note.isFromStarter === true });
    const color = design.alphaOrder === 'none' ? { ...given, alpha: 1 } : given;
    const typed = role && chosen[role] ? colors[brightness][role]?.value : undefined;
    const isAsItWas =
      sameColor(color, was) && (typed === undefined || (noted.was !== undefined && !note.isFromStarter));
    const wanted = isAsItWas ? noted.was : textFor(design, control, color, typed);
    const state = step.settle({
      kind: 'color',
      name,
      half: hasBoth ? brightness : undefined,
      source,
      noted,
      current,
      wanted,
      holds: (value) =>
        control.value !== undefined &&
        String(value).toUpperCase() === textFor(design, control, control.value),
      shown: {
        own: { text: String(current ?? 'Not set'), color: control.value },
        brand: { text: String(wanted ?? 'Not set'), color },
      },
    });
    if (state === 'outdated') step.write(source, wanted, control.alongside);
  }
  return palette;
}

/** In the place's own notation, and letter for letter as typed where that is one. */
function textFor({ alphaOrder }: FormatDesign, { notation }: ColorControl, color: Rgba, typed = ''): string {
  const text = formatColor(color, alphaOrder, notation);
  return [typed, typed.slice(1)].find((each) => each.toUpperCase() === text) ?? text;
}

function notePalette({ palettes }: MemberNote, swatches: readonly Swatch[]): number {
  const entries = Object.entries(paletteOf(swatches)).map(([role, color]) => [
    role,
    formatHex(color, 'last'),
  ]);
  return palettes.push(Object.fromEntries(entries) as MemberNote['palettes'][number]) - 1;
}

/** With the roles that the designer has named since. */
function paletteAt({ palettes, places }: MemberNote, swatches: readonly Swatch[], index = 0): Palette {
  const named = swatches.flatMap(({ role, control }): [string, string][] => {
    const { color, palette } = places[sourceKey(control.source)] ?? {};
    return role && color !== undefined && palette === index ? [[role, color]] : [];
  });
  const entries = [...Object.entries(palettes[index] ?? {}), ...named];
  return Object.fromEntries(entries.map(([role, hex]) => [role, parseHex(hex, 'last')]));
}
