import { fade } from '../../../color/rgba';
import { centerOf, inset, overlap, type Box, type Point, type Size } from '../../../scene/box';
import type { SceneNode } from '../../../scene/scene';
import type { ViewNode } from '../documents/nodes';
import { numberOf } from '../language/value';
import { anchored, arrangeScreen } from './arrange';
import { inside, largest, type Placed } from './item';
import type { Look, Stage } from './look';
import type { Drawing } from './supplies';
import { drawSurface } from './surface';
import { WIDGETS } from './widgets';

/** A shadow or a knob may show though its node is this far out of sight. */
const REACH = 48;
const SCROLLBAR = { width: 3, inset: 2, opacity: 0.25 };

/** A node where it ends up on the display. */
interface Positioned {
  look: Look;
  box: Box;
  children: Positioned[];
  /** How much of its content lies below its box. */
  hidden: number;
  drawing?: Drawing;
}

const positioned = new WeakMap<Placed, { scroll: number; root: Positioned }>();

export function drawScreen(stage: Stage, screen: ViewNode, display: Size): readonly SceneNode[] {
  const [placed, { scroll }] = [arrangeScreen(stage, screen, display), stage];
  let known = positioned.get(placed);
  if (known?.scroll !== scroll) {
    known = { scroll, root: position(placed, { x: 0, y: 0 }, scroll) };
    followTargets(known.root, [known.root]);
    positioned.set(placed, known);
  }
  return drawn(stage, known.root, { x: 0, y: 0, ...display });
}

function position({ sized, x, y }: Placed, origin: Point, scroll: number): Positioned {
  const { look, width, height } = sized;
  const box = { x: origin.x + x, y: origin.y + y, width, height };
  const content = inside(box, look.frame);
  const { type, common } = look.node;
  const scrolls = (common.get('scrollable')?.scalar ?? (type === 'screen' || type === 'container')) === true;
  const hidden = scrolls
    ? Math.max(0, largest(sized.children.map((child) => child.y + child.sized.height)) - content.height)
    : 0;
  const scrolled = { x: content.x, y: content.y - Math.round(hidden * scroll) };
  return {
    look,
    box,
    hidden,
    children: sized.children.map((child) => position(child, scrolled, scroll)),
  };
}

/**
 * Moves each node that is anchored to another, once all have their places.
 * @param ancestors From the screen down. A path starts at the screen, or at a template's root, which is any of them.
 */
function followTargets(parent: Positioned, ancestors: readonly Positioned[]): void {
  for (const child of parent.children) {
    const { placement } = child.look.node;
    const path = parent.look.node.layout.type === 'none' ? placement.target : undefined;
    const below = (root: Positioned): Positioned | undefined =>
      path?.reduce<Positioned | undefined>(
        (node, id) => node?.children.find(({ look }) => look.node.id === id),
        root,
      );
    const target = path && ancestors.map(below).find((found) => found && found !== child);
    if (target) {
      const { x, y } = anchored(placement, child.box, target.box, inside(parent.box, parent.look.frame));
      move(child, x - child.box.x, y - child.box.y);
    }
    followTargets(child, [...ancestors, child]);
  }
}

function move(node: Positioned, across: number, down: number): void {
  node.box = { ...node.box, x: node.box.x + across, y: node.box.y + down };
  for (const child of node.children) move(child, across, down);
}

function drawn(stage: Stage, node: Positioned, visible: Box, parent?: Look): readonly SceneNode[] {
  node.drawing = stage.supplies.drawing(node.drawing, () => draw(node, node.look.on(stage, parent), visible));
  return node.drawing.nodes;
}

function draw(node: Positioned, look: Look, visible: Box): SceneNode[] {
  const { box } = node;
  const opacity = look.fraction('opacity');
  const near = overlap(inset(box, -REACH), visible);
  if (opacity === 0 || near.width === 0 || near.height === 0) return [];

  const widget = WIDGETS[look.node.type];
  const own = widget?.draw(look, inside(box, look.frame), box) ?? [];
  const shown = overlap(box, visible);
  const children = node.children.flatMap((child) => drawn(look.stage, child, shown, look));
  const radius = look.value('clipCorner') === true ? look.radius : undefined;
  const clipped = (nodes: SceneNode[]): SceneNode[] =>
    radius || nodes.some((each) => sticksOut(each, box))
      ? [{ kind: 'clip', box, radius, children: nodes }]
      : nodes;
  const nodes = [
    ...drawSurface(look, box),
    ...(widget?.overflows ? [...own, ...clipped(children)] : clipped([...own, ...children])),
    ...drawScrollbar(node, look),
  ];

  const degrees = numberOf(look.node.common.get('angle')) ?? 0;
  const zoom = (numberOf(look.node.common.get('zoom')) ?? 256) / 256;
  const whole =
    opacity < 1 || degrees !== 0
      ? [{ kind: 'group', box, children: nodes, opacity, degrees } as const]
      : nodes;
  return zoom === 1
    ? whole
    : zoom > 0
      ? [{ kind: 'group', box, children: whole, zoom, pivot: centerOf(box) }]
      : [];
}

/** Clipping is slow, and most content has no need of it. */
function sticksOut(node: SceneNode, { x, y, width, height }: Box): boolean {
  if (node.kind === 'line')
    return node.points.some(
      (point) => point.x < x || point.y < y || point.x > x + width || point.y > y + height,
    );
  const { box } = node;
  return (
    node.kind === 'group' ||
    box.x < x ||
    box.y < y ||
    box.x + box.width > x + width + 1 ||
    box.y + box.height > y + height
  );
}

/** The firmware draws none. This one says that there is more to see. */
function drawScrollbar({ box, hidden }: Positioned, look: Look): SceneNode[] {
  if (hidden < REACH / 4) return [];
  const height = (box.height * box.height) / (box.height + hidden);
  const bar = {
    x: box.x + box.width - SCROLLBAR.width - SCROLLBAR.inset,
    y: box.y + (box.height - height) * look.stage.scroll,
    width: SCROLLBAR.width,
    height,
  };
  return [
    {
      kind: 'rect',
      box: inset(bar, 0, SCROLLBAR.inset),
      radius: { size: SCROLLBAR.width },
      fill: { color: fade(look.textInk.color, SCROLLBAR.opacity) },
    },
  ];
}
