// Which of a block's lengths a gesture may change, and where each is written.
import type { JsonValue } from '../../../../document/json-value';
import type { EditBuilder, Mark } from '../../../../editing/edit-builder';
import { around, centerOf, padded, type Box } from '../../../../scene/box';
import { isBranch } from '../../../../scene/scene';
import { isPlainText } from '../../language/template';
import { boxOf, span, type Axis, type Block } from '../../layout/block';
import { orientationOf } from '../../layout/panels';
import type { Applied } from '../../layout/properties';
import { canonicalKey } from '../../project/declaration';
import { dropKeys, edgesText, findKey, setKey, SIDES } from './keys';
import { markOf } from './selection';
import { outermost, type Subject } from './stage';

export const AXES = ['x', 'y'] as const;
export const LENGTH = { x: 'width', y: 'height' } as const;
export const SIZE_KEY = { x: 'Width', y: 'Height' } as const;
export const POSITION_KEY = { x: 'PositionX', y: 'PositionY' } as const;
export const ALIGNMENT_KEY = { x: 'HorizontalAlignment', y: 'VerticalAlignment' } as const;
const ROTATING: Partial<Record<string, string>> = {
  text: 'TextOptions',
  image: 'ImageOptions',
  shape: 'ShapeOptions',
};

export function typeOf({ entry, block }: Subject): string {
  return entry.type === 'component' || !block ? entry.type : block.type;
}

/** The type of what places it. */
export function parentTypeOf(subject: Subject): string {
  const { parent } = outermost(subject);
  return parent ? typeOf(parent) : '';
}

export function settingOf({ block, entry }: Subject, key: string): Applied | undefined {
  return (block?.properties ?? entry.declaration)?.settings.get(canonicalKey(key));
}

/** Absent, or written as a plain value. */
export function isPlain(subject: Subject, ...keys: string[]): boolean {
  return keys.every((key) => {
    const value = settingOf(subject, key)?.value;
    return typeof value !== 'string' || (isPlainText(value) && !value.includes('<'));
  });
}

/** The block whose key is in force. A place is always that of one use, and a caller's key beats its component's. */
function ownerOf(edit: EditBuilder, subject: Subject, key: string): Mark {
  const isOfUse = /^(Position|Grid|Margin)/.test(key) || settingOf(subject, key)?.via === 'caller';
  return markOf(edit, isOfUse ? outermost(subject) : subject);
}

/** A key that a trigger sets is changed in the trigger, since the block's own would not show. */
export function write(edit: EditBuilder, subject: Subject, key: string, value: JsonValue): void {
  const setting = settingOf(subject, key);
  if (setting?.via === 'trigger') edit.set(edit.markNow(setting.source), value);
  else setKey(edit, ownerOf(edit, subject, key), key, value);
}

/** @param sides Left, top, right and bottom. One that an expression gives stays as it is. */
export function writeEdges(
  edit: EditBuilder,
  subject: Subject,
  kind: 'Margin' | 'Padding',
  sides: readonly number[],
): void {
  const old = subject.block ? edgesOf(subject.block, kind) : [];
  const changed = SIDES.filter((_, index) => sides[index] !== old[index]);
  if (changed.length === 0) return;
  const hasSides = SIDES.some((side) => settingOf(subject, kind + side));
  if (!hasSides && isPlain(subject, kind) && (changed.length > 1 || settingOf(subject, kind))) {
    write(edit, subject, kind, edgesText(sides));
    return;
  }
  for (const side of changed.filter((each) => isPlain(subject, kind + each)))
    write(edit, subject, kind + side, sides[SIDES.indexOf(side)] ?? 0);
}

export function edgesOf({ x, y }: Block, kind: 'Margin' | 'Padding'): number[] {
  const [across, down] = kind === 'Margin' ? [x.margin, y.margin] : [x.padding, y.padding];
  return [across[0], down[0], across[1], down[1]];
}

/**
 * Gives a block a set length in place of any stretch.
 * @param length Of its content.
 * @param moved Where it now stands, if it is no longer in its place.
 */
export function fixLength(
  edit: EditBuilder,
  subject: Subject,
  axis: Axis,
  length: number,
  moved?: Mark,
): void {
  const name = SIZE_KEY[axis];
  const put = (key: string, value: JsonValue): void => {
    if (moved) setKey(edit, moved, key, value);
    else write(edit, subject, key, value);
  };
  const size = Math.max(1, Math.round(length));
  put(name, size);
  for (const [key, off] of [
    [`Stretch${name}`, false],
    [`${name}Percent`, 0],
  ] as const) {
    const setting = settingOf(subject, key);
    const owner = moved ?? ownerOf(edit, subject, key);
    if (setting?.via === undefined && findKey(edit, owner, key)) dropKeys(edit, owner, [key]);
    else if (setting?.value) put(key, off);
  }
  const { least = 0, most = Infinity } = subject.block?.[axis] ?? {};
  if (size < least && isPlain(subject, `Min${name}`)) put(`Min${name}`, size);
  if (size > most && isPlain(subject, `Max${name}`)) put(`Max${name}`, size);
}

/** Its parent has stretched or narrowed it, so that it would have another size in a canvas. */
export function isSizedByParent(subject: Subject, axis: Axis): boolean {
  const { block } = subject;
  if (!block) return false;
  const { share, size, fixed, natural, least, most, padding } = block[axis];
  const own = Math.max(least, Math.min(most, fixed ?? natural)) + span(padding);
  return share > 0 || size !== own || (fixed !== undefined && takesInMargin(subject, axis));
}

/** A root dock's set length includes its margin. */
export function takesInMargin(subject: Subject, axis: Axis): boolean {
  const { block } = subject;
  return (
    parentTypeOf(subject) === 'layer' && block?.type === 'dock' && orientationOf(block.properties) === axis
  );
}

/** The options object that holds its rotation, if the app can rotate it. */
export function rotationOptionsOf({ block }: Subject): string | undefined {
  return block && ROTATING[block.type];
}

export function degreesOf(subject: Subject): number {
  const options = rotationOptionsOf(subject)?.toLowerCase();
  return (options === undefined ? 0 : (subject.block?.properties.number(`${options}.rotation`) ?? 0)) % 360;
}

/** It is rotated, and takes the room of its bounding box rather than its own. */
export function takesBoundingBox(subject: Subject): boolean {
  const key = `${rotationOptionsOf(subject) ?? ''}.rotatearoundcenter`.toLowerCase();
  return degreesOf(subject) !== 0 && !subject.block?.properties.flag(key);
}

/** Its border box before it is rotated. */
export function uprightBox(subject: Subject): Box | undefined {
  const { block, box } = subject;
  if (!block || !takesBoundingBox(subject)) return box;
  let [node] = block.content.draw?.(block, boxOf(block, 'content')) ?? [];
  // A clip or a fade may lie around the rotated group.
  while (node && isBranch(node) && !(node.kind === 'group' && node.degrees)) [node] = node.children;
  if (node?.kind !== 'group') return box;
  return around(
    centerOf(node.box),
    node.box.width + span(block.x.padding),
    node.box.height + span(block.y.padding),
  );
}

export function insidePadding(box: Box, block: Block | undefined): Box {
  const [left = 0, top = 0, right = 0, bottom = 0] = block ? edgesOf(block, 'Padding') : [];
  return padded(box, left, top, right, bottom);
}

export function scaled({ x, y, width, height }: Box, factor: number): Box {
  return { x: x * factor, y: y * factor, width: width * factor, height: height * factor };
}

/** The key of the room between its children, and the block that has it. */
export function gapOf(subject: Subject): { owner: Subject; key: string } | undefined {
  const type = typeOf(subject);
  if (type === 'table') return { owner: subject, key: 'TableOptions.ColSpacing' };
  if (type === 'column') return subject.parent && { owner: subject.parent, key: 'TableOptions.RowSpacing' };
  if (!['stack', 'dock', 'itemstack'].includes(type)) return undefined;
  const isInOptions = !settingOf(subject, 'Spacing') && settingOf(subject, 'PanelOptions.Spacing');
  return { owner: subject, key: isInOptions ? 'PanelOptions.Spacing' : 'Spacing' };
}

/** A cell is as wide as its column and as tall as its row, so those hold its size. */
export function sizeOf(subject: Subject, axis: Axis): { owner: Subject; key: string } | undefined {
  const { parent } = outermost(subject);
  const column =
    subject.entry.type === 'column' ? subject : parent?.entry.type === 'column' ? parent : undefined;
  if (!column) return { owner: subject, key: SIZE_KEY[axis] };
  if (axis === 'x') return { owner: column, key: 'Width' };
  const key = subject.block?.properties.scope.header ? 'TableOptions.HeaderHeight' : 'TableOptions.RowHeight';
  return column === subject ? undefined : column.parent && { owner: column.parent, key };
}
