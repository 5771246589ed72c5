// The least that must be painted to bring a scene's damaged boxes up to date.
import { inset, pixelsUnder, union, type Box } from './box';
import { reachOf } from './damage';
import { cornerOf, type ClipNode, type RectNode, type SceneNode } from './scene';

/** How many pixels smoothing and snapping may reach past a box. */
const SOFT_EDGE = 2;

/** Whole pixels to paint again, and the nodes that show in them. */
export interface Patch {
  area: Box;
  nodes: readonly SceneNode[];
}

/** Each is a plain rectangle, since Skia clips to one far faster than to several. @param scale Pixels to a unit. */
export function patchesOf(nodes: readonly SceneNode[], damage: readonly Box[], scale: number): Patch[] {
  const reaches = new Map<SceneNode, Box | undefined>();
  const showing = (all: readonly SceneNode[], box: Box, found: SceneNode[]): SceneNode[] => {
    for (const node of all) {
      if (!reaches.has(node)) reaches.set(node, reachOf(node));
      const reach = reaches.get(node);
      if (reach && !touches(box, reach)) continue;
      if (node.kind === 'clip') {
        if (surrounds(node, box)) showing(node.children, box, found);
        else found.push({ ...node, children: showing(node.children, box, []) });
      } else if (node.kind === 'rect' && surrounds(node, box)) addMiddle(node, box, found);
      else found.push(node);
    }
    return found;
  };
  return joined(damage.map((box) => inset(pixelsUnder(box, scale), -SOFT_EDGE))).map((area) => {
    const { x, y, width, height } = inset(area, -SOFT_EDGE);
    const box = { x: x / scale, y: y / scale, width: width / scale, height: height / scale };
    return { area, nodes: showing(nodes, box, []) };
  });
}

/** Away from its corners and border a shape is a plain fill, and an opaque one hides all before it. */
function addMiddle(node: RectNode, box: Box, nodes: SceneNode[]): void {
  const { fill } = node;
  if (!fill) return;
  if ('color' in fill && fill.color.alpha === 1) nodes.length = 0;
  nodes.push({ kind: 'rect', box: 'color' in fill ? box : node.box, fill });
}

/** No edge, corner or border of the node comes into the box. */
function surrounds(node: RectNode | ClipNode, box: Box): boolean {
  const border = (node.kind === 'rect' ? node.stroke?.width : undefined) ?? 0;
  const corner = Math.max(border, cornerOf(node));
  // The square inside a rounded shape reaches this far into each corner.
  const diagonal = border + (corner - border) * (1 - Math.SQRT1_2);
  return (
    holds(inset(node.box, diagonal), box) ||
    holds(inset(node.box, corner, border), box) ||
    holds(inset(node.box, border, corner), box)
  );
}

/** Boxes that meet become the one around them. */
function joined(boxes: readonly Box[]): Box[] {
  const add = (apart: readonly Box[], box: Box): Box[] => {
    const met = apart.find((other) => touches(other, box));
    const others = apart.filter((other) => other !== met);
    return met ? add(others, union(met, box)) : [...others, box];
  };
  return boxes.reduce(add, []);
}

function touches(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function holds(outer: Box, { x, y, width, height }: Box): boolean {
  return (
    x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height
  );
}
