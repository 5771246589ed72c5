import { ChevronDown } from 'lucide';
import { parseHex } from '../../../color/hex';
import { fade, WHITE } from '../../../color/rgba';
import { clamp, inset, type Point } from '../../../scene/box';
import { iconPaths } from '../../../scene/icon-paths';
import type { SceneNode } from '../../../scene/scene';
import type { NodeType } from '../documents/nodes';
import { fieldOf, numberOf, textOf, type Value } from '../language/value';
import { drawPlaceholder, image } from './image';
import { largest } from './item';
import { keyboard } from './keyboard';
import type { Look } from './look';
import { arc, checkbox, progressBar, slider, spinner, toggle } from './ranges';
import { drawText, lineHeight, textSize } from './text';
import { isOn, numberProp, textProp, usualSize, type Widget } from './widget';

const MOST_TABLE_TRACKS = 200;

function listProp({ node }: Look, name: string): readonly Value[] {
  return node.props.get(name)?.items ?? [];
}

function numberIn(object: Value, name: string): number {
  return numberOf(fieldOf(object, name)) ?? 0;
}

const label: Widget = {
  size: (look, room) => textSize(look, look.node.text, room.width),
  draw: (look, content) => drawText(look, look.node.text, content),
};

function typedText(look: Look): string {
  const { text } = look.node;
  return isOn(look, 'password') ? text.replace(/./gu, '•') : text;
}

const textInput: Widget = {
  size: (look, room) =>
    textSize(
      look,
      typedText(look) || textProp(look, 'placeholder'),
      isOn(look, 'multiline') ? room.width : undefined,
    ),
  draw(look, content) {
    const { textInk } = look;
    const ink = typedText(look) ? textInk : { ...textInk, color: fade(textInk.color, 0.5) };
    return drawText(look, typedText(look) || textProp(look, 'placeholder'), content, {
      ink,
      isOneLine: !isOn(look, 'multiline'),
    });
  },
};

function chosenOption(look: Look): string {
  return textOf(listProp(look, 'options')[numberProp(look, 'selectedIndex')]) ?? '';
}

const dropdown: Widget = {
  size(look) {
    const { width, height } = textSize(look, chosenOption(look));
    return { width: width + 2 * height, height };
  },
  draw(look, content) {
    const side = lineHeight(look.font);
    const box = { x: content.x + content.width - side, y: content.y, width: side, height: side };
    return [
      ...drawText(look, chosenOption(look), content, { across: 0, isOneLine: true }),
      { kind: 'icon', box, paths: iconPaths(ChevronDown), ink: look.textInk, flipped: false },
    ];
  },
};

function pointsOf(look: Look): Point[] {
  return listProp(look, 'points').map((point) => ({ x: numberIn(point, 'x'), y: numberIn(point, 'y') }));
}

const line: Widget = {
  overflows: true,
  size: (look) => ({
    width: largest(pointsOf(look).map(({ x }) => x)),
    height: largest(pointsOf(look).map(({ y }) => y)),
  }),
  draw(look, _content, box) {
    const [ink, width] = [look.ink('lineColor'), look.number('lineWidth')];
    const points = pointsOf(look).map(({ x, y }) => ({ x: box.x + x, y: box.y + y }));
    return ink && width > 0 ? [{ kind: 'line', points, stroke: { ink, width, cap: 'butt' } }] : [];
  },
};

function tracksOf(look: Look, name: 'rows' | 'columns'): number {
  return clamp(numberProp(look, name), 1, MOST_TABLE_TRACKS);
}

const table: Widget = {
  size: (look) => ({
    width: usualSize(130 * tracksOf(look, 'columns'), 0)(look, {}).width,
    height: tracksOf(look, 'rows') * Math.round(1.4 * lineHeight(look.font)),
  }),
  draw(look, content) {
    const [width, height] = [
      content.width / tracksOf(look, 'columns'),
      content.height / tracksOf(look, 'rows'),
    ];
    return listProp(look, 'cells').flatMap((cell) => {
      const box = {
        x: content.x + numberIn(cell, 'column') * width,
        y: content.y + numberIn(cell, 'row') * height,
        width,
        height,
      };
      return drawText(look, textOf(fieldOf(cell, 'text')) ?? '', box, { down: 0.5, isOneLine: true });
    });
  },
};

const canvas: Widget = {
  size: usualSize(64, 64),
  draw(look, _content, box) {
    const commands = listProp(look, 'commands').flatMap((command): SceneNode[] => {
      const color = parseHex(textOf(fieldOf(command, 'color')) ?? '', 'none');
      const pixel = {
        x: box.x + numberIn(command, 'x'),
        y: box.y + numberIn(command, 'y'),
        width: 1,
        height: 1,
      };
      return color
        ? [{ kind: 'rect', box: textOf(fieldOf(command, 'type')) === 'pixel' ? pixel : box, fill: { color } }]
        : [];
    });
    return [
      { kind: 'rect', box: inset(box, look.number('borderWidth')), fill: { color: WHITE } },
      ...commands,
    ];
  },
};

const frameView: Widget = { size: usualSize(160, 120), draw: (_look, content) => [drawPlaceholder(content)] };

/** A screen, a container and a button have only their surface and their children. */
export const WIDGETS: Partial<Record<NodeType, Widget>> = {
  label,
  image,
  textInput,
  slider,
  switch: toggle,
  checkbox,
  dropdown,
  progressBar,
  spinner,
  arc,
  line,
  table,
  keyboard,
  canvas,
  frameView,
};
