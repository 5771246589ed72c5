import { Activity, CircleDot, Heart, Layers, Navigation, Radio, Wifi, Zap } from 'lucide';
import { centered, columns, inset, padded, REST, rows, type Box } from '../../../scene/box';
import type { Ink } from '../../../scene/scene';
import { ROUND } from '../../../scene/sketch';
import { AMBER, foreign, ON_ACCENT, ON_SECONDARY, OWN_WHITE, TEAL, withAlpha } from '../paints';
import { breakpointOf, type ViewContext } from './context';
import { atEnd, badge, columnsFor, grid, iconOn, inRow, plate, twoLines } from './parts';
import { APPS, STATIONS, type SampleApp } from './samples';
import { drawShell, GLOW } from './shell';

const TOOLS = [
  { label: 'Network', icon: Wifi, ring: TEAL },
  { label: 'Doctor', icon: Activity, ring: AMBER },
  { label: 'FAB', icon: CircleDot },
  { label: 'Nav-HUD', icon: Navigation },
  { label: 'Automations', icon: Zap },
];
/** What a tool's circle and label need. */
const LEAST_TOOLS = 84;

export function drawHome(context: ViewContext, screen: Box): void {
  drawShell(context, screen, 'home', (page) => {
    const [first, second] =
      breakpointOf(screen) === 'compact'
        ? rows(page, [REST, REST])
        : columns(page, [{ share: 40 }, { share: 60 }]);
    const [switcher, stations] = rows(padded(first, 16, 8, 8, 16), [42, REST], 8);
    displaysToggle(context, switcher);
    favourites(context, stations);
    const pane = padded(second, 8, 0, 16, 16);
    const [tools, apps] = rows(pane, [Math.max(LEAST_TOOLS, (pane.height - 12) * 0.2), REST], 12);
    toolsPanel(context, tools);
    appsPanel(context, apps);
  });
}

function panel({ sketch, paints }: ViewContext, box: Box): void {
  sketch.rect(box, plate(withAlpha(paints.low, 0.4), 16, withAlpha(paints.faint, 0.3)));
}

function displaysToggle(context: ViewContext, box: Box): void {
  const { sketch, paints } = context;
  sketch.rect(box, plate(withAlpha(paints.high, 0.5), 14, withAlpha(paints.faint, 0.4)));
  const [icon, label] = columns(inset(box, 14, 10), [20, REST], 10);
  sketch.icon(Layers, icon, 20, paints.text);
  sketch.text('SHOW DISPLAYS', label, { size: 12, weight: 700, letterSpacing: 1.6, ink: paints.text });
  const count = { size: 11, weight: 700, ink: ON_ACCENT };
  badge(context, ['3', count], plate(paints.accent, 10), [8, 2], (width, height) =>
    atEnd(label, width, height),
  );
}

function favourites(context: ViewContext, box: Box): void {
  const { sketch, paints, words } = context;
  sketch.rect(box, plate(paints.mid, 14, paints.faint));
  const [head, list] = rows(inset(box, 14), [16, REST], 8);
  const [heart, title] = columns(head, [14, REST], 6);
  sketch.icon(Heart, heart, 14, TEAL);
  sketch.text('FAVOURITES', title, { size: 11, weight: 700, letterSpacing: 1.3, ink: paints.muted });
  sketch.text(`+ ${words.browse}`, title, { size: 11, ink: paints.accent, align: 'end' });
  sketch.scroller(list, () => {
    for (const [[name, country], card] of grid(list, STATIONS.slice(0, 6), {
      across: 2,
      gap: 8,
      heightFor: (width) => width / 2.6,
    })) {
      const [logo, text] = columns(inset(card, 10, 8), [36, REST], 10);
      sketch.rect(card, plate(paints.high, 12));
      iconOn(context, centered(logo, 36), plate(withAlpha(TEAL, 0.14), 8), Radio, 18, TEAL);
      twoLines(
        context,
        text,
        [name, { size: 13, weight: 600, ink: paints.text }],
        [country, { size: 10, weight: 600, letterSpacing: 1, ink: paints.outline }],
      );
    }
  });
}

function toolsPanel(context: ViewContext, box: Box): void {
  const { sketch, paints } = context;
  panel(context, box);
  const row = inset(centered(box, box.width, 76), 12, 0);
  for (const [{ label, icon, ring }, cell] of inRow(row, TOOLS, 0, () => 84)) {
    const [top, caption] = rows(inset(cell, 6, 0), [56, REST], 6);
    const circle = centered(top, 56);
    if (ring === TEAL)
      sketch.rect(circle, { fill: { color: withAlpha(TEAL, 0.31).color }, radius: ROUND, blur: GLOW / 2 });
    const look = { fill: paints.high, radius: ROUND, stroke: { ink: ring ?? paints.faint, width: 2 } };
    iconOn(context, circle, look, icon, 24, paints.plainIcon);
    sketch.text(label, caption, { size: 11, weight: 600, ink: paints.text, align: 'center' });
  }
}

function appsPanel(context: ViewContext, box: Box): void {
  const { sketch, paints } = context;
  const [tabs, body] = rows(box, [32, REST], 6);
  const style = { size: 12, letterSpacing: 1.2 };
  const widthOf = (label: string): number => sketch.widthOf(label, { ...style, weight: 600 }) + 24;
  inRow(tabs, ['APPS', 'MINIAPPS'], 0, widthOf).forEach(([label, tab], index) => {
    const look = index === 0 ? { weight: 600, ink: paints.text } : { weight: 500, ink: paints.muted };
    sketch.text(label, tab, { ...style, ...look, align: 'center' });
    if (index === 0) sketch.rect(padded(tab, 12, 30, 12, 0), { fill: paints.accent });
  });

  panel(context, body);
  const room = inset(body, 16, 12);
  const layout = {
    across: columnsFor(room, 120, 12),
    gap: 12,
    rowGap: 18,
    heightFor: (width: number) => width / 0.92,
  };
  const unmarked = APPS.filter(({ icon }) => !icon);
  sketch.scroller(inset(body, 1), () => {
    for (const [app, cell] of grid(room, APPS, layout)) {
      const [top, caption] = rows(cell, [72, 17], 8);
      sketch.rect(centered(top, 72), plate(paints.highest, ROUND.size));
      const colors =
        unmarked.indexOf(app) % 2 === 0
          ? ([paints.accent, ON_ACCENT] as const)
          : ([paints.secondary, ON_SECONDARY] as const);
      appIcon(context, centered(top, 52), app, colors);
      sketch.text(app.name, caption, { size: 13, weight: 600, ink: paints.text, align: 'center' });
    }
  });
}

function appIcon(
  context: ViewContext,
  box: Box,
  { name, icon }: SampleApp,
  [fill, ink]: readonly [Ink, Ink],
): void {
  if (icon)
    iconOn(context, box, plate(foreign(icon.color, 'another app'), ROUND.size), icon.glyph, 26, OWN_WHITE);
  else {
    context.sketch.rect(box, plate(fill, ROUND.size));
    context.sketch.text(name.charAt(0), box, { size: 24, weight: 700, ink, align: 'center' });
  }
}
