// The scene's boxes and lines in the overlay's CSS pixels. `unit` is those pixels to one of the scene's units.
import type { CSSProperties } from 'react';
import type { Line } from '../../../shared/editing/snapping';
import type { Box } from '../../../shared/scene/box';
import { boxOutline } from '../../../shared/scene/outline';
import { combine, groupRotation, IDENTITY } from '../../../shared/scene/transform';

export function boxesPath(boxes: readonly Box[], unit: number, degrees = 0): string {
  const upright = ({ x, y, width, height }: Box): string =>
    `M${x * unit} ${y * unit}h${width * unit}v${height * unit}h${-width * unit}z`;
  const turned = (box: Box): string =>
    boxOutline(box, combine({ ...IDENTITY, scale: unit }, groupRotation({ box, degrees })));
  return boxes.map(degrees === 0 ? upright : turned).join('');
}

export function linesPath(lines: readonly Line[], unit: number): string {
  return lines
    .map(({ from, to }) => `M${from.x * unit} ${from.y * unit}L${to.x * unit} ${to.y * unit}`)
    .join('');
}

export function placed({ x, y, width, height }: Box, unit: number): CSSProperties {
  return { left: x * unit, top: y * unit, width: width * unit, height: height * unit };
}
