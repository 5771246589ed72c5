import { setEdit } from '../../theme/edit';
import { idFromName } from '../../theme/id-spelling';
import { checkIfDecoded } from '../../theme/encoding-check';
import { checkNames } from '../../theme/portable-names';
import type { Format } from '../contract/format';
import { belongs } from './belongs';
import { exportedIn, identify, planBundle, planRemoteFolder } from './bundle';
import { check } from './check/check';
import { entry } from './entry';
import { reference } from './layouts';
import { resolve } from './resolve';
import { showcase } from './showcase';

export const lazysite: Format = {
  ...entry,
  starters: ['northlight'],
  isText: (path) => /\.(json|css|tt)$/i.test(path),
  belongs,
  identify,
  credits: { description: '/description', author: '/author' },
  ids: {
    kind: 'manifest',
    // A site knows a theme by its name.
    source: () => ({ file: entry.manifest, pointer: '/name' }),
    pattern: /^(?!0$)[a-z0-9_-]{1,100}$/,
    hint: 'up to 100 lower-case letters, digits, "-" or "_"',
    separator: '-',
  },
  adopt: ({ id }) => [{ kind: 'set', pointer: '/name', value: id === '0' ? 'theme-0' : id }],
  rename: (_, name) => [setEdit({ file: entry.manifest, pointer: '/name' }, idFromName(name))],
  check: (files, viewing) =>
    checkIfDecoded(files, () => [...check(files, viewing), ...checkNames(files, belongs)], belongs),
  resolve,
  bundle: planBundle,
  folderForm: { label: 'for a remote layout', plan: planRemoteFolder, exportedIn },
  site: { loadProtocol: async () => (await import('./site/protocol')).protocol },
  reference,
  showcase,
  loadDesign: async () => (await import('./design')).design,
};
