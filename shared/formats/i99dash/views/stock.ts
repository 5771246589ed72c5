// Flutter's stock parts side by side, as the app's lesser screens use them. Only these take every radius.
import { Wifi } from 'lucide';
import { around, centered, columns, inset, REST, rows, spread, within, type Box } from '../../../scene/box';
import { ROUND } from '../../../scene/sketch';
import { ON_ACCENT, SHADE, withAlpha } from '../paints';
import type { ViewContext } from './context';
import { atEnd, button, BUTTON_HEIGHT, buttonWidth, choiceChips, plate, toggle } from './parts';

export function drawStockParts(context: ViewContext, screen: Box): void {
  const [page, foot] = rows(screen, [REST, 48]);
  const [first, second] = page.width > page.height ? columns(page, [REST, REST]) : rows(page, [REST, REST]);
  card(context, centered(first, Math.min(520, first.width - 32), 312));
  context.sketch.rect(second, { fill: withAlpha(SHADE, 0.54) });
  dialog(context, centered(second, Math.min(420, second.width - 48), 208));
  snackbar(context, foot);
}

function card(context: ViewContext, box: Box): void {
  const { sketch, paints, radius, words } = context;
  sketch.rect(box, { fill: paints.mid, radius: radius.cardRadius });
  const [head, field, level, chips, actions] = rows(inset(box, 20), [32, 48, 40, 40, BUTTON_HEIGHT], 18);
  const [icon, title, on, off] = columns(head, [24, REST, 52, 52], 12);
  sketch.icon(Wifi, icon, 24, paints.plainIcon);
  sketch.text(words.cardTitle, title, { size: 16, weight: 500, ink: paints.plainTitle });
  toggle(context, on, true);
  toggle(context, off, false);
  sketch.rect(field, { fill: paints.high, radius: radius.inputRadius });
  sketch.text(words.fieldHint, inset(field, 16, 14), { size: 14, ink: paints.muted });

  const track = centered(level, level.width - 20, 4);
  sketch.rect(track, { fill: paints.highest, radius: ROUND });
  sketch.rect({ ...track, width: track.width * 0.6 }, { fill: paints.accent, radius: ROUND });
  sketch.rect(around(within(track, 0.6, 0.5), 20), { fill: paints.accent, radius: ROUND });

  choiceChips(context, chips, words.channelLists);
  const buttons = [
    [words.install, 'filled'],
    [words.apply, 'outlined'],
    [words.browse, 'text'],
  ] as const;
  for (const [[label, kind], place] of spread(actions, buttons, 8)) button(context, place, label, kind);
}

function dialog(context: ViewContext, box: Box): void {
  const { sketch, paints, words } = context;
  sketch.rect(box, plate(paints.high, 28));
  const [title, body, actions] = rows(inset(box, 24), [32, REST, BUTTON_HEIGHT], 12);
  sketch.text(words.confirmTitle, title, { size: 24, weight: 500, ink: paints.text });
  sketch.paragraph(words.confirmBody, body, { size: 14, ink: paints.muted });
  button(context, atEnd(actions, buttonWidth(context, words.cancel) - 24), words.cancel, 'text');
}

function snackbar({ sketch, paints, words }: ViewContext, box: Box): void {
  sketch.rect(box, { fill: paints.text });
  sketch.text(words.allSaved, inset(box, 24, 0), { size: 14, ink: paints.background });
  const ink = { ...ON_ACCENT, fixed: 'The app always writes a snackbar’s action in black.' };
  sketch.text(words.undo, inset(box, 24, 0), { size: 14, weight: 500, ink, align: 'end' });
}
