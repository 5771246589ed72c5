import { describe, expect, test, vi } from 'vitest';
import { inBothSetUps, openCatalog, startCatalog } from '../e2e/support/catalogs.ts';
import { contents, manifest, picture, SVG } from '../e2e/support/fixtures.ts';
import { sha256 } from '../shared/node/sha256';
import { readSettings } from './settings';

test.each([
  [{ DATABASE_URL: 'mysql://me:hunter2@db' }, /^DATABASE_URL must look like(?!.*hunter2)/],
  [{ S3_BUCKET: 'themes' }, /needs S3_ENDPOINT/],
  [{ CATALOG_RATE_LIMIT: 'many' }, /whole number/],
])('the settings %o are refused', (environment, message) => {
  expect(() => readSettings('data', environment)).toThrow(message);
});

inBothSetUps((storage) => {
  const start = async () => startCatalog(await storage());

  describe('the list', () => {
    test('is bare, with absolute addresses that serve the very files', async () => {
      const { publish, get, url } = await start();
      const theme = manifest({
        '/name': { fr: 'Quai', de: 'Kai' },
        '/note': 'dropped',
        '/screenshots': ['./a b/س#%.svg'],
        '/spec/wallpaper/home': './/icon.svg',
      });
      const { bytes, ...receipt } = await publish(theme, {
        entries: contents(theme, { 'a b/س#%.svg': SVG }),
      });
      expect(receipt).toEqual({
        status: 200,
        success: true,
        error: null,
        data: {
          ok: true,
          reviewStatus: 'auto-approved',
          publishedAt: expect.any(String),
          pageUrl: `${url}/themes/quay`,
          latestUrl: `${url}/themes/quay/latest/bundle.tar.gz`,
        },
      });

      const base = `${url}/themes/quay/1.0.0`;
      const body = await (await get()).json();
      const addresses = {
        '/icon': `${base}/icon.svg`,
        '/screenshots': [`${base}/a%20b/%D8%B3%23%25.svg`],
        '/spec/wallpaper/home': `${base}/icon.svg`,
      };
      expect(body).toEqual({
        themes: [
          {
            ...manifest({ '/name': theme.name, '/spec/schema': 1, ...addresses }),
            bundleUrl: `${base}/bundle.tar.gz`,
            bundleSha256: sha256(bytes),
            track: 'production',
            releaseNotes: null,
          },
        ],
      });
      const [row] = body.themes;
      expect(Object.keys(row.name)).toEqual(['fr', 'de']);
      expect(Buffer.from(await (await fetch(row.bundleUrl)).arrayBuffer())).toEqual(bytes);
      const shot = await fetch(row.screenshots[0]);
      expect([
        await shot.text(),
        shot.headers.get('Content-Type'),
        shot.headers.get('Content-Security-Policy'),
      ]).toEqual([SVG, 'image/svg+xml', expect.stringContaining('sandbox')]);
    });

    test('has one row for each id, newest first, paged and filtered', async () => {
      const { publish, list, get } = await start();
      for (const [id, version, category] of [
        ['aa', '1', 'dark'],
        ['bb', '1', 'neon'],
        ['cc', '1', 'dark'],
        ['aa', '2', 'neon'],
      ]) {
        await publish(manifest({ '/id': id, '/version': version, '/category': category }));
      }
      const shown = async (query) => (await list(query)).map(({ id, version }) => id + version);
      expect(await shown()).toEqual(['aa2', 'cc1', 'bb1']);
      expect(await shown('?limit=1&offset=1')).toEqual(['cc1']);
      expect(await shown('?category=neon')).toEqual(['aa2', 'bb1']);
      for (const query of ['?limit=0', '?limit=201', '?offset=-1', '?limit=x'])
        expect((await get(query)).status).toBe(400);
    });

    test('answers 304 until it changes', async () => {
      const { publish, get } = await start();
      const headers = { 'If-None-Match': (await get()).headers.get('ETag') };
      expect((await get('', headers)).status).toBe(304);
      await publish(manifest());
      expect((await get('', headers)).status).toBe(200);
    });

    test.each(['..', '1/2 beta', '؟', 'latest'])('serves the version %s', async (version) => {
      const { publish, list } = await start();
      const { bytes } = await publish(manifest({ '/version': version }));
      expect(Buffer.from(await (await fetch((await list())[0].bundleUrl)).arrayBuffer())).toEqual(bytes);
    });
  });

  describe('a publish is refused', () => {
    test('without a known token, in the protocol’s envelope', async () => {
      const { publish } = await start();
      expect(await publish(manifest(), { token: 'wrong' })).toEqual({
        status: 401,
        success: false,
        data: null,
        error: { code: 'UNAUTHORIZED', message: expect.any(String) },
      });
    });

    test('for another publisher’s id or upload', async () => {
      const { catalog, publish, announce, post } = await start();
      const token = await catalog.accounts.addUser('ben');
      const { bytes } = await publish(manifest());
      expect((await publish(manifest({ '/version': '2' }), { token })).status).toBe(403);
      expect(
        (
          await post(
            'submit',
            { manifest: manifest(), bundleId: (await announce(bytes)).data.bundleId },
            token,
          )
        ).status,
      ).toBe(404);
    });

    test('for other bytes than were announced, too many, none, or an altered or expired URL', async () => {
      const { announce, put, post } = await start();
      const bytes = Buffer.from('bundle');
      const { uploadUrl, bundleId } = (await announce(bytes)).data;
      const submit = async () => (await post('submit', { manifest: manifest(), bundleId })).error.message;
      expect([403, 422]).toContain((await put(uploadUrl, 'longer bundle')).status);
      expect(await submit()).toContain('Nothing has been uploaded');
      // An S3 store takes any bytes of the right length, so there the submit refuses them.
      expect((await put(uploadUrl, 'BUNDLE')).error?.message ?? (await submit())).toContain('SHA-256');
      for (const altered of [`${uploadUrl}0`, uploadUrl.replace(bundleId, 'other')])
        expect((await put(altered, bytes)).status).toBe(403);
      expect((await put(uploadUrl, bytes)).status).toBe(200);
      expect(
        (await post('upload-url', { themeId: 'quay', contentLength: 1e9, sha256: sha256(bytes) })).status,
      ).toBe(413);
      // Announced in the past, since a store has its own clock.
      vi.setSystemTime(Date.now() - 16 * 60_000);
      const expired = await announce(bytes).finally(() => vi.useRealTimers());
      expect((await put(expired.data.uploadUrl, bytes)).status).toBe(403);
    });

    test('for a bundle that unpacks to more than the limit', async () => {
      const { publish } = await start();
      const entries = [...contents(), ['filler.png', Buffer.alloc(65 * 2 ** 20)]];
      expect(await publish(manifest(), { entries })).toMatchObject({
        status: 413,
        error: { message: expect.stringContaining('64 MB') },
      });
    });

    const png = manifest({ '/icon': './icon.png' });
    test.each([
      [
        'a manifest that fails the schema',
        manifest({ '/category': 'x' }),
        {},
        /theme\.json:8:15: "x" is not one of/,
      ],
      [
        'a picture of the wrong size',
        png,
        { entries: contents(png, { 'icon.png': picture(8, 8) }) },
        /8 × 8/,
      ],
      [
        'a manifest that differs from the bundle’s',
        manifest({ '/name/en': 'Other' }),
        { entries: contents() },
        /differs/,
      ],
      ['another id than was announced', manifest(), { id: 'other' }, /upload was for "other"/],
      [
        'a manifest with a comment',
        manifest(),
        { entries: contents(`// note\n${JSON.stringify(manifest())}`) },
        /plain UTF-8 JSON/,
      ],
      [
        'a file that is not named',
        manifest(),
        { entries: contents(manifest(), { 'run.html': '' }) },
        /does not name/,
      ],
      [
        'a link',
        manifest(),
        { entries: [...contents(), ['a.svg', { type: 'symlink', linkname: 'icon.svg' }]] },
        /link/,
      ],
      ['a climbing path', manifest(), { entries: [...contents(), ['../a.svg', SVG]] }, /leads out/],
      [
        'two files of one name',
        manifest(),
        { entries: [...contents(), ['icon.svg', 'other']] },
        /two different files/,
      ],
    ])('for %s', async (_name, theme, options, message) => {
      const { publish, list } = await start();
      expect(await publish(theme, options)).toMatchObject({
        status: 422,
        error: { message: expect.stringMatching(message) },
      });
      expect(await list()).toEqual([]);
    });
  });

  test('a bundle that repeats a file, as the vendor’s packer does, is taken', async () => {
    const { publish } = await start();
    const theme = manifest({ '/coverImage': './icon.svg' });
    expect((await publish(theme, { entries: [...contents(theme), ['icon.svg', SVG]] })).status).toBe(200);
  });

  test('an abandoned upload is swept away, and what is published stays', async () => {
    const {
      catalog,
      upload,
      publish,
      list,
      storage: { blobs },
    } = await start();
    await publish(manifest());
    await upload(manifest({ '/version': '2' }));
    await catalog.sweep();
    expect(await blobs()).toMatch(/uploads.[0-9a-f]{8}-/);
    await catalog.database.updateTable('uploads').set({ expires_at: '2000-01-01' }).execute();
    await catalog.sweep();
    expect(await blobs()).not.toMatch(/uploads.[0-9a-f]{8}-/);
    expect((await fetch((await list())[0].bundleUrl)).status).toBe(200);
  });

  test('health follows the database, and data from a newer release is refused', async () => {
    const { catalog, url, storage: stored } = await start();
    expect((await fetch(`${url}/health`)).status).toBe(200);
    await catalog.database
      .insertInto('kysely_migration')
      .values({ name: '9999-later', timestamp: '2999-01-01' })
      .execute();
    await expect(openCatalog(stored)).rejects.toThrow('newer Theme Studio');
    await catalog.close();
    expect((await fetch(`${url}/health`)).status).toBe(503);
  });
});
