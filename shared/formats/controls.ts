import type { Rgba } from '../color/rgba';
import type { JsonChange } from '../document/json-edit';
import type { JsonValue } from '../document/json-value';
import type { Source } from '../document/pointer';
import type { PictureSlot } from '../theme/picture-slot';

/** The inspector as plain data: a format describes its controls, and the window draws them. */
export interface ControlPanel {
  id: string;
  label: string;
  groups: readonly { label: string; controls: readonly Control[] }[];
}

interface BaseControl {
  source: Source;
  label: string;
  help: string;
  /** The key is in the file and may be taken out. */
  canUnset: boolean;
  /** Made along with any value, such as a sibling key that the schema then demands. */
  alongside?: readonly JsonChange[];
  /** A remark about the present value. */
  note?: string;
}

export interface ColorControl extends BaseControl {
  kind: 'color';
  /** Absent when the file has no readable colour here. */
  value?: Rgba;
  fallback: Rgba;
  contrast?: { ratio: number; needed: number; against: string };
}

export interface SliderControl extends BaseControl {
  kind: 'slider';
  value?: number;
  fallback: number;
  min: number;
  max: number;
}

export interface TextControl extends BaseControl {
  kind: 'text';
  value: string;
  placeholder?: string;
  suggestions?: readonly string[];
}

export interface ChoiceControl extends BaseControl {
  kind: 'choice';
  value?: string;
  options: readonly string[];
}

export interface ToggleControl extends BaseControl {
  kind: 'toggle';
  value: boolean;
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

export type Control =
  | ColorControl
  | SliderControl
  | TextControl
  | ChoiceControl
  | ToggleControl
  | ChecklistControl
  | TagsControl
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
