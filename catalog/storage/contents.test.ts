import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inBothSetUps, sqliteStorage, startCatalog } from '../../e2e/support/catalogs.ts';
import { manifest, scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { CatalogClient } from '../../electron/publishing/catalog-client';
import { publishTheme } from '../../electron/publishing/publish';
import { loadTheme } from '../../electron/workspace/theme';
import { write } from '../../e2e/support/files.ts';
import { sha256 } from '../../shared/node/sha256';
import { blobKey } from '../addresses';

const download = async (url) => Buffer.from(await (await fetch(url)).arrayBuffer());
const publishFrom = async ({ url, own }, folder) =>
  publishTheme(await loadTheme(folder), {
    marks: scratchFolder(),
    connect: async () => new CatalogClient(url, { token: own }, []),
  });

inBothSetUps((newStorage) => {
  test('a file that two versions share is written once', async () => {
    const { catalog, publish, list } = await startCatalog(await newStorage());
    await publish(manifest());
    const icon = blobKey(sha256(await download((await list())[0].icon)));
    const { blobs } = catalog.releases;
    const [put, written] = [blobs.put, []];
    blobs.put = (key, content) => written.push(key) && put(key, content);
    const { bytes } = await publish(manifest({ '/version': '1.1.0' }));
    expect(written).toContain(blobKey(sha256(bytes)));
    expect(written).not.toContain(icon);
  });

  test('a store that cuts a file short gets nothing listed, and the next try succeeds', async () => {
    const { catalog, upload, list } = await startCatalog(await newStorage());
    const submit = await upload(manifest());
    const { blobs } = catalog.releases;
    const { put } = blobs;
    blobs.put = (key, content) => put(key, content.subarray(0, 10));
    expect([(await submit()).status, await list()]).toEqual([500, []]);
    blobs.put = put;
    const { bytes } = await submit();
    expect(await download((await list())[0].bundleUrl)).toEqual(bytes);
  });

  test('a read that fails once does not fail the publish', async () => {
    const { catalog, publish } = await startCatalog(await newStorage());
    const { blobs } = catalog.releases;
    const [get, asked] = [blobs.get, new Set()];
    blobs.get = (key, mostBytes) =>
      key.startsWith('uploads') || asked.has(key) ? get(key, mostBytes) : Promise.reject(asked.add(key));
    expect((await publish(manifest())).status).toBe(200);
  });

  test.each(['bundleUrl', 'icon'])(
    'a damaged file behind %s is not served, and publishing the same version again repairs it',
    async (field) => {
      const [server, folder] = [await startCatalog(await newStorage()), themeFolder()];
      await publishFrom(server, folder);
      const rows = await server.list();
      const whole = await download(rows[0][field]);
      await server.catalog.releases.blobs.put(blobKey(sha256(whole)), whole.subarray(0, 10));
      expect((await fetch(rows[0][field])).status).toBe(500);

      await expect(publishFrom(server, folder)).resolves.toMatchObject({ version: '1.0.0' });
      expect([await download(rows[0][field]), await server.list()]).toEqual([whole, rows]);
      await expect(publishFrom(server, folder)).rejects.toMatchObject({ code: 'publish/version-exists' });
    },
  );
});

test('a lost file of a theme that the catalog numbers is repaired under the same number', async () => {
  const [server, folder] = [await startCatalog(await sqliteStorage()), scratchFolder()];
  write(join(folder, 'cumcord_theme.json'), {
    name: 'Quay',
    author: 'Ana',
    description: 'Blue',
    css: 'quay.css',
  });
  write(join(folder, 'quay.css'), 'body { color: blue; }');
  const first = await publishFrom(server, folder);
  const blob = join(server.storage.folder, blobKey(first.sha256));
  rmSync(blob);
  expect(await publishFrom(server, folder)).toEqual(first);
  expect(statSync(blob).size).toBe(first.bytes);
  await expect(publishFrom(server, folder)).rejects.toMatchObject({ code: 'publish/unchanged' });
});
