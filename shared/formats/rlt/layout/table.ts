import { LIMITS } from '../../../limits';
import { isList, type Value } from '../language/value';
import { declarationOf, declarationsOf, type Declaration } from '../project/declaration';
import { lengthOf, shareOf } from './block';
import type { Builder, Built } from './builder';
import { selectItems } from './collection';
import { derived, Properties, type Scope } from './properties';
import { isRendered } from './resolver';
import { tracked, type Cell, type Track } from './tracks';

/** A column as drawn. One definition with a `MultiColumnHeadersSource` makes many. */
interface Column {
  definition: Properties;
  multi?: { heading: Value; index: number };
}

export function table(builder: Builder, properties: Properties): Built {
  const { settings, scope, evaluator } = properties;
  const rowCount = Math.min(lengthOf(properties, 'tableoptions.rowcount') ?? Infinity, LIMITS.viewNodes);
  const rows = selectItems(properties, 'tableoptions.', 'itemssource').slice(0, rowCount);
  const headerTemplate = declarationOf(settings.get('tableoptions.headertemplate'));
  const colSpacing = properties.number('tableoptions.colspacing') ?? 0;

  const cells: Cell[] = [];
  const x: Track[] = [];
  let previous: Properties | undefined;
  for (const definition of declarationsOf(settings.get('tableoptions.columns'))) {
    for (const column of expand(new Properties(definition.settings, scope, evaluator))) {
      const own = cellsOf(builder, column, x.length, rows, headerTemplate);
      if (!own) continue;
      const track = column.definition;
      const fixed = lengthOf(track, 'width');
      // Statistics tables stretch all their columns, the unused ones too.
      const isStretched =
        shareOf(track, 'x') === 1 && (own.some(hasContent) || !x.some((other) => other.isStretched));
      const isSeparator = track.flag('isseparator');
      if (own.length === 0 && fixed === undefined && !isStretched && !isSeparator) continue;

      const group = track.number('groupid') ?? 0;
      const reduction =
        group > 0 && previous?.number('groupid') === group
          ? properties.number('tableoptions.groupspacereduction')
          : 0;
      // The columns of one multicolumn share its margins.
      const margins =
        previous === track ? 0 : (previous?.number('marginright') ?? 0) + (track.number('marginleft') ?? 0);
      const extra = isSeparator ? properties.number('tableoptions.separatorspace') : 0;
      x.push({
        fixed,
        isStretched,
        gap: Math.round((previous ? colSpacing : 0) + margins + (extra ?? 0) - (reduction ?? 0)),
      });
      for (const cell of own) cells.push(cell);
      previous = track;
    }
  }

  const rowSpacing = Math.round(properties.number('tableoptions.rowspacing') ?? 0);
  const fixed = lengthOf(properties, 'tableoptions.rowheight');
  const length =
    settings.has('tableoptions.rowcount') && rowCount < LIMITS.viewNodes ? rowCount : rows.length;
  const y: Track[] = [
    { gap: 0, fixed: lengthOf(properties, 'tableoptions.headerheight') },
    ...Array.from({ length }, (_, index) => ({ gap: index > 0 ? rowSpacing : 0, fixed, isUniform: true })),
  ];
  return {
    children: cells.map(({ block }) => block),
    content: tracked({ x, y }, cells, Math.round(previous?.number('marginright') ?? 0)),
    fills: { x: x.some(({ isStretched }) => isStretched) },
  };
}

function hasContent({ block }: Cell): boolean {
  return !block.isEmpty;
}

function expand(definition: Properties): Column[] {
  if (!isRendered(definition)) return [];
  if (!definition.settings.has('multicolumnheaderssource')) return [{ definition }];
  const headings = definition.value('multicolumnheaderssource');
  const start = Math.max(0, definition.number('multicolumnindexstart') ?? 0);
  return (isList(headings) ? headings : [])
    .map((heading, index) => ({ definition, multi: { heading, index } }))
    .slice(start, (definition.number('multicolumnindexend') ?? Infinity) + 1)
    .slice(0, lengthOf(definition, 'multicolumnlimit'));
}

/** Undefined when every cell is switched off: the column then goes, with its header, width and spacing. */
function cellsOf(
  builder: Builder,
  { definition, multi }: Column,
  x: number,
  rows: readonly Value[],
  tableHeader: Declaration | undefined,
): Cell[] | undefined {
  const { settings, scope, evaluator } = definition;
  const cells: Cell[] = [];
  const looped = (item: Value, index: number, outer = scope.loop): Scope =>
    derived(scope, { item, index, column: x, outer });

  const template = declarationOf(settings.get('template'));
  let isAnyOff = false;
  for (const [index, row] of rows.entries()) {
    let inner = looped(row, index);
    if (multi) {
      const items = new Properties(settings, inner, evaluator).value('multicolumnitemssource');
      if (!isList(items) || multi.index >= items.length) continue;
      inner = looped(items[multi.index], index, inner.loop);
    }
    const block = template && builder.build(template, inner, true);
    if (block) cells.push({ block, x, y: index + 1, fit: 'fill' });
    else if (template) isAnyOff = true;
  }
  if (isAnyOff && cells.length === 0) return undefined;

  const ownHeader = multi && declarationOf(settings.get('multicolumnheadertemplate'));
  const headerTemplate = ownHeader ?? tableHeader;
  const written = settings.get('header');
  const blank = headerTemplate && { name: 'Header', value: '', source: headerTemplate.source };
  const words = ownHeader && !written?.value ? undefined : (written ?? blank);
  const header = words && { ...words, outer: { args: scope.args } };
  const headerScope = multi
    ? looped(multi.heading, multi.index)
    : looped(scope.loop?.item, scope.loop?.index ?? 0, scope.loop?.outer);
  const heading = headerTemplate && builder.build(headerTemplate, { ...headerScope, header });
  if (heading) cells.unshift({ block: heading, x, y: 0, fit: 'centre' });
  return cells;
}
