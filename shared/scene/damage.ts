// What an edit changed in a scene, so that only that is painted again.
import { inset, union, type Box } from './box';
import { SCENE_FONTS } from './fonts';
import { baselineOf, isBranch, type Scene, type SceneNode, type TextNode } from './scene';

/** With more, clipping to them costs what it saves. */
const MOST_BOXES = 48;

/** How far plain letters reach from their baseline and past the ends of their text, in ems. */
const PLAIN = { above: 1, below: 0.35, beside: 0.2 };
const OWN_FAMILIES = new Set<string | undefined>(SCENE_FONTS.map(({ family }) => family));

export interface Damage {
  /** In the scene's units. */
  boxes: Box[];
  /** How many nodes at the front, which is the end of the list, look as they did. */
  unchanged: number;
}

/** Undefined when all of it must be painted. */
export function damageBetween(before: Scene, after: Scene): Damage | undefined {
  if (after.isRgb565 || !looksSame({ ...before, nodes: 0 }, { ...after, nodes: 0 })) return undefined;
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
  const unchanged = sameInFront(before.nodes, after.nodes);
  const behind = ({ nodes }: Scene): SceneNode[] => nodes.slice(0, nodes.length - unchanged);
  return compare(behind(before), behind(after)) ? { boxes, unchanged } : undefined;
}

function sameInFront(olds: readonly SceneNode[], news: readonly SceneNode[]): number {
  const isSame = (old: SceneNode | undefined, node: SceneNode | undefined): boolean => {
    if (!old || !node) return false;
    if (old === node) return true;
    if (!looksSame(old, node)) return false;
    if (!isBranch(old) || !isBranch(node)) return true;
    return sameInFront(old.children, node.children) === Math.max(old.children.length, node.children.length);
  };
  let count = 0;
  while (isSame(olds.at(-1 - count), news.at(-1 - count))) count++;
  return count;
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
  if (node.kind === 'text') return reachOfText(node);
  if (node.kind !== 'line') return node.box;
  const [xs, ys] = [node.points.map(({ x }) => x), node.points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const hull = { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  return node.stroke.join === 'miter' ? undefined : inset(hull, -node.stroke.width);
}

/** Accents and swashes overhang their line by far, but plain letters of the studio's own fonts do not. */
function reachOfText(node: TextNode): Box {
  const { box, text, font } = node;
  const isPlain = OWN_FAMILIES.has(font.families[0]) && !font.isItalic && /^[ -~]*$/.test(text);
  if (!isPlain) return inset(box, -font.size);
  const line = {
    ...box,
    y: baselineOf(node) - PLAIN.above * font.size,
    height: (PLAIN.above + PLAIN.below) * font.size,
  };
  return inset(line, -PLAIN.beside * font.size, 0);
}

function looksSame(a: object, b: object): boolean {
  const first = a as Record<string, unknown>;
  const second = b as Record<string, unknown>;
  let unmatched = 0;
  for (const key in first) {
    const value = first[key];
    if (value === undefined || isUnseen(key)) continue;
    unmatched++;
    const other = second[key];
    if (value === other) continue;
    if (!isObject(value) || !isObject(other)) return false;
    if (!(key === 'box' ? sameBox(value as Box, other as Box) : looksSame(value, other))) return false;
  }
  for (const key in second) if (second[key] !== undefined && !isUnseen(key)) unmatched--;
  return unmatched === 0;
}

/** Where a value came from does not show, and children are compared one by one. */
function isUnseen(key: string): boolean {
  return key === 'source' || key === 'through' || key === 'children';
}

function sameBox(a: Box, b: Box): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
