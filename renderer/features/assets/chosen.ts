// The picture or font that is chosen in Files.
import { StudioError } from '../../../shared/errors';
import { isPictureOrFont } from '../../../shared/theme/file-kinds';
import type { AssetFile, ThemeFile } from '../../../shared/theme/files';
import { targetTakes } from '../../document/import-assets';
import type { ThemeDocument } from '../../document/theme-document';
import { afterDialogCloses } from '../../platform/dialogs/dialogs';

/** A picture or a font of a common type, or of one that only this target has. */
export function isAsset(doc: ThemeDocument, file: ThemeFile | undefined): file is AssetFile {
  if (file?.kind !== 'asset' || file.undecoded) return false;
  return isPictureOrFont(file.path) || targetTakes(doc, file.path);
}

/** The file as it is now. Another program may have deleted it while a dialog was open. */
export function requireAsset(doc: ThemeDocument, path: string): AssetFile {
  const file = doc.files.get(path);
  if (file?.kind === 'asset') return file;
  throw new StudioError('file/missing', `The theme no longer has ${path}.`);
}

/** Chooses a row and gives it the focus, which may have gone with the old row. Work in another pane keeps it. */
export function moveOnTo({ panes }: ThemeDocument, chosenPath: string | undefined): void {
  panes.set({ chosenPath });
  afterDialogCloses(() => {
    if (!document.activeElement?.matches('body, .files-panel *')) return;
    const tree = document.querySelector<HTMLElement>('.files-panel .tree');
    (tree?.querySelector<HTMLElement>('[aria-selected="true"]') ?? tree)?.focus();
  });
}
