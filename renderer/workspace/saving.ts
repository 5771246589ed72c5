// Saving and closing. Either may ask the designer, and a save may move on to another folder.
import type { OpenedTheme, Params } from '../../shared/bridge/api';
import { toFailure } from '../../shared/errors';
import { withEdits } from '../../shared/theme/edit';
import { differingPaths, isOwn, sameContent, type ThemeFiles } from '../../shared/theme/files';
import { contentOf } from '../../shared/theme/unsaved';
import { keepAssets } from '../document/assets';
import type { BrandDocument } from '../document/brand/brand-document';
import { passReferences } from '../document/disk';
import { newIdEdits } from '../document/id';
import { repaintWallpapers } from '../document/painted-pictures';
import type { ThemeDocument } from '../document/theme-document';
import { call } from '../platform/bridge';
import { connection } from '../platform/bridge/connection';
import { notifyIn, raiseIfFails } from '../platform/notices/notices';
import type { Workspace } from './workspace';

/** @returns The document that now has everything on disk. Undefined when none has, and the designer knows why. */
export async function save(workspace: Workspace, doc: ThemeDocument): Promise<ThemeDocument | undefined> {
  const { buffers, disk } = doc;
  await doc.slowEdits.idle();
  if (buffers.state.conflicts.length > 0 && (await workspace.prompts.settleConflicts(doc)) !== 'mine')
    return undefined;
  const renamed = disk.state.gone?.renamed;
  if (renamed !== undefined) return save(workspace, await followRename(workspace, doc, renamed));
  await followPalette(doc);
  try {
    await disk.write();
    return doc;
  } catch (error) {
    const { code, message } = toFailure(error);
    if (code === 'bridge/unreachable') throw error;
    if (code === 'file/changed') {
      await disk.reread();
      if (buffers.state.conflicts.length > 0 || !doc.isEdited) return save(workspace, doc);
    }
    return (await workspace.prompts.offerCopy(message)) && saveCopy(workspace, doc, undefined, 'same');
  }
}

/** A wallpaper that cannot be painted again must not keep the designer's edits from being saved. */
async function followPalette(doc: ThemeDocument): Promise<void> {
  if (!doc.design.pictures || !doc.isEdited || doc.analysis.isHalfTyped() || !connection.state.isUp) return;
  await raiseIfFails(doc, 'wallpaper', repaintWallpapers(doc));
}

/** Opens the theme under its folder's new name, and brings the edits along. */
export async function followRename(
  workspace: Workspace,
  old: ThemeDocument,
  path: string,
): Promise<ThemeDocument> {
  const opened = await call('openTheme', { path });
  passReferences(old.folder, opened);
  return workspace.replace(old, opened, (doc) =>
    // Every text counts as unsaved once its folder has gone, but few differ.
    doc.draft.apply(
      old.buffers.unsavedFiles().filter((each) => !sameContent(each.file, doc.files.get(each.path))),
    ),
  );
}

/**
 * Carries on in the copy. Without `parent`, it goes among the studio's own themes.
 * @param identity Whether the copy takes over from its original, or gets an id of its own.
 */
export async function saveCopy(
  workspace: Workspace,
  old: ThemeDocument,
  parent: string | undefined,
  identity: 'same' | 'separate',
): Promise<ThemeDocument> {
  await old.slowEdits.idle();
  await followPalette(old);
  const { files } = old;
  const separate = identity === 'separate' ? withNewId(old) : undefined;
  const opened = await writeCopy(old, separate ?? files, { parent, isSameTheme: identity === 'same' });
  const copy = await workspace.replace(old, opened, async (doc) => {
    // Editing may have gone on meanwhile.
    const since = differingPaths(files, old.files).filter((path) => old.buffers.state.edited.includes(path));
    await keepAssets(doc, since);
    doc.buffers.replace(new Map(since.map((path) => [path, old.files.get(path)])));
  });
  const about = separate
    ? ` Its id is ${copy.format.identify(separate, old.entry).id ?? ''}.`
    : identity === 'separate'
      ? ' A syntax error left it with its original’s id.'
      : '';
  notifyIn(copy, `Saved a copy in ${copy.folder}, and you are now editing that.${about}`);
  return copy;
}

/** Writes these files as a copy of the document, which is shown on the same layouts and apps. */
export async function writeCopy(
  doc: ThemeDocument,
  files: ThemeFiles,
  place: Omit<Params<'saveCopy'>, 'theme' | 'contents'>,
): Promise<OpenedTheme> {
  const copy = await call('saveCopy', { ...place, theme: doc.handle, contents: contentsOfCopy(doc, files) });
  passReferences(doc.folder, copy);
  return copy;
}

function contentsOfCopy(doc: ThemeDocument, files: ThemeFiles): Params<'saveCopy'>['contents'] {
  const texts = [...files.values()].filter(({ kind, path }) => kind === 'text' && isOwn(path));
  const changed = [...doc.buffers.state.edited, ...differingPaths(doc.files, files)];
  return [...new Set([...texts.map(({ path }) => path), ...changed])].map((path) => ({
    path,
    content: contentOf(files.get(path)),
  }));
}

/** Undefined while the file that holds the id is half typed, which must not keep a copy from being saved. */
function withNewId(doc: ThemeDocument): ThemeFiles | undefined {
  try {
    return withEdits(doc.files, newIdEdits(doc));
  } catch {
    return undefined;
  }
}

/** @returns The document to close, once its edits are saved or given up. */
async function release(workspace: Workspace, doc: ThemeDocument): Promise<ThemeDocument | undefined> {
  if (!doc.isEdited) return doc;
  workspace.activate(doc);
  const answer = await workspace.prompts.askToSave(doc);
  return answer === 'save' ? save(workspace, doc) : answer && doc;
}

export async function closeTheme(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const released = await release(workspace, doc);
  if (released) await workspace.remove(released);
}

/** @returns Whether its previewed change, if it has one, is applied or given up. */
async function releaseBrand(workspace: Workspace, doc: BrandDocument): Promise<boolean> {
  if (!doc.isEdited) return true;
  workspace.activate(doc);
  const answer = await workspace.prompts.askToApply(doc);
  if (answer === 'apply') await (await import('./brands')).applyBrand(workspace, doc);
  return answer !== undefined;
}

export async function closeBrand(workspace: Workspace, doc: BrandDocument): Promise<void> {
  if (await releaseBrand(workspace, doc)) await workspace.remove(doc);
}

/** Asks about each edited theme. Their tabs stay for the next start. @returns Whether the window may close. */
export async function prepareToQuit(workspace: Workspace): Promise<boolean> {
  for (const doc of workspace.state.brands) if (!(await releaseBrand(workspace, doc))) return false;
  for (const doc of workspace.state.documents) if (!(await release(workspace, doc))) return false;
  // Only now, since a Cancel above must leave every draft as it is.
  await Promise.all(workspace.state.documents.map((doc) => doc.draft.discard()));
  return true;
}
