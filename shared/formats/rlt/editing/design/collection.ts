// Which items a list or a table shows, and in what order.
import { isBinding, plainText, type Piece } from '../../../contract/data';
import type { Property } from '../../../contract/sheet';
import { isList, toText } from '../../language/value';
import { derived, Properties } from '../../layout/properties';
import { sourceFor } from '../../project/declaration';
import { removeKeys, setAt } from './edits';
import { evaluated, itemFieldsOf } from './fields';
import { readPieces } from './pieces';
import { keyProperty, slotOf } from './property';
import { inForce, type Subject } from './subject';

const DIRECTIONS = [
  { id: 'ascending', label: 'Smallest first', icon: 'ascending' },
  { id: 'descending', label: 'Largest first', icon: 'descending' },
] as const;
/** Rarer ways to cut a list, shown only where they are in use. */
const CUTS = {
  CollectionPart: 'Part',
  IndexEnd: 'Last index',
  TakeItemIndex: 'Only index',
  TakeItemsFirst: 'First',
  TakeItemsLast: 'Last',
};

export function collectionRows(subject: Subject): Property[][] {
  const { base, type, declaration } = subject;
  const options = type === 'table' ? 'TableOptions.' : 'ItemStackOptions.';
  const list = options + (type === 'table' ? 'ItemsSource' : 'ItemSource');
  const paths = inForce(subject, 'Source') ? ['Source'] : [list];
  const items = base.valueOf(slotOf(subject, paths).found?.setting);
  const loop = { item: isList(items) ? items[0] : undefined, index: 0, outer: base.scope.loop };
  const row = new Properties(base.settings, derived(base.scope, loop), base.evaluator);
  const number = (key: string, label: string, fallback: string): Property =>
    keyProperty(subject, { paths: [options + key], label, type: 'number', min: 0, fallback });

  const filter = memberProperty(subject, row, 'Only where', [`${options}FilterMember`]);
  const wanted = `${options}FilterMemberValue`;
  const filtering: Property = {
    ...filter,
    // A filter without a value would empty the list.
    set: (pieces) => [
      ...filter.set(pieces),
      ...setAt(sourceFor(declaration, wanted), toText(evaluated(row, referenceOf(pieces)))),
    ],
    reset: filter.reset && (() => removeKeys(declaration, `${options}FilterMember`, wanted)),
  };
  return [
    [keyProperty(subject, { paths, label: 'Items', type: 'list' })],
    orderRow(subject, row, options),
    [number('IndexStart', 'Skip', '0'), number('Limit', 'Limit', '')],
    [filtering],
    filter.value.length > 0
      ? [keyProperty(subject, { paths: [wanted], label: 'Equals', short: 'is', type: 'text' })]
      : [],
    ...Object.entries(CUTS)
      .filter(([key]) => inForce(subject, options + key))
      .map(([key, label]) => [
        key === 'CollectionPart'
          ? keyProperty(subject, { paths: [options + key], label, short: label, type: 'text' })
          : number(key, label, ''),
      ]),
  ];
}

function referenceOf([piece]: readonly Piece[]): string {
  return isBinding(piece) ? piece.reference : '';
}

/** A member is written as a field's name, with braces where it is a path, and without the `Item.` before it. */
function memberProperty(
  subject: Subject,
  row: Properties,
  label: string,
  paths: readonly string[],
): Property {
  const { found, source, write, reset } = slotOf(subject, paths);
  const written = toText(found?.setting.value).trim();
  const member = /^\{?(?:item\.)?([\w.]+)\}?$/i.exec(written)?.[1];
  const isField = member !== undefined && !(written.startsWith('{') && row.variable(member.toLowerCase()));
  return {
    label,
    short: label,
    type: 'field',
    source,
    value: readPieces(isField ? `{Item.${member}}` : written, row.scope),
    result: '',
    reset,
    set(pieces) {
      const path = referenceOf(pieces).replace(/^\{Item\.(.*)\}$/, '$1');
      return write(path.includes('.') && !path.startsWith('{') ? `{${path}}` : path);
    },
    fields: () => itemFieldsOf(subject, row).filter(({ type }) => type !== 'list' && type !== 'picture'),
  };
}

/** Without a field to sort by, the direction turns the data's own order round. */
function orderRow(subject: Subject, row: Properties, options: string): Property[] {
  const paths = ['OrderBy', 'OrderByDescending', 'SortMember'].map((key) => options + key);
  const { found, source, reset } = slotOf(subject, paths);
  const reverse = slotOf(subject, [`${options}Reverse`]);
  const isReversed = subject.base.flag(`${options}reverse`.toLowerCase());
  const isByDescending = /descending/i.test(found?.setting.name ?? '');
  const result = isByDescending === isReversed ? 'ascending' : 'descending';
  const direction: Property = {
    label: 'Direction of the order',
    type: 'choice',
    options: DIRECTIONS,
    source: reverse.source,
    value: [result],
    result,
    set(pieces) {
      if (plainText(pieces) === result) return [];
      if (isReversed) return reverse.reset?.() ?? reverse.write(false);
      const key = isByDescending ? 'OrderBy' : 'OrderByDescending';
      if (!reset || inForce(subject, options + key)) return reverse.write(true);
      return [{ file: source.file, changes: [{ kind: 'rename', pointer: source.pointer, key }] }];
    },
  };
  return [memberProperty(subject, row, 'Order by', paths), direction];
}
