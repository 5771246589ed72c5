import type { ColorNotation } from '../../color/notation';
import type { Rgba } from '../../color/rgba';
import type { JsonChange } from '../../document/json-edit';
import type { JsonValue } from '../../document/json-value';
import type { Source } from '../../document/pointer';
import type { FileEdit } from '../../theme/edit';
import type { PictureSlot } from '../../theme/picture-slot';
import type { ViewingChange, ViewingSetting } from './viewing';

/** The inspector as plain data: a format describes its controls, and the window draws them. */
export interface ControlPanel {
  id: string;
  label: string;
  groups: readonly ControlGroup[];
}

export interface ControlGroup {
  label: string;
  controls: readonly Control[];
  /** It shows only its heading until it is opened or holds the selection. */
  isFolded?: boolean;
}

/** Edits, and the place to select once they are made. */
export interface Outcome {
  edits: readonly FileEdit[];
  source: Source;
}

export interface Question {
  fields: readonly { label: string; initial: string; options?: readonly string[] }[];
  /** Throws when the answers will not do. They come in the order of the fields. */
  make: (answers: readonly string[]) => Outcome;
}

/** Of the places that set a value, the one that counts on the chosen screen. */
export interface Winner {
  label: string;
  /** It counts on some screens only. */
  isVariant: boolean;
  override?: { label: string; make: () => Outcome };
}

interface BaseControl {
  source: Source;
  label: string;
  /** The file's own name for it, where the label is another. */
  key?: string;
  help: string;
  /** The key is in the file and may be taken out. */
  canUnset: boolean;
  /** Made along with any value, such as a sibling key that the schema then demands. */
  alongside?: readonly JsonChange[];
  /** A remark about the present value. */
  note?: string;
  winner?: Winner;
  /** It may be set to the `reference` of a colour in one of these scopes. */
  referenceScopes?: readonly string[];
  /** It sets this part of the viewing, and leaves the files alone. */
  setsViewing?: ViewingSetting;
}

export interface ColorControl extends BaseControl {
  kind: 'color';
  /** Absent when the file has no readable colour here. */
  value?: Rgba;
  fallback: Rgba;
  notation?: ColorNotation;
  /** What another value writes to follow this colour, and where that works. */
  reference?: { text: string; scope: string };
  /** The target reads it, and paints nothing with it. */
  isUnpainted?: boolean;
}

export interface SliderControl extends BaseControl {
  kind: 'slider';
  value?: number;
  fallback: number;
  min: number;
  max: number;
  step?: number;
  /** What may be typed, where that is more than the slider spans. */
  limits?: { min?: number; max?: number };
  /** Makes the value a text that ends in this. */
  unit?: string;
}

export interface TextControl extends BaseControl {
  kind: 'text';
  value: string;
  placeholder?: string;
  suggestions?: readonly string[];
  /** Gives it the pane's width and several lines. */
  isMultiline?: boolean;
  /** Makes it a field for a number. */
  range?: { min?: number; max?: number };
}

export interface ChoiceControl extends BaseControl {
  kind: 'choice';
  value?: string;
  options: readonly string[];
  /** What to show for each option, where that is not the option itself. */
  labels?: readonly string[];
}

export interface ToggleControl extends BaseControl {
  kind: 'toggle';
  value: boolean;
  /** What is written when it is on. By default `true`. */
  written?: JsonValue;
}

export interface ChecklistControl extends BaseControl {
  kind: 'checklist';
  value: readonly string[];
  options: readonly string[];
}

export interface TagsControl extends BaseControl {
  kind: 'tags';
  value: readonly string[];
  most: number;
}

/** Texts as they are written, a field each. */
export interface ListControl extends BaseControl {
  kind: 'list';
  value: readonly string[];
}

/** Text that is made from the theme, to be read and copied. */
export interface OutputControl extends BaseControl {
  kind: 'output';
  value: string;
}

export interface TranslationsControl extends BaseControl {
  kind: 'translations';
  /** Language and text, in the file's order. */
  value: readonly (readonly [string, string])[];
  isRequired: boolean;
  isMultiline: boolean;
}

/** A picture as the JSON names it, and the theme's file that this leads to. */
export interface PictureChoice {
  reference: string;
  path?: string;
}

export interface PictureControl extends BaseControl {
  kind: 'picture';
  value?: PictureChoice;
  slot: PictureSlot;
}

export interface GalleryControl extends BaseControl {
  kind: 'gallery';
  value: readonly PictureChoice[];
  slot: PictureSlot;
  most: number;
}

/** A value that may be written as an expression, and may come from somewhere else than the selected block. */
export interface PropertyControl extends BaseControl {
  kind: 'property';
  type: 'text' | 'number' | 'boolean' | 'color';
  /** As it is written; empty when unset. */
  value: string;
  suggestions?: readonly string[];
  /** What it comes to, where that differs from what is written. */
  result?: string;
  color?: Rgba;
  notation?: ColorNotation;
  /** The places that the value goes through, such as a style and then a variable. */
  origins: readonly { label: string; source: Source }[];
  /** Shown only when the designer asks for every property. */
  isRare: boolean;
}

export interface ActionControl extends BaseControl {
  kind: 'action';
  edits: readonly FileEdit[];
  /** Asked first, in place of making `edits`. */
  question?: Question;
  /** Made after the edits, to show what they added. */
  viewingChange?: ViewingChange;
}

export type Control =
  | PropertyControl
  | ActionControl
  | ColorControl
  | SliderControl
  | TextControl
  | ChoiceControl
  | ToggleControl
  | ChecklistControl
  | TagsControl
  | ListControl
  | OutputControl
  | TranslationsControl
  | PictureControl
  | GalleryControl;

export function allControls(panels: readonly ControlPanel[]): Control[] {
  return panels.flatMap((panel) => panel.groups.flatMap((group) => group.controls));
}

/** The changes that give a control a value, or with none take its key out. */
export function changesFor(control: Control, value: JsonValue | undefined): JsonChange[] {
  const { pointer } = control.source;
  return value === undefined
    ? [{ kind: 'remove', pointer, prune: true }]
    : [...(control.alongside ?? []), { kind: 'set', pointer, value }];
}
