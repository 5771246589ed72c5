// Drives the operations on a league layout's blocks as the canvas does, without a window.
import { valueAt } from '../../shared/document/json-value';
import { design } from '../../shared/formats/rlt/design';
import { leavesOf } from '../../shared/scene/scene';
import { withEdits } from '../../shared/theme/edit';
import { jsonOf } from '../../shared/theme/files';
import { LAYER, optionsFor, themeFiles } from './rlt.ts';

const flat = (trees) => trees.flatMap((tree) => [tree, ...flat(tree.children)]);

export const choiceOf = ({ id, source }) => ({ id, source });

export function editor(files, view = 'main') {
  const options = optionsFor();
  const preview = design.preview(files);
  const ops = preview.blocks.arranging(view, options);
  const items = flat(preview.blocks.outline(view));
  const leaves = () => leavesOf(preview.layout(view, design.screens[0], options).nodes);
  /** The first block with this label. */
  const at = (label) => choiceOf(items.find((item) => item.label === label));
  const frames = () => flat(ops.frames());
  return {
    files,
    view,
    ops,
    items,
    at,
    frames,
    frame: (label) => frames().find(({ choice }) => choice.id === at(label).id),
    text: (path = LAYER) => files.get(path).text,
    json: (path = LAYER) => JSON.parse(JSON.stringify(jsonOf(files.get(path)).value)),
    valueOf: ({ source }) =>
      JSON.parse(JSON.stringify(valueAt(jsonOf(files.get(source.file)).value, source.pointer))),
    words: () => leaves().flatMap((leaf) => leaf.text ?? []),
    /** All that is painted, without the places in the JSON that it comes from. */
    picture: () => JSON.stringify(leaves(), (key, value) => (key === 'source' ? undefined : value)),
    /** The editor after an operation. */
    after({ edits, selection, copies = [] }) {
      const copied = copies.map(({ from, to }) => [to, { ...from, path: to }]);
      return { ...editor(withEdits(new Map([...files, ...copied]), edits), view), selection };
    },
  };
}

export async function editorOf(root, others) {
  return editor(await themeFiles(root, others));
}
