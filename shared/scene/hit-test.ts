import { isWithin, type Source } from '../document/pointer';
import { clamp, contains, inset, type Point } from './box';
import { nodeOutline } from './outline';
import {
  clipOf,
  cornerOf,
  isBranch,
  sourcesOf,
  traits,
  type LeafNode,
  type LineNode,
  type Origin,
  type RectNode,
  type Scene,
  type SceneNode,
} from './scene';
import { combine, groupRotation, groupZoom, IDENTITY, untransformPoint, type Transform } from './transform';

/** How far a click may miss a thin line, in the scene's units. */
const REACH = 5;

interface Hit {
  sources: Source[];
  fixed?: string;
}

/** The places behind the topmost node under a point, the likeliest first. */
export function sourcesAt(scene: Scene, point: Point): Source[] {
  return search(scene.nodes, point, REACH)?.sources ?? [];
}

/** What the topmost node under a point says of itself, where its colour is the target's own. */
export function fixedAt(scene: Scene, point: Point): string | undefined {
  return search(scene.nodes, point, REACH)?.fixed;
}

/** Every node that the place, or anything below it, has a part in. */
export function nodesPaintedBy(scene: Scene, source: Source): LeafNode[] {
  return paintedBy(scene.nodes, source, IDENTITY).map(({ node }) => node);
}

/**
 * SVG path data, in the scene's units, for the outlines around those nodes where they are painted.
 * @param gap Between a node and its outline, in the scene's units.
 */
export function outlinesOf(scene: Scene, source: Source, gap: number): string {
  return paintedBy(scene.nodes, source, IDENTITY)
    .map(({ node, transform }) => nodeOutline(node, transform, gap))
    .join('');
}

function paintedBy(
  nodes: readonly SceneNode[],
  source: Source,
  transform: Transform,
): { node: LeafNode; transform: Transform }[] {
  const isPart = (own: Source | undefined): boolean => own !== undefined && isWithin(own, source);
  const paints = (trait?: Origin): boolean => isPart(trait?.source) || trait?.through?.some(isPart) === true;
  return nodes.flatMap((node) => {
    if (!isBranch(node)) return traits(node).some(paints) ? { node, transform } : [];
    const own = node.kind === 'group' ? combine(groupRotation(node), groupZoom(node)) : IDENTITY;
    return paintedBy(node.children, source, combine(transform, own));
  });
}

/** `point` and `reach` are in the nodes' own coordinates. */
function search(nodes: readonly SceneNode[], point: Point, reach: number): Hit | undefined {
  for (const node of [...nodes].reverse()) {
    const hit = hitIn(node, point, reach);
    if (hit && (hit.sources.length > 0 || hit.fixed !== undefined)) return hit;
  }
  return undefined;
}

function hitIn(node: SceneNode, point: Point, reach: number): Hit | undefined {
  if (node.kind === 'line') return touchesLine(node, point, reach) ? { sources: sourcesOf(node) } : undefined;
  if (node.kind === 'group') {
    const [upright, clip, zoom] = [
      untransformPoint(groupRotation(node), point),
      clipOf(node),
      groupZoom(node),
    ];
    if (clip && !contains(clip, upright)) return undefined;
    return search(node.children, untransformPoint(zoom, upright), reach / zoom.scale);
  }
  if (!contains(node.box, point)) return undefined;
  if (node.kind === 'clip') return search(node.children, point, reach);
  if (node.kind === 'rect') return rectHit(node, point, reach);
  return { sources: sourcesOf(node), fixed: traits(node).find((trait) => trait?.fixed)?.fixed };
}

/** A corner leads to the radius, an edge to the border, and the inside to the fill. */
function rectHit(node: RectNode, point: Point, reach: number): Hit | undefined {
  const { box, radius, stroke, fill } = node;
  const corner = Math.min(Math.max(cornerOf(node) / 2, 2 * reach), box.width / 4, box.height / 4);
  const inCorner = !contains(inset(box, corner, 0), point) && !contains(inset(box, 0, corner), point);
  const onEdge = stroke && !contains(inset(box, stroke.width + reach), point);
  const nearest = (inCorner ? radius?.source : undefined) ?? (onEdge ? stroke.ink.source : undefined);
  if (nearest) return { sources: [nearest, ...sourcesOf(node).filter((source) => source !== nearest)] };
  const fixed = (onEdge ? stroke.ink.fixed : undefined) ?? fill?.fixed;
  return { sources: fill ? sourcesOf(node) : [], fixed };
}

function touchesLine({ points, stroke }: LineNode, point: Point, reach: number): boolean {
  return points.some((end, index) => {
    const start = points[index - 1] ?? end;
    const [dx, dy] = [end.x - start.x, end.y - start.y];
    const along = clamp(
      ((point.x - start.x) * dx + (point.y - start.y) * dy) / (dx * dx + dy * dy || 1),
      0,
      1,
    );
    return (
      Math.hypot(start.x + along * dx - point.x, start.y + along * dy - point.y) <=
      Math.max(reach, stroke.width / 2)
    );
  });
}
