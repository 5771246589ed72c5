import { LOCAL_CATALOG } from '../../shared/catalog';
import { statusSentence } from '../../shared/held-version';
import { CatalogClient } from '../publishing/catalog-client';
import { catalogUrl } from '../publishing/destination';
import { othersIdError, readHoldings } from '../publishing/holdings';
import { findHome } from '../workspace/locations';
import { loadTheme } from '../workspace/theme';
import { identified } from './id';
import type { Outcome } from './output';
import { credentialFor, type PublishOptions } from './publish-commands';

/** Where a theme's versions stand in a catalog. Without a secret, it tells what is public, and says so. */
export async function status(path: string, options: PublishOptions): Promise<Outcome> {
  const { format, files, entry } = await identified(await loadTheme(path, options.format), path);
  const { id = '' } = format.identify(files, entry);
  const { to, key } = options;
  if (to === LOCAL_CATALOG) {
    const local = await (await import('../publishing/local-catalog')).startLocalCatalog(findHome().catalog);
    return report(local.client, format.id, id, true).finally(() => local.stop());
  }
  const url = catalogUrl(to);
  const hasSecret = key !== undefined || Boolean(process.env.THEME_STUDIO_TOKEN);
  const client = new CatalogClient(url, hasSecret ? credentialFor(url, key) : undefined);
  await (hasSecret ? client.confirmCredential() : client.requireCatalog());
  return report(client, format.id, id, false);
}

/** @param isLocal Then the catalog's addresses end with this command, and are left out. */
async function report(client: CatalogClient, format: string, id: string, isLocal: boolean): Promise<Outcome> {
  const { versions, live, otherOwner, signedOut } = await readHoldings(client, format, id);
  const hasBeta = !isLocal && versions.some((each) => each.status === 'beta');
  const beta = hasBeta ? await client.find(format, id, 'beta') : undefined;
  const betaUrl = beta?.version === live?.version ? undefined : beta?.bundleUrl;
  const lines = [
    ...(otherOwner === undefined ? [] : [othersIdError(id, otherOwner).message]),
    ...versions.map((held) =>
      held.version === live?.version ? `Version ${held.version} of ${id} is live.` : statusSentence(held, id),
    ),
    ...(betaUrl === undefined ? [] : [`The beta’s bundle: ${betaUrl}`]),
  ];
  return {
    json: { id, live: live?.version ?? null, versions, isSignedIn: !signedOut, otherOwner, betaUrl },
    lines: lines.length > 0 ? lines : [`The catalog ${signedOut ? 'lists' : 'has'} no version of ${id}.`],
    complaints: signedOut && [
      'You are signed out, so betas and versions that wait or were rejected are not shown. Set THEME_STUDIO_TOKEN, or name your key with --key.',
    ],
  };
}
