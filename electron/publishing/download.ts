import { StudioError } from '../../shared/errors';
import { MB } from '../../shared/limits';
import type { CatalogClient } from './catalog-client';
import { follow } from './follow';
import { refusalOf } from './http';
import { withRetries } from './retry';

const DOWNLOAD = { timeoutSeconds: 300, mostBytes: 200 * MB };

/** Gets a bundle from the address that the catalog lists for it. */
export function downloadBundle(client: CatalogClient, url: string): Promise<Buffer> {
  return withRetries(async () => {
    const reply = await follow({ url, ...DOWNLOAD }, new URL(client.url), 'catalog');
    if (!reply)
      throw new StudioError(
        'catalog/bad-reply',
        'The catalog names an address that the studio will not ask.',
      );
    if (reply.status !== 200) throw refusalOf({ url }, reply);
    return reply.body;
  }, client.backOff);
}
