// The design pane for one block: a format says what acts on the block and how to change it, and the window draws that.
import type { ColorNotation } from '../../color/notation';
import type { Rgba } from '../../color/rgba';
import type { Source } from '../../document/pointer';
import type { FileEdit } from '../../theme/edit';
import type { Question } from './controls';
import type { Binding, Conversion, DataField, Piece, ValueType } from './data';

export interface BlockSheet {
  name: Property;
  style?: Property;
  sections: readonly Section[];
  visibility: Visibility;
  /** Absent for a block that can have none. */
  conditions?: Conditions;
}

export interface Section {
  label: string;
  /** The properties of a row stand side by side. */
  rows: readonly (readonly Property[])[];
  /** An optional section comes after the conditions, and shows only its heading while it is `unused`. */
  optional?: 'used' | 'unused';
}

export type OptionIcon =
  | 'left'
  | 'center'
  | 'right'
  | 'top'
  | 'middle'
  | 'bottom'
  | 'text-left'
  | 'text-center'
  | 'text-right'
  | 'text-top'
  | 'text-middle'
  | 'text-bottom'
  | 'across'
  | 'down'
  | 'rectangle'
  | 'ellipse'
  | 'ascending'
  | 'descending';

export interface Option {
  id: string;
  label: string;
  /** Options that all have one are drawn as toggles. */
  icon?: OptionIcon;
}

export type SizeMode = 'fixed' | 'hug' | 'fill';

export interface Property {
  label: string;
  /** Stands inside the field, where the label is too long for that. */
  short?: string;
  /** A `field` holds one binding and nothing else. */
  type: ValueType | 'choice' | 'field';
  /** Where an edit lands. */
  source: Source;
  /** What is in force, whether it is the block's own or inherited. Empty where nothing sets it. */
  value: readonly Piece[];
  /** What that comes to in the chosen copy, or else what holds by default. */
  result: string;
  /** It stands for several values, which differ. */
  isMixed?: boolean;
  color?: Rgba;
  notation?: ColorNotation;
  /** Where an inherited value comes from. */
  from?: { label: string; source: Source };
  note?: string;
  options?: readonly Option[];
  min?: number;
  max?: number;
  sizing?: { mode: SizeMode | undefined; modes: readonly SizeMode[]; set: (mode: SizeMode) => FileEdit[] };
  /** Of a margin or a padding: left, top, right and bottom. Of a radius: its corners. */
  sides?: readonly Property[];
  /** What one of `sides` is called, where that is not a side. */
  sideNoun?: string;

  set: (value: readonly Piece[]) => FileEdit[];
  /** Takes the block's own value out. Absent where it has none. */
  reset?: () => FileEdit[];
  /** What it can be bound to. There are thousands, so ask only to show them. */
  fields?: () => DataField[];
  /** Those that suit a binding of its value, each with what it would give. */
  conversions?: (binding: Binding) => (Conversion & { sample: string })[];
  /** Lets the theme's users choose the value. */
  makeOption?: Question;
}

/** "Position is 1", in parts that are edited like any other property. */
export interface Test {
  subject: Property;
  comparison: Property;
  operand?: Property;
}

/** How many of a block's copies something holds for. */
export interface Matches {
  count: number;
  total: number;
}

export interface Visibility {
  /** `true` or `false`. Set to a binding, it becomes a test of that. */
  property: Property;
  test?: Test;
  /** In place of a test that is too intricate for a sentence. */
  written?: string;
  matches: Matches;
}

export interface Sentence {
  tests: readonly (Test & { joiner: 'When' | 'and' | 'or'; remove?: () => FileEdit[] })[];
  /** The tests that it has room for. */
  additions: readonly { joiner: 'and' | 'or'; add: (subject: Piece) => FileEdit[] }[];
  effects: readonly { target: Property; value: Property; remove?: () => FileEdit[] }[];
  addEffect: () => FileEdit[];
}

export interface Condition {
  source: Source;
  /** Says which other blocks a change reaches. */
  sharing?: string;
  /** Its text, where it is too intricate for a sentence. */
  content: Sentence | string;
  matches: Matches;
  remove?: () => FileEdit[];
}

export interface Conditions {
  list: readonly Condition[];
  /** What a test can be about. */
  fields: () => DataField[];
  add: (subject: Piece) => FileEdit[];
}
