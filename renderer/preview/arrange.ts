import type { Size } from '../../shared/scene/box';

/** What surrounds each screen, in CSS pixels. preview.css is given these. */
export const SPACING = { margin: 24, gap: 20, bezel: 5, caption: 24 };

export interface Row<Item> {
  items: Item[];
  /** Of every screen in the row. */
  height: number;
}

/**
 * Breaks the screens, in order, into the rows that show them largest in `room`.
 * Each row fills the width, so a small screen is not dwarfed by a large one.
 */
export function arrange<Item extends Size>(screens: readonly Item[], room: Size): Row<Item>[] {
  const total = aspectOf(screens);
  let best: { rows: Row<Item>[]; score: number } = { rows: [], score: -Infinity };
  for (let limit = 0.5; limit < total + 0.5; limit += 0.25) {
    const rows = fit(breakAt(screens, limit), room);
    // A screen counts by its pixels, and the logarithm keeps any one from being shrunk to nothing for the rest.
    const score = rows.reduce((sum, { items, height }) => sum + pixelsOf(items) * Math.log(height), 0);
    if (score > best.score) best = { rows, score };
  }
  return best.rows;
}

function aspectOf(screens: readonly Size[]): number {
  return screens.reduce((sum, { width, height }) => sum + width / height, 0);
}

function pixelsOf(screens: readonly Size[]): number {
  return screens.reduce((sum, { width, height }) => sum + width * height, 0);
}

function breakAt<Item extends Size>(screens: readonly Item[], limit: number): Item[][] {
  const rows: Item[][] = [];
  for (const screen of screens) {
    const row = rows.at(-1);
    if (row && aspectOf([...row, screen]) <= limit) row.push(screen);
    else rows.push([screen]);
  }
  return rows;
}

function fit<Item extends Size>(rows: readonly Item[][], room: Size): Row<Item>[] {
  const { margin, gap, bezel, caption } = SPACING;
  const left = (length: number, count: number, frame: number): number =>
    Math.max(1, length - 2 * margin - (count - 1) * gap - count * frame);
  const full = rows.map((items) => ({
    items,
    height: left(room.width, items.length, 2 * bezel) / aspectOf(items),
  }));
  const wanted = full.reduce((sum, { height }) => sum + height, 0);
  const shrink = Math.min(1, left(room.height, rows.length, 2 * bezel + caption) / wanted);
  return full.map(({ items, height }) => ({ items, height: Math.max(1, Math.floor(height * shrink)) }));
}
