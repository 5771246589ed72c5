import { expect, onTestFinished, test } from 'vitest';
import { sqliteStorage, startCatalog } from '../../e2e/support/catalogs.ts';
import { manifest, scratchFolder } from '../../e2e/support/fixtures.ts';
import { mockCatalog } from '../../e2e/support/mock-catalog.ts';
import { CatalogClient } from './catalog-client';
import { CatalogReader } from './catalog-reader';

const FIRST = { format: 'i99dash', offset: 0 };

test('a page is kept by its ETag, and stands in while the catalog is down', async () => {
  const mock = await mockCatalog({
    themes: ({ tries }) => (tries === 1 ? [200, { themes: [{ id: 'quay' }] }, { ETag: '"1"' }] : [304, '']),
  });
  onTestFinished(mock.close);
  const cache = scratchFolder();
  const page = (query = FIRST) =>
    new CatalogReader(new CatalogClient(mock.url, { token: 'tok3n' }, []), cache).page(query);
  const kept = { rows: [{ id: 'quay' }], hasMore: false };
  expect([await page(), await page()]).toEqual([kept, kept]);
  const ofPublicList = mock.requests.filter(({ step }) => step === 'themes');
  expect(ofPublicList.map(({ headers }) => [headers['if-none-match'], headers.authorization])).toEqual([
    [undefined, undefined],
    ['"1"', undefined],
  ]);
  mock.close();
  expect(await page()).toEqual({ ...kept, offline: expect.stringContaining('Cannot reach') });
  await expect(page({ ...FIRST, offset: 48 })).rejects.toThrow('Cannot reach');
});

test('a download opens only with the listed SHA-256', async () => {
  const { url, publish } = await startCatalog(await sqliteStorage());
  await publish(manifest());
  const reader = new CatalogReader(new CatalogClient(url));
  expect((await reader.page({ ...FIRST, search: 'harbour' })).rows).toEqual([]);
  const [row] = (await reader.page({ ...FIRST, search: 'QUAY' })).rows;
  expect([...(await reader.download(row)).files.keys()]).toEqual(['theme.json', 'icon.svg']);
  await expect(reader.download({ ...row, bundleSha256: 'f00' })).rejects.toMatchObject({
    code: 'catalog/wrong-hash',
  });
});
