import { composite, fade, readableOn } from '../../../color/rgba';
import type { Source } from '../../../document/pointer';
import { around, centered, columns, inset, REST, within, type Box } from '../../../scene/box';
import type { Icon } from '../../../scene/icon-paths';
import type { Ink } from '../../../scene/scene';
import { ROUND } from '../../../scene/sketch';
import { PADDING, type ViewContext } from './context';

export const CONTROL_HEIGHT = 64;
export const CHIP_HEIGHT = 44;

export function tint(ink: Ink, opacity: number): Ink {
  return { ...ink, color: fade(ink.color, opacity) };
}

/** The format has no token for text on a filled button, so this takes black or white. */
export function inkOn(context: ViewContext, fill: Ink): Ink {
  return { ...fill, color: readableOn(composite(fill.color, context.ink.surfaceContainer.color)) };
}

/** Draws a card and returns the room inside its padding. */
export function card({ sketch, ink, radius }: ViewContext, box: Box, fill = ink.surfaceContainer): Box {
  sketch.rect(box, { fill, radius: radius.cardRadius, stroke: { ink: ink.outlineVariant, width: 1.5 } });
  return inset(box, PADDING);
}

/** Filled when given a colour, else outlined. */
export function button(context: ViewContext, box: Box, label: string, fill?: Ink): void {
  const { sketch, ink, radius } = context;
  const style = fill ? { fill } : { stroke: { ink: ink.outline, width: 2 } };
  sketch.rect(box, { ...style, radius: radius.buttonRadius });
  const text = fill ? inkOn(context, fill) : ink.onSurface;
  sketch.text(label, inset(box, 10, 0), { size: 24, weight: 600, ink: text, align: 'center' });
}

export interface InputStyle {
  icon?: Icon;
  isPlaceholder?: boolean;
  /** Marks focus or a fault. */
  border?: Ink;
}

export function input(
  { sketch, ink, radius }: ViewContext,
  box: Box,
  text: string,
  style: InputStyle = {},
): void {
  const stroke = { ink: style.border ?? ink.outline, width: style.border ? 3 : 2 };
  sketch.rect(box, { fill: ink.surfaceLow, stroke, radius: radius.inputRadius });
  const [lead, words] = columns(inset(box, 20, 0), [style.icon ? 42 : 0, REST]);
  if (style.icon) sketch.icon(style.icon, { ...lead, width: 28 }, 28, ink.onSurfaceVariant);
  sketch.text(text, words, { size: 24, ink: style.isPlaceholder ? ink.onSurfaceVariant : ink.onSurface });
}

export function toggle(context: ViewContext, box: Box, isOn: boolean): void {
  const track = centered(box, 76, 42);
  const fill = isOn ? context.ink.accent : context.ink.neutral;
  context.sketch.rect(track, { fill, radius: ROUND });
  const thumb = around(within(track, isOn ? 0.72 : 0.28, 0.5), 30);
  context.sketch.rect(thumb, {
    fill: isOn ? inkOn(context, fill) : context.ink.surfaceContainer,
    radius: ROUND,
  });
}

export function slider({ sketch, ink }: ViewContext, box: Box, fraction: number, fill = ink.accent): void {
  const track = centered(box, box.width, 8);
  sketch.rect(track, { fill: ink.outlineVariant, radius: ROUND });
  sketch.rect({ ...track, width: track.width * fraction }, { fill, radius: ROUND });
  sketch.rect(around(within(track, fraction, 0.5), 22), { fill, radius: ROUND });
}

export function divider({ sketch, ink }: ViewContext, { x, y, width }: Box): void {
  sketch.rect({ x, y, width, height: 1.5 }, { fill: ink.outlineVariant });
}

/** An icon and a few words in one colour. */
export function status({ sketch }: ViewContext, box: Box, icon: Icon, label: string, ink: Ink): void {
  const [lead, words] = columns(box, [26, REST], 12);
  sketch.icon(icon, lead, 26, ink);
  sketch.text(label, words, { size: 22, weight: 500, ink });
}

export interface Chip {
  label: string;
  isSelected?: boolean;
  source?: Source;
}

/** A row of as many chips as fit. */
export function chips(context: ViewContext, row: Box, items: readonly Chip[]): void {
  const { sketch, ink, radius } = context;
  let x = row.x;
  for (const { label, isSelected, source } of items) {
    const style = { size: 20, weight: 500 };
    const width = sketch.widthOf(label, style) + 36;
    if (x + width > row.x + row.width) return;
    const box = { ...centered(row, width, CHIP_HEIGHT), x };
    sketch.rect(box, { fill: isSelected ? ink.accent : ink.surfaceHigh, radius: radius.buttonRadius });
    const text = isSelected ? inkOn(context, ink.accent) : ink.onSurfaceVariant;
    sketch.text(label, box, { ...style, ink: text, align: 'center', source });
    x += width + 10;
  }
}
