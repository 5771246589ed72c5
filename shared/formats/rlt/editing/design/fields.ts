// What the field picker offers where a block stands.
import { count } from '../../../../wording';
import type { DataField, ValueType } from '../../../contract/data';
import { parseColor } from '../../language/color';
import { SAMPLE_PICTURE, type Loop } from '../../language/evaluator';
import { isEmpty, isFields, isList, toText, type Value } from '../../language/value';
import type { Properties } from '../../layout/properties';
import { membersOf } from '../../project/declaration';
import { imageReference } from '../../project/lookup';
import { readPieces } from './pieces';
import type { Subject } from './subject';

/** Of names in a path. Further down, the data only repeats itself. */
const DEEPEST = 4;
/** What real themes use most, which the picker shows first. */
const USUAL = [
  'Item.Driver.Name',
  'Item.Position',
  'Item.Team.Name',
  'Item.Driver.Nationality.LogotypePath',
  'Item.Team.LogotypePath',
  'Item.Driver.LogotypePath',
  'Item.Team.Color',
  'Item.Driver.RaceNumber',
  'Item.Time',
  'Item.Points',
  'Item.DriverPoints',
  'Item.Name',
  'Session.Drivers',
  'Standings.Drivers',
  'Standings.Teams',
  'Season.LeagueInfo.LeagueName',
  'Season.LeagueInfo.LeagueLogo',
  'Season.Name',
  'Session.Track.CircuitName',
  'Session.Track.Nation.LogotypePath',
];

/** @param written What gave the value. Its name tells a picture that the sample lacks, and a colour without its `#`. */
export function typeOf(value: Value, written: string): ValueType {
  if (isList(value)) return 'list';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number' || (isFields(value) && 'FloatValue' in value)) return 'number';
  if (typeof value !== 'string') return 'text';
  if (value.startsWith(SAMPLE_PICTURE) || /\.(png|jpe?g)$/i.test(value) || /(Path|Logo)\W*$/.test(written))
    return 'picture';
  if (/^\d{4}-\d\d-\d\dT/.test(value)) return 'date';
  return /^#|^\w{6,8}$|,.*,/.test(value) && !/margin|padding/i.test(written) && parseColor(value)
    ? 'color'
    : 'text';
}

export function sampleOf(value: Value): string {
  if (isList(value)) return count(value.length, 'item');
  const text = toText(value);
  return text.startsWith(SAMPLE_PICTURE) ? 'A picture from the data' : text;
}

export function evaluated(properties: Properties, written: string): Value {
  return properties.valueOf({ name: '', value: written, source: { file: '', pointer: '' } });
}

/** Everything in scope, the nearest first. */
export function fieldsOf({ base, roots, project }: Subject): DataField[] {
  const { loop, args, variables } = base.scope;
  const strings = membersOf(project.localizations[0]?.settings.get('strings'));
  const rootObjects = Object.values(roots);
  const inRow = (name: string, row: Loop | undefined): string[] =>
    row ? [...pathsIn(name, row.item, rootObjects), `${name}Index`] : [];
  return described(base, {
    'This row': braced(inRow('Item', loop)),
    Arguments: Array.from(args?.values.keys() ?? [], (key) => `<${spellingOf(key, base)}>`),
    'The row around it': braced(inRow('ParentItem', loop?.outer)),
    'The theme': Array.from(variables.values(), ({ name }) => `{${name}}`),
    'The league': braced(Object.entries(roots).flatMap(([name, root]) => pathsIn(name, root, rootObjects))),
    Translations: strings.map(({ name }) => `[${name}]`),
  });
}

/** The fields of the item that `row` stands on. */
export function itemFieldsOf({ roots }: Subject, row: Properties): DataField[] {
  return described(row, { 'Each row': braced(pathsIn('Item', row.scope.loop?.item, Object.values(roots))) });
}

export function picturesOf({ base }: Subject): DataField[] {
  const names = base.scope.levels.flatMap(({ images }) => Array.from(images.values(), imageReference));
  return [...new Set(names)].map((name) => ({
    piece: name,
    label: name,
    group: 'The theme’s pictures',
    type: 'picture',
    sample: '',
  }));
}

/** Arguments are kept in lower case, and the calling block has the designer's spelling. */
function spellingOf(key: string, { scope }: Properties): string {
  const passed = membersOf(scope.within?.properties.settings.get('componentoptions.vars'));
  return passed.find(({ name }) => name.toLowerCase() === key)?.name ?? key;
}

function described(properties: Properties, groups: Record<string, readonly string[]>): DataField[] {
  return Object.entries(groups).flatMap(([group, references]) =>
    references.flatMap((reference) => {
      const [piece, ...rest] = readPieces(reference, properties.scope);
      if (typeof piece !== 'object' || rest.length > 0) return [];
      const value = properties.evaluator.uncounted(() => evaluated(properties, reference));
      const type = typeOf(value, reference);
      const color = type === 'color' ? parseColor(toText(value)) : undefined;
      return {
        piece,
        label: piece.label,
        group,
        type,
        color,
        sample: type === 'picture' ? '' : sampleOf(value),
      };
    }),
  );
}

function braced(paths: readonly string[]): string[] {
  const rank = (path: string): number =>
    USUAL.includes(path) ? USUAL.indexOf(path) - USUAL.length : path.split('.').length;
  return paths
    .map((path) => ({ path, rank: rank(path) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ path }) => `{${path}}`);
}

/** @param seen Objects that are reached by a shorter way, since rows refer back to their session. */
function pathsIn(path: string, value: Value, seen: readonly Value[], depth = 1): string[] {
  if (!isFields(value) || 'FloatValue' in value) return [path];
  if (depth === DEEPEST) return [];
  // What the sample leaves empty comes last.
  const members = Object.entries(value).sort(([, a], [, b]) => Number(isEmpty(a)) - Number(isEmpty(b)));
  return members.flatMap(([name, inner]) =>
    name.startsWith('.') || (isFields(inner) && seen.includes(inner))
      ? []
      : pathsIn(`${path}.${name}`, inner, [...seen, value], depth + 1),
  );
}
