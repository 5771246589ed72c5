import { CircleAlert, PlugZap, TriangleAlert } from 'lucide';
import { centered, clamp, columns, inset, REST, rows, stack, type Box } from '../../../scene/box';
import { chrome, TIME } from './chrome';
import { dial } from './dial';
import { mapCard } from './map';
import { albumArt, progress, PROGRESS_HEIGHT, transport } from './player';
import { GAP, type ViewContext } from './context';
import { card, divider, status } from './widgets';

const CARD_HEIGHT = 332;

export function drawHome(context: ViewContext, screen: Box): void {
  const { home, homeDark } = context.wallpaper;
  const wallpaper = (context.isDark ? homeDark : undefined) ?? home;
  if (wallpaper) context.sketch.image(screen, wallpaper);
  const content = chrome(context, screen, 'home');

  if (content.height > content.width * 0.8 && content.height > 2 * CARD_HEIGHT) {
    const [hero, map, cards] = rows(content, [{ share: 4 }, { share: 5 }, CARD_HEIGHT], GAP);
    const [player, vehicle] = columns(cards, [REST, REST], GAP);
    clock(context, hero);
    mapCard(context, map);
    playerCard(context, player);
    vehicleCard(context, vehicle);
  } else if (content.height > CARD_HEIGHT + 160) {
    const [hero, cards] = rows(content, [REST, Math.max(CARD_HEIGHT, content.height * 0.56)], GAP);
    clock(context, hero);
    cardRow(context, cards);
  } else {
    cardRow(context, content);
  }
}

/** The map, and beside it as many cards as the width allows. */
function cardRow(context: ViewContext, box: Box): void {
  const side = clamp(box.width * 0.28, 310, 460);
  if (box.width < 3 * side + 2 * GAP) {
    const [map, player] = columns(box, [REST, side], GAP);
    mapCard(context, map);
    playerCard(context, player);
    return;
  }
  const [map, player, vehicle] = columns(box, [REST, side, side], GAP);
  mapCard(context, map);
  playerCard(context, player);
  vehicleCard(context, vehicle);
}

function clock({ sketch, ink, words }: ViewContext, box: Box): void {
  const size = clamp(box.height * 0.46, 56, 150);
  const [time, date] = rows(centered(inset(box, 8, 0), box.width - 16, size + 48), [size + 8, 40]);
  sketch.text(TIME, time, { size, weight: 500, ink: ink.onSurface });
  sketch.text(words.date, date, { size: 28, ink: ink.onSurface });
}

function playerCard(context: ViewContext, box: Box): void {
  const { sketch, ink, words } = context;
  const inner = card(context, box);
  const artSize = clamp(inner.height - 190, 64, Math.min(132, inner.width * 0.3));
  const [head, , bar, , controls] = rows(inner, [artSize, REST, PROGRESS_HEIGHT, REST, 72]);
  const [art, text] = columns(head, [artSize, REST], GAP);
  const [song, artist] = rows(centered(text, text.width, 68), [38, 30]);
  albumArt(context, art);
  sketch.text(words.song, song, { size: 28, weight: 600, ink: ink.onSurface });
  sketch.text(words.artist, artist, { size: 20, ink: ink.onSurfaceVariant });
  progress(context, bar);
  transport(context, controls);
}

function vehicleCard(context: ViewContext, box: Box): void {
  const { sketch, ink, words } = context;
  const [head, rule, list] = rows(card(context, box), [REST, 12, 120]);
  const size = Math.min(head.height, head.width * 0.46);
  const [battery, text] = columns(head, [size, REST], 20);
  const [range, label] = rows(centered(text, text.width, 72), [42, 30]);
  dial(context, battery, { fraction: 0.78, value: '78', unit: '%', ink: ink.ring });
  sketch.text(words.range, range, { size: 32, weight: 600, ink: ink.onSurface });
  sketch.text(words.rangeLabel, label, { size: 22, ink: ink.onSurfaceVariant });
  divider(context, rule);
  const notices = [
    [CircleAlert, words.doorOpen, ink.error],
    [TriangleAlert, words.tyreLow, ink.warning],
    [PlugZap, words.notCharging, ink.neutral],
  ] as const;
  for (const [[icon, notice, color], row] of stack(list, notices, 40))
    status(context, row, icon, notice, color);
}
