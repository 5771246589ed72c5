import { centerOf, contains, inset, type Box } from '../scene/box';
import {
  isBranch,
  type IconNode,
  type ImageNode,
  type LeafNode,
  type RectNode,
  type Scene,
  type SceneNode,
  type TextMeasurer,
  type TextNode,
} from '../scene/scene';

/** A text or an icon that should be legible, and the box that its ink fills. */
export interface Mark {
  node: TextNode | IconNode;
  box: Box;
  opacity: number;
  /** What shows under its middle, from the top down. */
  grounds: LeafNode[];
}

type Fill = RectNode | ImageNode;

/** As a share of the font's size. */
export const CAPITAL_HEIGHT = 0.72;

export function marksOf(scene: Scene, measure: TextMeasurer): Mark[] {
  const [marks, fills] = [[] as Mark[], [] as Fill[]];
  const visit = (nodes: readonly SceneNode[], opacity: number): void => {
    for (const node of nodes) {
      if (isBranch(node)) visit(node.children, opacity * (node.kind === 'group' ? (node.opacity ?? 1) : 1));
      else if (node.kind === 'image' || (node.kind === 'rect' && node.fill)) fills.push(node);
      else if ((node.kind === 'text' && node.text.trim() !== '') || node.kind === 'icon') {
        const box = node.kind === 'icon' ? inset(node.box, node.box.width * 0.15) : capitalsOf(node, measure);
        // A group is hidden on purpose, whereas a colour with no opacity is a mistake.
        if (!node.ink.isExempt && opacity > 0 && box.height > 0)
          marks.push({ node, box, opacity, grounds: layersUnder(fills, box) });
      }
    }
  };
  visit(scene.nodes, 1);
  return marks;
}

function layersUnder(fills: readonly Fill[], box: Box): Fill[] {
  const [middle, layers] = [centerOf(box), [] as Fill[]];
  for (let index = fills.length - 1; index >= 0; index--) {
    const node = fills[index];
    if (!node || !contains(node.box, middle)) continue;
    layers.push(node);
    if (node.kind === 'image' || (node.fill && 'color' in node.fill && node.fill.color.alpha === 1)) break;
  }
  return layers;
}

function capitalsOf({ box, text, font, baseline }: TextNode, measure: TextMeasurer): Box {
  const height = font.size * CAPITAL_HEIGHT;
  return {
    x: box.x,
    y: box.y + (baseline ?? (box.height + height) / 2) - height,
    width: measure(text, font),
    height,
  };
}
