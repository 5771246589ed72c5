// The top bar, the dock and the corner buttons, which stand around the app's four pages.
import {
  CircleHelp,
  Grip,
  Headset,
  LayoutDashboard,
  Mic,
  Minimize2,
  Radio,
  Settings,
  Square,
  Tv,
  User,
} from 'lucide';
import { centered, columns, inset, REST, rows, spread, type Box } from '../../../scene/box';
import { ROUND } from '../../../scene/sketch';
import { GREEN, RED, SHADE, TEAL, withAlpha } from '../paints';
import type { ViewContext } from './context';
import { atEnd, atStart, iconOn, plate, twoLines } from './parts';

const PAGES = { home: LayoutDashboard, apps: Grip, radio: Radio, tv: Tv };
const BAR = 72;
const KEPT_CLEAR = 96;
/** The standard deviation that Flutter makes of a shadow's blur of 18. */
export const GLOW = 10.9;

export const TIME = '21:42';

export function drawShell(
  context: ViewContext,
  screen: Box,
  active: keyof typeof PAGES,
  drawPage: (page: Box) => void,
): void {
  const [bar, page] = rows(screen, [BAR, REST, KEPT_CLEAR]);
  barStart(context, inset(bar, 24, 0), active === 'radio');
  barEnd(context, inset(bar, 24, 0));
  context.sketch.clip(page, undefined, () => {
    drawPage(page);
  });
  cornerRow(context, { x: 24, y: screen.height - 22 - 72, width: 166, height: 72 });
  dock(context, { ...centered(screen, 256, 70), y: screen.height - 16 - 70 }, active);
}

function barStart(context: ViewContext, box: Box, isPlaying: boolean): void {
  const { sketch, paints, words } = context;
  const clock = { size: 30, weight: 300, letterSpacing: 1, ink: paints.text };
  const weekday = { size: 12, weight: 600, letterSpacing: 2, ink: paints.muted };
  const day = { size: 12, ink: paints.outline };
  const dateWidth = Math.max(sketch.widthOf(words.weekday, weekday), sketch.widthOf(words.day, day));
  const [time, , date, , stop] = columns(box, [sketch.widthOf(TIME, clock), 14, dateWidth, 18, 44]);
  sketch.text(TIME, time, clock);
  twoLines(context, date, [words.weekday, weekday], [words.day, day]);
  if (isPlaying) iconOn(context, centered(stop, 44), plate(withAlpha(RED, 0.16), 12, RED), Square, 18, RED);
}

function barEnd(context: ViewContext, box: Box): void {
  const { sketch, paints } = context;
  const [support, , avatar, , gear] = columns(atEnd(box, 164, 44), [44, 12, 44, 20, 44]);
  iconOn(context, support, plate(paints.high, 12), Headset, 22, GREEN);
  const ring = { ink: withAlpha(paints.outline, 0.31), width: 1.5 };
  iconOn(
    context,
    centered(avatar, 40),
    { fill: paints.high, radius: ROUND, stroke: ring },
    User,
    22,
    paints.muted,
  );
  sketch.unmirrored(avatar, () => {
    const dot = { x: avatar.x + 31, y: avatar.y + 31, width: 12, height: 12 };
    sketch.rect(dot, { fill: paints.accent, radius: ROUND, stroke: { ink: paints.background, width: 2 } });
  });
  iconOn(context, gear, plate(paints.high, 12), Settings, 22, paints.muted);
}

function cornerRow(context: ViewContext, box: Box): void {
  const { paints } = context;
  const circle = plate(paints.high, ROUND.size);
  const [minimise, , mic, , help] = columns(box, [44, 12, 72, 8, 30]);
  iconOn(context, centered(minimise, 44), circle, Minimize2, 22, paints.muted);
  iconOn(context, mic, circle, Mic, 30, paints.text);
  iconOn(context, atStart(help, 30, 30), circle, CircleHelp, 16, paints.muted);
}

/** Its order is the same for every driver. */
function dock({ sketch, paints }: ViewContext, box: Box, active: keyof typeof PAGES): void {
  sketch.rect(box, { ...plate(withAlpha(SHADE, 0.47), 36), backdropBlur: 24 });
  sketch.rect(box, plate(withAlpha(paints.low, 0.66), 36, withAlpha(paints.faint, 0.47)));
  sketch.unmirrored(box, () => {
    for (const [icon, slot] of spread(inset(box, 15, 9), Object.values(PAGES), 6)) {
      if (icon === PAGES[active]) {
        sketch.clip(box, { size: 36 }, () => {
          sketch.rect(slot, {
            fill: { color: withAlpha(TEAL, 0.31).color },
            radius: { size: 18 },
            blur: GLOW,
          });
        });
        sketch.rect(slot, plate(withAlpha(TEAL, 0.16), 18, withAlpha(TEAL, 0.43)));
      }
      // The active icon lies on the app's own glow, where a theme has hardly a part.
      sketch.icon(icon, slot, 24, icon === PAGES[active] ? { ...TEAL, isExempt: true } : paints.muted);
    }
  });
}
