import { centered, columns, padded, REST, rows, type Box } from '../../../scene/box';
import { ROUND } from '../../../scene/sketch';
import { ON_ERROR, SHADE, withAlpha } from '../paints';
import type { ViewContext } from './context';
import { button, plate } from './parts';
import { drawSettings } from './settings';

const WIDEST = 640;
const RADIUS = 28;
const BODY = { size: 14, lineHeight: 1.45 };

/** The confirm sheet, over the settings. */
export function drawConfirm(context: ViewContext, screen: Box): void {
  const { sketch, paints, words } = context;
  drawSettings(context, screen);
  sketch.rect(screen, { fill: withAlpha(SHADE, 0.54) });

  const width = Math.min(WIDEST, screen.width);
  const lines = Math.ceil((1.1 * sketch.widthOf(words.confirmBody, BODY)) / (width - 48));
  const tracks = [25, 12, Math.ceil(lines * sketch.heightOf(BODY) * BODY.lineHeight), 22, 48] as const;
  const height = Math.min(
    screen.height,
    tracks.reduce((sum, track) => sum + track, 48 + 12 + 24),
  );
  const sheet = { ...centered(screen, width, height), y: screen.height - height };
  // Its lower corners lie below the screen.
  sketch.rect({ ...sheet, height: height + RADIUS }, plate(paints.low, RADIUS));
  const [band, content] = rows(sheet, [48, REST]);
  sketch.rect(centered(band, 32, 4), { fill: paints.muted, radius: ROUND });
  const [title, , body, , actions] = rows(padded(content, 24, 12, 24, 24), tracks);
  sketch.text(words.confirmTitle, title, { size: 20, weight: 700, ink: paints.error });
  sketch.paragraph(words.confirmBody, body, { ...BODY, ink: paints.muted });
  const [cancel, confirm] = columns(actions, [REST, REST], 12);
  button(context, cancel, words.cancel, 'outlined');
  sketch.rect(confirm, { fill: paints.error, radius: ROUND });
  sketch.text(words.confirm, confirm, { size: 14, weight: 500, ink: ON_ERROR, align: 'center' });
}
