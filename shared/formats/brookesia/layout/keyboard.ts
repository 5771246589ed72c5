import { centered, columns, spread, type Box } from '../../../scene/box';
import type { SceneNode } from '../../../scene/scene';
import { Faults } from '../language/faults';
import { FIELD_NAMES } from '../language/fields';
import type { Style } from '../language/style';
import { readLength } from '../language/units';
import { fieldOf, numberOf, textOf, valueOfJson, type Value } from '../language/value';
import { drawPicture, pictureNamed } from './image';
import type { StyledNode } from './styled-node';
import { drawSurface } from './surface';
import { drawText } from './text';
import { textProp, usualSize, type Widget } from './widget';

const mode = (text: string): object => ({ text, role: 'mode', width: 2 });

/** Stands in for LVGL's own, where a keyboard has no layouts. */
const PLAIN_LAYOUT = valueOfJson([
  Array.from('qwertyuiop'),
  Array.from('asdfghjkl'),
  [{ ...mode('ABC') }, ...Array.from('zxcvbnm'), { text: 'Del', role: 'backspace', width: 2 }],
  [{ ...mode('123') }, { text: 'Space', role: 'space', width: 6 }, { text: 'OK', role: 'ok', width: 2 }],
]);

const KEY_FIELDS = FIELD_NAMES.filter((name) => ['bgColor', 'textColor', 'radius'].includes(name));

function classOf(key: Value): string {
  const role = textOf(fieldOf(key, 'role')) ?? '';
  const byRole =
    role === 'ok' || role === 'cancel' ? 'action' : role === 'mode' ? role : role ? 'special' : 'default';
  return textOf(fieldOf(key, 'styleClass')) ?? byRole;
}

function lengthOf({ context }: StyledNode, value: Value | undefined): number | undefined {
  return value && readLength(value, 'dp', context.environment, new Faults());
}

/** A key takes three fields from its class's named style, and the keyboard's own `keyStyles` go over those. */
function styledAsClass(styled: StyledNode, name: string): StyledNode {
  const { node, context } = styled;
  const ofClass = (group: string): Value | undefined =>
    node.props.get(group)?.members?.get(name) ?? node.props.get(group)?.members?.get('default');
  const named = context.cascade.named(textOf(ofClass('keyStyleRefs')) ?? '')?.style ?? {};
  const fields = KEY_FIELDS.map((field) => {
    const from = fieldOf(ofClass('keyStyles'), field);
    const value = field === 'radius' ? lengthOf(styled, from) : textOf(from);
    return [field, from && value !== undefined ? { value, from } : named[field]];
  });
  const { font, fontSize } = context.cascade.of(node).style;
  return styled.with({ ...(Object.fromEntries(fields) as Style), font, fontSize });
}

function drawKey(styled: StyledNode, key: Value, box: Box): SceneNode[] {
  const own = styledAsClass(styled, classOf(key));
  const picture = pictureNamed(styled, fieldOf(key, 'image')?.scalar);
  const iconSize = Math.min(
    lengthOf(styled, styled.node.props.get('iconSize')) ?? Infinity,
    box.width,
    box.height * 0.7,
  );
  const face = picture
    ? [drawPicture(own, picture, centered(box, iconSize), own.textInk)]
    : drawText(own, textOf(key) ?? textOf(fieldOf(key, 'text')) ?? '', box, {
        across: 0.5,
        down: 0.5,
        isOneLine: true,
      });
  return [...drawSurface(own, box), ...face];
}

export const keyboard: Widget = {
  size: usualSize(280, 140),
  draw(styled, content) {
    const layout =
      styled.node.props.get('layouts')?.members?.get(textProp(styled, 'mode') || 'text') ?? PLAIN_LAYOUT;
    const gap = Math.max(2, Math.round(content.height / 50));
    // The rows are spread along a box that is turned on its side.
    return spread(
      { ...content, x: content.y, width: content.height },
      (fieldOf(layout, 'rows') ?? layout).items ?? [],
      gap,
    ).flatMap(([row, band]) => {
      const keys = row.items ?? [];
      const shares = keys.map((key) => ({ share: Math.max(1, numberOf(fieldOf(key, 'width')) ?? 1) }));
      const boxes = columns({ ...content, y: band.x, height: band.width }, shares, gap);
      return keys.flatMap((key, index) => drawKey(styled, key, boxes[index] ?? content));
    });
  },
};
