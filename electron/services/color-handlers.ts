import type { Handlers } from '../../shared/bridge/api';
import { idFromName } from '../../shared/theme/id-spelling';
import type { Home } from '../workspace/locations';

/** Makes other themes from a theme's colours. */
export function colorHandlers(home: Home): Pick<Handlers, 'convertPalette'> {
  return {
    async convertPalette({ colors, otherHalf, format, name, author }) {
      const { theme, report } = await (
        await import('../workspace/recolor')
      ).converted({ colors, skipped: [] }, format, {
        origin: { name, author },
        otherHalf: otherHalf && { colors: otherHalf, skipped: [] },
      });
      const { createAtHome } = await import('../publishing/new-theme');
      return { report, folder: (await createAtHome(theme, home, name, name, idFromName(name))).store.root };
    },
  };
}
