// What the canvas and the outline can do to a view's blocks. Points and boxes are in the units of the view's scene.
import type { JsonValue } from '../../document/json-value';
import type { Box, Point } from '../../scene/box';
import type { FileEdit } from '../../theme/edit';
import type { ThemeFile } from '../../theme/files';
import type { BlockChoice, OutlineItem } from './blocks';

/** One undo step, and what is selected afterwards. */
export interface Arranged {
  /** Applied in order. */
  edits: readonly FileEdit[];
  selection: readonly BlockChoice[];
  /** Pictures and fonts to copy from a clipping's theme in the same step. */
  copies?: readonly { from: ThemeFile; to: string }[];
}

export type Side = 'left' | 'top' | 'right' | 'bottom';

/**
 * One copy of an item of the outline, in the picture. A component block holds one frame of the same box, its component's root,
 * and to move, repeat or remove that root is to do so to the component block. A table holds its columns, and they their cells.
 */
export interface Frame {
  choice: Required<BlockChoice>;
  kind: OutlineItem['kind'];
  /** For a `Destination`. Blocks that do not show count too, and every copy of a template has 0. */
  index: number;
  parent?: Frame;
  /** Back to front. */
  children: readonly Frame[];
  border: Box;
  content: Box;
  /** Clockwise about the middle of its content. */
  degrees: number;
  /** How it places its children. Absent for a block that can hold none. */
  flow?: 'free' | 'row' | 'column' | 'cells';
  /** Between its children, for a row or a column. */
  gap?: number;
  /** For cells: where each column and each row ends. */
  trackEnds?: Record<'x' | 'y', readonly number[]>;
  /** A row or a column that gathers its children at its start, middle and end, so that their order alone does not place them. */
  hasGroups?: boolean;
  /** What a gesture may change without overwriting an expression. */
  can: Record<'move' | 'width' | 'height' | 'rotate' | 'padding' | 'gap' | 'leave', boolean>;
}

/** Where blocks land: before the child whose own `index` this is before the operation, or else last. */
export interface Destination {
  parent: BlockChoice;
  index: number;
  /** For a free or a cells parent: where the first block's corner goes. */
  point?: Point;
  /** For a parent with groups: the `index` of the child whose group they join. */
  beside?: number;
}

export type NewBlock =
  | { kind: 'text' | 'shape' | 'row' | 'column' | 'canvas' | 'list' | 'table' }
  /** `path` is a file of the theme, which the same undo step may add. */
  | { kind: 'image'; path?: string }
  | { kind: 'component'; name: string };

/** Only what is given changes. */
export interface Reshaping {
  block: BlockChoice;
  /** Its new border box. An edge that is given where it was stays there. */
  box?: Box;
  degrees?: number;
  padding?: Partial<Record<Side, number>>;
  gap?: number;
}

/** Copied blocks, with all that they need to stand in another layout or theme. It is plain data. */
export interface Clipping {
  format: string;
  content: JsonValue;
  assets: readonly ThemeFile[];
}

/** A text, at the place that a designer means when retyping it: an argument, a variable, a translation or the block. */
export interface EditableText {
  value: string;
  /** Names that place, where it is not the block itself. */
  origin?: string;
  font: { families: readonly string[]; size: number; weight: number; isItalic?: boolean };
  retype(text: string): Arranged;
}

/** A selected block that lies in a component which is used more than once. */
export interface Sharing {
  component: string;
  views: readonly string[];
  usesHere: number;
  /** Gives this use a copy of its own. */
  changeOnlyThis(): Arranged;
}

/** For one view as it is laid out. An operation that cannot be done throws a `StudioError` that says why. */
export interface Arranging {
  /** The roots of the layers that show, back to front. */
  frames(): readonly Frame[];
  /** The names that a new component block may call. */
  components(): readonly string[];
  /** Where a block goes that is added with this one selected: into it if it holds blocks, and otherwise after it. */
  destinationFor(block: BlockChoice | undefined): Destination | undefined;

  /** @param size Of a block that was drawn by dragging. */
  insert(block: NewBlock, to: Destination, size?: Pick<Box, 'width' | 'height'>): Arranged;
  remove(blocks: readonly BlockChoice[]): Arranged;
  /** Without a destination, each copy stands after its original. */
  duplicate(blocks: readonly BlockChoice[], to?: Destination): Arranged;
  move(blocks: readonly BlockChoice[], to: Destination): Arranged;
  reshape(changes: readonly Reshaping[]): Arranged;
  restack(blocks: readonly BlockChoice[], to: 'front' | 'forward' | 'backward' | 'back'): Arranged;
  copy(blocks: readonly BlockChoice[]): Clipping;
  paste(clipping: Clipping, to: Destination): Arranged;
  wrap(blocks: readonly BlockChoice[], kind: 'row' | 'column' | 'canvas'): Arranged;
  unwrap(block: BlockChoice): Arranged;

  /** `path` is a file of the theme, which the same undo step may add. Undefined where the block shows no such thing. */
  setPicture(block: BlockChoice, path: string): Arranged | undefined;
  setFont(blocks: readonly BlockChoice[], path: string): Arranged | undefined;
  /** Undefined for a block that is no text, or whose text comes wholly from the data. */
  textOf(block: BlockChoice): EditableText | undefined;

  makeComponent(blocks: readonly BlockChoice[], name: string): Arranged;
  makeStyle(block: BlockChoice, name: string): Arranged;
  /** The block's values that could become arguments of the component that it lies in. */
  exposable(block: BlockChoice): readonly { key: string; label: string }[];
  expose(block: BlockChoice, key: string, name: string): Arranged;
  /** Writes a component block's content in its place. */
  detach(block: BlockChoice): Arranged;
  sharingOf(block: BlockChoice): Sharing | undefined;
}
