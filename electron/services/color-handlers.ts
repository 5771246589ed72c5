import type { Handlers } from '../../shared/bridge/api';
import type { Home } from '../workspace/locations';

/** Makes other themes from a theme's colours. */
export function colorHandlers(home: Home): Pick<Handlers, 'convertPalette'> {
  return {
    async convertPalette({ colors, format, name }) {
      const { theme, report } = await (
        await import('../workspace/recolor')
      ).converted({ colors, skipped: [] }, format);
      const { createAtHome } = await import('../publishing/new-theme');
      return { report, folder: (await createAtHome(theme, home, name, name)).store.root };
    },
  };
}
