// Figma's variables, as its REST API and the common export plugins write them.
import { isJsonArray, isJsonObject, stringAt, valueAt, type JsonValue } from '../../document/json-value';
import { cssOfValue, type Definition } from './definitions';
import { definitionsIn, holdsTokens } from './tree';

/** The members of a list or of a map. */
export function membersOf(value: JsonValue | undefined): readonly JsonValue[] {
  return isJsonArray(value) ? value : isJsonObject(value) ? Object.values(value) : [];
}

function entriesOf(value: JsonValue | undefined): [string, JsonValue][] {
  return isJsonObject(value) ? Object.entries(value) : [];
}

/** None for a file of another kind. */
export function figmaDefinitions(file: JsonValue): Definition[] {
  const root = valueAt(file, '/meta/variables') ? (valueAt(file, '/meta') ?? file) : file;
  const listed = valueAt(root, '/variableCollections') ?? valueAt(root, '/collections');
  const collections = listed ? membersOf(listed) : isJsonArray(root) ? root : [root];
  const modeNames = new Map(collections.flatMap(modesOf));
  return [...new Set([root, ...collections])].flatMap((collection) => {
    const group = stringAt(collection, '/name') ?? '';
    return [
      ...membersOf(valueAt(collection, '/variables')).flatMap((variable) =>
        entriesOf(valueAt(variable, '/valuesByMode')).flatMap(([id, value]) => {
          // An alias into a library that was not exported still has its value here.
          const resolved = valueAt(valueAt(variable, '/resolvedValuesByMode'), `/${id}/resolvedValue`);
          const mode = {
            group: stringAt(variable, '/variableCollectionId') ?? group,
            name: modeNames.get(id) ?? id,
          };
          return definitionOf(variable, resolved ?? value, mode);
        }),
      ),
      ...membersOf(valueAt(collection, '/modes')).flatMap((mode) =>
        membersOf(valueAt(mode, '/variables')).flatMap((variable) =>
          definitionOf(variable, valueAt(variable, '/value'), { group, name: stringAt(mode, '/name') ?? '' }),
        ),
      ),
      ...(isJsonArray(root)
        ? definitionOf(collection, valueAt(collection, '/value'), {
            group: stringAt(collection, '/collection') ?? '',
            name: stringAt(collection, '/mode') ?? '',
          })
        : []),
    ];
  });
}

/** Each mode's name by its id. */
function modesOf(collection: JsonValue): [string, string][] {
  const modes = valueAt(collection, '/modes');
  return isJsonArray(modes)
    ? modes.map((mode) => [stringAt(mode, '/modeId') ?? '', stringAt(mode, '/name') ?? ''])
    : entriesOf(modes).flatMap(([id, name]) => (typeof name === 'string' ? [[id, name]] : []));
}

function definitionOf(
  variable: JsonValue,
  value: JsonValue | undefined,
  mode: NonNullable<Definition['mode']>,
): Definition[] {
  const name = stringAt(variable, '/name');
  if (name === undefined || value === undefined) return [];
  const [id, aliased] = [stringAt(value, '/id'), stringAt(value, '/name')];
  const alias = id ?? (aliased && `${stringAt(value, '/collection') ?? mode.group}/${aliased}`);
  return [
    {
      name,
      keys: [stringAt(variable, '/id') ?? `${mode.group}/${name}`, name, name.replaceAll('/', '.')],
      value: { text: alias ? `{${alias}}` : cssOfValue(value) },
      type: (stringAt(variable, '/resolvedType') ?? stringAt(variable, '/type'))?.toLowerCase(),
      mode,
    },
  ];
}

/** `{Collection: {modes: {Light: tokens}}}`, alone or in a list. None for a file of another kind. */
export function collectionDefinitions(file: JsonValue): Definition[] {
  const collections = (isJsonArray(file) ? file : [file])
    .flatMap(entriesOf)
    .filter(([key]) => !key.startsWith('$'));
  if (!collections.every(([, collection]) => holdsTokens(valueAt(collection, '/modes')))) return [];
  return collections.flatMap(([group, collection]) =>
    entriesOf(valueAt(collection, '/modes')).flatMap(([name, tree]) =>
      definitionsIn(tree).map((each) => ({
        ...each,
        keys: [`${group}.${each.name}`, `${group}.modes.${name}.${each.name}`, each.name],
        mode: { group, name },
      })),
    ),
  );
}
