// Where each member of a brand is published.
import { LOCAL_CATALOG, VENDOR_CATALOG } from '../../shared/catalog';
import { isWebAddress } from '../../shared/document/url';
import { StudioError } from '../../shared/errors';
import type { Format } from '../../shared/formats/contract/format';
import type { Preferences } from '../../shared/settings';

export interface Destination {
  kind: 'catalog' | 'folder' | 'site';
  address: string;
}

/** What the settings hold for the format's own destination: its app's folder, or its site. */
const OWN = 'own';

/** @param chosen In place of the one that the theme's Publish button last sent it to. */
export function destinationOf(
  folder: string,
  format: Format,
  preferences: Preferences,
  chosen?: string,
): Destination {
  const own = format.site ? preferences.addresses?.[folder]?.url : preferences.installFolders?.[folder];
  const address = chosen ?? preferences.destinations?.[folder]?.current ?? LOCAL_CATALOG;
  if (address === OWN || (chosen === own && own !== undefined)) {
    if (own === undefined)
      throw new StudioError('usage/destination', 'Open the theme, and choose where to publish it.');
    return { kind: format.site ? 'site' : 'folder', address: own };
  }
  const isCatalog = address === LOCAL_CATALOG || address === VENDOR_CATALOG || isWebAddress(address);
  return { kind: isCatalog ? 'catalog' : 'folder', address };
}
