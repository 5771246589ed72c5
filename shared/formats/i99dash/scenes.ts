// The car's views and painted pictures as scenes. Each may show the other.
import { StudioError } from '../../errors';
import { iconScene } from '../../pictures/icon';
import { drawingOf } from '../../pictures/painted';
import type { PatternColors } from '../../pictures/patterns';
import type { Recipe } from '../../pictures/recipe';
import { wallpaperScene } from '../../pictures/wallpaper';
import { inset } from '../../scene/box';
import type { Scene } from '../../scene/scene';
import { Sketch } from '../../scene/sketch';
import { showsOn, type LayoutOptions, type Screen, type View } from '../contract/design';
import { optionOf } from '../contract/viewing';
import { paintsOf } from './paints';
import { THEME_FAMILY, type ResolvedTheme } from './resolved-theme';
import { NOT_IN_APP } from './screens';
import { COVER, ICON, SCREENSHOT } from './slots';
import { at } from './tokens';
import { drawBackdrop } from './views/backdrop';
import { drawConfirm } from './views/confirm';
import type { DrawView, ViewContext } from './views/context';
import { drawCover } from './views/cover';
import { drawHome } from './views/home';
import { drawCatalog, drawDetail } from './views/imagined/catalog';
import { drawCluster } from './views/imagined/cluster';
import { drawTile, ownTile } from './views/imagined/tile';
import { drawMiniApps } from './views/mini-apps';
import { drawRadio } from './views/radio';
import { drawSettings } from './views/settings';
import { drawStockParts } from './views/stock';
import { drawThemes } from './views/themes';
import { drawTv } from './views/tv';
import { wordsFor } from './views/words';

interface Drawing {
  draw: DrawView;
  /** A page of the shell lies on the backdrop and mirrors for the driver's side. Any other mirrors for Arabic. */
  isInShell?: boolean;
  caveat?: string;
}

export type CarView = View & Drawing;
type Frame = Pick<Screen, 'width' | 'height' | 'density'>;

export const DRIVE_OPTION = 'drive';

const CENTRE = { roles: ['centre'], companion: 'cluster' };
const HOME: CarView = { id: 'home', label: 'Home', ...CENTRE, isInShell: true, draw: drawHome };

export const VIEWS: readonly CarView[] = [
  HOME,
  { id: 'mini-apps', label: 'Mini-apps', ...CENTRE, isInShell: true, draw: drawMiniApps },
  { id: 'media', label: 'Radio', ...CENTRE, isInShell: true, draw: drawRadio },
  { id: 'tv', label: 'TV', ...CENTRE, isInShell: true, draw: drawTv },
  { id: 'settings', label: 'Settings', ...CENTRE, hasFlatGrounds: true, draw: drawSettings },
  { id: 'themes', label: 'Themes', ...CENTRE, hasFlatGrounds: true, draw: drawThemes },
  { id: 'dialog', label: 'Confirm', ...CENTRE, hasFlatGrounds: true, draw: drawConfirm },
  { id: 'parts', label: 'Parts', ...CENTRE, isSpecimen: true, draw: drawStockParts },
  { id: 'cluster', label: 'Cluster', roles: ['cluster'], caveat: NOT_IN_APP, draw: drawCluster },
  { id: 'catalog', label: 'Catalog', roles: ['centre'], caveat: NOT_IN_APP, draw: drawCatalog },
  { id: 'detail', label: 'Detail', roles: ['centre'], caveat: NOT_IN_APP, draw: drawDetail },
];

export function viewScene(id: string, theme: ResolvedTheme, screen: Frame, options: LayoutOptions): Scene {
  const view = VIEWS.find((candidate) => candidate.id === id);
  if (!view) throw new StudioError('usage/view', `A car theme has no view "${id}".`);
  const draw: DrawView = (context, box) => {
    if (view.isInShell) drawBackdrop(context, box);
    else context.sketch.rect(box, { fill: context.paints.background });
    view.draw(context, box);
  };
  return sceneOf({ ...view, draw }, theme, usable(screen, view), options);
}

/** The screen's first view, without what lies behind it. */
export function overlayScene(theme: ResolvedTheme, screen: Screen, options: LayoutOptions): Scene {
  const view = VIEWS.find((each) => showsOn(each, screen)) ?? HOME;
  const bare = { ...theme, wallpaper: { ...theme.wallpaper, cluster: undefined } };
  return { ...sceneOf(view, bare, usable(screen, view), options), isTransparent: true };
}

export function tileScene(theme: ResolvedTheme, options: LayoutOptions): Scene {
  const draw: DrawView = (context, box) => {
    context.sketch.rect(box, { fill: context.paints.background });
    drawTile(context, inset(box, 16), ownTile(context));
  };
  return sceneOf({ draw }, theme, { width: 840, height: 660, density: 2 }, options);
}

/** A picture is the same however the theme is being looked at. */
export function pictureScene(recipe: Recipe, theme: ResolvedTheme, { measure }: LayoutOptions): Scene {
  const options = { fontScale: 1, measure };
  const { background, surfaceHigh, accent, secondary } = theme.ink;
  const colors: PatternColors = {
    background: { ...background.color, alpha: 1 },
    surfaceHigh: surfaceHigh.color,
    accent: accent.color,
    secondary: secondary.color,
    isDark: theme.isDark,
  };
  const shot = (view: string, shown: ResolvedTheme): Scene => {
    const frame =
      view === 'cluster' ? { height: 720, density: 2 } : { height: SCREENSHOT.height, density: 1.5 };
    return viewScene(view, shown, { width: SCREENSHOT.width, ...frame }, options);
  };
  // A screenshot of the detail view would show itself.
  const unlisted = { ...theme, screenshots: [] };
  switch (recipe.kind) {
    case 'wallpaper':
      return wallpaperScene(recipe, colors);
    case 'icon':
      return iconScene(recipe, ICON, colors);
    case 'view':
      return shot(recipe.view, unlisted);
    case 'cover': {
      const draw: DrawView = (context, box) => {
        drawCover(context, box, recipe, () => shot(HOME.id, unlisted));
      };
      return sceneOf({ draw }, unlisted, { width: COVER.width, height: COVER.height, density: 1 }, options);
    }
  }
}

/** Below these logical sizes no screen's content fits, so a smaller custom screen is drawn less dense. */
function usable({ width, height, density }: Frame, view: View): Frame {
  const landscape = view.id === 'cluster' ? { width: 720, height: 320 } : { width: 760, height: 400 };
  const least = width > height ? landscape : { width: 640, height: 900 };
  return { width, height, density: Math.min(density, width / least.width, height / least.height) };
}

function sceneOf(
  { draw, isInShell, caveat }: Drawing,
  theme: ResolvedTheme,
  frame: Frame,
  options: LayoutOptions,
): Scene {
  const { language = 'en', fontScale, measure, seconds = 0 } = options;
  const screen = { x: 0, y: 0, width: frame.width / frame.density, height: frame.height / frame.density };
  const isMirrored = isInShell ? optionOf(options, DRIVE_OPTION) === 'right' : language === 'ar';
  const bundled = caveat && theme.fonts.length > 0 ? THEME_FAMILY : [];
  const families = [
    bundled,
    theme.family ?? [],
    language === 'ar' ? ['Cairo', 'Inter'] : ['Inter', 'Cairo'],
  ].flat();
  const sketch = new Sketch({
    width: screen.width,
    rightToLeft: isMirrored,
    font: { families: [...new Set(families)], source: at('/spec/typography/family') },
    // The app ships only the regular weight, and thickens that from 600 on.
    weightFor: (weight) => (caveat ? weight : weight >= 600 ? 600 : 400),
    fontScale,
    measure,
  });
  const context: ViewContext = {
    ...theme,
    ...{ sketch, language, isMirrored, seconds },
    paints: paintsOf(theme),
    words: wordsFor(language),
    picture(box, { path, source, kind }, radius) {
      const drawing = drawingOf(
        theme.files,
        path,
        kind,
        (recipe, given) => pictureScene(recipe, theme, given),
        options,
      );
      sketch.image(box, { path, source, drawing }, radius);
    },
  };
  draw(context, screen);
  return { ...frame, nodes: sketch.nodes };
}
