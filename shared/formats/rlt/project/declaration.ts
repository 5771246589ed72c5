import { isJsonArray, isJsonObject, type JsonObject, type JsonValue } from '../../../document/json-value';
import { childPointer, type Source } from '../../../document/pointer';
import { jsonOf, type TextFile } from '../../../theme/files';
import { memoize } from '../language/memo';

/** A value as it is written, and where. */
export interface Setting {
  /** In the file's own spelling. */
  name: string;
  value: JsonValue;
  source: Source;
}

export type Settings = ReadonlyMap<string, Setting>;

/** A JSON object, read as the app reads it. */
export interface Declaration {
  source: Source;
  /** By key in lower case. An options object is spread out, as in `textoptions.fontsize`. */
  settings: Settings;
}

const OPTION_OBJECTS = /^(\w+options|colorize(background|rating)?|stroke|scale|markers|plotposition)$/;

/** Spellings that real themes use in place of the manual's. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(widthstretch|isstretchwidth)$/, 'stretchwidth'],
  [/^colorizebackgroundoptions\b/, 'colorizebackground'],
  [/^(colorize(?:background)?)\.isenabled$/, '$1.enabled'],
  [/^itemstackoptions\.template$/, 'itemstackoptions.itemtemplate'],
];

export const canonicalKey = memoize((path): string =>
  ALIASES.reduce((key, [alias, name]) => key.replace(alias, name), path.trim().toLowerCase()),
);

export function below({ file, pointer }: Source, key: string | number): Source {
  return { file, pointer: childPointer(pointer, key) };
}

/** The members of an object whose keys are names, such as variables. */
export function membersOf(setting: Pick<Setting, 'value' | 'source'> | undefined): Setting[] {
  const object = setting?.value;
  if (!setting || !isJsonObject(object)) return [];
  return Object.keys(object).map((name) => ({
    name,
    value: object[name] ?? null,
    source: below(setting.source, name),
  }));
}

/** The setting under its key, or each of its members when it is an options object. */
export function spread(key: string, setting: Setting): [string, Setting][] {
  const isOptions = isJsonObject(setting.value) && OPTION_OBJECTS.test(key.slice(key.lastIndexOf('.') + 1));
  if (!isOptions) return [[key, setting]];
  return membersOf(setting).flatMap((member) => spread(canonicalKey(`${key}.${member.name}`), member));
}

// A parsed object belongs to one version of one file, so unedited files are read once.
const declarations = new WeakMap<JsonObject, Declaration>();
const NONE: readonly Declaration[] = [];
const lists = new WeakMap<readonly JsonValue[], Declaration[]>();

export function declarationOf(
  setting: Pick<Setting, 'value' | 'source'> | undefined,
): Declaration | undefined {
  if (!setting || !isJsonObject(setting.value)) return undefined;
  const known = declarations.get(setting.value);
  if (known) return known;
  const entries = membersOf(setting).flatMap((member) => spread(canonicalKey(member.name), member));
  const declaration = { source: setting.source, settings: new Map(entries) };
  declarations.set(setting.value, declaration);
  return declaration;
}

/** The objects of a list. One object in its place counts as a list of one. */
export function declarationsOf(
  setting: Pick<Setting, 'value' | 'source'> | undefined,
): readonly Declaration[] {
  if (!setting) return NONE;
  const { value, source } = setting;
  if (!isJsonArray(value)) return [declarationOf(setting) ?? []].flat();
  const known = lists.get(value);
  if (known) return known;
  const list = value.flatMap(
    (item, index) => declarationOf({ value: item, source: below(source, index) }) ?? [],
  );
  lists.set(value, list);
  return list;
}

export function contentOf(file: TextFile): Setting {
  return { name: '', value: jsonOf(file).value ?? null, source: { file: file.path, pointer: '' } };
}

/** A key's value as text, with no expression evaluated. Empty text counts as absent. */
export function literal(declaration: Declaration | undefined, key: string): string | undefined {
  const value = declaration?.settings.get(key)?.value;
  return value === undefined || typeof value === 'object' || value === '' ? undefined : String(value);
}

export function literals(setting: Setting | undefined): string[] {
  const items = isJsonArray(setting?.value) ? setting.value : [];
  return items.flatMap((item) => (typeof item === 'object' ? [] : String(item)));
}

/** Where a key stands, or would stand. `path` is in the manual's spelling, as in `TextOptions.FontSize`. */
export function sourceFor({ source, settings }: Declaration, path: string): Source {
  const own = settings.get(canonicalKey(path));
  if (own) return own.source;
  const keys = path.split('.');
  const holder = canonicalKey(keys.slice(0, -1).join('.'));
  const sibling = holder
    ? [...settings].find(([key]) => key.slice(0, key.lastIndexOf('.')) === holder)
    : undefined;
  if (!sibling) return keys.reduce(below, source);
  // The options object may be spelt in another case, and must not be written twice.
  return { file: source.file, pointer: sibling[1].source.pointer.replace(/[^/]*$/, keys.at(-1) ?? '') };
}
