// Where the app's screens write in each token, for making and mending a palette without painting it.
import { BLACK, composite } from '../../color/rgba';
import { plainGrounds, washed, type Demands, type Ground, type Surface } from '../../palette/demands';
import type { Palette } from '../../palette/roles';
import { GLASS, ON_ACCENT, ON_ERROR, ON_SECONDARY, TEAL } from './paints';
import type { ResolvedTheme } from './resolved-theme';
import { GLOWS, GRADIENT } from './views/backdrop';

type Effects = Pick<ResolvedTheme, 'isGlass' | 'isAnimated'>;

const GLASS_ALPHAS = { surfaceLow: GLASS.low, surfaceContainer: GLASS.mid, surfaceHigh: GLASS.high };
/** Of the gradient's strongest colour, the most that lies under the date, and under a button at the top of a page. */
const UNDER_DATE = 0.85;
const UNDER_BUTTON = 0.7;

export function demandsOf(effects: Effects): Demands {
  return {
    inks: { accent: ON_ACCENT.color, secondary: ON_SECONDARY.color, error: ON_ERROR.color },
    lightness: {
      // The accent is written on the tiles, and must be light enough to bear black, so a light theme's tiles are nearly white.
      light: {
        background: 0.975,
        surfaceLow: 0.955,
        surfaceContainer: 0.997,
        surfaceHigh: 0.985,
        secondary: 0.53,
        error: 0.5,
        warning: 0.68,
        onSurfaceVariant: 0.4,
      },
      dark: { secondary: 0.54, onSurfaceVariant: 0.8 },
    },
    groundsOf(role, palette) {
      const { backdrops, on } = groundsIn(palette, effects);
      const all = [...backdrops, ...on('surfaceLow'), ...on('surfaceContainer'), ...on('surfaceHigh')];
      const ownBadge = on('surfaceHigh').map((ground) => washed(ground, palette[role], 0.14, true));
      switch (role) {
        case 'onSurface':
        case 'onSurfaceVariant':
          return [
            ...all,
            ...[...on('surfaceLow'), ...on('surfaceContainer')].map((ground) =>
              washed(ground, TEAL.color, 0.11),
            ),
          ];
        case 'outline':
          return [...all, ...ownBadge];
        case 'accent': {
          const underButton = effects.isAnimated
            ? backdrops
            : on('background').map((ground) =>
                washed(ground, palette.secondary, GRADIENT.secondary * UNDER_BUTTON),
              );
          return [
            ...underButton,
            ...on('background'),
            ...on('surfaceLow'),
            ...on('surfaceContainer'),
            ...ownBadge,
          ];
        }
        case 'error':
          // Through a glass sheet shows the page under its barrier.
          return effects.isGlass
            ? on('background').map((page) =>
                washed(
                  { ...washed(page, BLACK, 0.54), surface: 'surfaceLow' },
                  palette.surfaceLow,
                  GLASS.low,
                ),
              )
            : on('surfaceLow');
        default:
          return [];
      }
    },
  };
}

function groundsIn(
  palette: Palette,
  { isGlass, isAnimated }: Effects,
): { backdrops: Ground[]; on: (surface: Surface) => Ground[] } {
  const plain = plainGrounds(palette);
  const page: Ground = { surface: 'background', color: composite(palette.background ?? BLACK, BLACK) };
  const backdrops = isAnimated
    ? [
        page,
        washed(washed(page, palette.accent, GLOWS.accent), palette.secondary, GLOWS.secondary / 2),
        washed(page, palette.secondary, GLOWS.secondary),
      ]
    : [
        page,
        washed(page, palette.accent, GRADIENT.accent * UNDER_DATE),
        washed(page, palette.secondary, GRADIENT.secondary),
      ];
  return {
    backdrops,
    on: (surface) =>
      isGlass && surface !== 'background'
        ? backdrops.map((ground) => washed({ ...ground, surface }, palette[surface], GLASS_ALPHAS[surface]))
        : plain.filter((ground) => ground.surface === surface),
  };
}
