import type { Handlers } from '../../shared/bridge/api';
import type { Home } from '../workspace/locations';
import type { OpenThemes } from './open-themes';

type ColorMethod = 'convertPalette' | 'readPictureStamps' | 'writeStorePicture';

/** What is made from a theme's colours: other themes and store pictures. */
export function colorHandlers(themes: OpenThemes, home: Home): Pick<Handlers, ColorMethod> {
  const pictures = (): Promise<typeof import('../workspace/store-pictures')> =>
    import('../workspace/store-pictures');
  return {
    async convertPalette({ colors, format, name }) {
      const { theme, report } = await (
        await import('../workspace/recolor')
      ).converted({ colors, skipped: [] }, format);
      const { createAtHome } = await import('../publishing/new-theme');
      return { report, folder: (await createAtHome(theme, home, name, name)).store.root };
    },
    readPictureStamps: async ({ theme }) => (await pictures()).stampsOf(themes.get(theme)),
    writeStorePicture: async ({ theme, ...picture }) =>
      (await pictures()).writeStorePicture(themes.writable(theme), picture),
  };
}
