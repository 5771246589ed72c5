import { join } from 'node:path';
import * as v from 'valibot';
import type { CatalogPage, Params } from '../../shared/bridge/api';
import { isJsonObject, type JsonObject } from '../../shared/document/json-value';
import { messageOf, StudioError } from '../../shared/errors';
import { keepNewest } from '../../shared/node/keep-newest';
import { sha256 } from '../../shared/node/sha256';
import { readArchive, storeOf } from '../packaging/archive-store';
import { readStored } from '../../shared/node/stored';
import { loadStore, type Theme } from '../workspace/theme';
import { writeAtomically } from '../../shared/node/write';
import { otherThanLead, queryOf, type CatalogClient, type Row } from './catalog-client';
import { TIMEOUT_SECONDS } from './catalog-session';
import { downloadBundle } from './download';
import { send } from './http';
import { isPassing } from './retry';

type Query = Omit<Params<'browseCatalog'>, 'catalog'>;

const PAGE_SIZE = 48;
const MOST_CACHED_PAGES = 200;

const rows = v.array(v.custom<JsonObject>(isJsonObject));
const CACHED = { version: 1, schema: v.object({ version: v.literal(1), tag: v.nullable(v.string()), rows }) };

/** Browsing a catalog, which needs no sign-in but for one's own betas. */
export class CatalogReader {
  /** @param cache The folder for pages. Without one, nothing is kept. */
  constructor(
    readonly client: CatalogClient,
    private readonly cache?: string,
  ) {}

  /** The window searches the rows too, for a catalog that cannot. */
  async page({ format, category, search, offset }: Query): Promise<CatalogPage> {
    const { client } = this;
    const canSearch = search !== undefined && (await client.features().catch(() => undefined))?.isExtended;
    const query = queryOf({
      limit: PAGE_SIZE,
      offset,
      category,
      format: otherThanLead(format),
      q: canSearch ? search : undefined,
    });
    const url = `${client.url}/api/v1/themes?${query}`;
    const file = this.cache === undefined ? undefined : join(this.cache, `${sha256(url)}.json`);
    const cached =
      file === undefined ? undefined : (await readStored(file, CACHED).catch(() => undefined))?.value;
    const pageOf = (found: JsonObject[]): CatalogPage => ({
      rows: found,
      hasMore: found.length >= PAGE_SIZE,
    });
    const own = client.session.callSignedIn({
      route: `themes/me?${query}`,
      reply: v.object({ themes: rows }),
    });
    // The owner's list holds their betas, and is never kept. Whoever cannot have it gets the public one.
    const withOwn = own.then(({ themes }) => themes).catch(() => undefined);
    try {
      const headers = cached?.tag ? { 'If-None-Match': cached.tag } : undefined;
      const reply = await send({ method: 'GET', url, headers, timeoutSeconds: TIMEOUT_SECONDS });
      if (cached && reply.status === 304) return pageOf((await withOwn) ?? cached.rows);
      const { themes } = client.session.read(reply, v.object({ themes: rows }));
      // A cache that cannot be written costs only a download.
      if (file !== undefined)
        await this.keep(file, {
          version: CACHED.version,
          tag: reply.headers.get('ETag'),
          rows: themes,
        }).catch(() => undefined);
      return pageOf((await withOwn) ?? themes);
    } catch (error) {
      if (!cached || !isPassing(error)) throw error;
      return { ...pageOf(cached.rows), offline: messageOf(error) };
    }
  }

  /** Nothing is unpacked unless it has the SHA-256 that the catalog lists. */
  async download({ bundleUrl: url, bundleSha256 }: Pick<Row, 'bundleUrl' | 'bundleSha256'>): Promise<Theme> {
    const bytes = await downloadBundle(this.client, url);
    if (sha256(bytes) !== bundleSha256.toLowerCase())
      throw new StudioError(
        'catalog/wrong-hash',
        'The download does not have the SHA-256 that the catalog lists, so it was not opened.',
      );
    return loadStore(storeOf(await readArchive(bytes, 'The download'), 'The download'), 'The download');
  }

  private async keep(file: string, page: object): Promise<void> {
    await writeAtomically(file, JSON.stringify(page));
    await keepNewest(join(file, '..'), MOST_CACHED_PAGES);
  }
}
