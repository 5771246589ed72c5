import type { Declaration } from '../project/declaration';
import { extentsOf, type Axis, type Block, type Content, type Extent } from './block';
import { mapChildren } from './children';
import { grid } from './grid';
import { image, mainPicture } from './image';
import { canvas, orientationOf, Panel } from './panels';
import type { Scope } from './properties';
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
/** Many times the blocks of any real layout. One with more is likely to pass the limit, and should be refused soon. */
const COUNT_AHEAD_FROM = 20_000;

/** Turns written blocks into a tree that is ready to be measured. */
export class Builder {
  /** The layer being built, until it has been counted. */
  private uncounted: { root: Declaration; scope: Scope; before: number } | undefined;

  constructor(
    private readonly resolver: Resolver,
    private readonly typesetting: Typesetting,
  ) {}

  buildLayer(root: Declaration, scope: Scope): Block | undefined {
    this.uncounted = { root, scope, before: this.resolver.count };
    return this.build(root, scope, true);
  }

  /**
   * Undefined for a block that is switched off, or that is empty and so collapses along with its margin.
   * @param keepsEmpty For a table's cell or a layer's root, which gets its size from outside.
   */
  build(declaration: Declaration, scope: Scope, keepsEmpty = false): Block | undefined {
    if (this.resolver.count > COUNT_AHEAD_FROM) this.countLayer();
    const resolved = this.resolver.resolve(declaration, scope);
    if (!resolved) return undefined;
    const { type, properties, caller } = resolved;
    const extents = extentsOf(properties);
    const { x, y } = extents;
    const { content, children = [], fills, isEmpty = false } = this.contentOf(resolved, extents);
    if (isEmpty && !keepsEmpty && collapses(resolved, extents)) return undefined;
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
      children: inPaintOrder(children),
    };
  }

  private countLayer(): void {
    const layer = this.uncounted;
    this.uncounted = undefined;
    if (layer) this.resolver.countAhead(layer.root, layer.scope, layer.before);
  }

  private contentOf(resolved: Resolved, extents: Pick<Block, Axis>): Built {
    const { type, properties } = resolved;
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
        return grid(properties, this.childrenOf(resolved));
      case 'canvas':
        return canvas(this.childrenOf(resolved));
      default: {
        const children = this.childrenOf(resolved);
        const fills = type === 'dock' ? { [orientationOf(properties)]: true } : undefined;
        return {
          content: new Panel(properties, children, type === 'dock'),
          children,
          fills,
          isEmpty: children.length === 0,
        };
      }
    }
  }

  private childrenOf(resolved: Resolved): Block[] {
    const children = mapChildren(resolved, (child, scope) => this.build(child, scope));
    // Filtering reserves room for many more, in each of thousands of lists.
    return children.every(isBlock) ? children : children.filter(isBlock);
  }
}

function isBlock(block: Block | undefined): block is Block {
  return block !== undefined;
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
  return children.some(hasDepth) ? [...children].sort((a, b) => depthOf(a) - depthOf(b)) : children;
}

function hasDepth({ properties }: Block): boolean {
  return properties.settings.has('positionz');
}

function depthOf({ properties }: Block): number {
  return properties.number('positionz') ?? 0;
}
