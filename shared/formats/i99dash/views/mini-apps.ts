import { Import, LayoutGrid, List } from 'lucide';
import { centered, columns, inset, REST, rows, spread, type Box } from '../../../scene/box';
import { foreign, ON_ACCENT, ON_SECONDARY, OWN_WHITE, withAlpha } from '../paints';
import type { ViewContext } from './context';
import {
  atEnd,
  atStart,
  badge,
  button,
  BUTTON_HEIGHT,
  buttonWidth,
  CHIP_HEIGHT,
  columnsFor,
  grid,
  iconOn,
  inRow,
  plate,
} from './parts';
import { MINI_APPS, type SampleApp } from './samples';
import { drawShell } from './shell';

/** The Store tab, which has the most to show. */
export function drawMiniApps(context: ViewContext, screen: Box): void {
  const { sketch, words } = context;
  drawShell(context, screen, 'apps', (page) => {
    const [head, actions, filters, list] = rows(page, [48, 48, 44, REST]);
    header(context, head);
    const update = atEnd(inset(actions, 16, 0), buttonWidth(context, words.checkForUpdates), BUTTON_HEIGHT);
    button(context, update, words.checkForUpdates, 'outlined');
    filterChips(context, inset(filters, 16, 0));
    const room = inset(list, 16);
    const layout = { across: columnsFor(room, 220, 12), gap: 12, heightFor: (width: number) => width / 0.78 };
    sketch.scroller(list, () => {
      grid(room, MINI_APPS, layout).forEach(([app, box], index) => {
        tile(context, box, app, index);
      });
    });
  });
}

function header(context: ViewContext, box: Box): void {
  const { sketch, paints, words } = context;
  sketch.rect(box, { fill: paints.background });
  const [tabs, importer, switcher] = columns(box, [REST, 48, 76, 12]);
  sketch.rect({ ...tabs, y: tabs.y + 47, height: 1 }, { fill: paints.faint });
  spread(tabs, words.appTabs).forEach(([label, tab], index) => {
    const style = {
      size: 14,
      weight: 500,
      align: 'center',
      ink: index === 1 ? paints.accent : paints.muted,
    } as const;
    sketch.text(label, tab, style);
    if (index === 1)
      sketch.rect(
        { ...centered(tab, sketch.widthOf(label, style), 3), y: tab.y + 45 },
        plate(paints.accent, 1.5),
      );
  });
  sketch.icon(Import, importer, 24, paints.muted);
  const halves = centered(switcher, 76, 30);
  const [tiles, list] = columns(halves, [REST, REST]);
  sketch.rect(halves, plate(paints.highest, 8));
  iconOn(context, tiles, plate(withAlpha(paints.accent, 0.12), 8), LayoutGrid, 18, paints.accent);
  sketch.icon(List, list, 18, paints.muted);
}

function filterChips({ sketch, paints, words }: ViewContext, row: Box): void {
  const labels = [words.all, ...words.appKinds];
  const widthOf = (label: string): number => sketch.widthOf(label, { size: 12 }) + 32;
  inRow(centered(row, row.width, CHIP_HEIGHT), labels, 8, widthOf).forEach(([label, chip], index) => {
    sketch.rect(chip, index === 0 ? plate(paints.accent, 8) : plate(paints.background, 8, paints.faint));
    sketch.text(label, chip, { size: 12, ink: index === 0 ? ON_ACCENT : paints.muted, align: 'center' });
  });
}

function tile(context: ViewContext, box: Box, { name, icon }: SampleApp, index: number): void {
  const { sketch, paints, words } = context;
  sketch.rect(box, plate(paints.high, 16));
  const [top, , title, kind, , safety, , foot] = rows(inset(box, 12), [
    56,
    12,
    19,
    16,
    6,
    18,
    REST,
    BUTTON_HEIGHT,
  ]);
  if (icon)
    iconOn(
      context,
      atStart(top, 56),
      plate(foreign(icon.color, 'another app'), 12),
      icon.glyph,
      28,
      OWN_WHITE,
    );
  sketch.text(name, title, { size: 14, weight: 600, ink: paints.plainTitle });
  sketch.text(words.appKinds[index % words.appKinds.length] ?? '', kind, { size: 11, ink: paints.outline });
  if (index % 3 !== 2) {
    const text = [words.safeWhileDriving, { size: 11, weight: 500, ink: ON_SECONDARY }] as const;
    badge(context, text, plate(paints.secondary, 6), [6, 2], (width, height) =>
      atStart(safety, Math.min(width, safety.width), height),
    );
  }
  const [label, look] =
    index % 3 === 1 ? ([words.uninstall, 'outlined'] as const) : ([words.install, 'filled'] as const);
  button(context, atEnd(foot, Math.min(foot.width, buttonWidth(context, label))), label, look);
}
