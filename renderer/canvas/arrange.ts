import type { Size } from '../../shared/scene/box';

/** What surrounds each screen, in CSS pixels. preview.css is given these. */
export const SPACING = { margin: 24, gap: 20, bezel: 5, caption: 24 };

const MOST_CANDIDATES = 64;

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
  // A screen counts by its pixels, and the logarithm keeps any one from being shrunk to nothing for the rest.
  const scoreOf = (rows: readonly Item[][]): number =>
    fit(rows, room).reduce((sum, { items, height }) => sum + pixelsOf(items) * Math.log(height), 0);

  // Each screen starts a row or joins the last. The ways double with each, so only the best are carried on.
  let candidates: Item[][][] = [[]];
  for (const screen of screens) {
    candidates = candidates
      .flatMap((rows) => {
        const last = rows.at(-1);
        return [[...rows, [screen]], ...(last ? [[...rows.slice(0, -1), [...last, screen]]] : [])];
      })
      .map((rows) => ({ rows, score: scoreOf(rows) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_CANDIDATES)
      .map(({ rows }) => rows);
  }
  return fit(candidates[0] ?? [], room);
}

function aspectOf(screens: readonly Size[]): number {
  return screens.reduce((sum, { width, height }) => sum + width / height, 0);
}

function pixelsOf(screens: readonly Size[]): number {
  return screens.reduce((sum, { width, height }) => sum + width * height, 0);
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
