import type { JsonObject } from '../../../document/json-value';
import type { FileEdit } from '../../../theme/edit';
import type { Creation } from '../../contract/blocks';
import type { RenderType } from '../data/render-types';
import { rootShape, Shape } from '../data/shape';
import type { Layout } from '../project/project';
import { folderName } from './layout-names';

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
