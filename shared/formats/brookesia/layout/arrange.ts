// Sizes and places nodes as LVGL 9 is understood to. None of it has been compared with a device.
import type { Box, Point, Size } from '../../../scene/box';
import type { Cascade } from '../documents/cascade';
import type { Placement } from '../documents/geometry';
import type { ViewNode } from '../documents/nodes';
import { arrangeFlex } from './flex';
import { arrangeGrid } from './grid';
import {
  largest,
  pixelsOf,
  type Arrangement,
  type Axis,
  type Item,
  type Placed,
  type Room,
  type Sized,
} from './item';
import { StyledNode, type Edges, type LayoutContext } from './styled-node';
import { WIDGETS } from './widgets';

const arranged = new WeakMap<Cascade, WeakMap<ViewNode, Placed>>();

/** An arrangement does not depend on colours, so it is kept through edits to the palette, along with its older context. */
export function arrangeScreen(context: LayoutContext, screen: ViewNode, display: Size): Placed {
  const known = arranged.get(context.cascade) ?? new WeakMap<ViewNode, Placed>();
  const last = known.get(screen);
  const before = last?.sized.styled.context;
  if (last && before?.measure === context.measure && before.typefaces.equals(context.typefaces)) return last;
  const sized = new NodeItem(StyledNode.of(context, screen)).size(display);
  const placed = { sized, ...anchored(screen.placement, sized, { x: 0, y: 0, ...display }, display) };
  arranged.set(context.cascade, known.set(screen, placed));
  return placed;
}

class NodeItem implements Item {
  readonly placement: Placement;
  readonly margin: Edges;
  private readonly children: NodeItem[];
  /** A parent asks more than once, and without this each level would multiply the work. */
  private readonly known = new Map<string, Sized>();

  constructor(private readonly styled: StyledNode) {
    const { context, node } = styled;
    this.placement = node.placement;
    this.margin = styled.edges('margin');
    this.children = node.children
      .filter((child) => !child.isHidden)
      .map((child) => new NodeItem(StyledNode.of(context, child, styled)));
  }

  size(room: Room, forced: Room = {}): Sized {
    const side = (axis: Axis): number | undefined => {
      const dimension = this.placement[axis];
      return (
        forced[axis] ?? (dimension === 'wrap' ? undefined : Math.max(0, pixelsOf(dimension, room[axis])))
      );
    };
    let [width, height] = [side('width'), side('height')];
    const { aspectRatio } = this.placement;
    if (aspectRatio && width !== undefined && height !== undefined) {
      width = Math.round(Math.min(width, height * aspectRatio));
      height = Math.round(width / aspectRatio);
    }
    const key = `${width},${height}`;
    const sized = this.known.get(key) ?? this.fit({ width, height });
    this.known.set(key, sized);
    return sized;
  }

  /** The width is settled first, since text grows in height as it narrows. */
  private fit(given: Room): Sized {
    const { styled } = this;
    const { left, top, right, bottom } = styled.frame;
    const inner = (length: number | undefined, frame: number): number | undefined =>
      length === undefined ? undefined : Math.max(0, length - frame);
    const room = { width: inner(given.width, left + right), height: inner(given.height, top + bottom) };
    const own = (available: Room): Size | undefined => WIDGETS[styled.node.type]?.size(styled, available);
    const width = room.width ?? Math.max(own(room)?.width ?? 0, this.arrange(room).width);
    const narrowed = { ...room, width };
    const height = room.height ?? Math.max(own(room)?.height ?? 0, this.arrange(narrowed).height);
    return {
      styled,
      width: given.width ?? width + left + right,
      height: given.height ?? height + top + bottom,
      children: this.arrange({ width, height }).children,
    };
  }

  /** A flex or grid parent lays out every child, whatever the child's own mode. */
  private arrange(room: Room): Arrangement {
    const { children } = this;
    const { layout } = this.styled.node;
    if (children.length === 0) return { children: [], width: 0, height: 0 };
    if (layout.type !== 'none')
      return (layout.type === 'flex' ? arrangeFlex : arrangeGrid)(layout, children, room);
    const placed = children.map((item) => {
      const sized = item.size(room);
      // It is moved once its target has a place.
      if (item.placement.target) return { sized, x: 0, y: 0 };
      // Until the parent has a size, an anchored child counts as if it stood in the corner.
      const area = { x: 0, y: 0, width: room.width ?? sized.width, height: room.height ?? sized.height };
      return { sized, ...anchored(item.placement, sized, area, room) };
    });
    return {
      children: placed,
      width: largest(placed.map(({ x, sized }) => x + sized.width)),
      height: largest(placed.map(({ y, sized }) => y + sized.height)),
    };
  }
}

/** @param room What percentages refer to. */
export function anchored({ anchor, x, y }: Placement, size: Size, target: Box, room: Room): Point {
  return {
    x: target.x + Math.trunc(target.width * anchor.x[0] - size.width * anchor.x[1]) + pixelsOf(x, room.width),
    y:
      target.y +
      Math.trunc(target.height * anchor.y[0] - size.height * anchor.y[1]) +
      pixelsOf(y, room.height),
  };
}
