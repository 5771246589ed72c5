import type { Box } from '../../../scene/box';
import type { Radius } from '../../../scene/scene';
import type { Sketch } from '../../../scene/sketch';
import type { Paints } from '../paints';
import type { Picture, ResolvedTheme } from '../resolved-theme';
import type { Words } from './words';

/** What every part of a view draws with. Lengths are logical pixels, as in Flutter. */
export interface ViewContext extends ResolvedTheme {
  sketch: Sketch;
  paints: Paints;
  words: Words;
  language: string;
  isMirrored: boolean;
  /** Where an animated backdrop is in its loop. */
  seconds: number;
  /** Draws one of the theme's pictures, as it will be published. */
  picture: (box: Box, picture: Picture, radius?: Radius) => void;
}

export type DrawView = (context: ViewContext, screen: Box) => void;

export type Breakpoint = 'compact' | 'expanded' | 'ultrawide';

export function breakpointOf({ width }: Box): Breakpoint {
  return width < 900 ? 'compact' : width < 1600 ? 'expanded' : 'ultrawide';
}
