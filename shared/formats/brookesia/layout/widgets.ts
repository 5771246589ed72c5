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
import type { StyledNode } from './styled-node';
import { arc, checkbox, progressBar, slider, spinner, toggle } from './ranges';
import { drawText, lineHeight, textSize } from './text';
import { isOn, numberProp, textProp, usualSize, type Widget } from './widget';

const MOST_TABLE_TRACKS = 200;

function listProp({ node }: StyledNode, name: string): readonly Value[] {
  return node.props.get(name)?.items ?? [];
}

function numberIn(object: Value, name: string): number {
  return numberOf(fieldOf(object, name)) ?? 0;
}

const label: Widget = {
  size: (styled, room) => textSize(styled, styled.node.text, room.width),
  draw: (styled, content) => drawText(styled, styled.node.text, content),
};

function typedText(styled: StyledNode): string {
  const { text } = styled.node;
  return isOn(styled, 'password') ? text.replace(/./gu, '•') : text;
}

const textInput: Widget = {
  size: (styled, room) =>
    textSize(
      styled,
      typedText(styled) || textProp(styled, 'placeholder'),
      isOn(styled, 'multiline') ? room.width : undefined,
    ),
  draw(styled, content) {
    const { textInk } = styled;
    const ink = typedText(styled) ? textInk : { ...textInk, color: fade(textInk.color, 0.5) };
    return drawText(styled, typedText(styled) || textProp(styled, 'placeholder'), content, {
      ink,
      isOneLine: !isOn(styled, 'multiline'),
    });
  },
};

function chosenOption(styled: StyledNode): string {
  return textOf(listProp(styled, 'options')[numberProp(styled, 'selectedIndex')]) ?? '';
}

const dropdown: Widget = {
  size(styled) {
    const { width, height } = textSize(styled, chosenOption(styled));
    return { width: width + 2 * height, height };
  },
  draw(styled, content) {
    const side = lineHeight(styled.font);
    const box = { x: content.x + content.width - side, y: content.y, width: side, height: side };
    return [
      ...drawText(styled, chosenOption(styled), content, { across: 0, isOneLine: true }),
      { kind: 'icon', box, paths: iconPaths(ChevronDown), ink: styled.textInk, flipped: false },
    ];
  },
};

function pointsOf(styled: StyledNode): Point[] {
  return listProp(styled, 'points').map((point) => ({ x: numberIn(point, 'x'), y: numberIn(point, 'y') }));
}

const line: Widget = {
  overflows: true,
  size: (styled) => ({
    width: largest(pointsOf(styled).map(({ x }) => x)),
    height: largest(pointsOf(styled).map(({ y }) => y)),
  }),
  draw(styled, _content, box) {
    const [ink, width] = [styled.ink('lineColor'), styled.number('lineWidth')];
    const points = pointsOf(styled).map(({ x, y }) => ({ x: box.x + x, y: box.y + y }));
    return ink && width > 0 ? [{ kind: 'line', points, stroke: { ink, width, cap: 'butt' } }] : [];
  },
};

function tracksOf(styled: StyledNode, name: 'rows' | 'columns'): number {
  return clamp(numberProp(styled, name), 1, MOST_TABLE_TRACKS);
}

const table: Widget = {
  size: (styled) => ({
    width: usualSize(130 * tracksOf(styled, 'columns'), 0)(styled, {}).width,
    height: tracksOf(styled, 'rows') * Math.round(1.4 * lineHeight(styled.font)),
  }),
  draw(styled, content) {
    const [width, height] = [
      content.width / tracksOf(styled, 'columns'),
      content.height / tracksOf(styled, 'rows'),
    ];
    return listProp(styled, 'cells').flatMap((cell) => {
      const box = {
        x: content.x + numberIn(cell, 'column') * width,
        y: content.y + numberIn(cell, 'row') * height,
        width,
        height,
      };
      return drawText(styled, textOf(fieldOf(cell, 'text')) ?? '', box, { down: 0.5, isOneLine: true });
    });
  },
};

const canvas: Widget = {
  size: usualSize(64, 64),
  draw(styled, _content, box) {
    const commands = listProp(styled, 'commands').flatMap((command): SceneNode[] => {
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
      { kind: 'rect', box: inset(box, styled.number('borderWidth')), fill: { color: WHITE } },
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
