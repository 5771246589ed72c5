import { LOCAL_CATALOG } from '../../../shared/catalog';
import type { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { ask } from '../../platform/dialogs/ask';
import { notify } from '../../platform/notices/notices';
import { setPreferences, usePreferences } from '../../platform/preferences';
import { catalogName, destinationOf } from './destinations';

/** Whether the designer added it. The local catalog and the vendor's are always there. */
export function isAdded(catalog: string): boolean {
  return usePreferences.getState().catalogs?.includes(catalog) ?? false;
}

/** It asks the catalog nothing, so it works for one that is gone, or never was one. @returns False on Cancel. */
export async function removeCatalog(catalog: string): Promise<boolean> {
  const answer = await ask({
    title: `Remove ${catalogName(catalog)}?`,
    message:
      'The studio forgets its address and your sign-in, and themes that publish there go to the local catalog instead. What you have published there stays.',
    answers: { remove: 'Remove it' },
  });
  if (!answer) return false;
  await call('signOut', { destination: catalog });
  const { catalogs = [], confirmed = [], destinations = {} } = usePreferences.getState();
  setPreferences({
    catalogs: catalogs.filter((each) => each !== catalog),
    confirmed: confirmed.filter((each) => each !== catalog),
    destinations: Object.fromEntries(
      Object.entries(destinations).map(([folder, each]) => [
        folder,
        each.current === catalog ? { ...each, current: LOCAL_CATALOG } : each,
      ]),
    ),
  });
  return true;
}

export async function removeOwnCatalog(doc: ThemeDocument): Promise<void> {
  const catalog = destinationOf(doc);
  if (isAdded(catalog)) await removeCatalog(catalog);
  else notify('This destination is no catalog that you added. Choose one in the menu beside Publish.');
}
