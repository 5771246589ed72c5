import { StudioError } from '../../errors';
import { MB } from '../../limits';
import type { PicturePlace, PictureRules } from '../contract/pictures';
import { LEAGUE_NOTE } from './own-data/stored';
import { createPreview } from './preview';

const SIZE = { width: 1920, height: 1080 };
const SCREEN = { id: 'preview', label: 'Preview', group: '', density: 1, ...SIZE };
const SLOT = {
  label: 'preview',
  referencePrefix: '',
  types: ['png'],
  maxBytes: 4 * MB,
  sizing: 'shrink',
  ...SIZE,
} as const;

/** The app's theme list shows three previews. They are of the first layouts of different kinds. */
export const pictures: PictureRules = {
  places: (files) =>
    createPreview(files)
      .views.filter((view, index, all) => all.findIndex(({ kind }) => kind === view.kind) === index)
      .slice(0, 3)
      .map(({ id, label }, index): PicturePlace => {
        const stem = index === 0 ? 'preview' : `preview_${index + 1}`;
        return {
          kind: 'view',
          label,
          slot: { ...SLOT, stem },
          current: [...files.keys()].find(
            (path) => path.toLowerCase().replace(/\.(png|jpe?g)$/, '') === stem,
          ),
          usual: { kind: 'view', view: id },
        };
      }),

  canPaint: (recipe, files) =>
    recipe.kind === 'view' && createPreview(files).views.some(({ id }) => id === recipe.view),

  layOut(recipe, files, options) {
    if (recipe.kind !== 'view')
      throw new StudioError('usage/pictures', `A league theme has no ${recipe.kind}.`);
    // These pictures are packed, and the designer's league never is.
    const published = new Map([...files].filter(([path]) => path !== LEAGUE_NOTE));
    return createPreview(files.has(LEAGUE_NOTE) ? published : files).layout(recipe.view, SCREEN, options);
  },
};
