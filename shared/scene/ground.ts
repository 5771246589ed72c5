import { overlap, type Box } from './box';
import type { SceneNode } from './scene';

/** Of the area. A background may keep a margin. */
const LEAST_COVER = 0.85;

/** The colours and pictures that fill the area, without all that stands on them. */
export function groundOf(nodes: readonly SceneNode[], area: Box): SceneNode[] {
  const fills = (box: Box): boolean => {
    const { width, height } = overlap(box, area);
    return width * height >= LEAST_COVER * area.width * area.height;
  };
  return nodes.flatMap((node): SceneNode[] => {
    if (node.kind === 'rect' || node.kind === 'image') return fills(node.box) ? [node] : [];
    if (node.kind === 'clip') return fills(node.box) ? groundOf(node.children, area) : [];
    const children = node.kind === 'group' ? groundOf(node.children, area) : [];
    return node.kind === 'group' && children.length > 0 ? [{ ...node, children }] : [];
  });
}
