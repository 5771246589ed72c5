// Repeating, renaming and deleting layouts and layers. Each is a file or a folder, so all three move files.
import type { JsonChange } from '../../../document/json-edit';
import { StudioError } from '../../../errors';
import { withEdits } from '../../../theme/edit';
import type { ThemeFile, ThemeFiles } from '../../../theme/files';
import { foldName } from '../../../theme/unicode-names';
import { quote, slugify } from '../../../wording';
import type { PartChange, ViewPart } from '../../contract/views';
import { renderTypeOf } from '../data/roots';
import { literal, sourceFor } from '../project/declaration';
import { projectOf, type Layer, type Layout } from '../project/project';
import { folderName, freeLayoutId, freeVersion, isLayoutTaken } from './layout-names';

/** What puts a layer in its place among the others, as in `layer1_`. */
const ORDER = /^layer\d*[_\- ]?/i;

export function viewPart(files: ThemeFiles, view: string, layerId?: string): ViewPart {
  const layout = projectOf(files).layouts.find(({ id }) => id === view);
  if (!layout) throw new StudioError('usage/view', `The theme has no layout ${quote(view)}.`);
  if (layerId === undefined) return layoutPart(files, layout);
  const layer = layout.layers.find(({ file }) => file.path === layerId);
  if (!layer) throw new StudioError('usage/view', `The theme has no layer ${layerId}.`);
  return layerPart(files, layout, layer);
}

/** @param start A folder with its slash, or a file. */
function pathsAt(files: ThemeFiles, start: string): string[] {
  const isFolder = start.endsWith('/');
  return [...files.keys()].filter((path) =>
    isFolder ? foldName(path).startsWith(foldName(start)) : path === start,
  );
}

function without(files: ThemeFiles, start: string): ThemeFiles {
  const gone = new Set(pathsAt(files, start));
  return new Map([...files].filter(([path]) => !gone.has(path)));
}

function copied(files: ThemeFiles, from: string, to: string): ThemeFiles {
  if (pathsAt(files, to).length > 0) throw new StudioError('file/exists', `There is a ${to} already.`);
  const copies = pathsAt(files, from).flatMap((old): [string, ThemeFile][] => {
    const file = files.get(old);
    if (file?.kind === 'blocked') throw new StudioError('file/unreadable', `${old} ${file.reason}.`);
    const path = to + old.slice(from.length);
    return file ? [[path, { ...file, path }]] : [];
  });
  return new Map([...files, ...copies]);
}

function layoutPart(files: ThemeFiles, layout: Layout): ViewPart {
  const project = projectOf(files);
  const { id, folder, description } = layout;
  const copiedTo = (view: string, changes: readonly JsonChange[]): ThemeFiles => {
    const to = `${folder.split('/')[0] ?? ''}/${view}/`;
    const file = to + (description?.source.file.slice(folder.length) ?? '');
    return withEdits(copied(files, folder, to), changes.length > 0 ? [{ file, changes }] : []);
  };
  const setting = (key: string, value: string | number): JsonChange[] =>
    description ? [{ kind: 'set', pointer: sourceFor(description, key).pointer, value }] : [];

  return {
    name: id,
    paths: pathsAt(files, folder),
    duplicate() {
      let name = `${id} copy`;
      for (let number = 2; isLayoutTaken(project, name); number++) name = `${id} copy ${number}`;
      const view = folderName(name);
      return {
        view,
        files: copiedTo(view, setting('RenderVersion', freeVersion(project, renderTypeOf(layout)))),
      };
    },
    rename(name) {
      if (name === id || folderName(name) === id.toLowerCase()) return { files, view: id };
      const view = freeLayoutId(project, name);
      // A caption that says something else than the name is the designer's own.
      const captions = ['RenderCaption', 'LayoutName']
        .filter((key) => slugify(literal(description, key.toLowerCase()) ?? '') === slugify(id))
        .flatMap((key) => setting(key, name.trim()));
      return { view, files: without(copiedTo(view, captions), folder) };
    },
    remove: () => ({ files: without(files, folder) }),
  };
}

function layerPart(files: ThemeFiles, { id: view, folder, layers }: Layout, layer: Layer): ViewPart {
  const { path } = layer.file;
  const [, name = '', ending = ''] = /^([^/]*?)(\/|\.json$)/i.exec(path.slice(folder.length)) ?? [];
  const start = folder + name + ending;
  const [order = ''] = ORDER.exec(name) ?? [];
  const others = layers.filter((other) => other !== layer).map((other) => other.name);
  const isTaken = (wanted: string): boolean => others.includes(foldName(wanted));
  const copiedTo = (wanted: string): Required<PartChange> => {
    const to = folder + wanted + ending;
    return { files: copied(files, start, to), view, layerId: to + path.slice(start.length) };
  };

  return {
    name: name.slice(order.length) || name,
    paths: pathsAt(files, start),
    duplicate() {
      let wanted = `${name}_copy`;
      for (let number = 2; isTaken(wanted); number++) wanted = `${name}_copy_${number}`;
      return copiedTo(wanted);
    },
    rename(answer) {
      const wanted = `${order.replace(/(?<=[a-z\d])$/i, '_')}${folderName(answer)}`;
      if (answer === name || foldName(wanted) === layer.name) return { files, view, layerId: path };
      if (isTaken(wanted)) throw new StudioError('usage/name', `There is a layer ${quote(wanted)} already.`);
      const passed = others.find((other) => other < layer.name !== other < foldName(wanted));
      if (passed !== undefined)
        throw new StudioError(
          'usage/name',
          `Layers are painted in the order of their names, so as ${wanted} it would change places with ${passed}.`,
        );
      const change = copiedTo(wanted);
      return { ...change, files: without(change.files, start) };
    },
    remove() {
      if (others.length === 0)
        throw new StudioError(
          'usage/view',
          'A layout needs a layer. To be rid of this one, delete the layout.',
        );
      return { files: without(files, start) };
    },
  };
}
