import type { ShowcaseRules } from '../contract/showcase';
import { inEntries } from './identity';
import { COMPONENT, installation } from './installation';

export const showcase: ShowcaseRules = {
  about: (bundle) => ({
    description: inEntries(bundle, 'description')[0],
    author: inEntries(bundle, 'author')[0],
  }),
  install: () => ({
    caveat:
      'A theme is built into ESP-Brookesia firmware. Stock firmware loads only light.json with the id “light” and dark.json with the id “dark”, and does not start without both.',
    steps: [
      { text: 'Download the zip and unpack it.' },
      {
        text: 'Copy its files and folders over those in this folder of your firmware project. Leave the copy under littlefs alone, since each build replaces it.',
        values: [COMPONENT],
      },
      { text: installation.nextStep },
      { text: 'In the device’s Settings, choose the light or the dark theme.' },
    ],
  }),
};
