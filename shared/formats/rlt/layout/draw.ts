import type { Corners, Ink, SceneNode } from '../../../scene/scene';
import { boxOf, type Block, type Extent } from './block';
import { cornersOf, rounded } from './corners';
import { blockTint, colorized, faded, backgroundTint } from './effects';
import { backgroundImage } from './image';
import type { Properties } from './properties';
import type { BlockType } from './resolver';

/** The app's pictures show these cutting what overflows their set size. */
const CUTTING: readonly BlockType[] = ['canvas', 'dock'];

interface Appearance {
  fill: Ink | undefined;
  /** The block has a background picture, or a tint on its background. */
  hasBackgroundEffects: boolean;
  isTinted: boolean;
  opacity: number;
  corners: Corners | undefined;
}

function appearanceOf(properties: Properties): Appearance {
  const hasAny = (...keys: string[]): boolean => keys.some((key) => properties.settings.has(key));
  return {
    fill: properties.ink('background'),
    hasBackgroundEffects: hasAny(
      'backgroundimage',
      'defaultbackgroundimage',
      'colorizebackground.color',
      'colorizebackground.colorimage',
    ),
    isTinted: hasAny('colorize.color', 'colorize.colorimage'),
    opacity: properties.share('opacity'),
    corners: cornersOf(properties),
  };
}

/** Adds the block's nodes to `scene`. Most blocks have no effect, and so need no list of their own. */
export function drawBlock(block: Block, scene: SceneNode[] = []): SceneNode[] {
  const { properties, content, children } = block;
  const { fill, hasBackgroundEffects, isTinted, opacity, corners } = properties.cached(appearanceOf);
  const box = boxOf(block);
  const nodes = isTinted || opacity < 1 || corners ? [] : scene;

  const background: SceneNode[] = fill ? [{ kind: 'rect', box, fill, isSnapped: true }] : [];
  append(
    nodes,
    hasBackgroundEffects
      ? colorized([...background, ...backgroundImage(block, box)], box, properties.cached(backgroundTint))
      : background,
  );
  if (content.draw) append(nodes, content.draw(block, boxOf(block, 'content')));
  const overflows =
    CUTTING.includes(block.type) &&
    children.some((child) => sticksOut(child.x, block.x) || sticksOut(child.y, block.y));
  const inner = overflows ? [] : nodes;
  for (const child of children) drawBlock(child, inner);
  if (overflows) nodes.push({ kind: 'clip', box, children: inner });

  if (nodes === scene) return scene;
  const tinted = colorized(nodes, box, properties.cached(blockTint));
  append(scene, faded(rounded(tinted, box, corners), box, opacity));
  return scene;
}

function append(list: SceneNode[], more: readonly SceneNode[]): void {
  for (const node of more) list.push(node);
}

function sticksOut(inner: Extent, outer: Extent): boolean {
  const isBounded = outer.fixed !== undefined || outer.most < Infinity;
  return isBounded && (inner.start < outer.start || inner.start + inner.size > outer.start + outer.size);
}
