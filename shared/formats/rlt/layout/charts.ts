// From data units to pixels, for shapes with a `Scale` and for `PlotPosition`.
import type { Point } from '../../../scene/box';
import { isList, toNumber } from '../language/value';
import { largest, outerSize, type Axis, type Block } from './block';
import type { Properties } from './properties';

export interface Ruler {
  /** Pixels from the start of the area. */
  at(value: number): number;
  /** The width of one whole number's slot; 0 unless the axis has bands. */
  band: number;
}

export function hasOptions({ settings }: Properties, options: string): boolean {
  return [...settings.keys()].some((key) => key.startsWith(options));
}

/**
 * Y grows upwards unless it is inverted.
 * @param scale The key of the `Scale` object, with its dot.
 * @param values Give the range where the scale does not.
 */
export function rulerOf(
  properties: Properties,
  scale: string,
  axis: Axis,
  length: number,
  values: readonly number[],
  inset = 0,
): Ruler {
  const isBanded = properties.flag(`${scale}band${axis}`);
  const slack = isBanded ? 0.5 : 0;
  const least =
    (properties.number(`${scale}${axis}min`) ?? values.reduce((a, b) => Math.min(a, b), Infinity)) - slack;
  const most =
    (properties.number(`${scale}${axis}max`) ?? values.reduce((a, b) => Math.max(a, b), -Infinity)) + slack;
  const edge = properties.number(`${scale}inset`) ?? inset;
  const unit = most > least ? (length - 2 * edge) / (most - least) : 0;
  const isFlipped = axis === 'y' && !properties.flag(`${scale}inverty`);
  return {
    at: (value) => (unit === 0 ? length / 2 : edge + (isFlipped ? most - value : value - least) * unit),
    band: isBanded ? unit : 0,
  };
}

/** A polyline's data, broken where a value is missing. */
export function runsOf(properties: Properties): Point[][] {
  const items = properties.value('shapeoptions.points');
  const [xPath = [], yPath = []] = ['x', 'y'].map((axis) =>
    (properties.text(`shapeoptions.point${axis}`) ?? axis).split('.'),
  );
  const connects = properties.choice('shapeoptions.missingdata', ['connect']);
  const runs: Point[][] = [[]];
  for (const [index, item] of (isList(items) ? items : []).entries()) {
    const y = toNumber(
      properties.evaluator.follow(item, yPath) ?? (typeof item === 'number' ? item : undefined),
    );
    if (y !== undefined)
      runs.at(-1)?.push({ x: toNumber(properties.evaluator.follow(item, xPath)) ?? index, y });
    else if (!connects) runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/**
 * Where a block starts in its canvas, or undefined when its `PlotPosition` is incomplete.
 * @param room The canvas's own size, for one that gives no area.
 */
export function plotPosition(block: Block, axis: Axis, room = 0): number | undefined {
  const { properties } = block;
  const [x, y] = [properties.number('plotposition.x'), properties.number('plotposition.y')];
  const hasRange = ['xmin', 'xmax', 'ymin', 'ymax'].every((key) =>
    properties.settings.has(`plotposition.scale.${key}`),
  );
  if (x === undefined || y === undefined || !hasRange) return undefined;
  const length =
    properties.number(axis === 'x' ? 'plotposition.areawidth' : 'plotposition.areaheight') ?? room;
  const anchor = properties.text(`plotposition.anchor${axis}`)?.toLowerCase() ?? '';
  const before = largest([
    Number(/^(right|bottom|end)$/.test(anchor)),
    /^(left|top|start)$/.test(anchor) ? 0 : 0.5,
  ]);
  const point = rulerOf(properties, 'plotposition.scale.', axis, length, []).at(axis === 'x' ? x : y);
  return point - before * outerSize(block[axis]) + (properties.number(`plotposition.offset${axis}`) ?? 0);
}
