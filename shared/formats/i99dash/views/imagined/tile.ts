import { stringAt } from '../../../../document/json-value';
import {
  around,
  centered,
  columns,
  inset,
  REST,
  rows,
  spread,
  within,
  type Box,
} from '../../../../scene/box';
import type { Ink } from '../../../../scene/scene';
import { ROUND } from '../../../../scene/sketch';
import type { Picture } from '../../resolved-theme';
import { translated } from '../../manifest';
import { at } from '../../tokens';
import type { ViewContext } from '../context';
import { GAP } from './widgets';

export const TILE_FOOT = 92;

export interface TilePalette {
  background: Ink;
  surfaceHigh: Ink;
  accent: Ink;
  secondary: Ink;
}

export interface Tile {
  name: string;
  palette: TilePalette;
  category?: string;
  cover?: Picture;
  icon?: Picture;
  /** The theme being edited, whose words lead to its JSON. */
  isOwn?: boolean;
}

export function ownTile({ manifest, language, words, ink, cover, icon }: ViewContext): Tile {
  const name = translated(manifest, '/name', language) ?? words.untitled;
  return { name, palette: ink, category: stringAt(manifest, '/category'), cover, icon, isOwn: true };
}

export function drawTile(context: ViewContext, box: Box, tile: Tile): void {
  const { sketch, ink, radius } = context;
  const [art, foot] = rows(box, [REST, TILE_FOOT]);
  sketch.rect(box, { fill: ink.surfaceContainer, radius: radius.cardRadius });
  sketch.clip(box, radius.cardRadius, () => {
    coverArt(context, art, tile);
  });
  const [icon, text] = columns(inset(foot, GAP + 2, 0), [56, REST], 14);
  const [name, category] = rows(centered(text, text.width, tile.category ? 58 : 32), [32, REST]);
  tileIcon(context, centered(icon, 56), tile);
  sketch.text(tile.name, name, {
    size: 24,
    weight: 600,
    ink: ink.onSurface,
    source: tile.isOwn ? at('/name') : undefined,
  });
  if (tile.category)
    sketch.text(tile.category, category, { size: 18, ink: ink.onSurfaceVariant, source: at('/category') });
  const stroke = tile.isOwn ? { ink: ink.accent, width: 3 } : { ink: ink.outlineVariant, width: 1.5 };
  sketch.rect(box, { stroke, radius: radius.cardRadius });
}

/** The cover, or without one a small dashboard in the theme's colours. */
export function coverArt({ sketch, picture }: ViewContext, box: Box, { cover, palette }: Tile): void {
  sketch.rect(box, { fill: palette.background });
  if (cover) {
    picture(box, cover);
    return;
  }
  const unit = Math.min(box.height, box.width * 0.6) / 10;
  for (const [color, panel] of spread(
    inset(box, unit * 1.5),
    [palette.accent, palette.secondary],
    unit * 0.7,
  )) {
    sketch.rect(panel, { fill: palette.surfaceHigh, radius: { size: unit * 0.8 } });
    const shape = color === palette.accent ? { stroke: { ink: color, width: unit * 0.6 } } : { fill: color };
    const size = color === palette.accent ? [unit * 4, unit * 4] : [panel.width * 0.6, unit];
    sketch.rect(around(within(panel, 0.5, 0.5), size[0] ?? 0, size[1]), { ...shape, radius: ROUND });
  }
}

export function tileIcon({ sketch, radius, picture }: ViewContext, box: Box, { icon, palette }: Tile): void {
  if (icon) picture(box, icon, radius.buttonRadius);
  else sketch.rect(box, { fill: palette.accent, radius: radius.buttonRadius });
}
