// Wallpapers made from a palette. Each keeps its upper half calm, where a target writes small text straight onto it.
import { fade, type Rgba } from '../color/rgba';
import type { Box, Point } from '../scene/box';
import type { Gradient, SceneNode } from '../scene/scene';
import type { WallpaperRecipe } from './recipe';

export interface PatternColors {
  background: Rgba;
  surfaceHigh: Rgba;
  accent: Rgba;
  secondary: Rgba;
  isDark: boolean;
}

type Pattern = (pen: Pen, colors: PatternColors) => SceneNode[];

/** Draws in fractions of the wallpaper. */
class Pen {
  constructor(private readonly box: Box) {}

  at(across: number, down: number): string {
    return `${Math.round(across * this.box.width)} ${Math.round(down * this.box.height)}`;
  }

  /** In fractions of the height. */
  length(share: number): number {
    return Math.round(share * this.box.height);
  }

  wash(fill: Gradient): SceneNode {
    return { kind: 'rect', box: this.box, fill };
  }

  glow(color: Rgba, opacity: number, center: Point, radius: number): SceneNode {
    return this.wash({
      center,
      radius: this.length(radius),
      stops: fading(color, [0, opacity], [0.45, opacity * 0.4], [1, 0]),
    });
  }

  /** Colour that gathers towards the bottom. */
  rise(color: Rgba, opacity: number, from: number): SceneNode {
    return this.wash({
      start: { x: 0, y: from },
      end: { x: 0, y: 1 },
      stops: fading(color, [0, 0], [1, opacity]),
    });
  }

  /** All that lies below an edge which runs from the left side to the right. */
  below(edge: string, color: Rgba): SceneNode {
    return {
      kind: 'path',
      box: this.box,
      data: `${edge}L${this.at(1, 1)}L${this.at(0, 1)}Z`,
      fill: { color },
    };
  }

  line(data: string, color: Rgba, width: number): SceneNode {
    return {
      kind: 'path',
      box: this.box,
      data,
      stroke: { ink: { color }, width: Math.max(1, this.length(width)) },
    };
  }

  /** A smooth edge through heights that are evenly spaced from side to side. */
  curve(heights: readonly number[]): string {
    const step = 1 / (heights.length - 1);
    return heights
      .map((height, index) => {
        const [x, before] = [index * step, heights[index - 1]];
        if (before === undefined) return `M${this.at(0, height)}`;
        return `C${this.at(x - step / 2, before)} ${this.at(x - step / 2, height)} ${this.at(x, height)}`;
      })
      .join('');
  }

  /** The same with straight slopes. */
  ridge(heights: readonly number[]): string {
    return `M${heights.map((height, index) => this.at(index / (heights.length - 1), height)).join('L')}`;
  }
}

function fading(color: Rgba, ...stops: (readonly [at: number, opacity: number])[]): Gradient['stops'] {
  return stops.map(([at, opacity]) => [at, { color: fade(color, opacity) }]);
}

function steps(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The faint light that every pattern has in its upper half. */
const sky: Pattern = (pen, { accent, secondary, isDark }) => [
  pen.glow(isDark ? secondary : accent, isDark ? 0.16 : 0.05, { x: 0.5, y: 0.5 }, 0.95),
];

const DRAW: Record<WallpaperRecipe['pattern'], Pattern> = {
  plain: () => [],
  gradient: (pen, { accent, secondary }) => [
    pen.rise(secondary, 0.3, 0.3),
    pen.glow(accent, 0.22, { x: 0, y: 1 }, 0.8),
  ],
  glow: (pen, colors) => [
    ...sky(pen, colors),
    pen.glow(colors.accent, 0.34, { x: 0.16, y: 1.02 }, 0.66),
    pen.glow(colors.secondary, 0.42, { x: 0.86, y: 1 }, 0.68),
  ],
  waves: (pen, colors) => [
    ...sky(pen, colors),
    pen.below(pen.curve([0.66, 0.6, 0.68, 0.62, 0.67]), fade(colors.secondary, 0.14)),
    pen.below(pen.curve([0.73, 0.79, 0.72, 0.8, 0.74, 0.78]), fade(colors.secondary, 0.14)),
    pen.below(pen.curve([0.9, 0.84, 0.91, 0.85, 0.9, 0.86, 0.9]), fade(colors.accent, 0.16)),
    pen.line(pen.curve([0.9, 0.84, 0.91, 0.85, 0.9, 0.86, 0.9]), fade(colors.accent, 0.5), 0.002),
  ],
  dunes: (pen, colors) => [
    ...sky(pen, colors),
    pen.glow(colors.accent, 0.2, { x: 0.7, y: 0.72 }, 0.36),
    pen.below(pen.curve([0.6, 0.74, 0.64]), fade(colors.secondary, 0.16)),
    pen.below(pen.curve([0.84, 0.7, 0.86]), fade(colors.accent, 0.12)),
    pen.below(pen.curve([0.82, 0.95, 0.8]), fade(colors.accent, 0.14)),
  ],
  peaks: (pen, colors) => [
    ...sky(pen, colors),
    pen.below(pen.ridge([0.72, 0.6, 0.7, 0.55, 0.68, 0.62, 0.74, 0.58, 0.7]), fade(colors.secondary, 0.1)),
    pen.below(pen.ridge([0.76, 0.84, 0.7, 0.83, 0.74, 0.86, 0.72]), fade(colors.accent, 0.13)),
    pen.below(pen.ridge([0.94, 0.85, 0.95, 0.88, 0.96, 0.86]), fade(colors.accent, 0.16)),
  ],
  rings: (pen, colors) => [
    ...sky(pen, colors),
    ...[0.62, 0.5, 0.38, 0.26].map((radius, index): SceneNode => {
      const arc = `A${pen.length(radius * 1.5)} ${pen.length(radius)} 0 0 1 `;
      const reach = (radius * 1.5 * 9) / 16;
      const color = fade(index % 2 === 0 ? colors.accent : colors.secondary, 0.09);
      return pen.below(
        `M${pen.at(0, 1.14)}L${pen.at(0.62 - reach, 1.14)}${arc}${pen.at(0.62 + reach, 1.14)}`,
        color,
      );
    }),
  ],
  grid: (pen, colors) => [
    ...sky(pen, colors),
    pen.rise(colors.secondary, 0.26, 0.5),
    pen.line(
      [
        ...steps(25).map((index) => `M${pen.at(index / 24, 0.62)}L${pen.at(0.5 + (index - 12) / 6, 1)}`),
        ...steps(6)
          .map((index) => 0.62 + (index / 5.4) ** 2 * 0.38)
          .map((down) => `M${pen.at(0, down)}L${pen.at(1, down)}`),
      ].join(''),
      fade(colors.accent, 0.26),
      0.0015,
    ),
  ],
  lines: (pen, { accent, secondary }) =>
    steps(9).map((index) =>
      pen.line(
        pen.curve([0.66, 0.78, 0.6].map((height, place) => height + index * (0.04 - place * 0.004))),
        index === 4 ? fade(accent, 0.6) : fade(secondary, 0.18),
        index === 4 ? 0.003 : 0.0015,
      ),
    ),
};

export function drawPattern(
  pattern: WallpaperRecipe['pattern'],
  box: Box,
  colors: PatternColors,
): SceneNode[] {
  return DRAW[pattern](new Pen(box), colors);
}
