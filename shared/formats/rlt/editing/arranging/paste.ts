// Pastes blocks, and adds what they need. Nothing of the receiving theme's is changed: its variables, translations and fonts
// are used as they are, and a component, a style or a picture that differs from its namesake arrives under a new name.
import { parseJson } from '../../../../document/json-document';
import { changeJson } from '../../../../document/json-edit';
import { fragmentOf } from '../../../../document/json-fragment';
import { isJsonArray, isJsonObject, sameJson, type JsonValue } from '../../../../document/json-value';
import { EditBuilder, type Mark } from '../../../../editing/edit-builder';
import { stemOf } from '../../../../theme/asset-names';
import type { ThemeFile } from '../../../../theme/files';
import { foldName } from '../../../../theme/unicode-names';
import type { Arranged, Clipping, Destination } from '../../../contract/arranging';
import { entry as format } from '../../entry';
import { Arguments } from '../../language/arguments';
import { literal, membersOf } from '../../project/declaration';
import { findDefinition, findFont, findImage, imageReference } from '../../project/lookup';
import { placeOf } from '../../project/place';
import { projectOf, type Level } from '../../project/project';
import { variablesFor } from '../../project/variables';
import { pathTo } from '../outline';
import { kindsNamedBy, mayNameFile, type Copied } from './copy';
import { addDefinition, claimPath, createFile, freeName } from './definitions';
import { fillArguments, listAt, objectAt, rewriteStrings, stringsIn, type WrittenString } from './keys';
import { land, requireNoCycle } from './landing';
import { selecting } from './selection';
import { slotAt } from './slots';
import { levelsAt, refusal, type Stage, type Subject } from './stage';
import { componentOf } from './structure';

/** New names, by the kind of thing and its old name. */
type Renamed = Map<string, string>;

export function paste(stage: Stage, clipping: Clipping, to: Destination): Arranged {
  const { content } = clipping;
  if (clipping.format !== format.id || !isJsonObject(content) || !isJsonArray(content.blocks))
    throw refusal('What was copied is not a block of a league graphic.');
  const copied = content as unknown as Copied;
  const edit = new EditBuilder(stage.inputs.files);
  const slot = slotAt(stage, stage.require(to.parent), to.index);
  const { parent } = slot;
  const levels = levelsAt(parent.entry);
  const isSameTheme = copied.themeId === literal(stage.inputs.project.manifest, 'themeid');

  const marks = land(stage, edit, slot, copied.blocks, to);
  for (const [index, { args, component }] of copied.blocks.entries()) {
    const mark = marks[index];
    const isAtHome = isSameTheme && component === componentOf(parent);
    if (mark && args && !isAtHome) fillArguments(edit, mark, new Arguments(new Map(args)));
  }
  const renamed: Renamed = new Map();
  const copies = bringAssets(stage, levels, clipping.assets, copied, renamed);
  const respelt = (string: WrittenString): string => respell(stage, copied, renamed, string);
  const missing = copied.definitions.filter(
    ({ kind, references: [reference = ''] }) => !isSameTheme || !findDefinition(levels, kind, reference),
  );
  for (const definition of missing) {
    const name = bringDefinition(edit, levels, definition, respelt);
    for (const each of definition.references) renamed.set(`${definition.kind} ${each}`, name);
  }
  for (const mark of marks) rewriteStrings(edit, mark, respelt);
  bringVariables(stage, edit, parent, copied, respelt);
  bringTranslations(stage, edit, copied);
  requireNoCycle(edit, parent, marks);
  return { ...selecting(edit, parent, marks), copies };
}

function respell(
  { inputs }: Stage,
  { translations }: Copied,
  renamed: Renamed,
  string: WrittenString,
): string {
  const kinds = [...kindsNamedBy(string), ...(mayNameFile(string) ? ['picture'] : [])];
  const name = kinds.map((kind) => renamed.get(`${kind} ${string.text}`)).find(Boolean);
  if (name !== undefined || inputs.project.localizations.length > 0) return name ?? string.text;
  // A theme with no languages has nowhere to keep a translation.
  return string.text.replace(
    /(?<!\/\/)\[([^[\]]+)\]/g,
    (whole, key: string) => translations.find((each) => each.key === key)?.texts[''] ?? whole,
  );
}

/** By length and checksum, since a revision means nothing in another folder. */
function isSamePicture(own: ThemeFile, other: ThemeFile): boolean {
  if (own.kind !== 'asset' || other.kind !== 'asset') return false;
  return own.bytes === other.bytes && own.picture?.checksum === other.picture?.checksum;
}

function bringAssets(
  { inputs: { project, files } }: Stage,
  levels: readonly Level[],
  assets: readonly ThemeFile[],
  { namedPictures }: Copied,
  renamed: Renamed,
): Arranged['copies'] {
  const taken = new Set([...files.keys()].map(foldName));
  return assets.flatMap((from) => {
    const isFont = placeOf(from.path)?.role === 'font';
    const own = isFont ? findFont(project, stemOf(from.path)) : findImage(levels, imageReference(from));
    const references = namedPictures.find(({ path }) => path === from.path)?.references ?? [];
    if (own && (references.length === 0 || isSamePicture(own, from))) return [];
    const wanted = isFont ? from.path : `images/${imageReference(from)}`;
    // An earlier paste may have brought it under a numbered name.
    const isNumbered = ({ path }: ThemeFile): boolean => path.replace(/-\d+(?=\.\w+$)/, '') === wanted;
    const earlier = own && [...files.values()].find((file) => isNumbered(file) && isSamePicture(file, from));
    const path = earlier?.path ?? claimPath(taken, wanted);
    if (path !== wanted)
      for (const each of references) renamed.set(`picture ${each}`, imageReference({ path }));
    return earlier ? [] : { from, to: path };
  });
}

/** @returns The name that it has in the receiving theme. */
function bringDefinition(
  edit: EditBuilder,
  levels: readonly Level[],
  { kind, references: [reference = ''], fragment }: Copied['definitions'][number],
  respelt: (string: WrittenString) => string,
): string {
  const changes = stringsIn(parseJson(fragment.text).value, { file: '', pointer: '' })
    .filter((string) => respelt(string) !== string.text)
    .map((string) => ({ kind: 'set', pointer: string.source.pointer, value: respelt(string) }) as const);
  const text = changeJson(fragment.text, changes) ?? fragment.text;
  const content = unnamed(parseJson(text).value, kind);
  // Its twin may have come with an earlier paste, under a numbered name.
  const stem = (name: string): string => name.replace(/^.*[/\\]|\d+$/g, '').toLowerCase();
  const twin = levels
    .flatMap(({ definitions }) => definitions)
    .filter((each) => each.kind === kind && each.name !== undefined && stem(each.name) === stem(reference))
    .find(({ declaration }) => sameJson(unnamed(edit.valueOf(edit.mark(declaration.source)), kind), content));
  if (twin?.name !== undefined) return twin.name;
  const name = freeName(projectOf(edit.files), kind, reference);
  addDefinition(edit, kind, name, { ...fragment, text });
  return name;
}

function unnamed(value: JsonValue | undefined, kind: string): JsonValue | undefined {
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([key]) => key.toLowerCase() !== `${kind}name`));
}

function bringVariables(
  { inputs: { project, options } }: Stage,
  edit: EditBuilder,
  { entry }: Subject,
  { variables }: Copied,
  respelt: (string: WrittenString) => string,
): void {
  const known = new Set(variablesFor(project, levelsAt(entry), options).keys());
  for (const { declaration } of pathTo(entry))
    for (const { name } of membersOf(declaration?.settings.get('vars'))) known.add(name.toLowerCase());
  for (const { name, value, option } of variables.filter((each) => !known.has(each.name.toLowerCase()))) {
    if (option)
      edit.insert(listAt(edit, globalFile(edit, 'public_properties'), 'Properties'), Infinity, option);
    else {
      const text =
        typeof value === 'string' && respelt({ text: value, key: '', holder: {}, source: entry.item.source });
      edit.insert(globalFile(edit, 'global_vars'), Infinity, fragmentOf(text || value), name);
    }
  }
}

function globalFile(edit: EditBuilder, name: string): Mark {
  const file = [...edit.files.keys()].find((path) => path.toLowerCase() === `globals/${name}.json`);
  return file === undefined
    ? createFile(edit, 'globals', name, fragmentOf({}))
    : edit.markNow({ file, pointer: '' });
}

function bringTranslations(
  { inputs: { project } }: Stage,
  edit: EditBuilder,
  { translations }: Copied,
): void {
  for (const localization of project.localizations) {
    const known = membersOf(localization.settings.get('strings')).map(({ name }) => name);
    const id = literal(localization, 'id')?.toLowerCase() ?? '';
    for (const { key, texts } of translations.filter((each) => !known.includes(each.key))) {
      const strings = objectAt(edit, edit.mark(localization.source), 'Strings');
      edit.insert(strings, Infinity, fragmentOf(texts[id] ?? texts[''] ?? key), key);
    }
  }
}
