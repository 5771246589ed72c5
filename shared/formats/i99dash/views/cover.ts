// The cover's designs. The app shows only a cover's middle square, so the logo and the name stay inside that.
import { fade } from '../../../color/rgba';
import type { CoverRecipe } from '../../../pictures/recipe';
import { imageOf } from '../../../pictures/wallpaper';
import { centered, contained, inset, REST, rows, spread, type Box } from '../../../scene/box';
import type { Ink, Scene } from '../../../scene/scene';
import { ROUND } from '../../../scene/sketch';
import { translated } from '../manifest';
import { withAlpha } from '../paints';
import { at } from '../tokens';
import { drawBackdrop } from './backdrop';
import type { ViewContext } from './context';
import { plate } from './parts';

const NAME = { largest: 76, least: 34 };

/** @param home The home screen, which one of the designs shows. */
export function drawCover(context: ViewContext, box: Box, recipe: CoverRecipe, home: () => Scene): void {
  const { sketch, paints, ink } = context;
  const square = inset(centered(box, box.height), 56);
  if (recipe.design === 'screen') {
    sketch.image(box, { path: '', source: at('/coverImage'), drawing: home() });
    sketch.rect(box, { fill: { color: fade(paints.background.color, 0.25) } });
    const card = centered(square, square.width, 380);
    sketch.rect(card, {
      ...plate(withAlpha(ink.surfaceContainer, 0.86), 36, paints.faint),
      backdropBlur: 18,
    });
    title(context, inset(card, 40), recipe, 160);
  } else if (recipe.design === 'poster') {
    drawBackdrop(context, box);
    title(context, centered(square, square.width, 440), recipe, 260);
  } else {
    const bands: Ink[] = [ink.secondary, ink.surfaceHigh, ink.surfaceHigh, ink.accent];
    for (const [fill, band] of spread(box, bands)) sketch.rect(band, { fill });
    sketch.rect(centered(box, box.height - 40, box.height), { fill: withAlpha(paints.background, 1) });
    const [head, dots] = rows(centered(square, square.width, 460), [REST, 56], 36);
    title(context, head, recipe, 200);
    const colors = [ink.accent, ink.secondary, ink.onSurface, ink.onSurfaceVariant, ink.surfaceHigh];
    for (const [fill, dot] of spread(centered(dots, 344, 56), colors, 16))
      sketch.rect(dot, plate(fill, ROUND.size, paints.faint));
  }
}

/** The logo, or else the icon, above the name. */
function title(context: ViewContext, box: Box, { logo }: CoverRecipe, logoHeight: number): void {
  const { sketch, paints, manifest, words, icon } = context;
  const [top, below] = logo || icon ? rows(box, [logoHeight, REST], 16) : [box, box];
  if (logo) sketch.nodes.push(imageOf(logo, contained(logo, top)));
  else if (icon) context.picture(centered(top, logoHeight), icon, { size: logoHeight * 0.22 });

  const name = translated(manifest, '/name', 'en') ?? words.untitled;
  const fitting = (NAME.largest * below.width) / sketch.widthOf(name, { size: NAME.largest, weight: 600 });
  const style = { weight: 600, ink: paints.text, align: 'center', lineHeight: 1.2 } as const;
  if (fitting >= NAME.least)
    sketch.text(name, below, { ...style, size: Math.floor(Math.min(NAME.largest, fitting)) });
  else sketch.paragraph(name, centered(below, below.width, 2.5 * NAME.least), { ...style, size: NAME.least });
}
