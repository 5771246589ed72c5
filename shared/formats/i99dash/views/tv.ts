import { Heart, ListPlus, RefreshCw, Tv } from 'lucide';
import { centered, columns, inset, REST, rows, type Box } from '../../../scene/box';
import { withAlpha } from '../paints';
import type { ViewContext } from './context';
import { atStart, badge, choiceChips, columnsFor, grid, iconOn, plate, searchField } from './parts';
import { CHANNELS } from './samples';
import { drawShell } from './shell';

export function drawTv(context: ViewContext, screen: Box): void {
  const { sketch, paints, words } = context;
  drawShell(context, screen, 'tv', (page) => {
    const [head, search, list] = rows(inset(page, 16, 8), [40, 48, REST], 10);
    const [chips, add, refresh] = columns(head, [REST, 40, 40], 8);
    choiceChips(context, chips, words.channelLists);
    sketch.icon(ListPlus, add, 24, paints.muted);
    sketch.icon(RefreshCw, refresh, 24, paints.muted);
    searchField(context, search, paints.high, words.searchChannels, 14);
    sketch.scroller(list, () => {
      grid(list, CHANNELS, { across: columnsFor(list, 320, 10), gap: 10, heightFor: () => 64 }).forEach(
        ([channel, box], index) => {
          tile(context, box, channel, index);
        },
      );
    });
  });
}

function tile(
  context: ViewContext,
  box: Box,
  { name, quality }: (typeof CHANNELS)[number],
  index: number,
): void {
  const { sketch, paints } = context;
  const stroke =
    index === 0 ? { ink: paints.accent, width: 2 } : { ink: withAlpha(paints.faint, 0.31), width: 1 };
  sketch.rect(box, { ...plate(paints.high, 14), stroke });
  const [logo, text, heart] = columns(inset(box, 8), [44, REST, 28], 10);
  const [title, mark] = rows(centered(text, text.width, 36), [17, 15], 4);
  iconOn(context, centered(logo, 44), plate(paints.mid, 8), Tv, 22, paints.muted);
  sketch.text(name, title, { size: 13, weight: 600, ink: paints.text });
  const style = { size: 10, weight: 700, ink: paints.accent };
  badge(context, [quality, style], plate(withAlpha(paints.accent, 0.14), 4), [6, 1], (width, height) =>
    atStart(mark, width, height),
  );
  sketch.icon(Heart, heart, 18, index % 7 === 0 ? paints.accent : paints.muted);
}
