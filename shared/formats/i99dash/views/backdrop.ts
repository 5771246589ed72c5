import { BLACK, composite } from '../../../color/rgba';
import type { Box, Point } from '../../../scene/box';
import type { Ink } from '../../../scene/scene';
import { withAlpha } from '../paints';
import { shownWallpaper } from '../resolved-theme';
import type { ViewContext } from './context';

export const LOOP_SECONDS = 18;
/** How much of each brand colour is at the gradient's ends, and at the glows' middles. */
export const GRADIENT = { accent: 0.22, secondary: 0.18 };
export const GLOWS = { accent: 0.3, secondary: 0.24 };

/** The wallpaper, or else the glows, or else the gradient. */
export function drawBackdrop(context: ViewContext, screen: Box): void {
  const wallpaper = shownWallpaper(context);
  if (wallpaper || context.isAnimated) context.sketch.rect(screen, { fill: context.paints.background });
  if (wallpaper) context.picture(screen, wallpaper);
  else if (context.isAnimated) drawGlows(context, screen);
  else drawGradient(context, screen);
}

function drawGlows({ sketch, paints, seconds }: ViewContext, screen: Box): void {
  const angle = (2 * Math.PI * seconds) / LOOP_SECONDS;
  const [across, down] = [0.14 * Math.cos(angle), 0.1 * Math.sin(angle)];
  const glow = (ink: Ink, alpha: number, center: Point, reach: number): void => {
    const stops = [
      [0, withAlpha(ink, alpha)],
      [1, withAlpha(ink, 0)],
    ] as const;
    const radius = reach * Math.max(screen.width, screen.height);
    sketch.rect(screen, { fill: { source: paints.background.source, stops, center, radius } });
  };
  glow(paints.accent, GLOWS.accent, { x: 0.24 + across, y: 0.2 + down }, 0.95);
  glow(paints.secondary, GLOWS.secondary, { x: 0.78 - across, y: 0.82 - down }, 1.05);
}

function drawGradient({ sketch, paints, isMirrored }: ViewContext, screen: Box): void {
  const { background } = paints;
  const end = (ink: Ink, alpha: number): Ink => ({
    ...ink,
    color: composite(withAlpha(ink, alpha).color, composite(background.color, BLACK)),
  });
  sketch.rect(screen, {
    fill: {
      source: background.source,
      start: { x: isMirrored ? 1 : 0, y: 0 },
      end: { x: isMirrored ? 0 : 1, y: 1 },
      stops: [
        [0, end(paints.accent, GRADIENT.accent)],
        [0.36, end(background, 0)],
        [0.64, end(background, 0)],
        [1, end(paints.secondary, GRADIENT.secondary)],
      ],
    },
  });
}
