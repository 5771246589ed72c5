import { checkIdNote, NOTED_ID } from '../../theme/id-note';
import { withBlankNames } from '../../theme/blank-name';
import { checkIfDecoded } from '../../theme/encoding-check';
import { checkNames } from '../../theme/portable-names';
import type { Format } from '../contract/format';
import { belongs } from './belongs';
import { planBundle } from './bundle';
import { check } from './check';
import { entry } from './entry';
import { hosting, installation } from './hosting';
import { deriveId, identify, namesIn, rename } from './identity';
import { resolve } from './resolve';
import { showcase } from './showcase';

export const cumcord: Format = {
  ...entry,
  starters: ['afterglow'],
  // The loader takes a stylesheet under any name, or none.
  isText: (path) => /(\.(json|css|txt)|(^|\/)[^./]+)$/i.test(path),
  belongs,
  identify,
  credits: { description: '/description', author: '/author', license: '/license' },
  ids: { ...NOTED_ID, derive: deriveId },
  adopt: ({ id, name }) => [
    {
      kind: 'set',
      pointer: '/name',
      value: name ?? id.replace(/-/g, ' ').replace(/^./, (letter) => letter.toUpperCase()),
    },
  ],
  rename,
  check: (files, viewing) =>
    checkIfDecoded(
      files,
      () => [
        ...withBlankNames(files, namesIn(files), check(files, viewing)),
        ...checkIdNote(files),
        ...checkNames(files, belongs),
      ],
      belongs,
    ),
  resolve,
  bundle: planBundle,
  installation,
  hosting,
  showcase,
  loadDesign: async () => (await import('./design')).design,
};
