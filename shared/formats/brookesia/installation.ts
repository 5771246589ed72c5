import { isError } from '../../theme/diagnostic';
import type { ThemeFiles } from '../../theme/files';
import type { SharedFolderRules } from '../contract/format';
import { check } from './check/check';
import { stockDoubt } from './check/entries';
import { STOCK_ENTRIES } from './entry';
import { entriesOf } from './project/entries';

export const COMPONENT = 'brookesia_system_super/resource/themes';

export const installation: SharedFolderRules = {
  kind: 'shared-folder',
  app: 'your firmware project',
  places: [
    `components/${COMPONENT}`,
    `components/espressif__${COMPONENT}`,
    `system/${COMPONENT}`,
    `managed_components/espressif__${COMPONENT}`,
    COMPONENT,
    'resource/themes',
    'littlefs/system/super/themes',
    'system/super/themes',
    'themes',
  ],
  projectFile: 'CMakeLists.txt',
  nextStep: 'Build the firmware and flash it, with its LittleFS partition.',
  doubts: (theme, folder, path) => [
    ...entriesOf(theme).flatMap((entry) => stockDoubt(theme, entry) ?? []),
    ...folderDoubts(folder),
    ...pathDoubts(path),
  ],
};

function folderDoubts(folder: ThemeFiles): string[] {
  const missing = STOCK_ENTRIES.filter((entry) => !folder.has(entry));
  // An entry that stays may have relied on a fragment that is replaced.
  const broken = check(folder).find(isError);
  return [
    ...missing.map((entry) => `Stock firmware does not start without ${entry}, and the folder has none.`),
    ...(broken
      ? [`With this theme in place, the folder’s ${broken.file} has an error: ${broken.message}`]
      : []),
  ];
}

function pathDoubts(path: string): string[] {
  if (path.endsWith('/littlefs/system/super/themes'))
    return [`The next build wipes this staged copy. To keep the theme, publish into ${COMPONENT}.`];
  return path.includes('/managed_components/')
    ? [
        'The component manager may restore this folder. Move the component into components/ to keep the theme.',
      ]
    : [];
}
