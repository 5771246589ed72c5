import type { Blending } from '../color/blend';
import type { Rgba } from '../color/rgba';
import type { Source } from '../document/pointer';
import { centered, inset, type Box, type Point, type Size } from './box';

/** A view laid out for one screen: plain data, in which each value names the place that it came from. */
export interface Scene {
  /** In device pixels. */
  width: number;
  height: number;
  /** Device pixels to one unit of the nodes' coordinates. */
  density: number;
  /** A picture, where nothing is painted; a screen is black there. */
  isTransparent?: boolean;
  /** It is shown in the 65,536 colours of a 16-bit panel. */
  isRgb565?: boolean;
  /** A few words on how it came about, for its caption. */
  note?: string;
  /** Why the target would not show it, though it is drawn as far as it can be. */
  refusal?: string;
  /** Where its sample data comes from, when that is not the usual, and the name of the usual data. */
  dataNote?: { text: string; usual: { data: string; label: string } };
  /** The pictures that it asks for and the theme lacks. */
  missingPictures?: readonly MissingPicture[];
  /** Where screens lie over one another, as a keyboard does over an app: the first node of each. */
  overlays?: readonly SceneNode[];
  /** Back to front. */
  nodes: readonly SceneNode[];
}

export interface MissingPicture {
  /** The file that would be drawn, from the theme's folder. */
  path: string;
  /** What asks for it. */
  source: Source;
  /** The theme's spare picture is drawn in its place. */
  hasFallback: boolean;
}

export interface Origin {
  source?: Source;
  /** The places that the value passes on its way from `source` to the node. */
  through?: readonly Source[];
  /** For a value that is the target's own: says what it is, and so why no theme can change it. */
  fixed?: string;
}

export interface Ink extends Origin {
  color: Rgba;
  /** It draws something inactive or decorative, which need not be legible. */
  isExempt?: boolean;
  /** The target writes in it whatever the theme is, so poor contrast is at most a hint. */
  isAdvisory?: boolean;
}

/** Points are in fractions of the box, and a radius is in the scene's units. */
export type Gradient = Origin & { stops: readonly (readonly [at: number, ink: Ink])[] } & (
    { start: Point; end: Point } | { center: Point; radius: number }
  );

export interface Stroke {
  ink: Ink;
  width: number;
  /** Both are round by default. */
  cap?: 'butt' | 'round' | 'square';
  join?: 'miter' | 'round' | 'bevel';
  /** For a path: lengths drawn and skipped in turn. */
  dashes?: readonly number[];
}

export interface Radius extends Origin {
  size: number;
}

/** The radii at the top left, the top right, the bottom right and the bottom left. */
export type Corners = readonly [number, number, number, number];

export interface Font extends Origin {
  /** Tried in order for each character. */
  families: readonly string[];
  size: number;
  weight: number;
  isItalic?: boolean;
  /** Added after each letter. */
  letterSpacing?: number;
}

export type TextMeasurer = (text: string, font: Font) => number;

export interface RectNode {
  kind: 'rect';
  box: Box;
  radius?: Radius;
  fill?: Ink | Gradient;
  /** Drawn inside the box. */
  stroke?: Stroke;
  /** Its edges move to the nearest whole pixels. */
  isSnapped?: boolean;
  /** A Gaussian blur's standard deviation: of the shape itself, or of what lies behind it. */
  blur?: number;
  backdropBlur?: number;
}

export interface TextNode {
  kind: 'text';
  box: Box;
  text: string;
  font: Font;
  ink: Ink;
  direction: 'ltr' | 'rtl';
  /** Below the top of the box. By default the capitals are centred. */
  baseline?: number;
  /** Where the words come from. */
  source?: Source;
  /** The block that holds it, where the words have no place of their own. */
  block?: Source;
  /** All its words, where it has been cut with an ellipsis. */
  uncut?: string;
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

export interface PathNode {
  kind: 'path';
  box: Box;
  /** SVG path data, from the box's corner. */
  data: string;
  /** The size that the data is drawn for, where that is not the box's own. */
  grid?: Size;
  fill?: Ink;
  stroke?: Stroke;
}

export interface ImageNode {
  kind: 'image';
  box: Box;
  path: string;
  /** By default it is centre-cropped to its box. */
  isStretched?: boolean;
  radius?: Radius;
  source: Source;
  /** Painted in place of the file, and centre-cropped like it. */
  drawing?: Scene;
}

export interface ClipNode {
  kind: 'clip';
  box: Box;
  /** The user can scroll to what it cuts off. */
  scrolls?: boolean;
  /** It is the edge of a round screen. */
  isRim?: boolean;
  radius?: Radius;
  /** In place of `radius`. Those too large for the box shrink in proportion. */
  corners?: Corners;
  children: readonly SceneNode[];
}

/** A colour painted onto a group, or a picture that is stretched over it as paint or as a mask. */
export type Tint = { blending: Blending } & ({ ink: Ink } | { path: string; isMask: boolean });

/** Its children are painted together, then tinted, turned and faded as one. */
export interface GroupNode {
  kind: 'group';
  box: Box;
  children: readonly SceneNode[];
  tint?: Tint;
  /** Clockwise about the middle of the box. */
  degrees?: number;
  opacity?: number;
  /** Magnifies the children about `pivot`, by default the scene's origin. */
  zoom?: number;
  pivot?: Point;
}

export type LeafNode = RectNode | TextNode | IconNode | LineNode | PathNode | ImageNode;
export type SceneNode = LeafNode | ClipNode | GroupNode;

export function isBranch(node: SceneNode): node is ClipNode | GroupNode {
  return node.kind === 'clip' || node.kind === 'group';
}

/** Room around a faded or rotated group for glyphs that overhang their line, in the scene's units. */
const OVERHANG = 24;

/** What a group is cut to, before it is rotated. Undefined where its children can be painted straight onto the scene. */
export function clipOf({ box, children, tint, degrees = 0, opacity = 1 }: GroupNode): Box | undefined {
  if (tint) return box;
  return degrees === 0 && (opacity === 1 || isOneLeaf(children)) ? undefined : inset(box, -OVERHANG);
}

/** Nothing in these nodes can cover anything else, so they can be faded as they are drawn. */
function isOneLeaf(nodes: readonly SceneNode[]): boolean {
  const [only] = nodes;
  if (nodes.length !== 1 || !only) return false;
  // A rotated group is drawn as one picture.
  return !isBranch(only) || (only.kind === 'group' && Boolean(only.degrees)) || isOneLeaf(only.children);
}

export function leavesOf(nodes: readonly SceneNode[], leaves: LeafNode[] = []): LeafNode[] {
  for (const node of nodes) {
    if (isBranch(node)) leavesOf(node.children, leaves);
    else leaves.push(node);
  }
  return leaves;
}

type PictureUse = Pick<ImageNode, 'path' | 'box'>;

/** Each use of a picture, masks included. */
export function picturesIn(nodes: readonly SceneNode[], uses: PictureUse[] = []): PictureUse[] {
  for (const node of nodes) {
    if (node.kind === 'image' && node.drawing) {
      const { scale } = placeDrawing(node.drawing, node.box);
      for (const { path, box } of picturesIn(node.drawing.nodes))
        uses.push({ path, box: { ...box, width: box.width * scale, height: box.height * scale } });
    } else if (node.kind === 'image') uses.push(node);
    if (node.kind === 'group' && node.tint && 'path' in node.tint)
      uses.push({ path: node.tint.path, box: node.box });
    if (isBranch(node)) picturesIn(node.children, uses);
  }
  return uses;
}

/** Where a drawing's origin falls when it covers the box, and what one of its units becomes. */
export function placeDrawing({ width, height, density }: Scene, box: Box): Point & { scale: number } {
  const zoom = Math.max(box.width / width, box.height / height);
  const { x, y } = centered(box, width * zoom, height * zoom);
  return { x, y, scale: zoom * density };
}

/** A radius as it is drawn: never more than half the shorter side. */
export function cornerOf({ box, radius }: { box: Box; radius?: Radius }): number {
  return Math.max(0, Math.min(radius?.size ?? 0, box.width / 2, box.height / 2));
}

/** Half of Inter's capital height, in ems: puts the capitals in the middle of a text's box. */
const BASELINE_DROP = 0.36;

export function baselineOf({ box, font, baseline }: TextNode): number {
  return box.y + (baseline ?? box.height / 2 + font.size * BASELINE_DROP);
}

/** The places that decide how a node looks, the most telling first. */
export function sourcesOf(node: LeafNode): Source[] {
  const own = traits(node);
  return [
    ...new Set([
      ...own.flatMap((trait) => trait?.source ?? []),
      ...own.flatMap((trait) => trait?.through ?? []),
    ]),
  ];
}

export function traits(node: LeafNode): (Origin | undefined)[] {
  switch (node.kind) {
    case 'rect':
      return [
        node.fill,
        ...(node.fill && 'stops' in node.fill ? node.fill.stops.map(([, ink]) => ink) : []),
        node.stroke?.ink,
        node.radius,
      ];
    case 'text':
      return [node, node.ink, node.font];
    case 'icon':
      return [node.ink];
    case 'line':
      return [node.stroke.ink];
    case 'path':
      return [node.fill, node.stroke?.ink];
    case 'image':
      return [node, node.radius];
  }
}
