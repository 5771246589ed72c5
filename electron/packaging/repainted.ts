import { isError } from '../../shared/theme/diagnostic';
import { PICTURES_NOTE } from '../../shared/theme/picture-mark';
import type { Theme } from '../workspace/theme';

/**
 * The theme with each picture that the studio painted brought up to date. It is in memory only.
 * One with errors comes back as it is, for the caller to refuse.
 */
export async function repainted(theme: Theme): Promise<Theme> {
  const { format, files } = theme;
  // Most themes have no such picture, and need not load the code that paints.
  const mayHaveSome = [...files.values()].some(
    (file) => file.path === PICTURES_NOTE || (file.kind === 'asset' && file.picture?.mark !== undefined),
  );
  if (!mayHaveSome || format.check(files).some(isError)) return theme;
  const [design, { ThemePainter }, { repaintStale }] = await Promise.all([
    format.loadDesign(),
    import('./theme-painter'),
    import('../../shared/pictures/repaint'),
  ]);
  if (!design.pictures) return theme;
  const painter = await ThemePainter.of(theme, design);
  try {
    const fresh = await repaintStale(design.pictures, files, painter);
    return fresh === files ? theme : painter.themeWith(fresh);
  } finally {
    painter.dispose();
  }
}
