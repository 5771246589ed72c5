import { CircleAlert, PlugZap, TriangleAlert } from 'lucide';
import { centered, clamp, columns, inset, REST, rows, stack, type Box } from '../../../scene/box';
import { chrome, TIME } from './chrome';
import { dial } from './dial';
import { mapCard } from './map';
import { albumArt, progress, PROGRESS_HEIGHT, transport } from './player';
import { GAP, type Stage } from './stage';
import { card, divider, status } from './widgets';

const CARD_HEIGHT = 332;

export function drawHome(stage: Stage, screen: Box): void {
  const { home, homeDark } = stage.wallpaper;
  const wallpaper = (stage.isDark ? homeDark : undefined) ?? home;
  if (wallpaper) stage.sketch.image(screen, wallpaper);
  const content = chrome(stage, screen, 'home');

  if (content.height > content.width * 0.8 && content.height > 2 * CARD_HEIGHT) {
    const [hero, map, cards] = rows(content, [{ share: 4 }, { share: 5 }, CARD_HEIGHT], GAP);
    const [player, vehicle] = columns(cards, [REST, REST], GAP);
    clock(stage, hero);
    mapCard(stage, map);
    playerCard(stage, player);
    vehicleCard(stage, vehicle);
  } else if (content.height > CARD_HEIGHT + 160) {
    const [hero, cards] = rows(content, [REST, Math.max(CARD_HEIGHT, content.height * 0.56)], GAP);
    clock(stage, hero);
    cardRow(stage, cards);
  } else {
    cardRow(stage, content);
  }
}

/** The map, and beside it as many cards as the width allows. */
function cardRow(stage: Stage, box: Box): void {
  const side = clamp(box.width * 0.28, 310, 460);
  if (box.width < 3 * side + 2 * GAP) {
    const [map, player] = columns(box, [REST, side], GAP);
    mapCard(stage, map);
    playerCard(stage, player);
    return;
  }
  const [map, player, vehicle] = columns(box, [REST, side, side], GAP);
  mapCard(stage, map);
  playerCard(stage, player);
  vehicleCard(stage, vehicle);
}

function clock({ sketch, ink, words }: Stage, box: Box): void {
  const size = clamp(box.height * 0.46, 56, 150);
  const [time, date] = rows(centered(inset(box, 8, 0), box.width - 16, size + 48), [size + 8, 40]);
  sketch.text(TIME, time, { size, weight: 500, ink: ink.onSurface });
  sketch.text(words.date, date, { size: 28, ink: ink.onSurface });
}

function playerCard(stage: Stage, box: Box): void {
  const { sketch, ink, words } = stage;
  const inner = card(stage, box);
  const artSize = clamp(inner.height - 190, 64, Math.min(132, inner.width * 0.3));
  const [head, , bar, , controls] = rows(inner, [artSize, REST, PROGRESS_HEIGHT, REST, 72]);
  const [art, text] = columns(head, [artSize, REST], GAP);
  const [song, artist] = rows(centered(text, text.width, 68), [38, 30]);
  albumArt(stage, art);
  sketch.text(words.song, song, { size: 28, weight: 600, ink: ink.onSurface });
  sketch.text(words.artist, artist, { size: 20, ink: ink.onSurfaceVariant });
  progress(stage, bar);
  transport(stage, controls);
}

function vehicleCard(stage: Stage, box: Box): void {
  const { sketch, ink, words } = stage;
  const [head, rule, list] = rows(card(stage, box), [REST, 12, 120]);
  const size = Math.min(head.height, head.width * 0.46);
  const [battery, text] = columns(head, [size, REST], 20);
  const [range, label] = rows(centered(text, text.width, 72), [42, 30]);
  dial(stage, battery, { fraction: 0.78, value: '78', unit: '%', ink: ink.ring });
  sketch.text(words.range, range, { size: 32, weight: 600, ink: ink.onSurface });
  sketch.text(words.rangeLabel, label, { size: 22, ink: ink.onSurfaceVariant });
  divider(stage, rule);
  const notices = [
    [CircleAlert, words.doorOpen, ink.error],
    [TriangleAlert, words.tyreLow, ink.warning],
    [PlugZap, words.notCharging, ink.neutral],
  ] as const;
  for (const [[icon, notice, color], row] of stack(list, notices, 40))
    status(stage, row, icon, notice, color);
}
