import type { Format } from '../contract/format';
import { belongs } from './belongs';
import { identify, planBundle } from './bundle';
import { check } from './check';
import { entry } from './entry';
import { hosting, installation } from './hosting';
import { resolve } from './resolve';

export const cumcord: Format = {
  ...entry,
  starters: ['afterglow'],
  // The loader takes a stylesheet under any name, or none.
  isText: (path) => /(\.(json|css|txt)|(^|\/)[^./]+)$/i.test(path),
  belongs,
  identify: (files) => identify(files),
  adopt: ({ id, name }) => [
    {
      kind: 'set',
      pointer: '/name',
      value: name ?? id.replace(/-/g, ' ').replace(/^./, (letter) => letter.toUpperCase()),
    },
  ],
  check,
  resolve,
  bundle: planBundle,
  installation,
  hosting,
  loadDesign: async () => (await import('./design')).design,
};
