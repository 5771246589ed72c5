import { StudioError } from '../../../shared/errors';
import { fileNameOf, folderOf, stemOf } from '../../../shared/theme/asset-names';
import type { ThemeFile } from '../../../shared/theme/files';
import { portablePath, requireFreePath } from '../../../shared/theme/new-path';
import { extensionOf, pictureTypeOfName } from '../../../shared/theme/picture-info';
import { someFiles } from '../../../shared/wording';
import { keepAssets } from '../../document/assets';
import type { ThemeDocument } from '../../document/theme-document';
import { fillIn } from '../../platform/dialogs/fill-in';
import { notify } from '../../platform/notices/notices';
import { applyEdits } from '../../document/edit';
import { isAsset, moveOnTo, requireAsset } from './chosen';

/** Asks for a new name and folder for the file that is chosen in Files. */
export async function renameChosen(doc: ThemeDocument): Promise<void> {
  const file = doc.files.get(doc.panes.state.chosenPath ?? '');
  if (!isAsset(doc, file)) {
    notify('Choose a picture or a font to rename.');
    return;
  }
  const { path } = file;
  const renamed = await fillIn({
    title: `Rename or move ${fileNameOf(path)}`,
    action: 'Rename',
    fields: [
      { label: 'Name', initial: fileNameOf(path) },
      { label: 'Folder', initial: `./${folderOf(path)}`.replace(/^\.\/(?=.)/, ''), isOptional: true },
    ],
    note: 'Every reference to it follows.',
    make: ([name = '', folder = '']) => doc.slowEdits.run(() => move(doc, path, pathOf(path, folder, name))),
  });
  if (renamed !== undefined) moveOnTo(doc, renamed);
}

const typeOf = (path: string): string => pictureTypeOfName(path) ?? extensionOf(path);

/** A name with no extension keeps the file's own. */
function pathOf(from: string, folder: string, typed: string): string {
  const name = typed.trim();
  if (stemOf(name) === '') throw new StudioError('asset/path', 'The file needs a name.');
  const extension = from.slice(from.lastIndexOf('.'));
  const whole = name.includes('.') ? name : name + extension;
  const path = portablePath(folder.trim() === '' ? whole : `${folder.trim()}/${whole}`);
  if (typeOf(path) === typeOf(from)) return path;
  throw new StudioError(
    'asset/type',
    `A new name does not change a file’s type, so it must end in ${extension}. Use Replace for another type.`,
  );
}

/** Works from the files as they are now, and throws what stands in the way for the dialog to show. */
async function move(doc: ThemeDocument, from: string, to: string): Promise<string> {
  if (to === from) return to;
  await keepAssets(doc, [from]);
  const { files, saved } = doc.buffers.state;
  const contents = new Map<string, ThemeFile | undefined>([
    [from, undefined],
    [to, { ...requireAsset(doc, from), path: to }],
  ]);
  requireFreePath(files, saved, to);
  const edits = doc.design.assets.rename(files, from, to);
  applyEdits(doc, edits, { contents });
  const updated = edits.length > 0 ? `, and updated ${someFiles(edits.map(({ file }) => file))}` : '';
  notify(`Renamed ${from} to ${to}${updated}.`);
  return to;
}
