import { declarationOf, declarationsOf, type Declaration } from '../project/declaration';
import { selectItems } from './collection';
import { derived, type Properties, type Scope } from './properties';
import type { Resolved } from './resolver';

type Visit<Result> = (declaration: Declaration, scope: Scope) => Result;

/** Visits a panel's items, and its template once for each of its data. A table's cells are the table's own affair. */
export function mapChildren<Result>({ type, properties }: Resolved, visit: Visit<Result>): Result[] {
  switch (type) {
    case 'stack':
    case 'dock':
    case 'grid':
      return items(properties, visit);
    case 'itemstack':
      return copies(properties, visit);
    case 'canvas':
      return [...items(properties, visit), ...copies(properties, visit)];
    default:
      return [];
  }
}

function items<Result>({ settings, scope }: Properties, visit: Visit<Result>): Result[] {
  return declarationsOf(settings.get('items')).map((item) => visit(item, scope));
}

function copies<Result>(properties: Properties, visit: Visit<Result>): Result[] {
  const { settings, scope } = properties;
  const template = declarationOf(settings.get('itemstackoptions.itemtemplate'));
  if (!template) return [];
  return selectItems(properties, 'itemstackoptions.', 'itemsource').map((item, index) =>
    visit(template, derived(scope, { item, index, column: scope.loop?.column, outer: scope.loop })),
  );
}
