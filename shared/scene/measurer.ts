import { cssFont } from './fonts';
import type { TextMeasurer } from './scene';
import type { Surface } from './surface';

const REMEMBERED_WIDTHS = 20_000;

/** Remembers widths, since every key press lays the same words out again. Make a new one when fonts change. */
export function createMeasurer(
  surface: Pick<Surface<never, never>, 'font' | 'textRendering' | 'measureText'>,
): TextMeasurer {
  const widths = new Map<string, number>();
  surface.textRendering = 'geometricPrecision';
  return (text, font) => {
    const css = cssFont(font);
    const key = `${css}\n${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      if (widths.size >= REMEMBERED_WIDTHS) widths.clear();
      surface.font = css;
      width = surface.measureText(text).width;
      widths.set(key, width);
    }
    return width;
  };
}
