import type { JsonObject } from '../../../document/json-value';
import { StudioError } from '../../../errors';
import type { FileEdit } from '../../../theme/edit';
import { quote, slugify } from '../../../wording';
import type { Creation } from '../../contract/blocks';
import { findRenderType, RENDER_TYPES, type RenderType } from '../data/render-types';
import { renderTypeOf } from '../data/roots';
import { rootShape, Shape } from '../data/shape';
import { literal } from '../project/declaration';
import type { Layout, Project } from '../project/project';

const NAME_PATHS = ['Driver.Name', 'Team.Name', 'TrackName', 'Track.Name', 'Event.TrackName'];

export function jsonFile(file: string, content: JsonObject): FileEdit {
  return { file, text: `${JSON.stringify(content, null, 2)}\n` };
}

/** The list that a layout of this type is about, as a data path. */
export function mainList(type: RenderType | undefined): { path: string; shape: Shape } {
  const roots = rootShape(type);
  const kinds = type?.name.startsWith('Team')
    ? ['Teams', 'Drivers']
    : ['Drivers', 'Lineups', 'Penalties', 'Events', 'Tracks'];
  const owners = roots.names().sort((a, b) => Number(b === 'Statistics') - Number(a === 'Statistics'));
  const lists = owners.flatMap((root) =>
    kinds.map((kind) => ({ path: `${root}.${kind}`, shape: roots.field(root)?.field(kind) })),
  );
  const { path, shape } = lists.find((list) => list.shape && list.shape !== Shape.UNKNOWN) ?? {
    path: 'Season.Championship.Teams',
  };
  return { path, shape: shape?.items() ?? Shape.UNKNOWN };
}

function folderName(answer: string): string {
  const name = slugify(answer).replaceAll('-', '_');
  if (name === '') throw new StudioError('usage/name', 'Give it a name with Latin letters or digits.');
  return name;
}

export function newLayer(layout: Layout): Creation {
  return {
    label: 'New layer',
    fields: [{ label: 'Name', initial: 'overlay' }],
    make([answer = '']) {
      // Layers are painted in the order of their names, and the new one goes on top.
      const top = layout.layers.at(-1)?.name ?? '';
      const numbered = `layer${layout.layers.length}_${folderName(answer)}`;
      const file = `${layout.folder}${numbered > top ? numbered : `${top}_${folderName(answer)}`}.json`;
      const text = { BlockType: 'text', Source: answer.trim(), FontSize: 40, PositionX: 40, PositionY: 40 };
      const root = { BlockType: 'canvas', Width: '*', Height: '*', Items: [text] };
      return {
        edits: [jsonFile(file, { BlockRoot: root })],
        view: layout.id,
        source: { file, pointer: '/BlockRoot/Items/0' },
      };
    },
  };
}

export function newLayout({ layouts }: Project): Creation {
  return {
    label: 'New layout',
    fields: [
      { label: 'Name', initial: 'My layout' },
      { label: 'Shows', initial: RENDER_TYPES[0]?.name ?? '', options: RENDER_TYPES.map(({ name }) => name) },
    ],
    make([answer = '', typeName]) {
      const [id, type] = [folderName(answer), findRenderType(typeName)];
      if (layouts.some((layout) => layout.id.toLowerCase() === id)) {
        throw new StudioError('usage/name', `There is a layout ${quote(id)} already.`);
      }
      const versions = layouts
        .filter((layout) => renderTypeOf(layout) === type)
        .map(({ description }) => Number(literal(description, 'renderversion')) || 1);
      const folder = `${layouts[0]?.folder.split('/')[0] ?? 'layouts'}/${id}/`;
      const description = {
        RenderType: type?.name ?? '',
        RenderVersion: Math.max(0, ...versions) + 1,
        RenderCaption: answer.trim(),
      };
      const edits = [
        jsonFile(`${folder}layout_description.json`, description),
        jsonFile(`${folder}layer0_bg.json`, {
          BlockRoot: { BlockType: 'shape', ShapeOptions: { Fill: '#14161C' } },
        }),
        jsonFile(`${folder}layer1_main.json`, { BlockRoot: firstDraft(answer.trim(), type) }),
      ];
      return { edits, view: id, source: { file: `${folder}layer1_main.json`, pointer: '/BlockRoot' } };
    },
  };
}

function firstDraft(title: string, type: RenderType | undefined): JsonObject {
  const { path, shape } = mainList(type);
  const has = (field: string): boolean => shape.names().includes(field.split('.')[0] ?? '');
  const line = (Source: string, FontSize: number): JsonObject => ({
    BlockType: 'text',
    Source,
    FontSize,
    Foreground: '#FFFFFF',
  });
  const columns = [
    '{ItemIndex, Converter=NumberAdd, Parameter=1}',
    `{Item.${NAME_PATHS.find(has) ?? 'Name'}}`,
  ];
  const options = {
    ItemsSource: `{${path}}`,
    RowSpacing: 16,
    ColSpacing: 24,
    Columns: columns.map((text) => ({ Template: line(text, 28) })),
  };
  return {
    BlockType: 'stack',
    Orientation: 'Vertical',
    Margin: '64',
    Spacing: 24,
    MinWidth: 960,
    Items: [
      line('{Season.LeagueInfo.LeagueName}', 24),
      line(title, 56),
      { BlockType: 'table', TableOptions: options },
    ],
  };
}
