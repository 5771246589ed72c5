import { readdir } from 'node:fs/promises';
import type { Placement } from '../../shared/bridge/api';
import type { Format, InstallationRules } from '../../shared/formats/contract/format';
import { ifMissing } from '../../shared/node/file-errors';
import { formatIn } from '../workspace/theme';

/** What a fresh repository holds before any theme. */
const NO_SIGN = /^(\.|readme|licen[cs]e|cname$)/i;

/** Why the folder of a planned install does not look like the app's, if it does not. */
export async function mismatchOf(
  format: Format,
  rules: InstallationRules,
  { folder, doubt }: Placement,
): Promise<string | undefined> {
  // Such an app is known by its landmarks, which is all that the plan doubts.
  if (rules.kind === 'own-folder') return doubt;
  const names = (await readdir(folder).catch(ifMissing)) ?? [];
  // An app with no project file has nothing but its themes, so an empty folder is a start.
  if (rules.projectFile === undefined && names.every((name) => NO_SIGN.test(name))) return undefined;
  const found = names.length > 0 ? await formatIn(folder, names) : undefined;
  return found?.id === format.id
    ? undefined
    : `${folder} holds no ${format.label.toLowerCase()}, so it may not be the folder of ${rules.app}.`;
}
