import { isJsonArray, type JsonObject } from '../../../document/json-value';
import type { Addition } from '../../contract/blocks';
import { below, sourceFor } from '../project/declaration';
import { definitionNames, imageReference } from '../project/lookup';
import { pathTo, type Entry } from './outline';

const CONTAINERS = ['stack', 'dock', 'grid', 'canvas'];
const MOST_COMPONENTS = 40;
const SIZED = { MinWidth: 120, MinHeight: 60 };

const words = (text: string): JsonObject => ({ BlockType: 'text', Source: text });

/** New blocks for the nearest list: inside the entry when it holds blocks, and otherwise just after it. */
export function additionsAt(entry: Entry, root: Entry | undefined, list: string): Addition[] {
  const path = pathTo(entry.type === 'layer' && root ? root : entry);
  const last = path.at(-1);
  const isColumn = last?.type === 'table' || last?.type === 'column';
  const holder = [...path]
    .reverse()
    .find(({ type }) => (isColumn ? type === 'table' : CONTAINERS.includes(type)));
  if (!holder?.declaration) return [];

  const key = isColumn ? 'TableOptions.Columns' : 'Items';
  const { value: items = [] } = holder.declaration.settings.get(key.toLowerCase()) ?? {};
  if (!isJsonArray(items)) return [];
  const place = sourceFor(holder.declaration, key);
  const index = (path[path.indexOf(holder) + 1]?.item.index ?? items.length - 1) + 1;
  const { pointer: end } = below(place, items.length);
  const position: JsonObject = holder.type === 'canvas' ? { PositionX: 40, PositionY: 40 } : {};

  return (
    isColumn ? [['Column', { Header: 'Header', Template: words('Text') }] as const] : blocksFor(entry, list)
  ).map(([label, block]) => {
    const value = { ...block, ...position };
    const changes =
      items.length === 0
        ? ([{ kind: 'set', pointer: place.pointer, value: [value] }] as const)
        : ([
            { kind: 'set', pointer: end, value },
            { kind: 'move', pointer: end, to: index },
          ] as const);
    return { label, edit: { file: place.file, changes }, source: below(place, index) };
  });
}

/** Each shows something at once, so that it can be seen and clicked. */
function blocksFor({ layer: { levels } }: Entry, list: string): (readonly [string, JsonObject])[] {
  const [image] = levels.flatMap(({ images }) => [...images.values()]);
  const number = words('{ItemIndex, Converter=NumberAdd, Parameter=1}');
  const components = definitionNames(levels, 'component').slice(0, MOST_COMPONENTS);
  return [
    ['Text', words('Text')],
    [
      'Image',
      {
        BlockType: 'image',
        Source: image ? imageReference(image) : '{Season.LeagueInfo.LeagueLogo}',
        Height: 80,
      },
    ],
    [
      'Shape',
      {
        BlockType: 'shape',
        Width: 120,
        Height: 60,
        ShapeOptions: { ShapeType: 'rectangle', Fill: '#3A7BFF' },
      },
    ],
    ['Row', { BlockType: 'stack', Orientation: 'Horizontal', ...SIZED, Items: [] }],
    ['Column', { BlockType: 'stack', Orientation: 'Vertical', ...SIZED, Items: [] }],
    ['Dock', { BlockType: 'dock', ...SIZED, Items: [] }],
    ['Canvas', { BlockType: 'canvas', Width: 400, Height: 240, Items: [] }],
    ['Grid', { BlockType: 'grid', ...SIZED, Items: [] }],
    [
      'Item stack',
      { BlockType: 'itemstack', Spacing: 8, ItemStackOptions: { ItemSource: list, ItemTemplate: number } },
    ],
    [
      'Table',
      {
        BlockType: 'table',
        TableOptions: {
          ItemsSource: list,
          HeaderTemplate: { BlockType: 'text' },
          Columns: [{ Header: 'No.', Template: number }],
        },
      },
    ],
    ...components.map((name) => [`Component: ${name}`, { BlockType: 'component', Component: name }] as const),
  ];
}
