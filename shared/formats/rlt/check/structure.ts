// Ajv cannot judge these files: keys match in any case, numbers may be text, and almost any value may be an expression.
import { isJsonArray, isJsonObject, type JsonObject } from '../../../document/json-value';
import { childPointer } from '../../../document/pointer';
import { closestWord } from '../../../spelling';
import { jsonOf, type TextFile } from '../../../theme/files';
import { quote } from '../../../wording';
import type { Schema } from '../../contract/schema';
import { removalOf, renameTo, replaceWith } from '../../contract/schema-findings';
import type { Role } from '../project/place';
import { BLOCK } from '../schemas/block';
import { schemaOfRole } from '../schemas/files';
import { memberOf, rootVisit, visit, type Visit } from '../schemas/navigate';
import { Report } from './report';
import { checkLiteral } from './values';

/** Their values are checked where they are used, with variables and arguments put in. */
const BLOCK_FILES: readonly Role[] = ['layer', 'component', 'style', 'trigger'];

const reports = new WeakMap<TextFile, Report>();

/** It depends on the one file, so an unedited file is checked once. */
export function structureOf(file: TextFile, role: Role): Report {
  const known = reports.get(file);
  if (known) return known;
  const report = new Report(new Map([[file.path, file]]));
  checkStructure(file, role, report);
  reports.set(file, report);
  return report;
}

function checkStructure(file: TextFile, role: Role, report: Report): void {
  const { value: root } = jsonOf(file);
  const schema = schemaOfRole(role);
  if (root === undefined || !schema) return;
  for (const place of visit(rootVisit(root, schema))) {
    const { value, schema: expected, holder } = place;
    const source = { file: file.path, pointer: place.pointer };
    if (holder?.schema?.properties && place.pointer === childPointer(holder.pointer, place.key))
      checkKey(place, holder.schema, file.path, report);
    if (!expected || value === null) continue;

    const wanted = expected.type ?? (expected.properties && 'object');
    const block = place.key === '' ? 'The file' : quote(place.key);
    const isContainer = wanted === 'object' || wanted === 'array';
    const fits = isJsonArray(value)
      ? expected.items !== undefined
      : isJsonObject(value)
        ? isContainer
        : !isContainer || value === 'null' || value === '';
    if (wanted !== undefined && !fits) {
      const kind =
        wanted === 'array'
          ? 'a list in brackets [ ]'
          : wanted === 'object'
            ? 'a block in braces { }'
            : 'a single value';
      const isVital =
        place.pointer === '' ||
        holder?.schema?.required?.includes(memberOf(holder.schema, place.key)?.name ?? '');
      report.add(isVital ? 'error' : 'warning', 'schema/type', source, `${block} must be ${kind}.`);
    } else if (isJsonObject(value)) checkRequired(value, expected, source, report);
    else if (typeof value !== 'object' && !BLOCK_FILES.includes(role))
      checkLiteral(String(value), expected, source, report);
  }
}

function checkRequired(
  object: JsonObject,
  schema: Schema,
  { file, pointer }: { file: string; pointer: string },
  report: Report,
): void {
  for (const key of schema.required ?? []) {
    const [name = key, value] =
      Object.entries(object).find(([each]) => each.toLowerCase() === key.toLowerCase()) ?? [];
    if (value !== undefined && value !== null && value !== '') continue;
    const wanted = schema.properties?.[key];
    const sample = wanted?.$ref ? { BlockType: 'stack', Items: [] } : wanted?.enum?.[0];
    const source = { file, pointer: childPointer(pointer, name) };
    const fixes = sample === undefined ? [] : [replaceWith(source.pointer, sample, `Add ${quote(key)}`)];
    // The app does without one link or option, but not without a whole file.
    report.add(
      pointer === '' ? 'error' : 'warning',
      'schema/missing-key',
      source,
      `${quote(key)} is missing. ${wanted?.description ?? ''}`,
      { fixes },
    );
  }
}

function checkKey(
  { key, value, pointer, schema, holder }: Visit,
  within: Schema,
  file: string,
  report: Report,
): void {
  const source = { file, pointer };
  const name = memberOf(within, key)?.name;
  if (name !== undefined && name !== key) {
    report.add('hint', 'key/case', source, `The manual spells this ${quote(name)}.`, {
      mark: 'key',
      fixes: [renameTo(pointer, name)],
    });
  }
  const isMeantAsStyle =
    name === 'StyleName' && /\/(blockroot|items\/\d+|\w*template)$/i.test(holder?.pointer ?? '');
  if ((schema && !isMeantAsStyle) || key === '$schema') return;

  const home = isMeantAsStyle ? undefined : homeOf(key, within);
  const meant = isMeantAsStyle
    ? 'Style'
    : home === undefined
      ? (closestWord(key, Object.keys(within.properties ?? {})) ?? endingIn(key, within))
      : undefined;
  const advice =
    meant === undefined
      ? home === undefined
        ? ''
        : ` It belongs ${home}.`
      : ` Did you mean ${quote(meant)}?`;
  // The app reads keys in any case.
  const isFree =
    meant !== undefined &&
    !Object.keys(holder?.value ?? {}).some((other) => other.toLowerCase() === meant.toLowerCase());
  report.add('warning', 'schema/unknown-key', source, `The app ignores ${quote(key)} here.${advice}`, {
    mark: 'key',
    fixes: isFree ? [renameTo(pointer, meant)] : home === undefined ? removalOf(pointer, value) : [],
  });
}

/** As `Type` is to `ShapeType`. */
function endingIn(key: string, within: Schema): string | undefined {
  const matches = Object.keys(within.properties ?? {}).filter((name) =>
    name.toLowerCase().endsWith(key.toLowerCase()),
  );
  return matches.length === 1 ? matches[0] : undefined;
}

function homeOf(key: string, within: Schema): string | undefined {
  if (within.properties !== BLOCK.properties)
    return within.required || !memberOf(BLOCK, key) ? undefined : 'on a block';
  const options = Object.entries(BLOCK.properties ?? {}).find(([, schema]) => memberOf(schema, key))?.[0];
  return options === undefined ? undefined : `in ${quote(options)}`;
}
