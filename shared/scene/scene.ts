import type { Rgba } from '../color/rgba';
import type { Source } from '../document/pointer';
import type { Box, Point } from './box';

/** A view laid out for one screen: plain data, in which each value names the place that it came from. */
export interface Scene {
  /** In device pixels. */
  width: number;
  height: number;
  /** Device pixels to one unit of the nodes' coordinates. */
  density: number;
  /** Back to front. */
  nodes: readonly SceneNode[];
}

export interface Ink {
  color: Rgba;
  source?: Source;
}

export interface Gradient {
  from: Ink;
  to: Ink;
}

export interface Stroke {
  ink: Ink;
  width: number;
}

export interface Radius {
  size: number;
  source?: Source;
}

export interface Font {
  /** Tried in order for each character. */
  families: readonly string[];
  size: number;
  weight: number;
  source?: Source;
}

export type TextMeasurer = (text: string, font: Font) => number;

export interface RectNode {
  kind: 'rect';
  box: Box;
  radius?: Radius;
  /** A gradient runs from the top left corner to the bottom right. */
  fill?: Ink | Gradient;
  /** Drawn inside the box. */
  stroke?: Stroke;
}

export interface TextNode {
  kind: 'text';
  box: Box;
  text: string;
  font: Font;
  ink: Ink;
  direction: 'ltr' | 'rtl';
  /** Where the words come from. */
  source?: Source;
}

export interface IconNode {
  kind: 'icon';
  box: Box;
  /** SVG path data, to be stroked, on a grid of 24 by 24. */
  paths: readonly string[];
  ink: Ink;
  flipped: boolean;
}

export interface LineNode {
  kind: 'line';
  points: readonly Point[];
  stroke: Stroke;
}

/** Centre-cropped to its box. */
export interface ImageNode {
  kind: 'image';
  box: Box;
  path: string;
  radius?: Radius;
  source: Source;
}

export interface ClipNode {
  kind: 'clip';
  box: Box;
  radius?: Radius;
  children: readonly SceneNode[];
}

export type LeafNode = RectNode | TextNode | IconNode | LineNode | ImageNode;
export type SceneNode = LeafNode | ClipNode;

export function leavesOf(nodes: readonly SceneNode[]): LeafNode[] {
  return nodes.flatMap((node) => (node.kind === 'clip' ? leavesOf(node.children) : node));
}

export function picturePathsOf(scene: Scene): Set<string> {
  return new Set(leavesOf(scene.nodes).flatMap((node) => (node.kind === 'image' ? node.path : [])));
}

/** A radius as it is drawn: never more than half the shorter side. */
export function cornerOf({ box, radius }: { box: Box; radius?: Radius }): number {
  return Math.max(0, Math.min(radius?.size ?? 0, box.width / 2, box.height / 2));
}

/** The places that decide how a node looks, the most telling first. */
export function sourcesOf(node: LeafNode): Source[] {
  return traits(node).flatMap((trait) => trait?.source ?? []);
}

function traits(node: LeafNode): ({ source?: Source } | undefined)[] {
  switch (node.kind) {
    case 'rect':
      return [
        ...(node.fill && 'from' in node.fill ? [node.fill.from, node.fill.to] : [node.fill]),
        node.stroke?.ink,
        node.radius,
      ];
    case 'text':
      return [node, node.ink, node.font];
    case 'icon':
      return [node.ink];
    case 'line':
      return [node.stroke.ink];
    case 'image':
      return [node, node.radius];
  }
}
