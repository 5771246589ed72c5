import { fade, WHITE } from '../../../color/rgba';
import { around, clamp, inset, type Box, type Point } from '../../../scene/box';
import type { Ink, SceneNode, Stroke } from '../../../scene/scene';
import type { Block, Content } from './block';
import { hasOptions, rulerOf, runsOf, type Ruler } from './charts';
import type { Properties } from './properties';
import { rotationOf } from './rotation';

const OPTIONS = 'shapeoptions.';
const SCALE = `${OPTIONS}scale.`;
/** In thicknesses. */
export const DASH_STYLES = {
  solid: [],
  dash: [3, 1],
  dot: [1, 1],
  dashdot: [3, 1, 1, 1],
  dashdotdot: [3, 1, 1, 1, 1, 1],
};

export function shape(properties: Properties, { x, y }: Pick<Block, 'x' | 'y'>): Content {
  const rotation = rotationOf(properties, OPTIONS);
  const upright =
    x.fixed === undefined || y.fixed === undefined ? undefined : { width: x.fixed, height: y.fixed };
  const room = upright && rotation?.room(upright);
  if (room) [x.fixed, y.fixed] = [room.width, room.height];
  const draw = (box: Box): SceneNode[] => drawShape(properties, box);
  return {
    // A line in pixels reaches as far as its ends.
    measure: (_block, axis) =>
      hasOptions(properties, SCALE)
        ? 0
        : Math.max(0, ...[1, 2].map((end) => properties.number(`${OPTIONS}${axis}${end}`) ?? 0)),
    draw: (_block, box) => (rotation ? rotation.draw(box, upright ?? box, draw) : draw(box)),
  };
}

function drawShape(properties: Properties, box: Box): SceneNode[] {
  const type = properties.choice(`${OPTIONS}shapetype`, ['ellipse', 'line', 'polyline']) ?? 'rectangle';
  if (type === 'line' || type === 'polyline') return drawLine(properties, box, type);
  const area = hasOptions(properties, SCALE) ? barOf(properties, box) : box;
  const gap = (axis: string): number => (properties.number(`${OPTIONS}gap${axis}`) ?? 0) / 2;
  return area
    ? figure(
        type,
        inset(area, gap('x'), gap('y')),
        properties.ink(`${OPTIONS}fill`),
        strokeOf(properties, `${OPTIONS}stroke.`),
      )
    : [];
}

function figure(
  type: 'rectangle' | 'ellipse',
  box: Box,
  fill: Ink | undefined,
  stroke: Stroke | undefined,
): SceneNode[] {
  if (type === 'rectangle' && !stroke) return fill ? [{ kind: 'rect', box, fill, isSnapped: true }] : [];
  const inner = inset(box, (stroke?.width ?? 0) / 2);
  const { width, height } = inner;
  const arc = `a${width / 2} ${height / 2} 0 1 0`;
  const data =
    type === 'rectangle'
      ? `M0 0H${width}V${height}H0z`
      : `M0 ${height / 2}${arc} ${width} 0${arc} ${-width} 0z`;
  return [{ kind: 'path', box: inner, data, fill, stroke }];
}

function strokeOf(properties: Properties, stroke: string, isNeeded = false): Stroke | undefined {
  if (!isNeeded && !hasOptions(properties, stroke)) return undefined;
  const { color, source } = properties.ink(`${stroke}color`) ?? { color: WHITE };
  const width = Math.max(0.01, properties.number(`${stroke}thickness`) ?? 1);
  const style =
    properties.choice(`${stroke}dashstyle`, Object.keys(DASH_STYLES) as (keyof typeof DASH_STYLES)[]) ??
    'solid';
  const own = properties.text(`${stroke}dashpattern`)?.split(',').map(Number);
  // A pattern far finer than a pixel would be millions of dashes.
  const pattern =
    own?.every((length) => length >= 0) && own.some((length) => length * width >= 0.1)
      ? own
      : DASH_STYLES[style];
  return {
    ink: { color: fade(color, clamp(properties.number(`${stroke}opacity`) ?? 1, 0, 1)), source },
    width,
    dashes: pattern.map((length) => length * width),
    cap: properties.choice(`${stroke}linecap`, ['round', 'square']) ?? 'butt',
    join: properties.choice(`${stroke}linejoin`, ['round', 'bevel']) ?? 'miter',
  };
}

function endsOf(properties: Properties): Point[] {
  const ends = [1, 2].map((end) => ({
    x: properties.number(`${OPTIONS}x${end}`),
    y: properties.number(`${OPTIONS}y${end}`),
  }));
  return ends.every((end): end is Point => end.x !== undefined && end.y !== undefined) ? ends : [];
}

function rulersFor(properties: Properties, box: Box, points: readonly Point[], edge: number): [Ruler, Ruler] {
  return [
    rulerOf(
      properties,
      SCALE,
      'x',
      box.width,
      points.map(({ x }) => x),
      edge,
    ),
    rulerOf(
      properties,
      SCALE,
      'y',
      box.height,
      points.map(({ y }) => y),
      edge,
    ),
  ];
}

/** On a banded axis a bar covers its whole slots. */
function barOf(properties: Properties, box: Box): Box | undefined {
  const [from, to] = endsOf(properties);
  if (!from || !to) return undefined;
  const [across, down] = rulersFor(properties, box, [from, to], 0);
  const reach = (ruler: Ruler, a: number, b: number): [number, number] => [
    Math.min(ruler.at(a), ruler.at(b)) - ruler.band / 2,
    Math.abs(ruler.at(a) - ruler.at(b)) + ruler.band,
  ];
  const [[x, width], [y, height]] = [reach(across, from.x, to.x), reach(down, from.y, to.y)];
  return { x: box.x + x, y: box.y + y, width, height };
}

function drawLine(properties: Properties, box: Box, type: 'line' | 'polyline'): SceneNode[] {
  const stroke = strokeOf(properties, `${OPTIONS}stroke.`, true);
  const markers = `${OPTIONS}markers.`;
  const markerSize = hasOptions(properties, markers) ? (properties.number(`${markers}size`) ?? 6) : 0;
  const data = type === 'line' ? [endsOf(properties)] : runsOf(properties);
  const [across, down] = rulersFor(properties, box, data.flat(), ((stroke?.width ?? 0) + markerSize) / 2);
  const isInPixels = type === 'line' && !hasOptions(properties, SCALE);
  const runs = isInPixels
    ? data
    : data.map((run) => run.map(({ x, y }) => ({ x: across.at(x), y: down.at(y) })));

  const isCurved = properties.choice(`${OPTIONS}smoothing`, ['curve']) !== undefined;
  const path = runs
    .map((run) => run.map((point, index) => segment(run[index - 1], point, isCurved)).join(''))
    .join('');
  const marker = ({ x, y }: Point): SceneNode[] =>
    figure(
      properties.choice(`${markers}shape`, ['rectangle']) ?? 'ellipse',
      around({ x: box.x + x, y: box.y + y }, markerSize),
      properties.ink(`${markers}fill`) ?? stroke?.ink,
      strokeOf(properties, `${markers}stroke.`),
    );
  // A level line has a box of no height, which would scale its path to nothing.
  const frame = { ...box, width: Math.max(1, box.width), height: Math.max(1, box.height) };
  return path === ''
    ? []
    : [
        { kind: 'path', box: frame, data: path, stroke },
        ...(markerSize > 0 ? runs.flat().flatMap(marker) : []),
      ];
}

/** A curve is level at each point, so that it never overshoots the data. */
function segment(from: Point | undefined, to: Point, isCurved: boolean): string {
  if (!from) return `M${to.x} ${to.y}`;
  const middle = (from.x + to.x) / 2;
  return isCurved ? `C${middle} ${from.y} ${middle} ${to.y} ${to.x} ${to.y}` : `L${to.x} ${to.y}`;
}
