import { centerOf, type Point } from './box';
import type { GroupNode } from './scene';

/** Scales and rotates about the origin, then moves by `x` and `y`. */
export interface Transform extends Point {
  scale: number;
  /** Clockwise. */
  degrees: number;
}

export const IDENTITY: Transform = { x: 0, y: 0, scale: 1, degrees: 0 };

export function transformPoint({ x, y, scale, degrees }: Transform, point: Point): Point {
  if (degrees === 0) return { x: x + point.x * scale, y: y + point.y * scale };
  const radians = (degrees * Math.PI) / 180;
  const [cos, sin] = [scale * Math.cos(radians), scale * Math.sin(radians)];
  return { x: x + point.x * cos - point.y * sin, y: y + point.x * sin + point.y * cos };
}

/** The point that the transform takes to `point`. */
export function untransformPoint({ x, y, scale, degrees }: Transform, point: Point): Point {
  return transformPoint(
    { x: 0, y: 0, scale: 1 / scale, degrees: -degrees },
    { x: point.x - x, y: point.y - y },
  );
}

/** Applies `inner`, then `outer`. */
export function combine(outer: Transform, inner: Transform): Transform {
  return {
    ...transformPoint(outer, inner),
    scale: outer.scale * inner.scale,
    degrees: outer.degrees + inner.degrees,
  };
}

/** From a group's box to its parent's coordinates. */
export function groupRotation({ box, degrees = 0 }: Pick<GroupNode, 'box' | 'degrees'>): Transform {
  return about(centerOf(box), 1, degrees);
}

/** From a group's children to its box. It comes before the rotation. */
export function groupZoom({ zoom = 1, pivot = IDENTITY }: GroupNode): Transform {
  return about(pivot, zoom, 0);
}

function about(center: Point, scale: number, degrees: number): Transform {
  const moved = transformPoint({ x: 0, y: 0, scale, degrees }, center);
  return { x: center.x - moved.x, y: center.y - moved.y, scale, degrees };
}
