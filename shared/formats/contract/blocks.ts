import type { Source } from '../../document/pointer';
import type { Box, Point } from '../../scene/box';
import type { FileEdit } from '../../theme/edit';
import type { Arranging } from './arranging';
import type { ControlGroup, Question } from './controls';
import type { LayoutOptions } from './design';
import type { BlockSheet } from './sheet';

/** Editing a view as a tree of blocks. Points and boxes are in the units of the view's scene. */
export interface BlockEditing {
  outline(view: string): OutlineItem[];
  /** The blocks under a point, the likeliest first. */
  pick(view: string, options: LayoutOptions, point: Point): BlockChoice[];
  /** The block that holds a place in the JSON, if this view uses it. */
  inspect(view: string, options: LayoutOptions, choice: BlockChoice): Inspection | undefined;
  /** The same object for as long as the view and the options are. */
  arranging(view: string, options: LayoutOptions): Arranging;
  /** New parts of a view, such as a layer. */
  creations(view: string): Creation[];
}

export interface BlockChoice {
  source: Source;
  /** One written block may be used at several places of the outline. This is the item's id. */
  id?: string;
  /** Which of the copies that a template makes. */
  copy?: number;
}

export interface OutlineItem {
  id: string;
  source: Source;
  kind:
    | 'layer'
    | 'row'
    | 'column'
    | 'list'
    | 'table'
    | 'grid'
    | 'canvas'
    | 'text'
    | 'image'
    | 'shape'
    | 'component';
  label: string;
  detail: string;
  /** Its index in the list that holds it. Without one it cannot be moved, repeated or deleted. */
  index?: number;
  /** For a layer that can be hidden: its key in the viewing's `hiddenLayers`. */
  layerId?: string;
  children: readonly OutlineItem[];
}

export interface Inspection {
  /** From the layer down to the block itself. */
  path: readonly OutlineItem[];
  /** Says why it is not in the picture. */
  absence?: string;
  groups: readonly ControlGroup[];
  /** Worked out when it is asked for. Absent for a layer. */
  sheet?: () => BlockSheet;
  /** Of the chosen copy. */
  frame?: { margin: Box; border: Box; content: Box };
  otherCopies: readonly Box[];
}

export interface Creation {
  label: string;
  fields: Question['fields'];
  /** Throws when the answers will not do. They come in the order of the fields. */
  make(answers: readonly string[]): { edits: FileEdit[]; view: string; source: Source };
}
