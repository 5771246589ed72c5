import { StudioError } from '../../errors';
import { groundOf } from '../../scene/ground';
import type { Scene } from '../../scene/scene';
import type { ThemeFiles } from '../../theme/files';
import { lastReadable } from '../../theme/last-readable';
import { quote } from '../../wording';
import type { LayoutOptions, ScenePreview, Screen, View } from '../contract/design';
import { RENDER_TYPES } from './data/render-types';
import { dataSets, renderTypeOf } from './data/roots';
import { blockEditing } from './editing/blocks';
import type { Composition } from './layout/compose';
import { themeFonts } from './layout/typefaces';
import { composeAsShown } from './own-data/compose';
import { literal } from './project/declaration';
import { placeOf } from './project/place';
import { projectOf, type Layout, type Project } from './project/project';
import { allowsNoLanguage, localizationFor, NO_LANGUAGE } from './project/variables';

const SIZE = { density: 1, group: 'Sizes' };
const OWN_SIZE: Screen = {
  id: 'own',
  label: 'Own size',
  width: 0,
  height: 0,
  ...SIZE,
  isDefault: true,
  isOwnSize: true,
};

/** A finished picture is scaled to fit these. A phone scrolls, so only its width counts. */
export const SCREENS: readonly Screen[] = [
  OWN_SIZE,
  { id: '1080p', label: '1080p', width: 1920, height: 1080, ...SIZE },
  { id: 'phone', label: 'Phone', width: 1170, height: Infinity, ...SIZE, density: 3, isLifeSize: true },
];

const TILE: Screen = { id: 'tile', label: 'Tile', width: 840, height: 660, ...SIZE };

/** @param readable The files of the preview before, whose text stands in for one that does not parse. */
export function createPreview(edited: ThemeFiles, readable?: ThemeFiles): ScenePreview {
  const { files, stale } = lastReadable(edited, readable, (path) => placeOf(path) !== undefined);
  const project = projectOf(files);
  const views = viewsOf(project);

  const layoutOf = (view: string): Layout => {
    const layout = project.layouts.find(({ id }) => id === view);
    if (!layout) throw new StudioError('usage/view', `The theme has no layout ${quote(view)}.`);
    return layout;
  };
  // The screens, the outline and the inspector all ask for the same composition.
  const compositions = new WeakMap<LayoutOptions, { view: string; composition: Composition }>();
  const composed = (view: string, options: LayoutOptions): Composition => {
    const cached = compositions.get(options);
    if (cached?.view === view) return cached.composition;
    const composition = composeAsShown(project, layoutOf(view), options);
    compositions.set(options, { view, composition });
    return composition;
  };

  return {
    stale,
    views,
    fonts: themeFonts(project),
    languages: languagesOf(project),
    dataSets: dataSets(project),
    layout: (view, screen, options) => sceneOf(composed(view, options), screen),
    backdrop(view, options) {
      const { width, height, nodes, background } = composed(view, options);
      // Some themes leave the background layer empty, and fill the next one's root.
      return background.length > 0 ? background : groundOf(nodes, { x: 0, y: 0, width, height });
    },
    tile: (options) => sceneOf(composed(views[0]?.id ?? '', options), TILE),
    next: (next) => createPreview(next, files),
    blocks: blockEditing(edited, project, layoutOf, composed),
  };
}

function sceneOf({ width, height, nodes, dataNote, evaluator }: Composition, screen: Screen): Scene {
  const density = screen.isOwnSize ? 1 : Math.min(screen.width / width, screen.height / height);
  const scaled = (length: number): number => Math.max(1, Math.round(length * density));
  return {
    width: scaled(width),
    height: scaled(height),
    density,
    nodes,
    isTransparent: true,
    dataNote,
    missingPictures: evaluator.missing.files(),
  };
}

function viewsOf({ layouts }: Project): View[] {
  return layouts
    .map((layout) => {
      const type = renderTypeOf(layout);
      const version = Number(literal(layout.description, 'renderversion')) || 1;
      return {
        layout,
        type,
        rank: (type ? RENDER_TYPES.indexOf(type) : RENDER_TYPES.length) * 100 + version,
      };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ layout: { id }, type }) => ({ id, label: id, kind: type?.label, roles: [] }));
}

function languagesOf(project: Project): ScenePreview['languages'] {
  const own = project.localizations.flatMap((localization) => {
    const id = literal(localization, 'id');
    return id === undefined ? [] : { id, label: literal(localization, 'name') ?? id };
  });
  const all = [
    ...own,
    ...(allowsNoLanguage(project) ? [{ id: NO_LANGUAGE, label: 'No localization', showsKeys: true }] : []),
  ];
  const first = literal(localizationFor(project, {}), 'id') ?? NO_LANGUAGE;
  return [
    ...new Map([...all.filter(({ id }) => id === first), ...all].map((each) => [each.id, each])).values(),
  ];
}
