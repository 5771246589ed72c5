// Values that come from a view's data or the theme's variables, described without the format's syntax.
import type { Rgba } from '../../color/rgba';

export type ValueType = 'text' | 'number' | 'boolean' | 'color' | 'date' | 'picture' | 'list';

/** A change that a value goes through before it is shown, such as into capitals. */
export interface Conversion {
  id: string;
  label: string;
  /** Absent where it takes none. */
  parameter?: string;
}

/** Stands for a value that is kept elsewhere. A `formula` is too intricate for words, so its label is its own text. */
export interface Binding {
  /** How the format writes it, without its conversion. */
  reference: string;
  label: string;
  origin: 'data' | 'variable' | 'argument' | 'translation' | 'formula';
  conversion?: Conversion;
}

/** A value is a run of plain text and bindings. */
export type Piece = string | Binding;

/** One line of the field picker. */
export interface DataField {
  piece: Piece;
  label: string;
  group: string;
  type: ValueType;
  sample: string;
  color?: Rgba;
}

export function isBinding(piece: Piece | undefined): piece is Binding {
  return typeof piece === 'object';
}

/** The value as text, if nothing in it is bound. */
export function plainText(pieces: readonly Piece[]): string | undefined {
  return pieces.every((piece) => typeof piece === 'string') ? pieces.join('') : undefined;
}

/** Those whose labels have every word of the query. A label that is the query comes first, with its group. */
export function searchFields(fields: readonly DataField[], query: string): DataField[] {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const words = wordsOf(query);
  const found = fields.filter(({ label, piece }) => {
    const text = `${label} ${isBinding(piece) ? piece.reference : ''}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const exact = found.find(({ label }) => wordsOf(label).join() === words.join());
  const rank = (field: DataField): number => Number(field === exact) + Number(field.group === exact?.group);
  return found.sort((a, b) => rank(b) - rank(a));
}
