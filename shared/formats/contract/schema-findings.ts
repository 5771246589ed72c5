import type { DefinedError, ValidateFunction } from 'ajv';
import { nodeAt, type JsonDocument } from '../../document/json-document';
import { isJsonArray, isJsonObject, valueAt, type JsonValue } from '../../document/json-value';
import { childPointer, lastKey, parentPointer, pointerKeys, type Pointer } from '../../document/pointer';
import { endOf } from '../../document/text';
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
  /** What a key that the schema refuses is meant to be. */
  keyFor?(key: string): string | undefined;
  /** Has each number as it is written. Its value has lost the 0 of `1.10`. */
  document?: JsonDocument;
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

function isBlank(value: JsonValue | undefined): boolean {
  return value === null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
}

/** The last resort for a key that has no place. Its title shows all that goes, so there is none for a block or a long text. */
export function removalOf(pointer: Pointer, value: JsonValue | undefined): QuickFix[] {
  const shown = quote(value ?? null);
  if (!isBlank(value) && (typeof value === 'object' || shown.endsWith('…'))) return [];
  const loss = isBlank(value)
    ? ''
    : typeof value === 'number'
      ? ' and its number'
      : ` and its value ${shown}`;
  return [{ title: `Remove ${nameOf(pointer)}${loss}`, changes: [{ kind: 'remove', pointer }] }];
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
    const fixes = meant ? [renameTo(pointer, meant)] : removalOf(pointer, valueAt(root, pointer));
    const message = `${nameOf(at)} has no key ${quote(key)}. ${advice}`;
    return { severity, code: 'schema/unknown-key', pointer, mark: 'key', message, fixes };
  }

  if (error.keyword === 'propertyNames') {
    const key = error.params.propertyName;
    const pointer = childPointer(at, key);
    const [meant, own] = [rules.keyFor?.(key), valueAt(root, pointer)];
    const rival = meant === undefined ? undefined : valueAt(value, childPointer('', meant));
    const advice = rival === undefined ? '' : ` There is a ${quote(meant)} already, so keep one of the two.`;
    const message = `${quote(key)} ${schema?.propertyNames?.patternErrorMessage ?? 'is not allowed here.'}${advice}`;
    const isSpare = isBlank(own) || own === rival;
    const fixes =
      meant !== undefined && rival === undefined
        ? [renameTo(pointer, meant)]
        : isSpare
          ? removalOf(pointer, own)
          : [];
    return { severity, code: 'schema/bad-key', pointer, mark: 'key', message, fixes };
  }

  const node = rules.document && nodeAt(rules.document, at);
  const digits = node?.type === 'number' ? rules.document?.text.slice(node.offset, endOf(node)) : undefined;
  const { name, message, better } = explainValue(error, value, schema, digits);
  const fixes = better === undefined ? rules.fixesFor(at, value) : [replaceWith(at, better)];
  if (schema?.type === 'array' && typeof value === 'string' && better === undefined)
    fixes.push(
      replaceWith(
        at,
        value
          .split(/[,،]/)
          .map((item) => item.trim())
          .filter(Boolean),
      ),
      replaceWith(at, [value]),
    );
  const isRequired = schemaAt(rules.schema, parentPointer(at))?.required?.includes(lastKey(at));
  if (at && !isRequired && isBlank(value)) fixes.push(...removalOf(at, value));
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
  digits: string | undefined,
): { name: string; message: string; better?: JsonValue } {
  const subject = nameOf(error.instancePath);
  switch (error.keyword) {
    case 'type': {
      const found = isJsonArray(value)
        ? 'a list'
        : isJsonObject(value)
          ? 'a block'
          : (digits ?? quote(value));
      const message = `${subject} must be ${TYPE_NAMES[schema?.type ?? 'string']}, not ${found}.`;
      return { name: 'type', message, better: convert(value, schema, digits) };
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
function convert(
  value: JsonValue,
  schema: Schema | undefined,
  digits: string | undefined,
): JsonValue | undefined {
  const type = schema?.type;
  if (typeof value === 'number') {
    if (type === 'integer') return Number.isFinite(value) ? Math.round(value) : undefined;
    const fits = type === 'string' && !schema?.enum && new RegExp(schema?.pattern ?? '').test(digits ?? '');
    return fits ? digits : undefined;
  }
  if (typeof value !== 'string') return undefined;
  // With a comma, it may be one item or several.
  if (type === 'array') return /[,،]/.test(value) ? undefined : [value];
  if (type === 'boolean') return /^(true|false)$/i.test(value) ? value.toLowerCase() === 'true' : undefined;
  const isNumeric =
    (type === 'number' || type === 'integer') && /^-?\d{1,9}(\.\d{1,6})?(px|dp)?$/.test(value);
  return isNumeric ? parseFloat(value) : undefined;
}

function nameOf(pointer: Pointer): string {
  if (pointer === '') return 'The file';
  const key = lastKey(pointer);
  return /^\d+$/.test(key) ? `item ${Number(key) + 1} of ${nameOf(parentPointer(pointer))}` : quote(key);
}
