import { EditBuilder } from '../../../../editing/edit-builder';
import type { Box } from '../../../../scene/box';
import type { Arranged, Reshaping } from '../../../contract/arranging';
import { span, type Axis, type Block } from '../../layout/block';
import { composeAsShown } from '../../own-data/compose';
import { projectOf } from '../../project/project';
import { abilitiesOf } from './frames';
import {
  AXES,
  edgesOf,
  fixLength,
  gapOf,
  isPlain,
  LENGTH,
  parentTypeOf,
  POSITION_KEY,
  rotationOptionsOf,
  scaled,
  settingOf,
  SIZE_KEY,
  sizeOf,
  takesBoundingBox,
  takesInMargin,
  uprightBox,
  write,
  writeEdges,
} from './geometry';
import { dropKeys, findKey } from './keys';
import { keeping, markOf } from './selection';
import { refusal, Stage, type Subject } from './stage';

/** A block whose parent places it, and the border box that it should have. */
interface Resized {
  subject: Subject;
  block: Block;
  box: Box;
}

export function reshape(stage: Stage, changes: readonly Reshaping[]): Arranged {
  const edit = new EditBuilder(stage.inputs.files);
  const subjects = changes.map(({ block }) => stage.require(block));
  const resized = changes.flatMap((change) => applyChange(edit, stage.require(change.block), change) ?? []);
  if (resized.length > 0) holdInPlace(stage, edit, resized);
  return keeping(edit, subjects);
}

function applyChange(edit: EditBuilder, subject: Subject, change: Reshaping): Resized | undefined {
  const { block, zoom } = subject;
  const old = uprightBox(subject);
  if (!old) throw refusal('This block is not in the picture, so it has no size or place to change.');
  const can = abilitiesOf(subject);
  const box = change.box ? scaled(change.box, 1 / zoom) : old;
  const gap = gapOf(subject);
  if (change.gap !== undefined && gap && can.gap)
    write(edit, gap.owner, gap.key, Math.round(change.gap / zoom));

  const padding = block ? edgesOf(block, 'Padding') : [];
  for (const [index, side] of (['left', 'top', 'right', 'bottom'] as const).entries()) {
    const wanted = change.padding?.[side];
    if (wanted !== undefined && can.padding) padding[index] = Math.max(0, Math.round(wanted / zoom));
  }
  if (block) writeEdges(edit, subject, 'Padding', padding);

  const axes = AXES.filter(
    (axis) => can[LENGTH[axis]] && Math.abs(box[LENGTH[axis]] - old[LENGTH[axis]]) >= 0.5,
  );
  const isTurned = change.degrees !== undefined && can.rotate;
  // About its middle, a rotated block keeps its own room, and so its place.
  const isRecentred = takesBoundingBox(subject) && (isTurned || axes.length > 0);
  if (isTurned || isRecentred) rotate(edit, subject, can.rotate ? change.degrees : undefined);
  if (!block || sizeOf(subject, 'x')?.owner !== subject) {
    for (const axis of axes) resizeTrack(edit, subject, axis, box, old);
    return undefined;
  }

  for (const axis of AXES) {
    const inset =
      axis === 'x' ? (padding[0] ?? 0) + (padding[2] ?? 0) : (padding[1] ?? 0) + (padding[3] ?? 0);
    // A set length leaves the padding out, so it gives way to keep the block's size.
    const isRepadded =
      inset !== span(block[axis].padding) && block[axis].fixed !== undefined && block[axis].share === 0;
    const isSet = (block.type === 'image' && axes.length > 0 ? imageAxes(block, box, old) : axes).includes(
      axis,
    );
    const margin = takesInMargin(subject, axis) ? span(block[axis].margin) : 0;
    if ((isSet || isRepadded) && can[LENGTH[axis]])
      fixLength(edit, subject, axis, box[LENGTH[axis]] - inset + margin);
  }
  if (parentTypeOf(subject) !== 'canvas')
    return axes.length > 0 || isRecentred ? { subject, block, box } : undefined;
  for (const axis of AXES) {
    const key = POSITION_KEY[axis];
    const shift = Math.round(box[axis] - (isRecentred ? block[axis].start : old[axis]));
    if (shift !== 0 && isPlain(subject, key))
      write(edit, subject, key, Math.round(block.properties.number(key.toLowerCase()) ?? 0) + shift);
  }
  return undefined;
}

/** A picture that keeps its proportions needs only one side, and data may bring pictures of other proportions. */
function imageAxes({ properties, x, y }: Block, box: Box, old: Box): readonly Axis[] {
  const set = AXES.filter((axis) => (properties.number(LENGTH[axis]) ?? 0) > 0);
  const isInProportion = Math.abs((box.width * old.height) / old.width - box.height) < 1;
  if (!isInProportion || set.length === 2 || x.share + y.share > 0) return AXES;
  return set.length === 1 ? set : ['x'];
}

function rotate(edit: EditBuilder, subject: Subject, wanted: number | undefined): void {
  const options = rotationOptionsOf(subject) ?? '';
  const keys = [`${options}.Rotation`, `${options}.RotateAroundCenter`] as const;
  const degrees = wanted === undefined ? undefined : Math.round(wanted) % 360;
  const mark = markOf(edit, subject);
  const isOwn = subject.entry.type !== 'component' && settingOf(subject, keys[0])?.via === undefined;
  if (degrees === 0 && isOwn) {
    dropKeys(edit, mark, keys);
    const holder = findKey(edit, mark, options);
    if (holder && Object.keys(edit.valueOf(holder) ?? {}).length === 0) edit.remove(holder);
    return;
  }
  if (degrees !== undefined) write(edit, subject, keys[0], degrees);
  write(edit, subject, keys[1], true);
}

function resizeTrack(edit: EditBuilder, subject: Subject, axis: Axis, box: Box, old: Box): void {
  const place = sizeOf(subject, axis);
  if (!place) return;
  const { owner, key } = place;
  // A header is only centred in its column, so the column changes by as much as it does.
  const cell = axis === 'x' ? owner.children.at(-1) : subject;
  const before = (axis === 'x' ? owner.box?.width : old.height) ?? 0;
  const margin = span(cell?.block?.[axis].margin ?? [0, 0]);
  const length = Math.max(1, Math.round(before + margin + box[LENGTH[axis]] - old[LENGTH[axis]]));
  if (axis === 'y') {
    write(edit, owner, key, length);
    return;
  }
  fixLength(edit, owner, axis, length);
  const [shift, left = 0] = [Math.round(box.x - old.x), settingOf(owner, 'MarginLeft')?.value];
  if (shift !== 0 && isPlain(owner, 'MarginLeft'))
    write(edit, owner, 'MarginLeft', (Number(left) || 0) + shift);
}

/**
 * A block that is centred, aligned to an end or dragged by its start slides when its size changes, and one that outgrows
 * its parent is narrowed. Its margins then take up the change, so that it asks its parent for the same room as before.
 */
function holdInPlace(stage: Stage, edit: EditBuilder, resized: readonly Resized[]): void {
  const { layout, options } = stage.inputs;
  const project = projectOf(edit.files);
  const composition = composeAsShown(
    project,
    project.layouts.find(({ id }) => id === layout.id) ?? layout,
    options,
  );
  const after = new Stage({ ...stage.inputs, composition });

  for (const { subject, block, box } of resized) {
    const margins = edgesOf(block, 'Margin');
    for (const [index, axis] of AXES.entries()) {
      const { start, size } = block[axis];
      const shift = Math.round(box[axis] - start);
      const [from, to] = [startOf(stage, subject, axis), startOf(after, subject, axis)];
      const growth = Math.round(box[LENGTH[axis]]) - size;
      const slides = from !== undefined && to !== undefined && to - from !== shift;
      const isOff = slides || isNarrowed(after.subjectOf(subject.entry, subject.copy), axis);
      if (!isOff || (growth === 0 && shift === 0) || !isPlain(subject, SIZE_KEY[axis])) continue;
      margins[index] = block[axis].margin[0] + shift;
      margins[index + 2] = block[axis].margin[1] - shift - growth;
      if (takesInMargin(subject, axis))
        fixLength(edit, subject, axis, size - span(block[axis].padding) + span(block[axis].margin));
    }
    writeEdges(edit, subject, 'Margin', margins);
  }
}

function isNarrowed({ block }: Subject, axis: Axis): boolean {
  const extent = block?.[axis];
  return (
    extent?.fixed !== undefined && extent.size < Math.min(extent.fixed, extent.most) + span(extent.padding)
  );
}

/** The copies of a template push each other along, so it is the first that should stay, within what repeats it. */
function startOf(stage: Stage, { entry }: Subject, axis: Axis): number | undefined {
  const [first, second] = stage.copiesOf(entry);
  let repeater = second && first;
  while (repeater && stage.copiesOf(repeater.entry).length > 1) repeater = repeater.parent;
  return first?.box && first.box[axis] - (repeater?.box?.[axis] ?? 0);
}
