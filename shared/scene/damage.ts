// What an edit changed in a scene, so that only that is painted again.
import { inset, union, type Box } from './box';
import { isBranch, type Scene, type SceneNode } from './scene';

/** With more, clipping to them costs what it saves. */
const MOST_BOXES = 48;
/** Where a value came from does not show. */
const UNSEEN = new Set(['source', 'through', 'children']);

/** In the scene's units. Undefined when all of it must be painted. */
export function damageBetween(before: Scene, after: Scene): Box[] | undefined {
  const boxes: Box[] = [];
  const mark = (node: SceneNode): boolean => {
    const reach = reachOf(node);
    return reach !== undefined && boxes.push(reach) <= MOST_BOXES;
  };
  const compare = (olds: readonly SceneNode[], news: readonly SceneNode[]): boolean => {
    if (olds.length !== news.length) return [...olds, ...news].every(mark);
    return news.every((node, index) => {
      const old = olds[index] ?? node;
      if (old === node) return true;
      if (!looksSame(old, node)) return mark(old) && mark(node);
      if (!isBranch(old) || !isBranch(node)) return true;
      const count = boxes.length;
      // What lies in a group may be turned or magnified.
      return compare(old.children, node.children) && (!isMoved(node) || boxes.length === count);
    });
  };
  const isSameFrame = looksSame({ ...before, nodes: 0 }, { ...after, nodes: 0 });
  return isSameFrame && !after.isRgb565 && compare(before.nodes, after.nodes) ? boxes : undefined;
}

function isMoved(node: SceneNode): boolean {
  return node.kind === 'group' && ((node.degrees ?? 0) !== 0 || (node.zoom ?? 1) !== 1);
}

/** All that the node can paint on. Undefined where that is not known. */
export function reachOf(node: SceneNode): Box | undefined {
  if (node.kind === 'path' || isMoved(node)) return undefined;
  if (node.kind === 'group') {
    const reaches = node.children.map(reachOf);
    return reaches.every((reach) => reach !== undefined) ? reaches.reduce(union, node.box) : undefined;
  }
  // Accents and swashes overhang their line.
  if (node.kind === 'text') return inset(node.box, -node.font.size);
  if (node.kind !== 'line') return node.box;
  const [xs, ys] = [node.points.map(({ x }) => x), node.points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const hull = { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  return node.stroke.join === 'miter' ? undefined : inset(hull, -node.stroke.width);
}

function looksSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isRecord(a) || !isRecord(b)) return false;
  for (const key in a) if (!UNSEEN.has(key) && !looksSame(a[key], b[key])) return false;
  for (const key in b) if (!(key in a) && !UNSEEN.has(key) && b[key] !== undefined) return false;
  return true;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
