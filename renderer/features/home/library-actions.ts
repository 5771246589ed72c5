// What a tile of Home can do to its theme or brand.
import {
  MOST_NAME_CHARACTERS,
  type LibraryDetails,
  type LibraryEntry,
} from '../../../shared/bridge/library-api';
import { StudioError } from '../../../shared/errors';
import { count } from '../../../shared/wording';
import { passReferences } from '../../document/disk';
import { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { ask } from '../../platform/dialogs/ask';
import { fillIn } from '../../platform/dialogs/fill-in';
import { inBackground, notify } from '../../platform/notices/notices';
import type { Choice } from '../../platform/ui/Choices';
import { closeBrand, closeTheme } from '../../workspace/saving';
import type { Workspace } from '../../workspace/workspace';

/** @param details Absent for one that cannot be read. */
export function libraryChoices(
  workspace: Workspace,
  entry: LibraryEntry,
  details: LibraryDetails | undefined,
  onChange: (isNew?: boolean) => Promise<void>,
): Choice[] {
  const { path, name } = entry;
  const choice = (label: string, act: () => Promise<boolean>, isNew?: boolean): Choice => ({
    id: label,
    label,
    choose() {
      inBackground(act().then((isDone) => (isDone ? onChange(isNew) : undefined)));
    },
  });
  const rename = (): Promise<boolean> =>
    askName(`Rename ${name}`, 'Rename', name, (typed) => call('renameLibraryEntry', { path, name: typed }));
  const duplicate = (): Promise<boolean> =>
    askName(`Duplicate ${name}`, 'Duplicate', `${name} copy`, async (typed) => {
      passReferences(path, await call('duplicateLibraryEntry', { path, name: typed }));
    });
  const forget = (): Promise<boolean> => call('forgetLibraryEntry', { path }).then(() => true);
  return [
    ...(details ? [choice('Rename…', rename), choice('Duplicate…', duplicate, true)] : []),
    ...(entry.isAtHome || entry.hasDraft ? [] : [choice('Remove from this list', forget)]),
    ...(details || entry.isAtHome
      ? [choice('Move to the trash…', () => trash(workspace, entry, details))]
      : []),
  ];
}

async function askName(
  title: string,
  action: string,
  initial: string,
  take: (name: string) => Promise<unknown>,
): Promise<boolean> {
  const isDone = await fillIn({
    title,
    action,
    fields: [{ label: 'Name', initial }],
    async make([typed = '']) {
      const name = typed.trim();
      if (name === '' || name.length > MOST_NAME_CHARACTERS)
        throw new StudioError('usage/name', `A name has 1 to ${MOST_NAME_CHARACTERS} characters.`);
      await take(name);
      return true;
    },
  });
  return isDone === true;
}

async function trash(
  workspace: Workspace,
  { path, name, isBrand }: LibraryEntry,
  details: LibraryDetails | undefined,
): Promise<boolean> {
  const others = details?.otherFiles ?? 0;
  const answer = await ask({
    title: `Move ${name} to the trash?`,
    message: [
      `The whole folder ${path} goes${isBrand ? ', with the themes that lie in it' : ''}.`,
      others > 0 && `It also holds ${count(others, 'other file')}.`,
      details?.status !== 'unpublished' && 'What was published stays published.',
    ]
      .filter(Boolean)
      .join(' '),
    answers: { trash: 'Move to the trash' },
  });
  if (!answer) return false;
  const isInside = (folder: string): boolean =>
    folder.startsWith(path) && /^$|^[\\/]/.test(folder.slice(path.length));
  for (const doc of workspace.tabs.filter(({ folder }) => isInside(folder))) {
    await (doc instanceof ThemeDocument ? closeTheme(workspace, doc) : closeBrand(workspace, doc));
    if (!doc.closed.aborted) return false;
  }
  workspace.activate(undefined);
  const place = await call('trashLibraryEntry', { path });
  notify(place === null ? `${name} is in the trash.` : `${name} has moved to ${place}.`);
  return true;
}
