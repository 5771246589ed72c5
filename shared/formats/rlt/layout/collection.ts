import { isList, sameText, toNumber, toText, type Value } from '../language/value';
import type { Properties } from './properties';

const ORDERS = [
  ['sortmember', 1],
  ['orderby', 1],
  ['orderbydescending', -1],
  ['orderby2', 1],
  ['orderbydescending2', -1],
  ['orderby3', 1],
  ['orderbydescending3', -1],
] as const;

/**
 * The items of an itemstack or a table: filtered, sorted, reversed, then cut.
 * @param options The key of the options object, with its dot.
 */
export function selectItems(properties: Properties, options: string, sourceKey: string): readonly Value[] {
  const source = properties.value(properties.first('source', options + sourceKey));
  if (!isList(source) || source.length === 0) return [];
  let items = [...source];

  const filter = memberReader(properties, `${options}filtermember`);
  const wanted = properties.value(`${options}filtermembervalue`);
  if (filter) items = items.filter((item) => sameText(filter(item), wanted));

  const orders = ORDERS.flatMap(([key, direction]) => {
    const read = memberReader(properties, options + key);
    return read ? { read, direction } : [];
  });
  if (orders.length > 0) {
    items.sort((a, b) =>
      orders.reduce((result, { read, direction }) => result || direction * compare(read(a), read(b)), 0),
    );
  }
  if (properties.flag(`${options}reverse`)) items.reverse();

  const [, part = 0, parts = 0] = (
    /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(properties.text(`${options}collectionpart`) ?? '') ?? []
  ).map(Number);
  const edge = (index: number): number => Math.ceil((items.length * index) / parts);
  if (part > 0 && parts > 0) items = items.slice(edge(part - 1), edge(part));

  const index = (key: string): number => properties.number(options + key) ?? -1;
  const count = (key: string): number => (index(key) > 0 ? index(key) : Infinity);
  items = items.slice(
    Math.max(0, index('indexstart')),
    index('indexend') < 0 ? Infinity : index('indexend') + 1,
  );
  if (index('takeitemindex') >= 0) items = items.slice(index('takeitemindex'), index('takeitemindex') + 1);
  // The app's pictures show a table's limit counting the skipped rows too: from index 3 with a limit of 10 ends at tenth.
  const skipped =
    options === 'tableoptions.' && index('indexstart') < count('limit')
      ? Math.max(0, index('indexstart'))
      : 0;
  return items
    .slice(0, count('takeitemsfirst'))
    .slice(-count('takeitemslast'))
    .slice(0, count('limit') - skipped);
}

/** A member is a field of the item, braced or not, unless a variable of that name supplies the field's name. */
function memberReader(properties: Properties, key: string): ((item: Value) => Value) | undefined {
  const { settings, scope, evaluator } = properties;
  const setting = settings.get(key);
  const written = setting ? toText(properties.written(setting)).trim() : '';
  if (written === '') return undefined;
  const braced = /^\{([^{},]+)\}$/.exec(written)?.[1]?.trim();
  if (braced === undefined && /^\{\s*item\./i.test(written)) {
    return (item) => evaluator.evaluate(written, { ...scope, loop: { item, index: 0, outer: scope.loop } });
  }
  const member =
    braced === undefined || scope.variables.has(braced.toLowerCase()) ? (properties.text(key) ?? '') : braced;
  const path = member.replace(/^item\./i, '').split('.');
  return (item) => evaluator.follow(item, path);
}

function compare(a: Value, b: Value): number {
  const [first, second] = [toNumber(a), toNumber(b)];
  if (first !== undefined && second !== undefined) return first - second;
  // Dates are kept as ISO text, which sorts by time.
  const [left = '', right = ''] = [a, b].map((value) =>
    (typeof value === 'string' ? value : toText(value)).toLowerCase(),
  );
  return left < right ? -1 : Number(left > right);
}
