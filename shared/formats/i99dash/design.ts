import type { FormatDesign } from '../contract/design';
import { assets } from './assets';
import { brand } from './brand';
import { fitCars, KNOWN_APP } from './cars';
import { controlPanels } from './controls';
import { manifestOf } from './manifest';
import { palette } from './palette';
import { pictures } from './pictures';
import { createPreview } from './preview';
import { schema } from './schema';
import { SCREENS } from './screens';
import { MANIFEST } from './tokens';

const HOST = { id: 'hostVersion', label: 'App version in the car', initial: KNOWN_APP.hostVersion };
const BRIDGE = { id: 'bridgeVersion', label: 'Bridge version in the car', initial: KNOWN_APP.bridgeVersion };

export const design: FormatDesign = {
  screens: SCREENS,
  alphaOrder: 'first',
  tips: [
    'Click anything to select its control and its line. A double click leads on to the font or the border.',
    'Many colours and nearly all corners are the app’s own. A click on such a colour says so.',
  ],
  guesses: [
    'The screens follow the source of the app, version 3.22. It was read, not run, and Flutter’s stock parts are drawn from their documented defaults.',
    'Icons are look-alikes. Stations, channels, apps and some of the wording are invented.',
    'The app thickens a regular font for bold text, and this draws a semibold one. Inter stands in for Android’s own font.',
    'Settings and sheets mirror for Arabic, and the gradient mirrors with the driver’s side.',
    'SVG is drawn as a browser draws it. The car knows less of it, and Problems names what it would ignore.',
  ],
  legibility: {
    // A driver only glances, so large text gets no allowance.
    ratios: { text: 4.5, largeText: 4.5 },
    sampledText: 5,
    lightThemeHint:
      'A light theme glares at night, when a car should show light on dark. Offer its dark twin too.',
  },
  palette,
  pictures,
  assets,
  brand,
  preview: (files) => createPreview(files),
  controls: controlPanels,
  schemas: { theme: schema },
  schemaFor: (path) => (path === MANIFEST ? schema : undefined),
  targets: {
    noun: 'car',
    assumptions: [HOST, BRIDGE],
    fit: (files, assumed) =>
      fitCars(manifestOf(files), {
        hostVersion: assumed[HOST.id] ?? HOST.initial,
        bridgeVersion: assumed[BRIDGE.id] ?? BRIDGE.initial,
      }),
  },
};
