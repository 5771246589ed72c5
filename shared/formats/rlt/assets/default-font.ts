import { stemOf } from '../../../theme/asset-names';
import type { ThemeFiles } from '../../../theme/files';
import { inKnownFolders } from '../../../theme/new-path';
import type { AppliedFont } from '../../contract/assets';
import { jsonFile } from '../editing/creations';
import { projectOf } from '../project/project';
import { variablesFor } from '../project/variables';

const NAME = 'FontNameDefault';

/** Sets the variable that the app reads for a text with no font of its own. */
export function applyFont(files: ThemeFiles, path: string): AppliedFont {
  const project = projectOf(files);
  const value = stemOf(path);
  const globals = [...files.keys()].find((each) => /^globals\/global_vars\.json$/i.test(each));
  const { file = globals, pointer = `/${NAME}` } =
    variablesFor(project, [project.theme], {}).get(NAME.toLowerCase())?.source ?? {};
  return {
    edits: [
      file === undefined
        ? jsonFile(inKnownFolders(files, 'globals/global_vars.json'), { [NAME]: value })
        : { file, changes: [{ kind: 'set', pointer, value }] },
    ],
    summary: `${value} is now the font of every text that names none.`,
  };
}
