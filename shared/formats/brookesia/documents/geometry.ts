// A node's `layout` and `placement`, in pixels.
import { pathIn, type Scope } from '../language/references';
import { readChoice } from '../language/style';
import { leadingNumber, readLength } from '../language/units';
import { fieldOf, numberOf, textOf, type Value } from '../language/value';

/** Pixels, or a share of the parent's content box. */
export type Offset = number | { percent: number };
export type Dimension = Offset | 'wrap';

export const MATCH: Dimension = { percent: 100 };

const ALIGNMENTS = [
  'start',
  'center',
  'end',
  'spaceBetween',
  'spaceAround',
  'spaceEvenly',
  'stretch',
] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

/** For each axis: a fraction of the target's side, and the fraction of the node's own that is put there. */
type Anchor = Record<'x' | 'y', readonly [target: number, own: number]>;

const [START, MIDDLE, END, BEFORE, AFTER] = [
  [0, 0],
  [0.5, 0.5],
  [1, 1],
  [0, 1],
  [1, 0],
] as const;
const ACROSS = Object.entries({ Left: START, Mid: MIDDLE, Right: END });
const DOWN = Object.entries({ Top: START, Mid: MIDDLE, Bottom: END });
const ANCHORS = new Map<string, Anchor>([
  ['center', { x: MIDDLE, y: MIDDLE }],
  ['leftMid', { x: START, y: MIDDLE }],
  ['rightMid', { x: END, y: MIDDLE }],
  ...ACROSS.flatMap(([name, x]) =>
    Object.entries({ top: START, bottom: END, outTop: BEFORE, outBottom: AFTER }).map(
      ([edge, y]) => [edge + name, { x, y }] as const,
    ),
  ),
  ...DOWN.flatMap(([name, y]) =>
    Object.entries({ outLeft: BEFORE, outRight: AFTER }).map(([edge, x]) => [edge + name, { x, y }] as const),
  ),
]);

export interface Layout {
  type: 'none' | 'flex' | 'grid';
  gap: number;
  isRow: boolean;
  wraps: boolean;
  mainAlign: Alignment;
  crossAlign: Alignment;
  columns: readonly Dimension[];
  rows: readonly Dimension[];
}

export interface Placement {
  width: Dimension;
  height: Dimension;
  x: Offset;
  y: Offset;
  anchor: Anchor;
  /** The ids that lead to the node that it is anchored to, where that is not the parent. */
  target?: readonly string[];
  aspectRatio?: number;
  flexGrow: number;
  column: readonly [start: number, span: number];
  row: readonly [start: number, span: number];
  alignSelf: Alignment;
}

export function readLayout(layout: Value | undefined, scope: Scope): Layout {
  const { faults, environment } = scope;
  faults.membersOf('node-shape', layout);
  const choice = <Option extends string>(name: string, options: readonly Option[]): Option | undefined =>
    readChoice(fieldOf(layout, name), options, 'node-enum', faults);
  const tracks = (name: string): Dimension[] =>
    faults.itemsOf('node-shape', fieldOf(layout, name)).map((track) => readDimension(track, scope) ?? 'wrap');
  const flow = choice('flexFlow', ['column', 'row', 'rowWrap', 'columnWrap']) ?? 'column';
  const gap = fieldOf(layout, 'gap');
  return {
    type: choice('type', ['none', 'flex', 'grid']) ?? 'none',
    gap: (gap && readLength(gap, 'dp', environment, faults)) ?? 0,
    isRow: flow.startsWith('row'),
    wraps: flow.endsWith('Wrap'),
    mainAlign: choice('mainAlign', ALIGNMENTS) ?? 'start',
    crossAlign: choice('crossAlign', ALIGNMENTS) ?? 'start',
    columns: tracks('gridTemplateColumns'),
    rows: tracks('gridTemplateRows'),
  };
}

export function readPlacement(placement: Value | undefined, size: Dimension, scope: Scope): Placement {
  const { faults } = scope;
  faults.membersOf('node-shape', placement);
  const at = (name: string): Value | undefined => fieldOf(placement, name);
  const whole = (name: string, least: number): number => {
    const value = at(name);
    if (value && !value.isInteger) faults.mistyped('integer-type', value, 'a whole number');
    return Math.max(least, Math.trunc(numberOf(value) ?? least));
  };
  const mode = readChoice(at('mode'), ['absolute', 'flow', 'relative'], 'node-enum', faults);
  const align = readChoice(at('align'), [...ANCHORS.keys()], 'node-enum', faults);
  const offset = (name: string): Offset => (mode === 'flow' ? 0 : (readOffset(at(name), scope) ?? 0));
  const [across = NaN, down = 1] = String(at('aspectRatio')?.scalar).split(':').map(Number);
  const isRelative = mode === 'relative';
  return {
    width: readDimension(at('width'), scope) ?? size,
    height: readDimension(at('height'), scope) ?? size,
    x: offset('x'),
    y: offset('y'),
    anchor: (isRelative ? ANCHORS.get(align ?? '') : undefined) ?? { x: START, y: START },
    target: isRelative ? pathIn('view', at('relativeTo')?.scalar)?.split('.') : undefined,
    aspectRatio: across > 0 && down > 0 && Number.isFinite(across / down) ? across / down : undefined,
    flexGrow: whole('flexGrow', 0),
    column: [whole('gridColumn', 0), whole('gridColumnSpan', 1)],
    row: [whole('gridRow', 0), whole('gridRowSpan', 1)],
    alignSelf: readChoice(at('alignSelf'), ALIGNMENTS, 'node-enum', faults) ?? 'start',
  };
}

function readOffset(value: Value | undefined, { environment, faults }: Scope): Offset | undefined {
  const percent = leadingNumber(textOf(value) ?? '');
  if (percent?.rest === '%' && percent.number >= 0 && Number.isFinite(percent.number))
    return { percent: Math.round(percent.number) };
  return value && readLength(value, 'dp', environment, faults);
}

function readDimension(value: Value | undefined, scope: Scope): Dimension | undefined {
  const text = textOf(value);
  return text === 'wrap' ? text : text === 'match' ? MATCH : readOffset(value, scope);
}
