// The designer's own data names real people, so a review shows it only when asked to.
import { allControls, type ChoiceControl } from '../formats/contract/controls';
import type { FormatDesign } from '../formats/contract/design';
import type { Viewing } from '../formats/contract/viewing';
import { folderOf } from '../theme/asset-names';
import { indexFiles, NOTES_FOLDER, type ThemeFiles } from '../theme/files';

/** It lies in the notes or among the samples, and may be what a view shows by default. */
export function withoutOwnData({ sampleData }: FormatDesign, files: ThemeFiles): ThemeFiles {
  if (!sampleData) return files;
  const folders = [NOTES_FOLDER, folderOf(sampleData.pathFor('any'))];
  return indexFiles(
    [...files.values()].filter(({ path }) => !folders.some((folder) => path.startsWith(folder))),
  );
}

/** The name of the data that the preview shows, where that is the designer's own. */
export function ownDataShown(design: FormatDesign, files: ThemeFiles, viewing: Viewing): string | undefined {
  const choiceIn = (among: ThemeFiles): ChoiceControl | undefined =>
    allControls(design.controls(among, viewing))
      .filter((control) => control.kind === 'choice')
      .find(({ setsViewing }) => setsViewing?.field === 'data');
  const shown = choiceIn(files)?.value;
  return shown === undefined || choiceIn(withoutOwnData(design, files))?.options.includes(shown)
    ? undefined
    : shown;
}
