// Repeating, renaming and deleting a view or a layer, each as one undo step.
import type { PartChange, ViewPart } from '../../shared/formats/contract/views';
import { StudioError } from '../../shared/errors';
import { differingPaths } from '../../shared/theme/files';
import { requireFreePath } from '../../shared/theme/new-path';
import { fillIn } from '../platform/dialogs/fill-in';
import { notify } from '../platform/notices/notices';
import { keepAssets } from './assets';
import { viewIn } from './display';
import { changeFiles } from './edit';
import type { ThemeDocument } from './theme-document';

/** A view, or one of its layers. */
export interface PartName {
  view: string;
  layerId?: string;
}

export type PartAction = 'duplicate' | 'rename' | 'delete';

/** @returns Undefined when nothing was done. */
export async function changePart(
  doc: ThemeDocument,
  part: PartName,
  action: PartAction,
): Promise<Partial<PartName> | undefined> {
  const { name } = partOf(doc, part);
  if (action === 'duplicate') return apply(doc, part, (found) => found.duplicate());
  if (action === 'delete') {
    const result = await apply(doc, part, (found) => found.remove());
    if (result) notify(`Deleted ${name}. Undo brings it back.`);
    return result;
  }
  return fillIn({
    title: `Rename ${name}`,
    action: 'Rename',
    fields: [{ label: 'Name', initial: name }],
    make: ([answer = '']) => apply(doc, part, (found) => found.rename(answer)),
  });
}

function partOf({ design, files }: ThemeDocument, { view, layerId }: PartName): ViewPart {
  if (!design.views) throw new StudioError('usage/view', 'The views of this theme are fixed.');
  return design.views.part(files, view, layerId);
}

function apply(
  doc: ThemeDocument,
  part: PartName,
  operation: (found: ViewPart) => PartChange,
): Promise<Partial<PartName> | undefined> {
  return doc.slowEdits.run(async () => {
    // A picture at a new path is read from its copy until it is saved there.
    await keepAssets(doc, partOf(doc, part).paths);
    const { files: before, saved } = doc.buffers.state;
    const shown = viewIn(doc.analysis.state.live.preview, doc.display.state.view)?.id;
    const { files, view, layerId } = operation(partOf(doc, part));
    for (const path of differingPaths(before, files))
      if (!before.has(path)) requireFreePath(before, saved, path);
    if (!(await changeFiles(doc, before, files))) return undefined;

    if (shown === part.view) {
      const isRenamed = !doc.analysis.state.live.preview.views.some(({ id }) => id === shown);
      if (isRenamed) doc.display.set({ view });
      const layer =
        layerId === undefined
          ? undefined
          : doc.analysis.state.live.preview.blocks
              ?.outline(view ?? shown)
              .find((item) => item.layerId === layerId);
      doc.selection.select(layer && { origin: 'outline', source: layer.source }, layer);
    }
    return { view, layerId };
  });
}
