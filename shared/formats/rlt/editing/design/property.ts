// One key of a block, or any other written value, as a property of the design pane.
import { notationOf } from '../../../../color/notation';
import type { JsonValue } from '../../../../document/json-value';
import type { Source } from '../../../../document/pointer';
import type { FileEdit } from '../../../../theme/edit';
import { isBinding, plainText, type DataField, type ValueType } from '../../../contract/data';
import type { Property } from '../../../contract/sheet';
import { parseColor } from '../../language/color';
import { isTrue, sameText, toNumber, toText } from '../../language/value';
import { canonicalKey, sourceFor, type Declaration } from '../../project/declaration';
import { conversionsFor } from './conversions';
import { removeAt, setAt } from './edits';
import { evaluated, fieldsOf, picturesOf, sampleOf, typeOf } from './fields';
import { optionQuestion } from './options';
import { readPieces, writeBinding, writePieces } from './pieces';
import { inForce, isEditable, type InForce, type Subject } from './subject';

export interface Look extends Pick<Property, 'label' | 'short' | 'type' | 'options' | 'min' | 'max'> {
  /** What holds while nothing sets it. */
  fallback?: string;
}

export interface Key extends Look {
  /** In the manual's spelling. Of several, the first that is set counts, and a new value goes to the first. */
  paths: readonly string[];
  /** The variable that the app reads while nothing sets it. */
  byDefault?: string;
}

/** Where a value is read from and written to. */
export interface Slot {
  found: InForce | undefined;
  source: Source;
  write: (value: JsonValue) => FileEdit[];
  reset?: () => FileEdit[];
}

const BINDS_TO: Record<Property['type'], readonly ValueType[]> = {
  text: ['text', 'number', 'date'],
  date: ['date'],
  number: ['number'],
  boolean: ['boolean'],
  color: ['color'],
  picture: ['picture'],
  list: ['list'],
  choice: ['text'],
  field: ['text', 'number', 'boolean', 'date', 'color', 'picture', 'list'],
};

/** @param owner The block that a new value is written on. */
export function slotOf(subject: Subject, paths: readonly string[], owner = subject.declaration): Slot {
  const path = paths.find((each) => inForce(subject, each)) ?? paths[0] ?? '';
  const found = inForce(subject, path);
  if (!isEditable(subject, found)) {
    const source = sourceFor(owner, path);
    return { found, source, write: (value) => setAt(source, value) };
  }
  return ownSlot(found);
}

export function ownSlot(found: InForce): Slot {
  const { source, value: before } = found.setting;
  return {
    found,
    source,
    write: (value) => (toText(value) === toText(before) ? [] : setAt(source, value)),
    reset: () => removeAt(source),
  };
}

export function keyProperty(subject: Subject, key: Key, owner?: Declaration): Property {
  const { base, shown } = subject;
  const slot = slotOf(subject, key.paths, owner);
  const variable = key.byDefault === undefined ? undefined : base.variable(key.byDefault.toLowerCase());
  const found = slot.found ?? (variable && { setting: variable, properties: base, from: 'the theme' });
  const isTriggered = key.paths.some((path) => shown.settings.get(canonicalKey(path))?.via === 'trigger');
  return {
    ...propertyIn(subject, key, { ...slot, found }),
    note: isTriggered ? `A condition changes ${key.label} here.` : undefined,
  };
}

export function propertyIn(subject: Subject, look: Look, { found, source, write, reset }: Slot): Property {
  const { base } = subject;
  const { label, short, type, min, max, fallback = '' } = look;
  const { setting, properties = base, from } = found ?? {};
  const written = setting && typeof setting.value !== 'object' ? String(setting.value) : '';
  // What a calling block wrote is read with that block's arguments.
  const around = { ...properties.scope, ...setting?.outer };
  const value = readPieces(written, around);
  const outcome = sampleOf(properties.valueOf(setting)) || (written === '' ? fallback : '');
  const known = look.options?.find(({ id }) => sameText(id, outcome));
  const result = known?.id ?? outcome;
  const isStray = look.options && !known && result !== '' && !look.options[0]?.icon;
  const options = isStray ? [...(look.options ?? []), { id: result, label: result }] : look.options;
  const described = { label, short, type, source, result, options, min, max };
  const isFixed = value.every((piece) => !isBinding(piece) || piece.origin === 'variable');

  return {
    ...described,
    value,
    color: type === 'color' ? parseColor(result) : undefined,
    notation: notationOf(plainText(value) ?? ''),
    from: setting && from !== undefined ? { label: from, source: setting.source } : undefined,
    set(pieces) {
      const text = writePieces(pieces, around, written);
      const isUnchanged = setting && from === undefined && text === written;
      return isUnchanged ? [] : write(pieces.some(isBinding) ? text : typed(text, type, setting?.value));
    },
    reset,
    fields: () => fieldsFor(subject, type),
    conversions(binding) {
      if (binding.origin === 'formula' || binding.origin === 'translation') return [];
      const plain = evaluated(properties, binding.reference);
      return conversionsFor(typeOf(plain, binding.reference)).map((conversion) => ({
        ...conversion,
        sample: sampleOf(evaluated(properties, writeBinding({ ...binding, conversion }, around))),
      }));
    },
    makeOption: isFixed && type !== 'list' ? optionQuestion(subject, described, write) : undefined,
  };
}

export function fieldsFor(subject: Subject, type: Property['type']): DataField[] {
  const fields = fieldsOf(subject).filter(
    (field) =>
      BINDS_TO[type].includes(field.type) && (type !== 'choice' || /^The theme|^Arguments/.test(field.group)),
  );
  if (type !== 'picture') return fields;
  const inRow = fields.filter(({ group }) => group === 'This row');
  return [...inRow, ...picturesOf(subject), ...fields.slice(inRow.length)];
}

/** Numbers and booleans are written as such. A text that was a number, as an argument may be, stays one. */
function typed(written: string, type: Property['type'], before: JsonValue | undefined): JsonValue {
  if (type === 'boolean') return isTrue(written);
  const number = toNumber(written);
  const isNumeric = type === 'number' || (typeof before === 'number' && String(number) === written);
  return isNumeric ? (number ?? written) : written;
}
