// Writes a scene of plain shapes as SVG, in the few elements that every SVG library draws.
import { formatHex } from '../color/hex';
import { within, type Box } from './box';
import {
  cornerOf,
  type Gradient,
  type Ink,
  type PathNode,
  type RectNode,
  type Scene,
  type SceneNode,
} from './scene';

type Attributes = Record<string, string | number | undefined>;

export function isVector({ nodes }: Scene): boolean {
  return nodes.every(isShape);
}

function isShape(node: SceneNode): node is RectNode | PathNode {
  if (node.kind === 'path') return !node.grid && node.box.x === 0 && node.box.y === 0;
  return node.kind === 'rect' && !node.blur && !node.backdropBlur && !node.stroke;
}

/** On one line, so that a checkout which changes line ends leaves it alone. */
export function svgOf({ width, height, density, nodes }: Scene): string {
  const shapes = nodes
    .filter(isShape)
    .map((node, index) => (node.kind === 'rect' ? rect(node, `g${index}`) : path(node)));
  const viewBox = `0 0 ${width / density} ${height / density}`;
  return element('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox }, shapes.join(''));
}

function rect(node: RectNode, id: string): string {
  const { box, fill } = node;
  const shape = { ...box, rx: cornerOf(node) || undefined };
  if (!fill || 'color' in fill) return element('rect', { ...shape, ...paint('fill', fill) });
  return element('defs', {}, gradient(fill, box, id)) + element('rect', { ...shape, fill: `url(#${id})` });
}

function path({ data, fill, stroke }: PathNode): string {
  const line = stroke && {
    ...paint('stroke', stroke.ink),
    'stroke-width': stroke.width,
    'stroke-linecap': stroke.cap ?? 'round',
    'stroke-linejoin': stroke.join ?? 'round',
  };
  return element('path', { d: data, ...paint('fill', fill), ...line });
}

function gradient(fill: Gradient, box: Box, id: string): string {
  const stops = fill.stops.map(([offset, { color }]) =>
    element('stop', { offset, 'stop-color': formatHex(color, 'none'), 'stop-opacity': color.alpha }),
  );
  const common = { id, gradientUnits: 'userSpaceOnUse' };
  if ('center' in fill) {
    const { x, y } = within(box, fill.center.x, fill.center.y);
    return element('radialGradient', { ...common, cx: x, cy: y, r: fill.radius }, stops.join(''));
  }
  const [from, to] = [within(box, fill.start.x, fill.start.y), within(box, fill.end.x, fill.end.y)];
  return element('linearGradient', { ...common, x1: from.x, y1: from.y, x2: to.x, y2: to.y }, stops.join(''));
}

function paint(name: 'fill' | 'stroke', ink: Ink | undefined): Attributes {
  if (!ink) return { [name]: 'none' };
  const { color } = ink;
  return { [name]: formatHex(color, 'none'), [`${name}-opacity`]: color.alpha < 1 ? color.alpha : undefined };
}

/** Its values are numbers, colours and path data, none of which needs escaping. */
function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? Number(value.toFixed(3)) : value}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}
