import type { Format } from '../contract/format';
import { belongs } from './project/belongs';
import { identify, planBundle } from './bundle';
import { check } from './check/check';
import { documentsIn } from './documents/document';
import { entry } from './entry';
import { installation } from './installation';
import { resolve } from './resolve';

export const brookesia: Format = {
  ...entry,
  starters: ['tidepool'],
  isText: (path) => /\.json$/i.test(path),
  belongs,
  identify,
  // The ids stay `light` and `dark`, which stock firmware selects by.
  adopt: ({ name }) => (name === undefined ? [] : [{ kind: 'set', pointer: '/name', value: name }]),
  check,
  resolve,
  bundle: planBundle,
  installation,
  reference: { rootName: 'root.json', rootsIn: documentsIn },
  loadDesign: async () => (await import('./design')).design,
};
