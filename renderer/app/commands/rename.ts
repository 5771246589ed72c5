import type { ThemeDocument } from '../../document/theme-document';

/** Renames what has the focus: a view in the gallery, a layer, a file, or else the name at the cursor. */
export async function rename(doc: ThemeDocument): Promise<void> {
  const focused = document.activeElement;
  const view = focused?.closest<HTMLElement>('.gallery [data-view]')?.dataset.view;
  const isOnLayer = focused?.closest('[data-blocks]') && doc.inspection()?.path.length === 1;
  if (view !== undefined)
    await (await import('../../features/preview/view-actions')).changeView(doc, view, 'rename');
  else if (isOnLayer) {
    const [{ runAction }, { RENAME_LAYER }] = await Promise.all([
      import('../../canvas/actions'),
      import('../../canvas/actions/layers'),
    ]);
    runAction(doc, RENAME_LAYER);
  } else if (focused?.closest('.files-panel'))
    await (await import('../../features/assets/rename')).renameChosen(doc);
  else await (await import('../../features/code/commands')).renameSymbol(doc);
}
