import { messageOf, StudioError } from '../../../shared/errors';
import type { FileEdit } from '../../../shared/theme/edit';
import { isFont } from '../../../shared/theme/file-kinds';
import { sameContent, type ThemeFile } from '../../../shared/theme/files';
import { requireFreePath } from '../../../shared/theme/new-path';
import { atFreePath } from '../../../shared/theme/free-path';
import { keepAssets, storeFile } from '../../document/assets';
import { editFiles } from '../../document/edit';
import { readIncoming, requireRoom } from '../../document/import-assets';
import type { ThemeDocument } from '../../document/theme-document';
import { notifyIn } from '../../platform/notices/notices';
import { moveOnTo, requireAsset } from './chosen';

const kindOf = (path: string): string => (isFont(path) ? 'font' : 'picture');

/** The file keeps its name. Content of another type changes the extension, and the references follow. */
export function replaceAsset(doc: ThemeDocument, path: string, given: File): Promise<void> {
  return doc.slowEdits.run(async () => {
    const { bytes, suited } = await readIncoming(doc, given);
    const wanted = suited(path);
    if (wanted !== path) doc.design.assets.pathFor(doc.files, suited(given.name));
    if (kindOf(wanted) !== kindOf(path))
      throw new StudioError(
        'asset/type',
        `${given.name} is a ${kindOf(wanted)}, and cannot replace the ${kindOf(path)} ${path}.`,
      );
    const stored = await storeFile(doc, wanted, bytes);
    await keepAssets(doc, [path]);
    if (sameContent(requireAsset(doc, path), stored) && wanted === path) {
      notifyIn(doc, `${path} is the same as ${given.name} already.`);
      return;
    }
    const file = wanted === path ? stored : atFreePath(doc.files, stored);
    requireRoom(doc.files, file, given.name);
    const edits = file.path === path ? [] : following(doc, path, file.path, given.name);
    const contents = new Map<string, ThemeFile | undefined>([
      [path, undefined],
      [file.path, file],
    ]);
    if (!editFiles(doc, edits, { contents })) return;
    moveOnTo(doc, file.path);
    notifyIn(doc, file.path === path ? `Replaced ${path}.` : `Replaced ${path}, which is now ${file.path}.`);
  });
}

function following({ design, buffers }: ThemeDocument, from: string, to: string, name: string): FileEdit[] {
  const { files, saved } = buffers.state;
  try {
    // `atFreePath` gives a taken path only where that holds the same content.
    if (!files.has(to)) requireFreePath(files, saved, to);
    return design.assets.rename(files, from, to);
  } catch (error) {
    throw new StudioError(
      'asset/type',
      `${name} is of another type, so it would have to be called ${to}. ${messageOf(error)}`,
    );
  }
}
