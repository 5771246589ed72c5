import type { FormatDesign } from '../contract/design';
import { BOARDS, chosenScreen } from './boards';
import { assets } from './editing/assets';
import { assist } from './editing/assist';
import { panelsOf } from './editing/panels';
import { schemaFor, SCHEMAS } from './editing/schemas';
import { palette } from './palette';
import { createPreview } from './preview';
import { brand } from './brand';

export const design: FormatDesign = {
  screens: BOARDS,
  alphaOrder: 'none',
  gallery: { noun: 'View' },
  perScreenValues: { editedScreen: chosenScreen },
  tips: [
    'Click a board to edit for it. Each says which variants it matched.',
    'A click also selects the colour there. A double click steps on to the style, the size and the app’s node.',
  ],
  guesses: [
    'Colours and styles are resolved as the firmware does. Layout and drawing are inferred from LVGL, not compared with a device.',
    'Where app code fills a list or a label, samples stand in. Scrollbars are the studio’s own.',
    'Text is drawn in Telex, the stock font, and Chinese in a font of this machine.',
    'In the gallery, a control marked “no style” gets a plain one. On a device it would draw next to nothing.',
  ],
  palette,
  assets,
  brand,
  preview: (files) => createPreview(files),
  controls: panelsOf,
  schemas: SCHEMAS,
  schemaFor,
  assist,
};
