import { isWithin, lastKey, type Source } from '../../../document/pointer';
import { LIMITS } from '../../../limits';
import type { BlockChoice, OutlineItem } from '../../contract/blocks';
import { isBinding } from '../../contract/data';
import { blockId, impliedType } from '../layout/resolver';
import { declarationOf, declarationsOf, literal, type Declaration } from '../project/declaration';
import { componentReference, findDefinition, levelsInside } from '../project/lookup';
import type { Layer, Layout, Level } from '../project/project';
import { readPieces } from './design/pieces';

/** An item of the outline, with what it was made from. */
export interface Entry {
  item: OutlineItem;
  parent: Entry | undefined;
  layer: Layer;
  /** A block's type, or `layer` or `column`. */
  type: string;
  /** Absent for a layer. */
  declaration: Declaration | undefined;
}

const MOST_ITEMS = 10_000;
const KINDS = new Map<string, OutlineItem['kind']>([
  ['itemstack', 'list'],
  ['table', 'table'],
  ['grid', 'grid'],
  ['canvas', 'canvas'],
  ['text', 'text'],
  ['image', 'image'],
  ['shape', 'shape'],
  ['component', 'component'],
]);
const CONTENT_KEYS = [
  'source',
  'textoptions.text',
  'imageoptions.path',
  'itemstackoptions.itemsource',
  'tableoptions.itemssource',
];

/** A layout's blocks as they are written: a template once, and a component under each block that calls it. */
export class Outline {
  readonly items: OutlineItem[];
  private readonly entries = new Map<string, Entry>();

  constructor({ layers }: Layout) {
    this.items = layers.map((layer) => {
      const source = { file: layer.file.path, pointer: '' };
      const item = {
        id: layer.file.path,
        source,
        kind: 'layer',
        label: layer.name,
        detail: '',
        layerId: layer.file.path,
      } as const;
      return this.add({ item, parent: undefined, layer, type: 'layer', declaration: undefined }, (entry) =>
        layer.root ? [this.block(layer.root, entry, undefined, layer.levels)] : [],
      );
    });
  }

  entry(id: string): Entry | undefined {
    return this.entries.get(id);
  }

  all(): Entry[] {
    return [...this.entries.values()];
  }

  /** The innermost entry that holds the place. Of a component's uses, the chosen one or else the first. */
  holding({ source, id }: BlockChoice): Entry | undefined {
    const holders = [...this.entries.values()].filter(({ item }) => isWithin(source, item.source));
    const depth = holders.reduce((most, { item }) => Math.max(most, item.source.pointer.length), 0);
    const innermost = holders.filter(({ item }) => item.source.pointer.length === depth);
    return innermost.find(({ item }) => item.id === id) ?? innermost[0];
  }

  private add(
    made: Omit<Entry, 'item'> & { item: Omit<OutlineItem, 'children'> },
    childrenOf: (entry: Entry) => OutlineItem[],
  ): OutlineItem {
    const entry: Entry = { ...made, item: { ...made.item, children: [] } };
    this.entries.set(entry.item.id, entry);
    if (this.entries.size < MOST_ITEMS) entry.item.children = childrenOf(entry);
    return entry.item;
  }

  private block(
    declaration: Declaration,
    parent: Entry,
    route: string | undefined,
    around: readonly Level[],
    role = '',
  ): OutlineItem {
    const { settings, source } = declaration;
    const id = blockId(route, declaration);
    const levels = levelsInside(declaration, around);
    const type = literal(declaration, 'blocktype')?.toLowerCase() ?? impliedType(settings);
    const isVertical = /^vertical$/i.test(
      literal(declaration, 'orientation') ?? literal(declaration, 'paneloptions.orientation') ?? '',
    );
    const called =
      type === 'component' ? componentReference(settings, parent.type === 'component')?.value : undefined;
    const content =
      typeof called === 'string'
        ? called
        : CONTENT_KEYS.map((key) => literal(declaration, key)).find(Boolean);
    const kind = KINDS.get(type) ?? (isVertical ? 'column' : 'row');
    const typeName = type === 'stack' || type === 'itemstack' ? kind : type;
    const label = literal(declaration, 'name') ?? (content === undefined ? typeName : withoutSyntax(content));
    const index = parent.type === 'component' ? undefined : indexOf(source);
    const item = { id, source, kind, label, detail: role || (label === typeName ? '' : typeName), index };

    return this.add({ item, parent, layer: parent.layer, type, declaration }, (entry) => {
      const definition =
        typeof called === 'string' ? findDefinition(levels, 'component', called)?.declaration : undefined;
      if (definition) {
        const callers = pathTo(parent);
        const repeats =
          callers.length > LIMITS.jsonDepth || callers.some((each) => each.declaration === definition);
        return repeats || definition === declaration ? [] : [this.block(definition, entry, id, levels)];
      }
      const hasItems = type !== 'itemstack' && type !== 'table';
      return [
        ...declarationsOf(hasItems ? settings.get('items') : undefined).map((child) =>
          this.block(child, entry, route, levels),
        ),
        ...this.templates(entry, route, levels, {
          'itemstackoptions.itemtemplate': 'each item',
          'tableoptions.headertemplate': 'header',
        }),
        ...declarationsOf(settings.get('tableoptions.columns')).map((column) =>
          this.column(column, entry, route, levels),
        ),
      ];
    });
  }

  private column(
    declaration: Declaration,
    parent: Entry,
    route: string | undefined,
    levels: readonly Level[],
  ): OutlineItem {
    const { source } = declaration;
    const index = indexOf(source);
    const label =
      literal(declaration, 'name') ?? literal(declaration, 'header') ?? `Column ${(index ?? 0) + 1}`;
    const item = {
      id: blockId(route, declaration),
      source,
      kind: 'column',
      label,
      detail: 'column',
      index,
    } as const;
    return this.add({ item, parent, layer: parent.layer, type: 'column', declaration }, (entry) =>
      this.templates(entry, route, levels, { multicolumnheadertemplate: 'header', template: 'each row' }),
    );
  }

  private templates(
    entry: Entry,
    route: string | undefined,
    levels: readonly Level[],
    roles: Record<string, string>,
  ): OutlineItem[] {
    return Object.entries(roles).flatMap(([key, role]) => {
      const template = declarationOf(entry.declaration?.settings.get(key));
      return template ? this.block(template, entry, route, levels, role) : [];
    });
  }
}

/** From the layer down to the entry. */
export function pathTo(entry: Entry): Entry[] {
  return entry.parent ? [...pathTo(entry.parent), entry] : [entry];
}

/** Fields read as they do on the design pane's chips. */
function withoutSyntax(content: string): string {
  return readPieces(content, { args: undefined, variables: new Map() })
    .map((piece) => (isBinding(piece) ? piece.label : piece))
    .join('');
}

function indexOf({ pointer }: Source): number | undefined {
  return /\/\d+$/.test(pointer) ? Number(lastKey(pointer)) : undefined;
}
