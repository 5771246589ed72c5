import { Bluetooth, CarFront, Fan, House, Music, Navigation, Settings, Signal, Wifi } from 'lucide';
import { centered, columns, inset, REST, rows, spread, stack, type Box } from '../../../scene/box';
import type { Icon } from '../../../scene/icon-paths';
import { GAP, PADDING, type ViewContext } from './context';
import { tint } from './widgets';

const APPS = {
  home: House,
  navigation: Navigation,
  media: Music,
  climate: Fan,
  car: CarFront,
  settings: Settings,
};
const STATUS_BAR = 56;
const DOCK = 84;
/** Below this height the dock moves to the side, to leave the content its rows. */
const SHORT_SCREEN = 600;

export const TIME = '21:42';

/** Draws the status bar and the dock, and returns the room between them. */
export function chrome(context: ViewContext, screen: Box, active: keyof typeof APPS): Box {
  const [bar, below] = rows(screen, [STATUS_BAR, REST]);
  statusBar(context, inset(bar, PADDING + 8, 0));
  const apps = Object.values(APPS);
  const isShort = screen.height < SHORT_SCREEN;
  if (isShort) {
    const [rail, content] = columns(
      { ...inset(below, GAP, 0), height: below.height - GAP },
      [DOCK, REST],
      GAP,
    );
    const inner = inset(rail, 0, 6);
    dock(context, rail, stack(inner, apps, inner.height / apps.length), APPS[active]);
    return content;
  }
  const [content, foot] = rows(inset(below, PADDING, 0), [REST, DOCK + GAP]);
  const tray = centered(foot, Math.min(foot.width, 720), DOCK - GAP);
  dock(context, tray, spread(inset(tray, 8, 0), apps), APPS[active]);
  return content;
}

function statusBar({ sketch, ink, words }: ViewContext, box: Box): void {
  const style = { size: 22, weight: 600 };
  const [time, weather, signals] = columns(box, [sketch.widthOf(TIME, style), REST, 120], GAP);
  sketch.text(TIME, time, { ...style, ink: ink.onSurface });
  sketch.text(words.weather, weather, { size: 22, ink: ink.onSurfaceVariant });
  for (const [icon, slot] of spread(signals, [Bluetooth, Signal, Wifi]))
    sketch.icon(icon, slot, 24, ink.onSurfaceVariant);
}

function dock(
  { sketch, ink, radius }: ViewContext,
  tray: Box,
  slots: readonly [Icon, Box][],
  active: Icon,
): void {
  sketch.rect(tray, {
    fill: ink.surfaceLow,
    radius: radius.cardRadius,
    stroke: { ink: ink.outlineVariant, width: 1.5 },
  });
  for (const [icon, slot] of slots) {
    const pill = centered(slot, Math.min(slot.width - 16, 88), Math.min(slot.height - 4, 52));
    if (icon === active) sketch.rect(pill, { fill: tint(ink.accent, 0.16), radius: radius.buttonRadius });
    sketch.icon(icon, slot, 30, icon === active ? ink.accent : ink.onSurfaceVariant);
  }
}
