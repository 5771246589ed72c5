// Parts of the views that today's app does not have. They follow what the format's docs say of each token.
import type { Source } from '../../../../document/pointer';
import { centered, inset, type Box } from '../../../../scene/box';
import { ON_ACCENT } from '../../paints';
import type { ViewContext } from '../context';

export const GAP = 16;
export const PADDING = 24;
export const CONTROL_HEIGHT = 64;
export const CHIP_HEIGHT = 44;

/** Draws a card and returns the room inside its padding. */
export function card({ sketch, ink, radius }: ViewContext, box: Box): Box {
  sketch.rect(box, {
    fill: ink.surfaceContainer,
    radius: radius.cardRadius,
    stroke: { ink: ink.outlineVariant, width: 1.5 },
  });
  return inset(box, PADDING);
}

export function button({ sketch, ink, radius }: ViewContext, box: Box, label: string): void {
  sketch.rect(box, { fill: ink.accent, radius: radius.buttonRadius });
  sketch.text(label, inset(box, 10, 0), { size: 24, weight: 600, ink: ON_ACCENT, align: 'center' });
}

export function divider({ sketch, ink }: ViewContext, { x, y, width }: Box): void {
  sketch.rect({ x, y, width, height: 1.5 }, { fill: ink.outlineVariant });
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
    const text = isSelected ? ON_ACCENT : ink.onSurfaceVariant;
    sketch.text(label, box, { ...style, ink: text, align: 'center', source });
    x += width + 10;
  }
}
