import { stringEntriesAt } from '../../document/json-value';
import { StudioError } from '../../errors';
import { inset } from '../../scene/box';
import type { ThemeFiles } from '../../theme/files';
import type { ScenePreview, Screen, View } from '../contract/design';
import { resolveTheme, type ResolvedTheme } from './resolved-theme';
import { drawCatalog, drawDetail } from './views/catalog';
import { drawCluster } from './views/cluster';
import { drawHome } from './views/home';
import { drawMedia } from './views/media';
import { drawDialog, drawSettings } from './views/settings';
import { drawScene, type DrawView } from './views/context';
import { drawTile, ownTile } from './views/tile';

const CENTRE = { roles: ['centre'], companion: 'cluster' };

const CAR_LANGUAGES = ['en', 'ar'];

const VIEWS: readonly (View & { draw: DrawView })[] = [
  { id: 'home', label: 'Home', ...CENTRE, draw: drawHome },
  { id: 'media', label: 'Media', ...CENTRE, draw: drawMedia },
  { id: 'settings', label: 'Settings', ...CENTRE, draw: drawSettings },
  { id: 'dialog', label: 'Dialog', ...CENTRE, draw: drawDialog },
  { id: 'cluster', label: 'Cluster', roles: ['cluster'], draw: drawCluster },
  { id: 'catalog', label: 'Catalog', roles: ['centre'], draw: drawCatalog },
  { id: 'detail', label: 'Detail', roles: ['centre'], draw: drawDetail },
];

const TILE = { width: 840, height: 660, density: 2 };

const drawOwnTile: DrawView = (context, box) => {
  drawTile(context, inset(box, 16), ownTile(context));
};

/** Below these logical sizes no car screen's content fits, so a smaller custom screen is drawn less dense. */
function usable(screen: Screen, view: View): Screen {
  const { width, height } = screen;
  const landscape = view.id === 'cluster' ? { width: 720, height: 320 } : { width: 760, height: 400 };
  const least = width > height ? landscape : { width: 640, height: 900 };
  return { ...screen, density: Math.min(screen.density, width / least.width, height / least.height) };
}

export function createPreview(files: ThemeFiles, previous?: ResolvedTheme): ScenePreview {
  const theme = resolveTheme(files, previous);
  const entries = [
    ...stringEntriesAt(theme.manifest, '/name'),
    ...stringEntriesAt(theme.manifest, '/description'),
  ];
  const own = entries.map(([language]) => language).filter((code) => /^[a-z]{2}$/.test(code));
  return {
    views: VIEWS,
    stale: theme.stale,
    fonts: theme.fonts,
    languages: Array.from(new Set([...CAR_LANGUAGES, ...own]), (id) => ({ id })),
    layout(id, screen, options) {
      const view = VIEWS.find((candidate) => candidate.id === id);
      if (!view) throw new StudioError('usage/view', `A car theme has no view "${id}".`);
      return drawScene(view.draw, theme, usable(screen, view), options);
    },
    tile: (options) => drawScene(drawOwnTile, theme, TILE, options),
    next: (edited) => createPreview(edited, theme),
  };
}
