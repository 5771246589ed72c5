import { parseHex } from '../../../color/hex';
import { nodeAt, pointerAt } from '../../../document/json-document';
import { lastKey, parentPointer, type Source } from '../../../document/pointer';
import { endOf } from '../../../document/text';
import { isOwn, jsonOf, textFileAt, type TextFile, type ThemeFiles } from '../../../theme/files';
import { storedPath } from '../../../theme/unicode-names';
import { quote } from '../../../wording';
import type { Assist, Completions } from '../../contract/assist';
import type { Viewing } from '../../contract/viewing';
import { chosenScreen, environmentOf } from '../boards';
import { documentOf, documentsIn } from '../documents/document';
import { ENVIRONMENT_NAMES, environmentValue } from '../language/environment';
import { isColorField, reference } from '../language/references';
import { textOf, toJson, valueAtPath, type Value } from '../language/value';
import { Typefaces } from '../layout/typefaces';
import { pathBeside } from '../project/assets';
import { chosenEntry, entriesOf } from '../project/entries';
import { fragmentsOf, plainConstants, themeOf, type Theme } from '../project/theme';
import { refusal } from './additions';
import { mentionsIn, type Mention } from './mentions';

function themeFiles(files: ThemeFiles): TextFile[] {
  const paths = new Set(entriesOf(files).flatMap((entry) => [entry, ...fragmentsOf(files, entry)]));
  return [...paths].filter(isOwn).flatMap((path) => textFileAt(files, path) ?? []);
}

/** The chosen entry, unless the file is only another's. A document's file sees that document's constants. */
function scopeOf(
  files: ThemeFiles,
  file: TextFile,
  viewing: Viewing = {},
): Pick<Theme, 'constants' | 'colors' | 'styles' | 'environment'> {
  const environment = environmentOf(chosenScreen(viewing), viewing);
  const entries = [chosenEntry(files, viewing), ...entriesOf(files)];
  const owner = entries.find((entry) => entry === file.path || fragmentsOf(files, entry).includes(file.path));
  const theme = themeOf(files, owner ?? chosenEntry(files, viewing), environment);
  const root =
    owner === undefined
      ? documentsIn(files).find((each) => file.path.startsWith(each.replace(/[^/]*$/, '')))
      : undefined;
  if (root === undefined) return theme;
  const { constants, styles } = documentOf(files, root, environment);
  return { ...theme, constants, styles: new Map([...theme.styles, ...styles]) };
}

function mentionAt(file: TextFile, offset: number): Mention | undefined {
  return mentionsIn(file).find(({ range }) => range.offset <= offset && offset <= endOf(range));
}

function stringAround(
  file: TextFile,
  offset: number,
): { start: number; end: number; text: string; pointer: string } | undefined {
  const pointer = pointerAt(jsonOf(file), offset);
  const node = nodeAt(jsonOf(file), pointer);
  if (node?.type !== 'string' || offset <= node.offset) return undefined;
  const end = endOf(node) - Number(node.length > 1 && file.text[endOf(node) - 1] === '"');
  return offset > end ? undefined : { start: node.offset + 1, end, text: String(node.value), pointer };
}

function complete(
  files: ThemeFiles,
  file: TextFile,
  offset: number,
  viewing?: Viewing,
): Completions | undefined {
  const around = stringAround(file, offset);
  if (!around) return undefined;
  const { start, end, pointer } = around;
  const whole = { offset: start, length: end - start };
  if (lastKey(parentPointer(pointer)) === 'assets') {
    const paths = [...files.keys()].filter(
      (path) => isOwn(path) && textFileAt(files, path) && !entriesOf(files).includes(path),
    );
    return file.path.includes('/')
      ? undefined
      : { range: whole, items: paths.map((text) => ({ text, kind: 'file' })) };
  }

  const [before, after] = [file.text.slice(start, offset), file.text.slice(offset, end)];
  const isInExpression = before.startsWith('${expr(');
  const isInStyle = /\/(styles?|stateStyles|partStyles)\//i.test(pointer);
  if (!isInExpression && !isInStyle && !before.startsWith('$')) return undefined;
  const typed = /\$(\{[\w.-]*)?$/.exec(before)?.[0] ?? '';
  const rest = typed ? (/^[\w.-]*\}?/.exec(after)?.[0] ?? '') : '';
  const range = isInExpression
    ? { offset: offset - typed.length, length: typed.length + rest.length }
    : whole;

  const { constants, colors, environment } = scopeOf(files, file, viewing);
  const item = (namespace: string, name: string, value: unknown): Completions['items'][number] => ({
    text: reference(namespace, name),
    kind: 'variable',
    detail: typeof value === 'string' ? value : JSON.stringify(value),
  });
  const tokens = plainConstants(constants).map(([name, value]) => item('constant', name, toJson(value)));
  const key = lastKey(pointer);
  if (key === 'font')
    return { range, items: Array.from(Typefaces.of(files).ids, (id) => item('font', id, '')) };
  if (isColorField(key) && !isInExpression)
    return {
      range,
      items: [
        ...Array.from(colors, ([name, value]) => item('color', name, textOf(value))),
        ...tokens.filter(({ detail }) => /^(#|\$\{color)/.test(detail ?? '')),
      ],
    };
  return {
    range,
    items: [
      ...tokens,
      ...ENVIRONMENT_NAMES.map((name) => item('env', name, environmentValue(environment, name))),
    ],
  };
}

function definition(
  files: ThemeFiles,
  file: TextFile,
  offset: number,
  viewing?: Viewing,
): Source | undefined {
  const { constants, colors, styles } = scopeOf(files, file, viewing);
  const mention = mentionAt(file, offset);
  if (mention) {
    // The whole name counts, whichever of its steps the cursor is on.
    let { path, range } = mention;
    for (const next of mention.isDefinition ? [] : mentionsIn(file))
      if (next.range.offset === endOf(range) + 1 && next.path.startsWith(`${path}.`))
        ({ path, range } = next);
    const winner: Value | undefined =
      (path.startsWith('colors.') ? colors.get(path.slice('colors.'.length)) : undefined) ??
      valueAtPath(constants, path);
    return (
      winner?.source ??
      themeFiles(files)
        .flatMap(mentionsIn)
        .find((each) => each.isDefinition && each.path === path)
    );
  }
  const text = stringAround(file, offset)?.text ?? '';
  const path = storedPath(files, pathBeside(file.path, text));
  return textFileAt(files, path) ? { file: path, pointer: '' } : styles.get(text)?.from.source;
}

export const assist: Assist = {
  complete,
  definition,

  renaming(files, file, offset) {
    const mention = mentionAt(file, offset);
    if (!mention || mention.path === 'colors') return undefined;
    const { path } = mention;
    const isColor = path.startsWith('colors.');
    const own = themeFiles(files);
    // Apps in the theme's folder see its colours, but have constants of their own.
    const apps = isColor
      ? [...files.values()].filter(
          (each): each is TextFile => each.kind === 'text' && isOwn(each.path) && !own.includes(each),
        )
      : [];
    const all = [
      ...own.flatMap(mentionsIn),
      ...apps.flatMap(mentionsIn).filter(({ isDefinition }) => !isDefinition),
    ];
    const namesakes = all.filter((each) => each.path === path);
    if (!namesakes.includes(mention) || !namesakes.some(({ isDefinition }) => isDefinition)) return undefined;
    const name = path.slice(path.lastIndexOf('.') + 1);
    const isGroup = all.some((each) => each.path.startsWith(`${path}.`));
    return {
      noun: isGroup ? 'group' : isColor ? 'colour' : 'constant',
      name,
      to(wanted) {
        const broken = own.find((each) => jsonOf(each).fault);
        if (broken)
          throw refusal(`Fix the syntax error in ${broken.path} first, or its uses could be missed.`);
        if (!/^[\w-]+$/.test(wanted)) throw refusal('Use only letters, digits, _ and -.');
        const target = path.slice(0, -name.length) + wanted;
        const isTaken =
          ['colors', 'styles'].includes(target) ||
          all.some((each) => each.isDefinition && each.path === target);
        if (wanted !== name && isTaken) throw refusal(`The name ${quote(wanted)} is taken.`);
        return [...new Set(namesakes.map((each) => each.file))].map((changed) => ({
          file: changed,
          edits: namesakes
            .filter((each) => each.file === changed)
            .map(({ range }) => ({ ...range, content: wanted })),
        }));
      },
    };
  },

  *swatches(file) {
    for (const { 0: whole, 1: hex = '', index } of file.text.matchAll(/"(#[\da-f]{6})"/gi)) {
      const color = parseHex(hex, 'none');
      if (color) yield { color, range: { offset: index, length: whole.length } };
    }
  },
};
