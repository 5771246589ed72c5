// What Publish asks once the theme is saved, before anything is sent or written.
import type { InstallationRules } from '../../../shared/formats/contract/format';
import { editFiles } from '../../document/edit';
import { newIdEdits } from '../../document/id';
import type { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { ask } from '../../platform/dialogs/ask';
import { choosePath } from '../../platform/dialogs/choose-path';
import { usePreferences } from '../../platform/preferences';
import type { Release } from './attempt';
import { confirmPublic, idChangeWarning, ownAddress } from './destinations';

/** @returns The release with the designer's answers, or undefined on Cancel. A new id is left to be saved. */
export async function confirmCatalog(
  doc: ThemeDocument,
  catalog: string,
  release: Release,
): Promise<Release | undefined> {
  const {
    id,
    formerId = id,
    isTaken,
    otherOwner,
  } = await call('planPublish', { theme: doc.handle, catalog });
  if (formerId !== id && !release.isReviewed) {
    const answers = { publish: 'Publish as a new theme' };
    if (!(await ask({ title: 'The id has changed', message: idChangeWarning(formerId, id), answers })))
      return undefined;
  }
  if (!(await confirmPublic(catalog))) return undefined;
  const reviewed = { ...release, isReviewed: true };
  if (otherOwner === undefined && (!isTaken || release.replaces === id)) return reviewed;
  const answer = await (await import('./ReplaceSheet')).askToReplace(doc, catalog, id, otherOwner);
  if (answer === 'replace') return { ...reviewed, replaces: id };
  return answer && editFiles(doc, newIdEdits(doc)) ? reviewed : undefined;
}

/** @returns The release with the folder to write into, or undefined on Cancel. */
export async function confirmFolder(
  doc: ThemeDocument,
  rules: InstallationRules,
  release: Release,
): Promise<Release | undefined> {
  let folder = release.folder ?? ownAddress(doc) ?? (await askForFirstFolder(doc, rules));
  while (folder !== undefined) {
    const { mismatch, kept, isInDispute, keepsFormerId } = await call('install', {
      theme: doc.handle,
      folder,
      isDryRun: true,
    });
    if (mismatch === undefined) {
      const chosen = { ...release, folder };
      return isInDispute ? (keepsFormerId ? confirmFormerId : confirmList)(chosen, kept) : chosen;
    }
    const answer = await ask({
      title: 'Is this the right folder?',
      message: mismatch,
      answers: { write: 'Write there anyway', other: 'Choose another folder…' },
    });
    if (answer !== 'other') return answer && { ...release, folder };
    folder = await chooseFolder(doc, rules);
  }
  return undefined;
}

async function confirmList(release: Release, kept = ''): Promise<Release | undefined> {
  const answer = await ask({
    title: 'The folder has another list',
    message: `${kept} You can add your themes to that list, or put yours in its place. A copy of the old one is kept.`,
    answers: { replace: 'Replace its list', add: 'Add to its list' },
  });
  return answer && { ...release, replacesList: answer === 'replace' };
}

async function confirmFormerId(release: Release, kept = ''): Promise<Release | undefined> {
  const answer = await ask({
    title: 'The id has changed',
    message: `${kept} Its files stay either way, so whoever uses that one keeps it, and gets no more of your changes.`,
    answers: { both: 'List both', replace: 'List only the new one' },
  });
  return answer && { ...release, replacesList: answer === 'replace' };
}

export function chooseFolder(doc: ThemeDocument, { app }: InstallationRules): Promise<string | undefined> {
  const start = ownAddress(doc) ?? usePreferences.getState().appFolders?.[doc.format.id];
  return choosePath({ kind: 'folder', title: `Choose the folder of ${app}` }, start);
}

/** Release 0.1 kept one folder for all themes of a format, so that one may be another theme's. */
async function askForFirstFolder(doc: ThemeDocument, rules: InstallationRules): Promise<string | undefined> {
  const last = usePreferences.getState().appFolders?.[doc.format.id];
  if (last === undefined) return chooseFolder(doc, rules);
  const answer = await ask({
    title: 'Where does this theme go?',
    message: `Each theme now remembers its own folder. The last that you chose for a ${doc.format.label.toLowerCase()} was ${last}.`,
    answers: { last: 'Use that folder', other: 'Choose a folder…' },
  });
  return answer === 'other' ? chooseFolder(doc, rules) : answer && last;
}
