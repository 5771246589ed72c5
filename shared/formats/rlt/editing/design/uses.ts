// Every copy of a block that the data calls for, also those that are switched off or empty and so not in the picture.
import { isWithin } from '../../../../document/pointer';
import { StudioError } from '../../../../errors';
import type { Evaluator } from '../../language/evaluator';
import { isList, type Value } from '../../language/value';
import { selectItems } from '../../layout/collection';
import { derived, Properties, type Scope } from '../../layout/properties';
import { Resolver, withCallers, type Resolved } from '../../layout/resolver';
import type { Declaration } from '../../project/declaration';
import type { Entry } from '../outline';

export interface Use {
  type: string;
  declaration: Declaration;
  properties: Properties;
  /** The panel or table column that places it, past any component blocks. */
  holder: Use | undefined;
  /** The outermost component block that it stands for, or else itself. */
  placed: Declaration;
  /** For a component block: the roots that it leads to, from the outside in. */
  inner: readonly Resolved[];
}

const MOST_USES = 1000;

/** @param path From the layer down to the block. */
export function usesOf(path: readonly Entry[], top: Scope, evaluator: Evaluator): Use[] {
  let uses: Use[] = [];
  for (const { type, declaration, parent } of path) {
    if (!declaration) continue;
    const useIn = (scope: Scope, holder?: Use): Use[] => {
      const [first, ...inner] = type === 'column' ? [] : resolved(declaration, scope, evaluator);
      const properties = first?.properties ?? new Properties(declaration.settings, scope, evaluator);
      return [{ type: first?.type ?? type, declaration, properties, holder, placed: declaration, inner }];
    };
    if (!parent?.declaration) uses = useIn(top);
    else if (parent.type === 'component') uses = uses.flatMap(rootOf);
    else
      uses = uses
        .flatMap((holder) => scopesIn(holder, declaration).map((scope) => ({ scope, holder })))
        .slice(0, MOST_USES)
        .flatMap(({ scope, holder }) => useIn(scope, holder));
  }
  return uses;
}

function rootOf({ inner: [root, ...inner], holder, placed }: Use): Use[] {
  if (!root) return [];
  return [
    { type: root.type, declaration: root.declaration, properties: root.properties, holder, placed, inner },
  ];
}

/** The block, and the roots of the components that it calls, whatever their `RenderIf` says. */
function resolved({ source, settings }: Declaration, scope: Scope, evaluator: Evaluator): Resolved[] {
  const forced = new Map(settings).set('renderforce', { name: 'RenderForce', value: true, source });
  try {
    const block = new Resolver(evaluator).resolve({ source, settings: forced }, scope);
    return block ? withCallers(block).reverse() : [];
  } catch (error) {
    // A block that is switched off may name a component that does not exist.
    if (error instanceof StudioError) return [];
    throw error;
  }
}

function scopesIn({ properties, holder }: Use, child: Declaration): Scope[] {
  const { settings, scope, evaluator } = properties;
  const isAt = (key: string): boolean => {
    const setting = settings.get(key);
    return setting !== undefined && isWithin(child.source, setting.source);
  };
  const each = (items: Value, around = scope): Scope[] =>
    (isList(items) ? items : []).map((item, index) =>
      derived(around, { item, index, column: around.loop?.column, outer: around.loop }),
    );
  if (isAt('itemstackoptions.itemtemplate'))
    return each(selectItems(properties, 'itemstackoptions.', 'itemsource'));
  if (isAt('multicolumnheadertemplate')) return each(properties.value('multicolumnheaderssource'));
  if (!holder || !isAt('template')) return [scope];
  const rows = each(selectItems(holder.properties, 'tableoptions.', 'itemssource'));
  return settings.has('multicolumnheaderssource')
    ? rows.flatMap((row) =>
        each(new Properties(settings, row, evaluator).value('multicolumnitemssource'), row),
      )
    : rows;
}
