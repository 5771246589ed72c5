import { centerOf, around, type Box, type Size } from '../../../scene/box';
import type { SceneNode } from '../../../scene/scene';
import type { Properties } from './properties';

/** The turn of a text, an image or a shape. */
export interface Rotation {
  /** The room that content of this size takes once it is turned. */
  room(upright: Size): Size;
  /** @param draw Gets the upright box, which has the same middle as `box`. */
  draw(box: Box, upright: Size, draw: (box: Box) => SceneNode[]): SceneNode[];
}

/** By default turned content takes the room of its bounding box. With `RotateAroundCenter` it keeps its own. */
export function rotationOf(properties: Properties, options: string): Rotation | undefined {
  const degrees = (properties.number(`${options}rotation`) ?? 0) % 360;
  if (degrees === 0) return undefined;
  const radians = (degrees * Math.PI) / 180;
  const [cos, sin] = properties.flag(`${options}rotatearoundcenter`)
    ? [1, 0]
    : [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))];
  return {
    room: ({ width, height }) => ({
      width: Math.round(width * cos + height * sin),
      height: Math.round(width * sin + height * cos),
    }),
    draw(box, { width, height }, draw) {
      const upright = around(centerOf(box), width, height);
      return [{ kind: 'group', box: upright, degrees, children: draw(upright) }];
    },
  };
}
