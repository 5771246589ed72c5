import { declarationOf, declarationsOf, type Declaration } from '../project/declaration';
import { extentsOf, type Axis, type Block, type Content, type Extent } from './block';
import type { BuiltBlocks } from './built-blocks';
import { selectItems } from './collection';
import { grid } from './grid';
import { image, mainPicture } from './image';
import { canvas, orientationOf, panel } from './panels';
import { derived, type Properties, type Scope } from './properties';
import type { Resolved, Resolver } from './resolver';
import { shape } from './shape';
import { table } from './table';
import { Text, type Typesetting } from './text';

/** What a block's type makes of it. */
export interface Built {
  content: Content;
  children?: readonly Block[];
  /** It stretches there unless it has a size of its own. */
  fills?: Partial<Record<Axis, boolean>>;
  isEmpty?: boolean;
}

const NOTHING: Content = { measure: () => 0 };

/** Turns written blocks into a tree that is ready to be measured. */
export class Builder {
  constructor(
    private readonly resolver: Resolver,
    private readonly typesetting: Typesetting,
    private readonly built: BuiltBlocks,
  ) {}

  /**
   * Undefined for a block that is switched off, or that is empty and so collapses along with its margin.
   * @param isKept For a table's cell or a layer's root, which gets its size from outside.
   */
  build(declaration: Declaration, scope: Scope, isKept = false): Block | undefined {
    const { resolver, built } = this;
    const known = built.take(declaration, scope);
    if (known) {
      resolver.add(known.count);
      return known.block;
    }
    const before = resolver.count;
    const block = this.buildAfresh(declaration, scope, isKept);
    if (block) built.keep(declaration, scope, block, resolver.count - before);
    return block;
  }

  private buildAfresh(declaration: Declaration, scope: Scope, isKept: boolean): Block | undefined {
    const resolved = this.resolver.resolve(declaration, scope);
    if (!resolved) return undefined;
    const { type, properties, caller } = resolved;
    const extents = extentsOf(properties);
    const { x, y } = extents;
    const { content, children = [], fills, isEmpty = false } = this.contentOf(resolved, extents);
    if (isEmpty && !isKept && collapses(resolved, extents)) return undefined;
    if (fills?.x && x.fixed === undefined) x.share ||= 1;
    if (fills?.y && y.fixed === undefined) y.share ||= 1;
    return {
      type,
      declaration: resolved.declaration,
      properties,
      caller,
      x,
      y,
      content,
      isEmpty,
      last: { x: undefined, y: undefined, drawing: undefined },
      children: inPaintOrder(children),
    };
  }

  private contentOf({ type, properties }: Resolved, extents: Pick<Block, Axis>): Built {
    switch (type) {
      case 'text': {
        const content = new Text(properties, this.typesetting);
        return { content, isEmpty: content.words === '' };
      }
      case 'image': {
        const picture = mainPicture(properties);
        return picture
          ? { content: image(properties, picture, extents) }
          : { content: NOTHING, isEmpty: true };
      }
      case 'shape':
        return { content: shape(properties, extents) };
      case 'table':
        return table(this, properties);
      case 'grid':
        return grid(properties, this.items(properties));
      case 'canvas':
        return canvas([...this.items(properties), ...this.copies(properties)]);
      default: {
        const children = type === 'itemstack' ? this.copies(properties) : this.items(properties);
        const fills = type === 'dock' ? { [orientationOf(properties)]: true } : undefined;
        return {
          content: panel(properties, children, type === 'dock'),
          children,
          fills,
          isEmpty: children.length === 0,
        };
      }
    }
  }

  private items({ settings, scope }: Properties): Block[] {
    return declarationsOf(settings.get('items'))
      .map((item) => this.build(item, scope))
      .filter((block) => block !== undefined);
  }

  private copies(properties: Properties): Block[] {
    const { settings, scope } = properties;
    const template = declarationOf(settings.get('itemstackoptions.itemtemplate'));
    if (!template) return [];
    return selectItems(properties, 'itemstackoptions.', 'itemsource')
      .map((item, index) =>
        this.build(template, derived(scope, { item, index, column: scope.loop?.column, outer: scope.loop })),
      )
      .filter((block) => block !== undefined);
  }
}

function collapses({ type, properties }: Resolved, { x, y }: Pick<Block, Axis>): boolean {
  if (properties.flag('renderforce')) return false;
  if (type === 'image') return !((hasSize(x) || x.share > 0) && (hasSize(y) || y.share > 0));
  return !hasSize(x) && !hasSize(y);
}

function hasSize({ fixed, least }: Extent): boolean {
  return fixed !== undefined || least > 0;
}

function inPaintOrder(children: readonly Block[]): readonly Block[] {
  if (!children.some(({ properties }) => properties.settings.has('positionz'))) return children;
  const depthOf = ({ properties }: Block): number => properties.number('positionz') ?? 0;
  return [...children].sort((a, b) => depthOf(a) - depthOf(b));
}
