// Where the app's screens write in each token, for making and mending a palette without painting it.
import { BLACK, composite, type Rgba } from '../../color/rgba';
import { plainGrounds, washed, type Demands, type Ground, type Surface } from '../../palette/demands';
import type { Palette, Role } from '../../palette/roles';
import { GLASS, ON_ACCENT, ON_ERROR, ON_SECONDARY, TEAL } from './paints';
import type { ResolvedTheme } from './resolved-theme';
import { GLOWS, GRADIENT } from './views/backdrop';

type Effects = Pick<ResolvedTheme, 'isGlass' | 'isAnimated'>;

const GLASS_ALPHAS = { surfaceLow: GLASS.low, surfaceContainer: GLASS.mid, surfaceHigh: GLASS.high };
/** Of the gradient's strongest colour, the most that lies under the date, and under a button at the top of a page. */
const UNDER_DATE = 0.85;
const UNDER_BUTTON = 0.7;

interface Grounds {
  backdrops: Ground[];
  on: (surface: Surface) => Ground[];
}

function everywhere({ backdrops, on }: Grounds): Ground[] {
  return [...backdrops, ...on('surfaceLow'), ...on('surfaceContainer'), ...on('surfaceHigh')];
}

function badgesOf({ on }: Grounds, color: Rgba | undefined): Ground[] {
  return on('surfaceHigh').map((ground) => washed(ground, color, 0.14, true));
}

function underText(grounds: Grounds): Ground[] {
  const rows = [...grounds.on('surfaceLow'), ...grounds.on('surfaceContainer')];
  return [...everywhere(grounds), ...rows.map((ground) => washed(ground, TEAL.color, 0.11))];
}

const WRITTEN_ON: Partial<Record<Role, (grounds: Grounds, palette: Palette, effects: Effects) => Ground[]>> =
  {
    onSurface: underText,
    onSurfaceVariant: underText,
    outline: (grounds, { outline }) => [...everywhere(grounds), ...badgesOf(grounds, outline)],
    accent(grounds, { accent, secondary }, { isAnimated }) {
      const { backdrops, on } = grounds;
      const underButton = isAnimated
        ? backdrops
        : on('background').map((ground) => washed(ground, secondary, GRADIENT.secondary * UNDER_BUTTON));
      return [
        ...underButton,
        ...on('background'),
        ...on('surfaceLow'),
        ...on('surfaceContainer'),
        ...badgesOf(grounds, accent),
      ];
    },
    // Through a glass sheet shows the page under its barrier.
    error: ({ on }, { surfaceLow }, { isGlass }) =>
      isGlass
        ? on('background').map((page) =>
            washed({ ...washed(page, BLACK, 0.54), surface: 'surfaceLow' }, surfaceLow, GLASS.low),
          )
        : on('surfaceLow'),
  };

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
    groundsOf: (role, palette) => WRITTEN_ON[role]?.(groundsIn(palette, effects), palette, effects) ?? [],
  };
}

function groundsIn(palette: Palette, { isGlass, isAnimated }: Effects): Grounds {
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
