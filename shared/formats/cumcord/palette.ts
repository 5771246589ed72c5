import { WHITE } from '../../color/rgba';
import { USUAL_DEMANDS, type Demands } from '../../palette/demands';
import type { PaletteRules } from '../../palette/roles';

/** The client fills buttons and bars with the brand colour, under white text, and writes nothing in it. */
const DEMANDS: Demands = {
  inks: { accent: WHITE },
  groundsOf: (role, colors) => (role === 'accent' ? [] : USUAL_DEMANDS.groundsOf(role, colors)),
};

export const palette: PaletteRules = {
  names: {
    background: 'background-primary',
    surfaceLow: 'background-tertiary',
    surfaceContainer: 'background-secondary',
    surfaceHigh: 'channeltextarea-background',
    outline: 'interactive-muted',
    outlineVariant: 'scrollbar-auto-thumb',
    onSurface: 'text-normal',
    onSurfaceVariant: 'text-muted',
    accent: 'brand-experiment',
    secondary: 'text-link',
    neutral: 'channels-default',
  },
  nameOf({ label, source: { pointer } }, { view }) {
    const [own, other] = view === 'light' ? ['light', 'dark'] : ['dark', 'light'];
    return pointer.includes(`.theme-${other}`) && !pointer.includes(`.theme-${own}`) ? undefined : label;
  },
  demands: () => DEMANDS,
  lookFor: (_files, view) => ({ view }),
  overridesDefaults: true,
};
