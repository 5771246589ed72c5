// A new component block. A component has no default arguments, so the block needs some that will show.
import type { JsonObject, JsonValue } from '../../../../document/json-value';
import { quote } from '../../../../wording';
import { callsIn, trace } from '../../check/expressions';
import { renderTypeOf } from '../../data/roots';
import { rootShape, Shape } from '../../data/shape';
import { placeholdersIn } from '../../language/arguments';
import { isLoopName } from '../../language/evaluator';
import { parseTemplate } from '../../language/template';
import { literal, membersOf, type Declaration } from '../../project/declaration';
import { findDefinition } from '../../project/lookup';
import { schemaOfKey, textIn } from '../../schemas/navigate';
import { pathTo, type Entry } from '../outline';
import { stringsOf, usesOf } from './definitions';
import type { WrittenString } from './keys';
import { levelsAt, refusal, type Stage, type Subject } from './stage';

export const LEAGUE_LOGO = '{Season.LeagueInfo.LeagueLogo}';

/** @param list What it is repeated over, if it shows an item and there is no list around it. */
export function newCall(
  stage: Stage,
  parent: Subject,
  name: string,
  list: string,
  size?: JsonObject,
): JsonObject {
  const levels = levelsAt(parent.entry);
  const definition = findDefinition(levels, 'component', name)?.declaration;
  if (!definition) throw refusal(`There is no component ${quote(name)}.`);
  const uses = usesOf(stage, definition);
  const model = uses.find(({ view }) => view === stage.inputs.layout.id) ?? uses[0];
  const settings = model?.caller.declaration?.settings;
  const given = membersOf(settings?.get('componentoptions.vars') ?? settings?.get('vars'));

  const roots = rootShape(renderTypeOf(stage.inputs.layout));
  const around = listAround(parent.entry);
  const own = model && listAround(model.caller);
  const fitsHere = own !== undefined && !/\{\s*Item/i.test(own) && fitsData(own, { roots, loops: [] });
  const ItemSource = around ?? (fitsHere ? own : list);
  const [source] = callsIn(parseTemplate(ItemSource).parts);
  const data = {
    roots,
    loops: [source ? trace(source.path, { roots, loops: [] }).shape.items() : Shape.UNKNOWN],
  };

  const strings = stringsOf(definition);
  const Vars: Record<string, JsonValue> = {};
  for (const string of strings) {
    for (const argument of placeholdersIn(string.text)) {
      const known = given.find((each) => each.name.toLowerCase() === argument.toLowerCase());
      const value = known && fitsData(known.value, data) ? known.value : sampleFor(argument, string);
      // What the model leaves out is optional.
      if (known || !model) Vars[known?.name ?? argument] ??= value;
    }
  }
  const options: JsonObject = Object.keys(Vars).length > 0 ? { ComponentOptions: { Vars } } : {};
  const call = { BlockType: 'component', Component: name, ...size, ...options };

  const readsItem =
    Object.values(Vars).some(
      (value) => typeof value === 'string' && /(^|\{)\s*Item(Index)?\b/i.test(value),
    ) ||
    readsOuterItem(definition, (reference) => findDefinition(levels, 'component', reference)?.declaration);
  if (!readsItem || around !== undefined) return call;
  return {
    BlockType: 'itemstack',
    Orientation: 'Vertical',
    ItemStackOptions: { ItemSource, Limit: 1, ItemTemplate: call },
  };
}

function listAround(entry: Entry): string | undefined {
  const keys = ['source', 'itemstackoptions.itemsource', 'tableoptions.itemssource'];
  const loops = pathTo(entry).filter(({ type }) => type === 'itemstack' || type === 'table');
  return loops.flatMap(({ declaration }) => keys.flatMap((key) => literal(declaration, key) ?? [])).at(-1);
}

function readsOuterItem(
  definition: Declaration,
  find: (reference: string) => Declaration | undefined,
  seen = new Set([definition]),
): boolean {
  return stringsOf(definition).some(({ text, key, source }) => {
    if (/template\/|\/(order|sort|filter|multicolumnitems)\w*$/i.test(source.pointer)) return false;
    const called = key.toLowerCase() === 'component' ? find(text) : undefined;
    if (called && !seen.has(called)) return readsOuterItem(called, find, seen.add(called));
    return callsIn(parseTemplate(text).parts).some(({ name }) => isLoopName(name));
  });
}

/** Another layout's argument may name data that this one lacks. */
function fitsData(value: JsonValue, context: Parameters<typeof trace>[1]): boolean {
  if (typeof value !== 'string') return true;
  // For `<{name}>`, a path is passed without braces.
  const isBarePath = /^[A-Z]\w*(\.[A-Z]\w*)+$/.test(value);
  const paths = callsIn(parseTemplate(isBarePath ? `{${value}}` : value).parts).filter(
    ({ path }) => path.length > 1,
  );
  return (
    placeholdersIn(value).length === 0 &&
    paths.every(({ path }) => trace(path, context).missing === undefined)
  );
}

function sampleFor(argument: string, { text, key, holder }: WrittenString): JsonValue {
  if (text.includes('{')) return 'Season.Name';
  const schema = schemaOfKey(key);
  const isPicture = key.toLowerCase() === 'source' && textIn(holder, 'blocktype')?.toLowerCase() === 'image';
  if (isPicture || schema?.format === 'image' || /path$/i.test(key)) return LEAGUE_LOGO;
  if (schema?.type === 'boolean' || /^condition/i.test(key)) return true;
  if (schema?.type === 'number' || schema?.format === 'length' || schema?.format === 'edges') return 48;
  if (schema?.format === 'color' || /^(fill|color)$/i.test(key)) return '#808080';
  return /^(source|text)$/i.test(key) ? argument : '';
}
