import { checkIdNote, NOTED_ID } from '../../theme/id-note';
import { withBlankNames } from '../../theme/blank-name';
import { checkIfDecoded } from '../../theme/encoding-check';
import { mayBelong } from '../../theme/file-kinds';
import { checkNames } from '../../theme/portable-names';
import type { Format } from '../contract/format';
import { belongs } from './project/belongs';
import { planBundle } from './bundle';
import { check } from './check/check';
import { documentsIn } from './documents/document';
import { entry } from './entry';
import { deriveId, identify, namesIn, rename } from './identity';
import { installation } from './installation';
import { resolve } from './resolve';
import { showcase } from './showcase';

export const brookesia: Format = {
  ...entry,
  starters: ['tidepool'],
  isText: (path) => /\.json$/i.test(path),
  belongs,
  identify,
  ids: { ...NOTED_ID, derive: deriveId },
  // The ids stay `light` and `dark`, which stock firmware selects by.
  adopt: ({ name }) => (name === undefined ? [] : [{ kind: 'set', pointer: '/name', value: name }]),
  rename,
  check: (files, viewing) =>
    checkIfDecoded(
      files,
      () => [
        ...withBlankNames(files, namesIn(files), check(files, viewing)),
        ...checkIdNote(files),
        ...checkNames(files, belongs),
      ],
      mayBelong,
    ),
  resolve,
  bundle: planBundle,
  installation,
  reference: { rootName: 'root.json', rootsIn: documentsIn },
  showcase,
  loadDesign: async () => (await import('./design')).design,
};
