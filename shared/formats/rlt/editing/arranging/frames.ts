import type { Frame } from '../../../contract/arranging';
import { orientationOf } from '../../layout/panels';
import {
  degreesOf,
  gapOf,
  insidePadding,
  isPlain,
  parentTypeOf,
  rotationOptionsOf,
  scaled,
  settingOf,
  sizeOf,
  typeOf,
  uprightBox,
} from './geometry';
import { SIDES } from './keys';
import { outermost, type Subject } from './stage';

export function frameOf(subject: Subject, parent?: Frame): Frame {
  const { entry, block, copy, zoom } = subject;
  const { id, source, kind, index = 0 } = entry.item;
  const border = uprightBox(subject) ?? { x: 0, y: 0, width: 0, height: 0 };
  const gap = gapOf(subject);
  const ends = typeOf(subject) === 'grid' ? block?.content.trackEnds : undefined;
  const frame: Frame = {
    choice: { id, source, copy },
    kind,
    index,
    parent,
    children: [],
    border: scaled(border, zoom),
    content: scaled(insidePadding(border, block), zoom),
    degrees: degreesOf(subject),
    flow: flowOf(subject),
    gap: gap && (gap.owner.block?.properties.number(gap.key.toLowerCase()) ?? 0) * zoom,
    trackEnds: ends && { x: ends.x.map((end) => end * zoom), y: ends.y.map((end) => end * zoom) },
    hasGroups: typeOf(subject) === 'dock',
    // Few of a picture's thousands of frames are ever asked.
    get can() {
      return abilitiesOf(subject);
    },
  };
  frame.children = subject.children.map((child) => frameOf(child, frame));
  return frame;
}

export function flowOf(subject: Subject): Frame['flow'] {
  const { block, entry } = subject;
  switch (typeOf(subject)) {
    case 'canvas':
      return 'free';
    case 'grid':
      return 'cells';
    case 'table':
      return 'row';
    case 'column':
      return 'column';
    case 'stack':
    case 'dock':
    case 'itemstack':
      return (block ? orientationOf(block.properties) === 'y' : entry.item.kind === 'column')
        ? 'column'
        : 'row';
    default:
      return undefined;
  }
}

export function abilitiesOf(subject: Subject): Frame['can'] {
  const isPlainAt = (place: ReturnType<typeof gapOf>): boolean =>
    place !== undefined && isPlain(place.owner, place.key);
  const rotation = rotationOptionsOf(subject);
  return {
    move:
      parentTypeOf(subject) === 'canvas' &&
      isPlain(subject, 'PositionX', 'PositionY') &&
      !settingOf(subject, 'PlotPosition.X'),
    width: isPlainAt(sizeOf(subject, 'x')),
    height: isPlainAt(sizeOf(subject, 'y')),
    rotate: rotation !== undefined && isPlain(subject, `${rotation}.Rotation`),
    padding:
      subject.block !== undefined && isPlain(subject, 'Padding', ...SIDES.map((side) => `Padding${side}`)),
    gap: isPlainAt(gapOf(subject)),
    leave: outermost(subject).entry.item.index !== undefined,
  };
}
