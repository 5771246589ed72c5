// SVG path data for the outlines that mark nodes in the preview.
import { inset, type Box, type Point } from './box';
import { cornerOf, type LeafNode } from './scene';
import { transformPoint, type Transform } from './transform';

/** @param gap Between the node and its outline, after the transform. */
export function nodeOutline(node: LeafNode, transform: Transform, gap: number): string {
  if (node.kind === 'line') {
    const points = node.points.map((point) => transformPoint(transform, point));
    return lineOutline(points, (node.stroke.width * transform.scale) / 2 + gap);
  }
  const ownGap = gap / transform.scale;
  const corner = node.kind === 'text' || node.kind === 'icon' ? 0 : cornerOf(node);
  // A node that fills the screen is outlined from inside, where the outline can be seen.
  const { x, y } = transformPoint(transform, node.box);
  return boxOutline(inset(node.box, x === 0 && y === 0 ? ownGap : -ownGap), transform, corner + ownGap);
}

export function boxOutline({ x, y, width, height }: Box, transform: Transform, radius = 0): string {
  const corner = Math.min(radius, width / 2, height / 2);
  const [right, bottom, drawnRadius] = [x + width, y + height, corner * transform.scale];
  const at = (across: number, down: number): string =>
    pair(transformPoint(transform, { x: across, y: down }));
  const arc = `A${drawnRadius} ${drawnRadius} 0 0 1 `;
  return [
    `M${at(x + corner, y)}`,
    `L${at(right - corner, y)}${arc}${at(right, y + corner)}`,
    `L${at(right, bottom - corner)}${arc}${at(right - corner, bottom)}`,
    `L${at(x + corner, bottom)}${arc}${at(x, bottom - corner)}`,
    `L${at(x, y + corner)}${arc}${at(x + corner, y)}Z`,
  ].join('');
}

/** A closed path along both sides of a line, at `distance` from its middle. */
function lineOutline(points: readonly Point[], distance: number): string {
  const [out, back] = [leftSide(points, distance), leftSide([...points].reverse(), distance)];
  const capTo = ([start = '']: string[]): string => `A${distance} ${distance} 0 0 1 ${start}`;
  return points.length === 0 ? '' : `M${out.join(' ')}${capTo(back)}L${back.join(' ')}${capTo(out)}Z`;
}

function leftSide(line: readonly Point[], distance: number): string[] {
  const heading = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
  return line.map((point, index) => {
    const [before, after] = [line[index - 1], line[index + 1]];
    const incoming = before ? heading(before, point) : heading(point, after ?? point);
    const turn = after ? heading(point, after) - incoming : 0;
    const halfTurn = Math.atan2(Math.sin(turn), Math.cos(turn)) / 2;
    const miter = distance / Math.max(0.5, Math.cos(halfTurn));
    const angle = incoming + halfTurn;
    return pair({ x: point.x + miter * Math.sin(angle), y: point.y - miter * Math.cos(angle) });
  });
}

function pair({ x, y }: Point): string {
  return `${x} ${y}`;
}
