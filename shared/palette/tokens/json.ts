// Telling the kinds of JSON token file apart, and their sets and modes.
import {
  isJsonObject,
  stringAt,
  stringEntriesAt,
  stringsAt,
  valueAt,
  type JsonObject,
  type JsonValue,
} from '../../document/json-value';
import { StudioError } from '../../errors';
import { sheetsOf, type Definition } from './definitions';
import { collectionDefinitions, figmaDefinitions, membersOf } from './figma';
import { brightnessNamed, type Sheet } from './token';
import { definitionsIn, holdsTokens, isToken } from './tree';

/** Gives the content of another file, by the path that this one calls it. */
export type OtherFiles = (path: string) => JsonValue | undefined;

export function jsonSheets(root: JsonValue, others: OtherFiles): Sheet[] {
  const readers = [
    materialDefinitions,
    figmaDefinitions,
    collectionDefinitions,
    resolverDefinitions,
    setDefinitions,
  ];
  for (const read of readers) {
    const definitions = read(root, others);
    if (definitions.length > 0) return sheetsOf(definitions);
  }
  // Figma's own export is a file for each mode.
  const name = stringAt(root, '/$extensions/com.figma.modeName') ?? '';
  return sheetsOf(definitionsIn(root)).map((sheet) =>
    sheet.name ? sheet : { ...sheet, name, brightness: brightnessNamed(name) },
  );
}

function materialDefinitions(root: JsonValue): Definition[] {
  const schemes = valueAt(root, '/schemes');
  return Object.keys(isJsonObject(schemes) && !holdsTokens(schemes) ? schemes : {}).flatMap((scheme) =>
    stringEntriesAt(schemes, `/${scheme}`).map(([name, text]) => ({
      name,
      keys: [name],
      value: { text },
      type: 'color',
      mode: { group: '', name: scheme },
    })),
  );
}

/** The other files that a DTCG resolver takes tokens from. */
export function filesNamedBy(root: JsonValue | undefined): string[] {
  const within = (node: JsonValue): string[] => [
    stringAt(node, '/$ref')?.split('#')[0] ?? '',
    ...membersOf(node).flatMap(within),
  ];
  return root && valueAt(root, '/resolutionOrder') ? [...new Set(within(root))].filter(Boolean) : [];
}

/** A DTCG resolver: sets that always hold, and modifiers with a list of sources for each context. */
function resolverDefinitions(root: JsonValue, others: OtherFiles): Definition[] {
  const followed = (node: JsonValue): JsonValue => {
    const reference = stringAt(node, '/$ref');
    if (reference === undefined) return node;
    const [path = '', pointer = ''] = reference.split('#');
    const found = valueAt(path ? others(path) : root, pointer);
    if (found !== undefined) return found;
    throw new StudioError(
      'palette/unresolved',
      `It takes its tokens from ${reference}, which is not at hand. Give the file that holds them, or run "convert" on this one with that in its folder.`,
    );
  };
  const sourcesOf = (list: JsonValue | undefined, depth = 0): Definition[] =>
    membersOf(list)
      .map(followed)
      .flatMap((source) =>
        depth === 0 && Array.isArray(valueAt(source, '/sources'))
          ? sourcesOf(valueAt(source, '/sources'), 1)
          : definitionsIn(source),
      );
  return membersOf(valueAt(root, '/resolutionOrder'))
    .map(followed)
    .flatMap((step, index) => {
      const contexts = valueAt(step, '/contexts');
      if (!isJsonObject(contexts)) return sourcesOf(valueAt(step, '/sources'));
      const first = stringAt(step, '/default');
      return Object.entries(contexts)
        .sort(([a], [b]) => Number(b === first) - Number(a === first))
        .flatMap(([name, sources]) => {
          const mode = { group: String(index), name };
          return sourcesOf(sources).map((each) => ({ ...each, mode }));
        });
    });
}

/** Tokens Studio's sets, whose names are no part of their tokens' names. */
function setDefinitions(file: JsonValue): Definition[] {
  const isOld = isJsonObject(valueAt(file, '/values')) && valueAt(file, '/usedTokenSet') !== undefined;
  const root = isOld ? valueAt(file, '/values') : file;
  if (!isJsonObject(root)) return [];
  const order = [...stringsAt(file, '/$metadata/tokenSetOrder'), ...Object.keys(root)];
  const names = [...new Set(order)].filter((name) => !name.startsWith('$') && Object.hasOwn(root, name));
  if (names.some((name) => isToken(root[name]))) return [];
  const sets = new Map(
    names.map((set) => [
      set,
      definitionsIn(root[set]).map((each) => ({ ...each, keys: [each.name, `${set}.${each.name}`] })),
    ]),
  );
  const isStated = isOld || '$themes' in root || valueAt(root, '/$metadata/tokenSetOrder') !== undefined;
  if (!isStated && !refersWithinSets(root, [...sets.values()].flat())) return [];

  const themed = membersOf(valueAt(file, '/$themes')).flatMap((theme) => {
    const mode = { group: stringAt(theme, '/group') ?? '', name: stringAt(theme, '/name') ?? '' };
    const states = new Map(stringEntriesAt(theme, '/selectedTokenSets'));
    return [...sets].flatMap(([set, definitions]) => {
      const state = states.get(set) ?? 'disabled';
      return state === 'disabled'
        ? []
        : definitions.map((each) => ({ ...each, mode, isSource: state === 'source' }));
    });
  });
  if (themed.length > 0) return themed;
  return [...sets].flatMap(([set, definitions]) => {
    const name = brightnessNamed(set);
    return name ? definitions.map((each) => ({ ...each, mode: { group: '', name } })) : definitions;
  });
}

/** Without its metadata, a file of sets shows itself by aliases that leave the set out. */
function refersWithinSets(root: JsonObject, definitions: readonly Definition[]): boolean {
  const names = new Set(definitions.map(({ name }) => name));
  return definitions.some(({ value }) => {
    const alias = 'text' in value ? /\{([^{}]+)\}/.exec(value.text)?.[1] : undefined;
    return alias !== undefined && names.has(alias) && !valueAt(root, `/${alias.replaceAll('.', '/')}`);
  });
}
