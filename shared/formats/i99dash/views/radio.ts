import { Heart, ListMusic, Pause, Play, Radio, RefreshCw, Sparkles } from 'lucide';
import { centered, columns, inset, REST, rows, type Box } from '../../../scene/box';
import { ROUND } from '../../../scene/sketch';
import { CORAL, OWN_WHITE, TEAL, withAlpha } from '../paints';
import { breakpointOf, type ViewContext } from './context';
import { atEnd, grid, iconOn, inRow, plate, searchField, twoLines } from './parts';
import { STATIONS } from './samples';
import { drawShell } from './shell';

const PADDING = { compact: 12, expanded: 18, ultrawide: 22 };
const CHIP_ICONS = [Sparkles, Heart, ListMusic];
/** A shorter page is drawn for a driver with no favourites, so that some of the list shows. */
const TALL_PAGE = 540;

export function drawRadio(context: ViewContext, screen: Box): void {
  const { sketch, paints, words } = context;
  drawShell(context, screen, 'radio', (page) => {
    const hasFavourites = page.height >= TALL_PAGE;
    const [head, search, chips, rest] = rows(
      inset(page, PADDING[breakpointOf(screen)]),
      [48, 48, 40, REST],
      10,
    );
    const [strip, banner, , list] = rows(rest, [hasFavourites ? 82 : 0, 32, 8, REST]);
    sketch.text('RADIO', head, { size: 12, weight: 600, letterSpacing: 3, ink: paints.muted });
    sketch.icon(RefreshCw, atEnd(head, 48), 20, paints.muted);
    searchField(context, search, paints.mid, words.searchStations, 13);
    categoryChips(context, chips);
    if (hasFavourites) favourites(context, { ...strip, height: 72 });
    sketch.rect(banner, plate(paints.high, 10));
    sketch.text(`${words.playing} ${STATIONS[0][0]}`, inset(banner, 12, 8), {
      size: 12,
      letterSpacing: 1,
      ink: paints.text,
    });
    sketch.scroller(list, () => {
      grid(list, STATIONS, { across: 1, gap: 8, heightFor: () => 64 }).forEach(([station, row], index) => {
        stationRow(context, row, station, index);
      });
    });
  });
}

function categoryChips({ sketch, paints, words }: ViewContext, row: Box): void {
  const style = { size: 12, weight: 600 };
  inRow(row, words.stationLists, 8, (label) => sketch.widthOf(label, style) + 52).forEach(
    ([label, chip], index) => {
      const ink = index === 0 ? TEAL : paints.muted;
      const [icon, text] = columns(inset(chip, 14, 0), [16, REST], 8);
      sketch.rect(
        chip,
        index === 0 ? plate(withAlpha(TEAL, 0.16), 20, TEAL) : plate(paints.mid, 20, paints.faint),
      );
      sketch.icon(CHIP_ICONS[index] ?? Radio, icon, 16, ink);
      sketch.text(label, text, { ...style, ink });
    },
  );
}

function favourites({ sketch, paints }: ViewContext, row: Box): void {
  const style = { size: 13, weight: 600, ink: paints.text };
  const names = STATIONS.slice(0, 4).map(([name]) => name);
  for (const [name, card] of inRow(row, names, 8, (each) =>
    Math.min(220, Math.max(140, sketch.widthOf(each, style) + 56)),
  )) {
    const [heart, text] = columns(inset(card, 14, 0), [18, REST], 10);
    sketch.rect(card, plate(paints.mid, 20));
    sketch.icon(Heart, heart, 18, TEAL);
    sketch.text(name, text, style);
  }
}

function stationRow(
  context: ViewContext,
  box: Box,
  [name, , details]: (typeof STATIONS)[number],
  index: number,
): void {
  const { sketch, paints } = context;
  const [logo, text, heart, play] = columns(inset(box, 12, 10), [44, REST, 24, 34], 12);
  sketch.rect(box, plate(index === 0 ? paints.high : paints.mid, 12));
  iconOn(context, logo, plate(paints.faint, 8), Radio, 22, paints.muted);
  twoLines(
    context,
    text,
    [name, { size: 14, weight: 600, ink: paints.text }],
    [details, { size: 11, ink: paints.muted }],
  );
  sketch.icon(Heart, heart, 24, index % 2 === 0 ? TEAL : paints.muted);
  iconOn(context, centered(play, 34), plate(CORAL, ROUND.size), index === 0 ? Pause : Play, 16, OWN_WHITE);
}
