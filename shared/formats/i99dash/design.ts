import type { FormatDesign } from '../contract/design';
import { assets } from './assets';
import { fitCars } from './cars';
import { controlPanels } from './controls';
import { manifestOf } from './manifest';
import { palette } from './palette';
import { createPreview } from './preview';
import { schema } from './schema';
import { SCREENS } from './screens';
import { storePictures } from './store-pictures';
import { MANIFEST } from './tokens';

const HOST = { id: 'hostVersion', label: 'App version in the car', initial: '3.1.0' };
const BRIDGE = { id: 'bridgeVersion', label: 'Bridge version in the car', initial: '2.0.0' };

export const design: FormatDesign = {
  screens: SCREENS,
  alphaOrder: 'first',
  tips: [
    'Click anything to select its control and its line. A corner leads to its radius, and a double click to the font or border.',
  ],
  guesses: [
    'The car’s app is not public. These screens are our own, built on what its docs say each token paints.',
    'Wallpapers are centre-cropped and not dimmed, and homeDark shows when brightness is dark.',
    'Text on a filled button is black or white, whichever reads better.',
    'Every gauge skin is drawn as the default one, and a font that is not bundled as Inter or Cairo.',
    'The car draws SVG with fewer features than this preview. Keep to shapes and gradients.',
  ],
  legibility: {
    // A driver only glances, so large text gets no allowance.
    ratios: { text: 4.5, largeText: 4.5 },
    lightThemeHint:
      'A light theme glares at night, when a car should show light on dark. Offer its dark twin too.',
  },
  palette,
  storePictures,
  assets,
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
