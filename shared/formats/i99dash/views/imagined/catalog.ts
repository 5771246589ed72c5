import { ArrowLeft } from 'lucide';
import { stringAt } from '../../../../document/json-value';
import { centered, clamp, columns, inset, REST, rows, spread, stack, type Box } from '../../../../scene/box';
import type { Ink } from '../../../../scene/scene';
import { ROUND } from '../../../../scene/sketch';
import { BUILT_IN } from '../../built-in';
import { translated } from '../../manifest';
import { foreign } from '../../paints';
import { at, COLOR_NAMES } from '../../tokens';
import type { ViewContext } from '../context';
import { coverArt, drawTile, ownTile, TILE_FOOT, tileIcon, type TilePalette } from './tile';
import { button, card, chips, CHIP_HEIGHT, CONTROL_HEIGHT, GAP, PADDING } from './widgets';

function palette(background: string, surfaceHigh: string, accent: string, secondary: string): TilePalette {
  const ink = (hex: string): Ink => foreign(hex, 'another theme');
  return {
    background: ink(background),
    surfaceHigh: ink(surfaceHigh),
    accent: ink(accent),
    secondary: ink(secondary),
  };
}

const { background, surfaceHigh, accent, secondary } = BUILT_IN.midnight.colors;

/** Invented neighbours, to judge the tile in company. */
const NEIGHBOURS = [
  palette(background, surfaceHigh, accent, secondary),
  palette('#D9CDB8', '#EAE2D2', '#A8703A', '#6F7F6A'),
  palette('#141C16', '#223027', '#8FB573', '#C2B280'),
  palette('#1D1520', '#2F2334', '#B584B8', '#7F8CC4'),
  palette('#C9D4DD', '#E1E8EE', '#4F7BA3', '#7C8B99'),
];

export function drawCatalog(context: ViewContext, screen: Box): void {
  const { sketch, ink, words } = context;
  const [head, grid] = rows(inset(screen, PADDING), [52, REST], GAP);
  const style = { size: 36, weight: 600 };
  const [title, filters] = columns(head, [sketch.widthOf(words.themes, style), REST], 32);
  sketch.text(words.themes, title, { ...style, ink: ink.onSurface });
  const choices = words.filters.map((label, index) => ({ label, isSelected: index === 0 }));
  chips(context, filters, choices);

  const tiles = [
    ownTile(context),
    ...NEIGHBOURS.map((colors, index) => ({ name: words.neighbours[index] ?? '', palette: colors })),
  ];
  const across = clamp(Math.floor(grid.width / 330), 1, grid.height > grid.width ? 2 : 3);
  const natural = ((grid.width - GAP * (across - 1)) / across) * (9 / 16) + TILE_FOOT;
  const down = Math.max(1, Math.round((grid.height + GAP) / (natural + GAP)));
  const height = Math.min(natural * 1.15, (grid.height - GAP * (down - 1)) / down);
  const lines = Array.from({ length: tiles.length / across }, (_, line) =>
    tiles.slice(line * across, (line + 1) * across),
  );
  for (const [line, row] of stack(grid, lines, height, GAP)) {
    for (const [tile, cell] of spread(row, line, GAP)) drawTile(context, cell, tile);
  }
}

export function drawDetail(context: ViewContext, screen: Box): void {
  const { sketch, ink, words } = context;
  const [head, page] = rows(inset(screen, PADDING), [44, REST], 8);
  const [back, title] = columns(head, [40, REST], 8);
  sketch.icon(ArrowLeft, back, 28, ink.onSurface, true);
  sketch.text(words.themes, title, { size: 24, weight: 500, ink: ink.onSurfaceVariant });
  const pictureHeight = (page.width * 9) / 16 + (context.screenshots.length > 0 ? page.width / 6 : 0);
  const [pictures, facts] =
    page.height > page.width
      ? rows(page, [Math.min(pictureHeight, page.height * 0.6), REST], GAP)
      : columns(page, [{ share: page.width > 900 ? 7 : 3 }, { share: 5 }], GAP);
  gallery(context, pictures);
  about(context, card(context, facts));
}

function gallery(context: ViewContext, box: Box): void {
  const { sketch, ink, radius, screenshots } = context;
  const slots = Math.max(4, screenshots.length);
  const width = (box.width - 10 * (slots - 1)) / slots;
  const [cover, strip] = screenshots.length > 0 ? rows(box, [REST, (width * 9) / 16], 10) : [box, box];
  sketch.clip(cover, radius.cardRadius, () => {
    coverArt(context, cover, ownTile(context));
  });
  sketch.rect(cover, { stroke: { ink: ink.outlineVariant, width: 1.5 }, radius: radius.cardRadius });
  screenshots.forEach((picture, index) => {
    context.picture({ ...strip, x: strip.x + index * (width + 10), width }, picture, radius.inputRadius);
  });
}

function about(context: ViewContext, box: Box): void {
  const { sketch, ink, words, manifest, language, tags } = context;
  const tile = ownTile(context);
  const [head, body, apply] = rows(box, [80, REST, CONTROL_HEIGHT], GAP);
  const [icon, text] = columns(head, [80, REST], 20);
  const [name, version] = rows(text, [48, REST]);
  tileIcon(context, icon, tile);
  sketch.text(tile.name, name, { size: 34, weight: 600, ink: ink.onSurface, source: at('/name') });
  const release = `${words.version} ${stringAt(manifest, '/version') ?? ''}`;
  sketch.text(release, version, { size: 20, ink: ink.onSurfaceVariant, source: at('/version') });

  const isRoomy = body.height > 170;
  const [prose, labels, swatches] = rows(
    body,
    [REST, isRoomy ? CHIP_HEIGHT : 0, isRoomy ? 36 : 0],
    isRoomy ? GAP : 0,
  );
  const description = translated(manifest, '/description', language) ?? '';
  sketch.paragraph(description, prose, { size: 24, ink: ink.onSurfaceVariant, source: at('/description') });
  if (isRoomy) {
    const category = tile.category === undefined ? [] : [{ label: tile.category, source: at('/category') }];
    chips(context, labels, [...category, ...tags.map((label) => ({ label, source: at('/tags') }))]);
    const strip = { ...swatches, width: Math.min(swatches.width, COLOR_NAMES.length * 40 + PADDING) };
    for (const [token, slot] of spread(strip, COLOR_NAMES, 4)) {
      const stroke = { ink: { color: ink.outline.color }, width: 1 };
      sketch.rect(centered(slot, Math.min(slot.width, slot.height)), {
        fill: ink[token],
        stroke,
        radius: ROUND,
      });
    }
  }
  button(context, apply, words.apply);
}
