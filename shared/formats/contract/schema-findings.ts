import type { DefinedError, ValidateFunction } from 'ajv';
import { isJsonArray, isJsonObject, valueAt, type JsonValue } from '../../document/json-value';
import { childPointer, lastKey, parentPointer, pointerKeys, type Pointer } from '../../document/pointer';
import { closestWord } from '../../spelling';
import type { QuickFix } from '../../theme/diagnostic';
import type { Finding } from '../../theme/report';
import { count, listOf, quote } from '../../wording';
import { childSchema, sampleOf, type Schema } from './schema';

export interface SchemaRules {
  schema: Schema;
  validate: ValidateFunction;
  /** The format's own fixes for a refused value. */
  fixesFor(pointer: Pointer, value: JsonValue): QuickFix[];
}

/** Ajv's verdicts in a designer's words, one for each place. */
export function schemaFindings(root: JsonValue, rules: SchemaRules): Finding[] {
  if (rules.validate(root)) return [];
  const findings = new Map<string, Finding>();
  for (const error of rules.validate.errors as DefinedError[]) {
    // Ajv reports a bad key twice: once for the rule that it breaks, once as `propertyNames`.
    if (error.propertyName !== undefined) continue;
    const finding = explain(error, root, rules);
    const place = `${finding.mark === 'key' ? 'key' : 'value'} ${finding.pointer}`;
    if (!findings.has(place)) findings.set(place, finding);
  }
  return [...findings.values()];
}

export function schemaAt(schema: Schema, pointer: Pointer): Schema | undefined {
  return pointerKeys(pointer).reduce(childSchema, schema);
}

export function replaceWith(
  pointer: Pointer,
  value: JsonValue,
  title = `Change to ${quote(value)}`,
): QuickFix {
  return { title, changes: [{ kind: 'set', pointer, value }] };
}

/** The known key, not yet in `object`, that `key` is probably meant to be. */
export function intendedKey(
  key: string,
  object: JsonValue | undefined,
  schema: Schema | undefined,
): string | undefined {
  const unused = Object.keys(schema?.properties ?? {}).filter(
    (known) => !(isJsonObject(object) && Object.hasOwn(object, known)),
  );
  return closestWord(key, unused);
}

export function renameTo(pointer: Pointer, key: string): QuickFix {
  return { title: `Rename to ${quote(key)}`, changes: [{ kind: 'rename', pointer, key }] };
}

function removal(pointer: Pointer): QuickFix {
  return { title: `Remove ${nameOf(pointer)}`, changes: [{ kind: 'remove', pointer }] };
}

function explain(error: DefinedError, root: JsonValue, rules: SchemaRules): Finding {
  const at = error.instancePath;
  const schema = schemaAt(rules.schema, at);
  const value = valueAt(root, at) ?? null;
  const severity = 'error';

  if (error.keyword === 'required') {
    const key = error.params.missingProperty;
    const pointer = childPointer(at, key);
    const wanted = childSchema(schema, key);
    const misspelt = Object.keys(value ?? {}).find(
      (other) => !childSchema(schema, other) && intendedKey(other, value, schema) === key,
    );
    const sample = sampleOf(wanted);
    const fixes = [
      ...(misspelt === undefined ? [] : [renameTo(childPointer(at, misspelt), key)]),
      ...(sample === undefined ? [] : [replaceWith(pointer, sample, `Add ${quote(key)}`)]),
    ];
    const message = `${quote(key)} is missing${at && ` from ${nameOf(at)}`}. ${wanted?.description ?? ''}`;
    return { severity, code: 'schema/missing-key', pointer, message: message.trim(), fixes };
  }

  if (error.keyword === 'additionalProperties') {
    const key = error.params.additionalProperty;
    const pointer = childPointer(at, key);
    const meant = intendedKey(key, value, schema);
    const advice = meant
      ? `Did you mean ${quote(meant)}?`
      : `It takes ${listOf(Object.keys(schema?.properties ?? {}), 'and')}.`;
    const fixes = [...(meant ? [renameTo(pointer, meant)] : []), removal(pointer)];
    const message = `${nameOf(at)} has no key ${quote(key)}. ${advice}`;
    return { severity, code: 'schema/unknown-key', pointer, mark: 'key', message, fixes };
  }

  if (error.keyword === 'propertyNames') {
    const key = error.params.propertyName;
    const pointer = childPointer(at, key);
    const message = `${quote(key)} ${schema?.propertyNames?.patternErrorMessage ?? 'is not allowed here.'}`;
    const stem = key.toLowerCase().split(/[-_ ]/)[0] ?? '';
    const isUsable = new RegExp(schema?.propertyNames?.pattern ?? '').test(stem);
    const isFree = valueAt(value, childPointer('', stem)) === undefined;
    const fixes = [...(isUsable && isFree ? [renameTo(pointer, stem)] : []), removal(pointer)];
    return { severity, code: 'schema/bad-key', pointer, mark: 'key', message, fixes };
  }

  const { name, message, better } = explainValue(error, value, schema);
  const fixes = better === undefined ? rules.fixesFor(at, value) : [replaceWith(at, better)];
  const isRequired = schemaAt(rules.schema, parentPointer(at))?.required?.includes(lastKey(at));
  const isBlank = value === null || (typeof value !== 'number' && Object.keys(value).length === 0);
  if (at && !isRequired && isBlank && typeof value !== 'boolean') fixes.push(removal(at));
  return { severity, code: `schema/${name}`, pointer: at, message, fixes };
}

const TYPE_NAMES: Record<NonNullable<Schema['type']>, string> = {
  object: 'a block in braces { }',
  array: 'a list in brackets [ ]',
  string: 'text in double quotes',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
};

function explainValue(
  error: DefinedError,
  value: JsonValue,
  schema: Schema | undefined,
): { name: string; message: string; better?: JsonValue } {
  const subject = nameOf(error.instancePath);
  switch (error.keyword) {
    case 'type': {
      const found = isJsonArray(value) ? 'a list' : isJsonObject(value) ? 'a block' : quote(value);
      const message = `${subject} must be ${TYPE_NAMES[schema?.type ?? 'string']}, not ${found}.`;
      return { name: 'type', message, better: convert(value, schema) };
    }
    case 'enum': {
      const message = `${quote(value)} is not one of ${listOf(schema?.enum ?? [], 'or')}.`;
      const better = typeof value === 'string' ? closestWord(value, schema?.enum ?? []) : undefined;
      return { name: 'choice', message, better };
    }
    case 'pattern':
      return {
        name: 'pattern',
        message: `${quote(value)} ${schema?.patternErrorMessage ?? 'is not allowed.'}`,
      };
    case 'minLength': {
      const fault =
        value === '' ? 'cannot be empty' : `needs at least ${count(error.params.limit, 'character')}`;
      return { name: 'length', message: `${subject} ${fault}.` };
    }
    case 'maxLength':
      return {
        name: 'length',
        message: `${subject} is longer than ${count(error.params.limit, 'character')}.`,
      };
    case 'minimum':
    case 'maximum': {
      const { limit } = error.params;
      const side = error.keyword === 'minimum' ? 'least' : 'most';
      return { name: 'range', message: `${subject} must be at ${side} ${limit}.`, better: limit };
    }
    case 'minItems':
    case 'minProperties':
      return { name: 'count', message: `${subject} needs at least ${count(error.params.limit, 'item')}.` };
    case 'maxItems':
      return { name: 'count', message: `${subject} can hold at most ${count(error.params.limit, 'item')}.` };
    default:
      return { name: 'invalid', message: `${subject} ${error.message ?? 'is not allowed'}.` };
  }
}

/** The same value as the type that the schema wants, where that is plain to see. */
function convert(value: JsonValue, schema: Schema | undefined): JsonValue | undefined {
  const type = schema?.type;
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) return undefined;
    if (type === 'integer') return Math.round(value);
    return type === 'string' && !schema?.pattern && !schema?.enum ? String(value) : undefined;
  }
  if (typeof value !== 'string') return undefined;
  if (type === 'array') return [value];
  if (type === 'boolean') return /^(true|false)$/i.test(value) ? value.toLowerCase() === 'true' : undefined;
  const isNumeric = (type === 'number' || type === 'integer') && /^\d+(\.\d+)?(px|dp)?$/.test(value);
  return isNumeric ? parseFloat(value) : undefined;
}

function nameOf(pointer: Pointer): string {
  if (pointer === '') return 'The file';
  const key = lastKey(pointer);
  return /^\d+$/.test(key) ? `item ${Number(key) + 1} of ${nameOf(parentPointer(pointer))}` : quote(key);
}
