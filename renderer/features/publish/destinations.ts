// Where Publish sends a theme: a catalog by its name or URL, or the format's own folder or site.
import { PLAIN_FEATURES, LOCAL_CATALOG, VENDOR_CATALOG } from '../../../shared/catalog';
import { isLoopback, parseUrl } from '../../../shared/document/url';
import type { Format } from '../../../shared/formats/contract/format';
import type { Preferences } from '../../../shared/settings';
import { ThemeDocument } from '../../document/theme-document';
import { ask } from '../../platform/dialogs/ask';
import { setPreferences, usePreferences } from '../../platform/preferences';

/** The destination that a format adds: its app's folder, or a live site. */
export const OWN_DESTINATION = 'own';

type Place = Pick<ThemeDocument, 'folder' | 'format'>;

export function destinationOf({ folder }: Place, preferences = usePreferences.getState()): string {
  return preferences.destinations?.[folder]?.current ?? LOCAL_CATALOG;
}

/** The catalog that the theme goes to, or the local one while it goes to a folder or a site. */
export function catalogOf(place: Place): string {
  const destination = destinationOf(place);
  return destination === OWN_DESTINATION ? LOCAL_CATALOG : destination;
}

export function useDestination(place: Place): string {
  return usePreferences((preferences) => destinationOf(place, preferences));
}

export function rememberDestination({ folder }: Place, current: string): void {
  const { destinations } = usePreferences.getState();
  setPreferences({
    destinations: { ...destinations, [folder]: { ids: {}, ...destinations?.[folder], current } },
  });
}

export function rememberInstall(place: Place, appFolder: string): void {
  const { installFolders, appFolders } = usePreferences.getState();
  setPreferences({
    installFolders: { ...installFolders, [place.folder]: appFolder },
    appFolders: { ...appFolders, [place.format.id]: appFolder },
  });
  rememberDestination(place, OWN_DESTINATION);
}

/** The folder or the site, once it has been chosen. */
export function ownAddress(
  { folder, format }: Place,
  preferences = usePreferences.getState(),
): string | undefined {
  return format.site ? preferences.addresses?.[folder]?.url : preferences.installFolders?.[folder];
}

export function ownKind({ installation, site }: Format): string | undefined {
  return installation ? `the folder of ${installation.app}` : site && 'your site';
}

/** @param format Leaves out the catalog that does not take it. */
export function knownCatalogs({ catalogs = [] }: Preferences, format?: Format): string[] {
  return [
    LOCAL_CATALOG,
    ...(format && !PLAIN_FEATURES.formats.includes(format.id) ? [] : [VENDOR_CATALOG]),
    ...catalogs,
  ];
}

export function rememberCatalog(catalog: string): void {
  const preferences = usePreferences.getState();
  if (!knownCatalogs(preferences).includes(catalog))
    setPreferences({ catalogs: [...(preferences.catalogs ?? []), catalog] });
}

export function catalogName(catalog: string): string {
  if (catalog === LOCAL_CATALOG) return 'Local catalog';
  return catalog === VENDOR_CATALOG ? 'i99dash catalog' : catalog.replace(/^https?:\/\//, '');
}

export function destinationName(destination: string, place: Place, preferences?: Preferences): string {
  return catalogName(
    destination === OWN_DESTINATION
      ? (ownAddress(place, preferences) ?? ownKind(place.format) ?? '')
      : destination,
  );
}

/** The site or the public address that the open theme was last published to. */
export function lastAddress(doc: ThemeDocument): { url: string; user?: string } | undefined {
  return usePreferences.getState().addresses?.[doc.folder];
}

export function rememberAddress(doc: ThemeDocument, url: string, user?: string): void {
  setPreferences({
    addresses: { ...usePreferences.getState().addresses, [doc.folder]: { url, user } },
  });
}

/** Asks before the first publish to a catalog that others can see. */
export async function confirmPublic(catalog: string): Promise<boolean> {
  const { confirmed = [] } = usePreferences.getState();
  const url = parseUrl(catalog);
  if (catalog === LOCAL_CATALOG || (url && isLoopback(url)) || confirmed.includes(catalog)) return true;
  const answer = await ask({
    title: `Publish to ${catalogName(catalog)}?`,
    message:
      'Other people will be able to see and download the theme, and a published version never changes. You will not be asked again.',
    answers: { publish: 'Publish there' },
  });
  if (answer) setPreferences({ confirmed: [...confirmed, catalog] });
  return answer !== undefined;
}

export function idChangeWarning(before: string, now: string): string {
  return `The id has changed from “${before}” to “${now}”, so this becomes a separate theme. Cars and apps store the id, and those that use “${before}” will not get it.`;
}
