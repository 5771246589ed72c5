// What the states of a gesture have in common. Points and boxes are in the units of the scene.
import type { Line } from '../../../shared/editing/snapping';
import type { Box, Point } from '../../../shared/scene/box';

export interface Pointer extends Point {
  shift: boolean;
  alt: boolean;
  /** Command on macOS and Control elsewhere. */
  mod: boolean;
  /** The scene's units to one CSS pixel. */
  pixel: number;
}

/** What the overlay shows of a gesture. */
export interface Marks {
  outlines?: readonly Box[];
  /** Turns each outline about its middle. */
  degrees?: number;
  /** Tinted: a marquee, a padding, gaps. */
  areas?: readonly Box[];
  /** Where the blocks will land. */
  container?: Box;
  insertion?: Line;
  guides?: readonly Line[];
  distances?: readonly Line[];
  label?: { at: Point; text: string };
}

/** A state holds a snapshot from its start, and works every move out from that. Only `release` changes the text. */
export interface ToolState {
  /** The state that takes over with the pointer here, if one does. */
  next?(pointer: Pointer): ToolState | undefined;
  marks(pointer: Pointer): Marks;
  release(pointer: Pointer): void;
}

/** In CSS pixels, whatever the zoom. */
const SNAP_REACH = 6;
const DRAG_THRESHOLD = 3;

/** Holding Mod turns snapping off. */
export function snapReach({ mod, pixel }: Pointer): number {
  return mod ? 0 : SNAP_REACH * pixel;
}

export function hasDragged(from: Point, to: Pointer): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) > DRAG_THRESHOLD * to.pixel;
}

export function boxBetween(a: Point, b: Point): Box {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  };
}

/** Clockwise about the pivot. */
export function turned(point: Point, degrees: number, pivot: Point = { x: 0, y: 0 }): Point {
  const radians = (degrees * Math.PI) / 180;
  const [cos, sin, x, y] = [Math.cos(radians), Math.sin(radians), point.x - pivot.x, point.y - pivot.y];
  return degrees === 0 ? point : { x: pivot.x + x * cos - y * sin, y: pivot.y + x * sin + y * cos };
}

export function sizeLabel({ x, y, width, height }: Box): Marks['label'] {
  return { at: { x: x + width / 2, y: y + height }, text: `${Math.round(width)} × ${Math.round(height)}` };
}
