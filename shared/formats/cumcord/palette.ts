import type { PaletteRules } from '../../palette/roles';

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
  lookFor: (_files, view) => ({ view }),
  overridesDefaults: true,
};
