import { isWithin, type Source } from '../document/pointer';
import { clamp, contains, inset, type Point } from './box';
import {
  cornerOf,
  isBranch,
  leavesOf,
  sourcesOf,
  traits,
  type LeafNode,
  type LineNode,
  type Origin,
  type RectNode,
  type Scene,
  type SceneNode,
} from './scene';

/** How far a click may miss a thin line, in the scene's units. */
const REACH = 5;

/** The places behind the topmost node under a point, the likeliest first. */
export function sourcesAt(scene: Scene, point: Point): Source[] {
  return search(scene.nodes, point);
}

/** Every node that the place, or anything below it, has a part in. */
export function nodesPaintedBy(scene: Scene, source: Source): LeafNode[] {
  const isPart = (own: Source | undefined): boolean => own !== undefined && isWithin(own, source);
  const paints = (trait?: Origin): boolean => isPart(trait?.source) || trait?.through?.some(isPart) === true;
  return leavesOf(scene.nodes).filter((node) => traits(node).some(paints));
}

function search(nodes: readonly SceneNode[], point: Point): Source[] {
  for (const node of [...nodes].reverse()) {
    const sources = sourcesIn(node, point);
    if (sources.length > 0) return sources;
  }
  return [];
}

function sourcesIn(node: SceneNode, point: Point): Source[] {
  if (node.kind === 'line') return touchesLine(node, point) ? sourcesOf(node) : [];
  if (!contains(node.box, point)) return [];
  if (isBranch(node)) return search(node.children, point);
  return node.kind === 'rect' ? rectSources(node, point) : sourcesOf(node);
}

/** A corner leads to the radius, an edge to the border, and the inside to the fill. */
function rectSources(node: RectNode, point: Point): Source[] {
  const { box, radius, stroke } = node;
  const corner = Math.min(Math.max(cornerOf(node) / 2, 2 * REACH), box.width / 4, box.height / 4);
  const inCorner = !contains(inset(box, corner, 0), point) && !contains(inset(box, 0, corner), point);
  const onEdge = stroke && !contains(inset(box, stroke.width + REACH), point);
  const nearest = (inCorner ? radius?.source : undefined) ?? (onEdge ? stroke.ink.source : undefined);
  if (!nearest) return node.fill ? sourcesOf(node) : [];
  return [nearest, ...sourcesOf(node).filter((source) => source !== nearest)];
}

function touchesLine({ points, stroke }: LineNode, point: Point): boolean {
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
      Math.max(REACH, stroke.width / 2)
    );
  });
}
