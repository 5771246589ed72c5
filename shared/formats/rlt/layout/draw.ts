import type { SceneNode } from '../../../scene/scene';
import { boxOf, type Block, type Extent } from './block';
import { colorized, faded } from './effects';
import { backgroundImage } from './image';
import type { BlockType } from './resolver';

/** The app's pictures show these cutting what overflows their set size. */
const CUTTING: readonly BlockType[] = ['canvas', 'dock'];

export function drawBlock(block: Block): SceneNode[] {
  const { properties, content, children } = block;
  const box = boxOf(block);
  const fill = properties.ink('background');
  const ground: SceneNode[] = fill ? [{ kind: 'rect', box, fill, isSnapped: true }] : [];
  const inner = children.flatMap(drawBlock);
  const overflows =
    CUTTING.includes(block.type) &&
    children.some((child) => sticksOut(child.x, block.x) || sticksOut(child.y, block.y));
  const nodes: SceneNode[] = [
    ...colorized([...ground, ...backgroundImage(block, box)], box, properties, 'colorizebackground.'),
    ...(content.draw?.(block, boxOf(block, 'content')) ?? []),
    ...(overflows ? [{ kind: 'clip', box, children: inner } as const] : inner),
  ];
  return faded(colorized(nodes, box, properties, 'colorize.'), box, properties.share('opacity'));
}

function sticksOut(inner: Extent, outer: Extent): boolean {
  const isBounded = outer.fixed !== undefined || outer.most < Infinity;
  return isBounded && (inner.start < outer.start || inner.start + inner.size > outer.start + outer.size);
}
