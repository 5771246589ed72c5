import { nodeAt, pointerAt } from '../../../document/json-document';
import { isJsonObject } from '../../../document/json-value';
import { isWithin, type Source } from '../../../document/pointer';
import { endOf } from '../../../document/text';
import { jsonOf, type TextFile, type ThemeFiles } from '../../../theme/files';
import type { Completions } from '../../contract/assist';
import { checkBlocks, contextAt } from '../check/blocks';
import { VARYING, type Context } from '../check/context';
import { trace } from '../check/expressions';
import { Report } from '../check/report';
import { blockKeys } from '../check/settings';
import { renderTypeOf } from '../data/roots';
import { rootShape, type Shape } from '../data/shape';
import { CONVERTERS } from '../language/converters';
import { LOOP_NAMES } from '../language/evaluator';
import { toText } from '../language/value';
import { membersOf } from '../project/declaration';
import { definitionNames, fontReference, imageReference, levelsOf } from '../project/lookup';
import { projectOf } from '../project/project';
import { textIn, type Visit } from '../schemas/navigate';
import { valueAt } from './symbols';

type Items = Completions['items'];

export function complete(files: ThemeFiles, file: TextFile, offset: number): Completions | undefined {
  const document = jsonOf(file);
  const source = { file: file.path, pointer: pointerAt(document, offset) };
  const node = nodeAt(document, source.pointer);
  if (node?.type !== 'string' || offset <= node.offset || offset >= endOf(node)) return undefined;
  const project = projectOf(files);
  const before = file.text.slice(node.offset + 1, offset);
  const after = /^\w*/.exec(file.text.slice(offset, endOf(node)))?.[0] ?? '';
  const replacing = (typed: string, items: Items): Completions => ({
    items,
    range: { offset: offset - typed.length, length: typed.length + after.length },
  });

  const open = unclosed(before);
  if (open?.startsWith('[')) {
    const strings = project.localizations
      .flatMap(({ settings }) => membersOf(settings.get('strings')).reverse())
      .reverse();
    const byKey = new Map(
      strings.map(({ name, value }) => [
        name,
        { text: name, kind: 'reference', detail: toText(value) } as const,
      ]),
    );
    return replacing(open.slice(1), [...byKey.values()]);
  }
  if (open !== undefined) {
    const typed = /\w*$/.exec(open)?.[0] ?? '';
    return replacing(typed, inExpression(open.slice(1, open.length - typed.length), files, source));
  }
  const place = valueAt(file, source.pointer);
  const items = place ? wholeValues(place, files, source) : [];
  return items.length > 0
    ? { items, range: { offset: node.offset + 1, length: node.length - 2 } }
    : undefined;
}

/** From the innermost brace or bracket that is still open. What was closed inside it reads as varying. */
function unclosed(text: string): string | undefined {
  const flat = text.replace(/\{[^{}]*\}|\[[^[\]{}]*\]/g, VARYING);
  return flat === text ? /[{[][^{[]*$/.exec(text)?.[0] : unclosed(flat);
}

function inExpression(start: string, files: ThemeFiles, source: Source): Items {
  if (/converter\s*=\s*$/i.test(start))
    return CONVERTERS.map(({ name, help }) => ({ text: name, kind: 'function', detail: help }));
  if (/,\s*$/.test(start))
    return (/converter/i.test(start) ? ['Parameter=', 'Parameters='] : ['Converter=']).map((text) => ({
      text,
      kind: 'function',
    }));
  if (start.includes(',')) return [];

  const path = start.trim().split('.').slice(0, -1);
  const contexts = contextsAt(files, source, /^(parent)?item$/i.test(path[0] ?? ''));
  const fields = fieldsOf(
    contexts
      .map((context) => trace(path, context))
      .flatMap(({ shape, missing }) => (missing === undefined ? shape : [])),
  );
  if (path.length > 0) return fields;
  const variables = [...(contexts[0]?.variables.values() ?? [])];
  return [
    ...Object.keys(LOOP_NAMES).map((text) => ({ text, kind: 'field' }) as const),
    ...fields,
    ...variables.map(
      ({ name, value }) =>
        ({ text: name, kind: 'variable', detail: toText(value).replace(VARYING, 'varies') }) as const,
    ),
  ];
}

function fieldsOf(shapes: readonly Shape[]): Items {
  const fields = [...new Set(shapes)].flatMap((shape) =>
    shape
      .names()
      .map((text) => [text, { text, kind: 'field', detail: shape.field(text)?.example() }] as const),
  );
  return [...new Map(fields).values()];
}

/** What is known at a place. To know its `Item`, the layouts that lead there have to be walked. */
function contextsAt(files: ThemeFiles, source: Source, needsItem: boolean): Context[] {
  const project = projectOf(files);
  const layout = project.layouts.find(({ folder }) => source.file.startsWith(folder));
  if (!needsItem)
    return [
      {
        ...contextAt(project, levelsOf(project, source.file)),
        roots: rootShape(layout && renderTypeOf(layout)),
      },
    ];

  let found: Context[] = [];
  let depth = -1;
  checkBlocks(
    layout ? { ...project, layouts: [layout], levels: new Map() } : project,
    new Report(files),
    ({ source: holder }, context) => {
      if (!isWithin(source, holder) || holder.pointer.length < depth) return;
      if (holder.pointer.length > depth) [found, depth] = [[], holder.pointer.length];
      found.push(context);
    },
  );
  return found;
}

function wholeValues({ schema, key, holder }: Visit, files: ThemeFiles, source: Source): Items {
  const project = projectOf(files);
  const levels = levelsOf(project, source.file);
  const isImage =
    key.toLowerCase() === 'source' &&
    isJsonObject(holder?.value) &&
    textIn(holder.value, 'blocktype')?.toLowerCase() === 'image';
  const as = (kind: Items[number]['kind'], texts: readonly string[]): Items =>
    texts.map((text) => ({ text, kind }));
  const meaning = isImage ? 'image' : schema?.format;
  switch (meaning) {
    case 'image':
      return as(
        'file',
        levels.flatMap(({ images }) => Array.from(images.values(), imageReference)),
      );
    case 'font':
      return as('file', Array.from(project.fonts.values(), fontReference));
    case 'component':
    case 'style':
    case 'trigger':
      return as('reference', definitionNames(levels, meaning));
    case 'key':
      return as('field', blockKeys());
    default:
      return [];
  }
}
