// The small parts that the app's screens share. The stock ones are Flutter's Material 3 defaults.
import { Check, Search } from 'lucide';
import { around, centered, columns, inset, padded, REST, rows, within, type Box } from '../../../scene/box';
import type { Icon } from '../../../scene/icon-paths';
import type { Ink, RectNode } from '../../../scene/scene';
import { ROUND, type TextStyle } from '../../../scene/sketch';
import { ON_ACCENT, ON_SECONDARY } from '../paints';
import type { ViewContext } from './context';

/** Of a line of text, by its size. */
export const LINE = 1.25;
export const BUTTON_HEIGHT = 40;
export const CHIP_HEIGHT = 32;
const BUTTON_TEXT = { size: 14, weight: 500 };

/** A fill with a fixed radius, and a border of 1. */
export function plate(fill: Ink | undefined, radius: number, border?: Ink): Omit<RectNode, 'kind' | 'box'> {
  return { fill, radius: { size: radius }, stroke: border && { ink: border, width: 1 } };
}

/** Pairs items with cells of so many equal columns. Rows run on below the box, as in a list that scrolls. */
export function grid<Item>(
  box: Box,
  items: readonly Item[],
  {
    across,
    gap,
    rowGap = gap,
    heightFor,
  }: { across: number; gap: number; rowGap?: number; heightFor: (width: number) => number },
): [Item, Box][] {
  const width = (box.width - gap * (across - 1)) / across;
  const height = heightFor(width);
  return items.map((item, index) => [
    item,
    {
      x: box.x + (index % across) * (width + gap),
      y: box.y + Math.floor(index / across) * (height + rowGap),
      width,
      height,
    },
  ]);
}

/** How many columns Flutter makes of cells that are at most so wide. */
export function columnsFor({ width }: Box, widest: number, gap: number): number {
  return Math.max(1, Math.ceil(width / (widest + gap)));
}

/** Pairs items with boxes of their own widths, from the row's start. Those that would overflow it are left out. */
export function inRow<Item>(
  row: Box,
  items: readonly Item[],
  gap: number,
  widthOf: (item: Item) => number,
): [Item, Box][] {
  let x = row.x;
  return items.flatMap((item): [Item, Box][] => {
    const box = { ...row, x, width: widthOf(item) };
    x += box.width + gap;
    return box.x + box.width <= row.x + row.width ? [[item, box]] : [];
  });
}

export function atEnd(box: Box, width: number, height = box.height): Box {
  return { ...centered(box, width, height), x: box.x + box.width - width };
}

export function atStart(box: Box, width: number, height = box.height): Box {
  return { ...centered(box, width, height), x: box.x };
}

type Line = readonly [text: string, style: TextStyle];

/** One text above another, together in the middle of the box's height. */
export function twoLines({ sketch }: ViewContext, box: Box, first: Line, second: Line): void {
  const [above, below] = [sketch.heightOf(first[1]) * LINE, sketch.heightOf(second[1]) * LINE];
  const [top, bottom] = rows(centered(box, box.width, above + below + 2), [above, below], 2);
  sketch.text(first[0], top, first[1]);
  sketch.text(second[0], bottom, second[1]);
}

/** A short text on a plate of its own width. @param place Finds it a box of that size. */
export function badge(
  { sketch }: ViewContext,
  [text, style]: Line,
  look: ReturnType<typeof plate>,
  [across, down]: readonly [number, number],
  place: (width: number, height: number) => Box,
): void {
  const box = place(sketch.widthOf(text, style) + 2 * across, sketch.heightOf(style) * LINE + 2 * down);
  sketch.rect(box, look);
  sketch.text(text, box, { ...style, align: 'center' });
}

export function iconOn(
  { sketch }: ViewContext,
  box: Box,
  look: ReturnType<typeof plate>,
  icon: Icon,
  size: number,
  ink: Ink,
): void {
  sketch.rect(box, look);
  sketch.icon(icon, box, size, ink);
}

export function buttonWidth({ sketch }: ViewContext, label: string): number {
  return sketch.widthOf(label, BUTTON_TEXT) + 48;
}

export function button(
  { sketch, paints }: ViewContext,
  box: Box,
  label: string,
  kind: 'filled' | 'outlined' | 'text',
): void {
  if (kind === 'filled') sketch.rect(box, { fill: paints.accent, radius: ROUND });
  if (kind === 'outlined') sketch.rect(box, plate(undefined, ROUND.size, paints.outline));
  sketch.text(label, inset(box, 8, 0), {
    ...BUTTON_TEXT,
    ink: kind === 'filled' ? ON_ACCENT : paints.accent,
    align: 'center',
  });
}

export function toggle({ sketch, paints }: ViewContext, box: Box, isOn: boolean): void {
  const track = centered(box, 52, 32);
  const stroke = isOn ? undefined : { ink: paints.outline, width: 2 };
  sketch.rect(track, { fill: isOn ? paints.accent : paints.highest, stroke, radius: ROUND });
  const thumb = around(within(track, (isOn ? 36 : 16) / 52, 0.5), isOn ? 24 : 16);
  sketch.rect(thumb, { fill: isOn ? ON_ACCENT : paints.outline, radius: ROUND });
}

/** The first is the chosen one. */
export function choiceChips({ sketch, paints }: ViewContext, row: Box, labels: readonly string[]): void {
  const TICK = 26;
  const widthOf = (label: string): number =>
    sketch.widthOf(label, BUTTON_TEXT) + 32 + (label === labels[0] ? TICK - 8 : 0);
  for (const [label, box] of inRow(centered(row, row.width, CHIP_HEIGHT), labels, 8, widthOf)) {
    const isChosen = label === labels[0];
    sketch.rect(box, isChosen ? plate(paints.secondary, 8) : plate(undefined, 8, paints.faint));
    if (isChosen) sketch.icon(Check, atStart(inset(box, 8, 0), 18), 18, ON_SECONDARY);
    const ink = isChosen ? ON_SECONDARY : paints.muted;
    sketch.text(label, padded(box, 0, 0, 16, 0), { ...BUTTON_TEXT, ink, align: 'end' });
  }
}

export function searchField(
  { sketch, paints }: ViewContext,
  box: Box,
  fill: Ink,
  hint: string,
  size: number,
): void {
  const [icon, text] = columns(box, [48, REST]);
  sketch.rect(box, plate(fill, 12));
  sketch.icon(Search, icon, 20, paints.muted);
  sketch.text(hint, text, { size, ink: paints.muted });
}
