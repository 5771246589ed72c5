import { fileNameOf, folderOf, textFilesOf } from '../../../shared/theme/asset-names';
import { isOwn, jsonOf } from '../../../shared/theme/files';
import { stepsTo } from '../../../shared/theme/new-path';
import { count, someFiles } from '../../../shared/wording';
import { keepAssets } from '../../document/assets';
import { editFiles } from '../../document/edit';
import type { ThemeDocument } from '../../document/theme-document';
import { ask } from '../../platform/dialogs/ask';
import { notifyIn } from '../../platform/notices/notices';
import { isAsset, moveOnTo } from './chosen';
import { usesOf } from './uses';

const MOST_NAMED = 5;

/**
 * Asks first when the file is in use. The references stay, for the check to point at.
 * @param doubt A reason to ask even when nothing refers to it.
 */
export async function deleteAsset(doc: ThemeDocument, path: string, doubt?: string): Promise<void> {
  const message = objectionTo(doc, path) ?? doubt;
  const title = `Delete ${fileNameOf(path)}?`;
  if (message !== undefined && !(await ask({ title, message, answers: { delete: 'Delete' } }))) return;
  await doc.slowEdits.run(async () => {
    await keepAssets(doc, [path]);
    if (!editFiles(doc, [], { contents: new Map([[path, undefined]]) })) return;
    moveOnTo(doc, neighbourOf(doc, path));
    notifyIn(doc, `Deleted ${path}. Undo brings it back.`);
  });
}

function objectionTo({ design, files }: ThemeDocument, path: string): string | undefined {
  const places = usesOf(design.assets, files, path).map(({ label }) => label);
  const others = places.splice(MOST_NAMED).length;
  if (others > 0) places.push(`and ${count(others, 'more place')}`);
  if (places.length > 0) return `It is used in ${places.join('; ')}. What refers to it will find no file.`;
  const broken = textFilesOf(files).filter(
    (file) => isOwn(file.path) && jsonOf(file).fault && file.text.includes(fileNameOf(path)),
  );
  return broken.length > 0
    ? `It may be used in ${someFiles(broken.map((file) => file.path))}, where a syntax error hides it.`
    : undefined;
}

/** The next picture or font in its folder, or else the nearest folder that is left. */
function neighbourOf(doc: ThemeDocument, path: string): string | undefined {
  const siblings = [...doc.files.values()]
    .filter((file) => folderOf(file.path) === folderOf(path) && isAsset(doc, file))
    .map((file) => file.path)
    .sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  return (
    siblings.find((other) => other.toLowerCase() > path.toLowerCase()) ??
    siblings.at(-1) ??
    stepsTo(path)
      .reverse()
      .find((folder) => [...doc.files.keys()].some((other) => other.startsWith(`${folder}/`)))
  );
}
