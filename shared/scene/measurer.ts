import { cssFont } from './fonts';
import type { Font, TextMeasurer } from './scene';
import type { Surface } from './surface';

const REMEMBERED_WIDTHS = 20_000;

/** Remembers widths, since every key press lays the same words out again. Make a new one when fonts change. */
export function createMeasurer(
  surface: Pick<Surface<never, never>, 'font' | 'textRendering' | 'measureText'>,
  onNewFont?: (font: Font) => void,
): TextMeasurer {
  const byFont = new Map<string, Map<string, number>>();
  let count = 0;
  surface.textRendering = 'geometricPrecision';
  const unspaced: TextMeasurer = (text, font) => {
    const css = cssFont(font);
    const known = byFont.get(css)?.get(text);
    if (known !== undefined) return known;
    if (++count % REMEMBERED_WIDTHS === 0) byFont.clear();
    if (!byFont.has(css)) onNewFont?.(font);
    surface.font = css;
    const { width } = surface.measureText(text);
    byFont.set(css, (byFont.get(css) ?? new Map<string, number>()).set(text, width));
    return width;
  };
  return (text, font) => unspaced(text, font) + (font.letterSpacing ?? 0) * text.length;
}
