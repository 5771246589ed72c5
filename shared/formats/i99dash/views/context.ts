import type { Box } from '../../../scene/box';
import type { Scene } from '../../../scene/scene';
import { Sketch } from '../../../scene/sketch';
import type { LayoutOptions, Screen } from '../../contract/design';
import type { ResolvedTheme } from '../resolved-theme';
import { at } from '../tokens';
import { wordsFor, type Words } from './words';

/** What every part of a view draws with. Lengths are logical pixels, as in Flutter. */
export interface ViewContext extends ResolvedTheme {
  sketch: Sketch;
  words: Words;
  language: string;
}

export type DrawView = (context: ViewContext, screen: Box) => void;

export const GAP = 16;
export const PADDING = 24;

export function drawScene(
  draw: DrawView,
  theme: ResolvedTheme,
  { width, height, density }: Pick<Screen, 'width' | 'height' | 'density'>,
  { language = 'en', fontScale, measure }: LayoutOptions,
): Scene {
  const screen = { x: 0, y: 0, width: width / density, height: height / density };
  const rightToLeft = language === 'ar';
  const byLanguage = rightToLeft ? ['Cairo', 'Inter'] : ['Inter', 'Cairo'];
  const families = [...new Set([...(theme.family === undefined ? [] : [theme.family]), ...byLanguage])];
  const font = { families, source: at('/spec/typography/family') };
  const sketch = new Sketch({ width: screen.width, rightToLeft, font, fontScale, measure });
  sketch.rect(screen, { fill: theme.ink.background });
  draw({ ...theme, sketch, words: wordsFor(language), language }, screen);
  return { width, height, density, nodes: sketch.nodes };
}
