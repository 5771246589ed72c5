import type { PaletteRules } from '../../palette/roles';
import { entriesOf, entryName } from './project/entries';

export const palette: PaletteRules = {
  names: {
    background: 'bg.app bg.base',
    surfaceLow: 'surface.muted',
    surfaceContainer: 'surface.base',
    surfaceHigh: 'surface.pressed',
    outline: 'border.strong',
    outlineVariant: 'border.default',
    onSurface: 'text.default',
    onSurfaceVariant: 'text.muted',
    accent: 'primary.fill',
    onAccent: 'primary.on',
    secondary: 'info.fill',
    error: 'danger.fill',
    warning: 'warning.fill',
    success: 'success.fill',
    neutral: 'text.subtle',
  },
  nameOf: ({ source }) => /\/colors\/(.+)/.exec(source.pointer)?.[1]?.replaceAll('/', '.'),
  lookFor(files, brightness) {
    const entry = entriesOf(files).find((path) => entryName(path).toLowerCase() === brightness);
    return entry === undefined ? undefined : { entry };
  },
};
