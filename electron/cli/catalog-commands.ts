import { readFile } from 'node:fs/promises';
import { Catalog } from '../../catalog/catalog';
import { parsePublicKey } from '../../catalog/public-key';
import { serveCatalog } from '../../catalog/server';
import { decodeText } from '../../shared/document/encoding';
import { attempt } from '../workspace/file-errors';
import { findHome } from '../workspace/locations';
import type { Outcome } from './output';
import { stopOnSignal } from './signals';

export async function serve({
  port,
  data = findHome().catalog,
}: {
  port: number;
  data?: string;
}): Promise<Outcome> {
  const catalog = await Catalog.open(data);
  const server = await serveCatalog(catalog, port);
  stopOnSignal(async () => {
    await server.close();
    await catalog.close();
  });
  return { json: { url: server.url }, lines: [server.url] };
}

export async function addUser(
  user: string,
  { key, data = findHome().catalog }: { key?: string; data?: string },
): Promise<Outcome> {
  const publicKey =
    key === undefined
      ? undefined
      : parsePublicKey(decodeText(await attempt('read', key, () => readFile(key))).text, key);
  const catalog = await Catalog.open(data);
  try {
    const token = await catalog.accounts.addUser(user, publicKey);
    return {
      json: { user, token },
      lines: [`Added the publisher ${user}. This token is shown only once:`, token],
    };
  } finally {
    await catalog.close();
  }
}
