import type { JsonChange } from '../../document/json-edit';
import { stringAt } from '../../document/json-value';
import type { Pointer } from '../../document/pointer';
import { PLAIN_COVER, PLAIN_ICON, plainWallpaper, type Recipe } from '../../pictures/recipe';
import { containedPath, type ThemeFiles } from '../../theme/files';
import type { PictureSlot } from '../../theme/picture-slot';
import { storedPath } from '../../theme/unicode-names';
import type { PicturePlace, PictureRules } from '../contract/pictures';
import { manifestOf } from './manifest';
import { resolveTheme } from './resolved-theme';
import { overlayScene, pictureScene, VIEWS } from './scenes';
import { assetUses, COVER, ICON, SCREENSHOT, wallpaperSlot } from './slots';
import { at, MANIFEST, MAX_SCREENSHOTS, WALLPAPER_NAMES } from './tokens';

const SCREENSHOTS = '/screenshots';
const USUAL_SHOTS = ['home', 'mini-apps', 'media', 'settings'];

export const pictures: PictureRules = {
  places: (files) => [
    ...WALLPAPER_NAMES.map((name) => {
      const slot = wallpaperSlot(name);
      const place = placeAt(files, `/spec/wallpaper/${name}`, 'Wallpaper', slot, plainWallpaper(slot));
      return { ...place, role: name === 'cluster' ? 'cluster' : 'centre' };
    }),
    placeAt(files, '/icon', 'Icon', { ...ICON, stem: 'store/icon' }, PLAIN_ICON),
    placeAt(files, '/coverImage', 'Cover', { ...COVER, stem: 'store/cover' }, PLAIN_COVER),
    ...screenshotPlaces(files),
  ],
  canPaint: (recipe) => recipe.kind !== 'view' || VIEWS.some(({ id }) => id === recipe.view),
  layOut: (recipe, files, options) => pictureScene(recipe, resolveTheme(files), options),
  overlay: (files, screen, options) => overlayScene(resolveTheme(files), screen, options),
};

function placeAt(
  files: ThemeFiles,
  pointer: Pointer,
  label: string,
  slot: PictureSlot,
  usual: Recipe,
): PicturePlace {
  const reference = stringAt(manifestOf(files), pointer);
  const path = reference === undefined ? undefined : containedPath(reference);
  return {
    kind: usual.kind,
    label,
    slot,
    source: at(pointer),
    current: path && storedPath(files, path),
    usual,
    name: (value) => [{ file: MANIFEST, changes: [{ kind: 'set', pointer, value }] }],
  };
}

/** Those that the listing has, in its order, and after them a place for each other screen of the app. */
function screenshotPlaces(files: ThemeFiles): PicturePlace[] {
  const listed = assetUses(manifestOf(files)).filter(({ slot }) => slot === SCREENSHOT);
  const viewIn = (path = ''): string | undefined => /^store\/([a-z-]*[a-z])(-\d+)?\.\w+$/.exec(path)?.[1];
  const placeFor = (pointer: Pointer, view: string, label: string): PicturePlace =>
    placeAt(files, pointer, label, { ...SCREENSHOT, stem: `store/${view}` }, { kind: 'view', view });
  const append = (value: string): JsonChange =>
    listed.length === 0
      ? { kind: 'set', pointer: SCREENSHOTS, value: [value] }
      : { kind: 'set', pointer: `${SCREENSHOTS}/${listed.length}`, value };
  const missing = VIEWS.filter(
    ({ id, caveat, isSpecimen }) => !caveat && !isSpecimen && !listed.some(({ path }) => viewIn(path) === id),
  );
  return [
    ...listed.map(({ pointer, path }) => placeFor(pointer, viewIn(path) ?? 'screenshot', 'Screenshot')),
    ...(listed.length < MAX_SCREENSHOTS ? missing : []).map(({ id, label }): PicturePlace => ({
      ...placeFor(`${SCREENSHOTS}/${listed.length}`, id, label),
      isOptional: !USUAL_SHOTS.includes(id),
      name: (value) => [{ file: MANIFEST, changes: [append(value)] }],
    })),
  ];
}
