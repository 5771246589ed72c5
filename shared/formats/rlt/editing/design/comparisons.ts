// A condition's expression as "subject, comparison, operand", and back.
import type { JsonValue } from '../../../../document/json-value';
import type { FileEdit } from '../../../../theme/edit';
import { isBinding, plainText, type Binding, type Piece, type ValueType } from '../../../contract/data';
import type { Test } from '../../../contract/sheet';
import { findConverter } from '../../language/converters';
import { sameText, toNumber, toText } from '../../language/value';
import type { Applied } from '../../layout/properties';
import type { Setting } from '../../project/declaration';
import { removeAt } from './edits';
import { evaluated, typeOf } from './fields';
import { readPieces, writeBinding, writePieces } from './pieces';
import { fieldsFor, ownSlot, propertyIn, type Slot } from './property';
import type { Subject } from './subject';

/** A condition without a converter, and one that must equal its `ConditionValue`. */
const [IS_TRUE, EQUALS_VALUE] = ['True', 'Value'];

/** By converter. */
const WORDS = new Map([
  [IS_TRUE, 'is true'],
  [EQUALS_VALUE, 'is'],
  ['BoolReverse', 'is false'],
  ['NumberEquals', 'is'],
  ['NumberNotEquals', 'is not'],
  ['NumberGreater', 'is above'],
  ['NumberLess', 'is below'],
  ['NumberIsEven', 'is even'],
  ['NumberIsOdd', 'is odd'],
  ['NumberIsZero', 'is zero'],
  ['NumberIsNotZero', 'is not zero'],
  ['StringEquals', 'is'],
  ['EnumEquals', 'is'],
  ['StringNotEquals', 'is not'],
  ['EmptyObjectToFalse', 'is not empty'],
  ['EmptyObjectToTrue', 'is empty'],
]);
const PRESENCE = ['EmptyObjectToFalse', 'EmptyObjectToTrue'];
const WORDING = ['StringEquals', 'StringNotEquals', ...PRESENCE];
/** The first is what a new test starts with. */
const OFFERED: Record<ValueType, readonly string[]> = {
  number: [...WORDS.keys()].filter((id) => id.startsWith('Number')),
  boolean: [IS_TRUE, 'BoolReverse'],
  text: WORDING,
  color: WORDING,
  date: PRESENCE,
  picture: PRESENCE,
  list: PRESENCE,
};

function typeIn({ base }: Subject, { reference }: Binding): ValueType {
  return typeOf(evaluated(base, reference), reference);
}

/** Without an operand, it compares with what the first row has. */
function expressionOf(subject: Subject, binding: Binding, id: string, operand?: string): string {
  const { base, uses } = subject;
  const needs = findConverter(id)?.needs;
  const sample = evaluated(uses[0]?.properties ?? base, binding.reference);
  const fits =
    operand !== undefined && (needs !== 'number' || /[{<]/.test(operand) || toNumber(operand) !== undefined);
  const first =
    needs === 'number' ? String(toNumber(sample) ?? 0) : writePieces([toText(sample)], base.scope);
  const parameter = needs && (fits ? operand : first);
  const conversion = id === IS_TRUE ? undefined : { id, label: '', parameter };
  return writeBinding({ ...binding, conversion }, base.scope);
}

/** The likeliest test of a field. */
export function firstTest(subject: Subject, piece: Piece | undefined): JsonValue {
  if (!isBinding(piece)) return true;
  return expressionOf(subject, piece, OFFERED[typeIn(subject, piece)][0] ?? IS_TRUE);
}

/**
 * Undefined for one that is too intricate for a sentence.
 * @param write Puts another expression in the place of `actual`.
 */
export function testOf(
  subject: Subject,
  actual: Applied,
  expected: Setting | undefined,
  { source, write }: Pick<Slot, 'source' | 'write'> = ownSlot({ setting: actual, properties: subject.base }),
): Test | undefined {
  const { base } = subject;
  const [binding, ...rest] = readPieces(toText(actual.value), { ...base.scope, ...actual.outer });
  if (!isBinding(binding) || rest.length > 0 || /formula|translation/.test(binding.origin)) return undefined;
  const { conversion } = binding;
  const id = conversion?.id ?? (expected ? EQUALS_VALUE : IS_TRUE);
  const needs = findConverter(id)?.needs;
  const isNegated = conversion && expected && !sameText(expected.value, true);
  const lacksParameter = needs !== undefined && conversion?.parameter === undefined;
  if (!WORDS.has(id) || isNegated || lacksParameter || typeof expected?.value === 'object') return undefined;

  const plain = { ...binding, conversion: undefined };
  const operand = id === EQUALS_VALUE ? toText(expected?.value) : conversion?.parameter;
  const offered = OFFERED[typeIn(subject, plain)];
  const rewrite = (expression: JsonValue): FileEdit[] => [
    ...write(expression),
    ...(expected ? removeAt(expected.source) : []),
  ];
  const compared = { label: 'Compared with', type: needs ?? 'text' } as const;
  const parameter: Slot = {
    found: { setting: { ...actual, value: operand ?? '' }, properties: base },
    source,
    write: (value) =>
      toText(value) === operand ? [] : write(expressionOf(subject, plain, id, toText(value))),
  };
  const value = expected && ownSlot({ setting: expected, properties: base });
  // One that is in use stands in for the offered one of the same words.
  const ids = [...offered.map((each) => (WORDS.get(each) === WORDS.get(id) ? id : each)), id];

  return {
    subject: {
      label: 'Field',
      type: 'field',
      source,
      value: [plain],
      result: '',
      fields: () => fieldsFor(subject, 'field'),
      set([next]) {
        if (!isBinding(next) || next.reference === plain.reference) return [];
        if (typeIn(subject, next) !== typeIn(subject, plain)) return rewrite(firstTest(subject, next));
        return write(id === EQUALS_VALUE ? next.reference : expressionOf(subject, next, id, operand));
      },
    },
    comparison: {
      label: 'Comparison',
      type: 'choice',
      source,
      value: [id],
      result: id,
      options: Array.from(new Set(ids), (each) => ({ id: each, label: WORDS.get(each) ?? each })),
      set(pieces) {
        const next = plainText(pieces) ?? id;
        return next === id ? [] : rewrite(expressionOf(subject, plain, next, operand));
      },
    },
    operand:
      id === EQUALS_VALUE && value
        ? propertyIn(subject, compared, { ...value, reset: undefined })
        : needs && propertyIn(subject, compared, parameter),
  };
}
