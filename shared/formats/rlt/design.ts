import type { FormatDesign } from '../contract/design';
import { assets } from './assets/assets';
import { applyFont } from './assets/default-font';
import { library } from './assets/library';
import { assist } from './editing/assist';
import { optionsPanel } from './editing/options-panel';
import { SIZES, templatesFor } from './editing/templates/templates';
import { themePanel } from './editing/theme-panel';
import { viewPart } from './editing/view-parts';
import { tableRules } from './own-data/rules';
import { createPreview, SCREENS } from './preview';
import { DATA_FOLDER, placeOf } from './project/place';
import { projectOf } from './project/project';
import { schemaOfRole, SCHEMAS_BY_ROLE } from './schemas/files';
import { pictures } from './store-pictures';
import { brand } from './brand';

export const design: FormatDesign = {
  screens: SCREENS,
  alphaOrder: 'first',
  gallery: { noun: 'Layout' },
  views: { sizes: SIZES, templates: templatesFor, part: viewPart },
  codeEditor: { wrapsLines: false },
  sampleData: { pathFor: (name) => `${DATA_FOLDER}/${name}.json` },
  dataTables: tableRules,
  tips: [
    'Click a block to select it and its JSON. Escape goes to its parent, and a double click edits a text.',
    'Drag a block to move or reorder it. A right click lists all else that can be done to it.',
  ],
  guesses: [
    'The app’s renderer is not public. Sizes follow its manual and measurements of its pictures.',
    'The sample league is invented, but for the names that the theme has pictures or variables for. Its flags, logos, portraits and cars stand in for the app’s own.',
    'Clipping, the room of rotated blocks, the crop of a background and the rating colours are inferred.',
    'A system font that this machine lacks is drawn as Inter.',
  ],
  pictures,
  assets: { ...assets, applyFont, library },
  brand,
  preview: (files) => createPreview(files),
  controls: (files, viewing = {}) => [themePanel(projectOf(files)), optionsPanel(projectOf(files), viewing)],
  schemas: SCHEMAS_BY_ROLE,
  schemaFor: (path) => schemaOfRole(placeOf(path)?.role),
  assist,
};
