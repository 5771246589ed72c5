import type { Box } from '../../../scene/box';
import type { Corners, SceneNode } from '../../../scene/scene';
import { toNumber } from '../language/value';
import type { Properties } from './properties';

/** In the order of the shorthand. Each ends the name of that corner's own key. */
export const CORNERS = [
  ['TL', 'top left'],
  ['TR', 'top right'],
  ['BR', 'bottom right'],
  ['BL', 'bottom left'],
] as const;

const KEYS = CORNERS.map(([corner]) => `borderradius${corner.toLowerCase()}`);

/** Undefined when every corner is square. */
export function cornersOf(properties: Properties): Corners | undefined {
  const shorthand = properties.text('borderradius')?.split(',') ?? [];
  const [topLeft = 0, topRight = 0, bottomRight = 0, bottomLeft = 0] = KEYS.map((key, index) =>
    Math.max(0, properties.number(key) ?? toNumber(shorthand[index % shorthand.length]) ?? 0),
  );
  const corners = [topLeft, topRight, bottomRight, bottomLeft] as const;
  return corners.some((radius) => radius > 0) ? corners : undefined;
}

export function rounded(children: SceneNode[], box: Box, corners: Corners | undefined): SceneNode[] {
  return corners && children.length > 0 ? [{ kind: 'clip', box, corners, children }] : children;
}
