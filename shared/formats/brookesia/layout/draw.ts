import { fade } from '../../../color/rgba';
import { centerOf, inset, overlap, type Box, type Point, type Size } from '../../../scene/box';
import type { SceneNode } from '../../../scene/scene';
import type { ViewNode } from '../documents/nodes';
import { numberOf } from '../language/value';
import { anchored, arrangeScreen } from './arrange';
import { inside, largest, type Placed } from './item';
import type { StyledNode, LayoutContext } from './styled-node';
import type { Drawing } from './drawing-inputs';
import { drawSurface } from './surface';
import { WIDGETS } from './widgets';

/** A shadow or a knob may show though its node is this far out of sight. */
const REACH = 48;
const SCROLLBAR = { width: 3, inset: 2, opacity: 0.25 };

/** A node where it ends up on the display. */
interface Positioned {
  styled: StyledNode;
  box: Box;
  children: Positioned[];
  /** How much of its content lies below its box. */
  hidden: number;
  drawing?: Drawing;
}

const positioned = new WeakMap<Placed, { scroll: number; root: Positioned }>();

export function drawScreen(context: LayoutContext, screen: ViewNode, display: Size): readonly SceneNode[] {
  const [placed, { scroll }] = [arrangeScreen(context, screen, display), context];
  let known = positioned.get(placed);
  if (known?.scroll !== scroll) {
    known = { scroll, root: position(placed, { x: 0, y: 0 }, scroll) };
    followTargets(known.root, [known.root]);
    positioned.set(placed, known);
  }
  return drawn(context, known.root, { x: 0, y: 0, ...display });
}

function isScrollable({ type, common }: ViewNode): boolean {
  return (common.get('scrollable')?.scalar ?? (type === 'screen' || type === 'container')) === true;
}

function position({ sized, x, y }: Placed, origin: Point, scroll: number): Positioned {
  const { styled, width, height } = sized;
  const box = { x: origin.x + x, y: origin.y + y, width, height };
  const content = inside(box, styled.frame);
  const hidden = isScrollable(styled.node)
    ? Math.max(0, largest(sized.children.map((child) => child.y + child.sized.height)) - content.height)
    : 0;
  const scrolled = { x: content.x, y: content.y - Math.round(hidden * scroll) };
  return {
    styled,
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
    const { placement } = child.styled.node;
    const path = parent.styled.node.layout.type === 'none' ? placement.target : undefined;
    const below = (root: Positioned): Positioned | undefined =>
      path?.reduce<Positioned | undefined>(
        (node, id) => node?.children.find(({ styled }) => styled.node.id === id),
        root,
      );
    const target = path && ancestors.map(below).find((found) => found && found !== child);
    if (target) {
      const { x, y } = anchored(placement, child.box, target.box, inside(parent.box, parent.styled.frame));
      move(child, x - child.box.x, y - child.box.y);
    }
    followTargets(child, [...ancestors, child]);
  }
}

function move(node: Positioned, across: number, down: number): void {
  node.box = { ...node.box, x: node.box.x + across, y: node.box.y + down };
  for (const child of node.children) move(child, across, down);
}

function drawn(
  context: LayoutContext,
  node: Positioned,
  visible: Box,
  parent?: StyledNode,
): readonly SceneNode[] {
  node.drawing = context.inputs.drawing(node.drawing, () =>
    draw(node, node.styled.on(context, parent), visible),
  );
  return node.drawing.nodes;
}

function draw(node: Positioned, styled: StyledNode, visible: Box): SceneNode[] {
  const { box } = node;
  const opacity = styled.fraction('opacity');
  const near = overlap(inset(box, -REACH), visible);
  if (opacity === 0 || near.width === 0 || near.height === 0) return [];

  const widget = WIDGETS[styled.node.type];
  const own = widget?.draw(styled, inside(box, styled.frame), box) ?? [];
  const shown = overlap(box, visible);
  const children = node.children.flatMap((child) => drawn(styled.context, child, shown, styled));
  const radius = styled.value('clipCorner') === true ? styled.radius : undefined;
  const clipped = (nodes: SceneNode[]): SceneNode[] => {
    const overflows = nodes.some((each) => sticksOut(each, box));
    const scrolls = node.hidden > 0 || (overflows && isScrollable(styled.node));
    return radius || overflows ? [{ kind: 'clip', box, radius, scrolls, children: nodes }] : nodes;
  };
  const nodes = [
    ...drawSurface(styled, box),
    ...(widget?.overflows ? [...own, ...clipped(children)] : clipped([...own, ...children])),
    ...drawScrollbar(node, styled),
  ];

  const degrees = numberOf(styled.node.common.get('angle')) ?? 0;
  const zoom = (numberOf(styled.node.common.get('zoom')) ?? 256) / 256;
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
function drawScrollbar({ box, hidden }: Positioned, styled: StyledNode): SceneNode[] {
  if (hidden < REACH / 4) return [];
  const height = (box.height * box.height) / (box.height + hidden);
  const bar = {
    x: box.x + box.width - SCROLLBAR.width - SCROLLBAR.inset,
    y: box.y + (box.height - height) * styled.context.scroll,
    width: SCROLLBAR.width,
    height,
  };
  return [
    {
      kind: 'rect',
      box: inset(bar, 0, SCROLLBAR.inset),
      radius: { size: SCROLLBAR.width },
      fill: { color: fade(styled.textInk.color, SCROLLBAR.opacity) },
    },
  ];
}
