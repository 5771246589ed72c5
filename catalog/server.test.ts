import Sqlite from 'libsql';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { archive } from '../e2e/support/archives.ts';
import { contents, manifest, picture, scratchFolder, SVG } from '../e2e/support/fixtures.ts';
import { sha256 } from '../electron/packaging/archive';
import { Catalog } from './catalog';
import { parsePublicKey } from './public-key';
import { serveCatalog } from './server';

/** A real catalog on a loopback port, and a client that speaks the protocol by hand. */
async function start(folder = scratchFolder(), user = 'ana') {
  const catalog = await Catalog.open(folder);
  const { url, close } = await serveCatalog(catalog, 0);
  onTestFinished(() => close().then(() => catalog.close()));
  const own = await catalog.accounts.addUser(user);

  const reply = async (response) => ({ status: response.status, ...(await response.json()) });
  const post = (route, body, token = own) =>
    fetch(`${url}/api/v1/themes/${route}`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
    }).then(reply);
  const announce = (bytes, themeId = 'quay', token = own) =>
    post('upload-url', { themeId, contentLength: bytes.length, sha256: sha256(bytes) }, token);
  const put = (uploadUrl, body) => fetch(uploadUrl, { method: 'PUT', body }).then(reply);
  const publish = async (theme, { entries = contents(theme), id = theme.id, token = own } = {}) => {
    const bytes = await archive(entries);
    const ticket = await announce(bytes, id, token);
    if (!ticket.success) return ticket;
    await put(ticket.data.uploadUrl, bytes);
    return { bytes, ...(await post('submit', { manifest: theme, bundleId: ticket.data.bundleId }, token)) };
  };
  const get = (query = '', headers = {}) => fetch(`${url}/api/v1/themes${query}`, { headers });
  const list = async (query) => (await (await get(query)).json()).themes;
  return { catalog, folder, url, own, post, announce, put, publish, get, list };
}

describe('the list', () => {
  test('is bare, with absolute addresses that serve the very files', async () => {
    const { publish, get, url } = await start();
    const theme = manifest({
      '/name': { fr: 'Quai', de: 'Kai' },
      '/note': 'dropped',
      '/screenshots': ['./a b/س#%.svg'],
      '/spec/wallpaper/home': './/icon.svg',
    });
    const { bytes, ...receipt } = await publish(theme, { entries: contents(theme, { 'a b/س#%.svg': SVG }) });
    expect(receipt).toEqual({
      status: 200,
      success: true,
      error: null,
      data: { ok: true, reviewStatus: 'auto-approved', publishedAt: expect.any(String) },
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

  test.each(['..', '1/2 beta', '؟'])('serves the version %s', async (version) => {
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
      (await post('submit', { manifest: manifest(), bundleId: (await announce(bytes)).data.bundleId }, token))
        .status,
    ).toBe(404);
  });

  test('for all but one of racing submits of a version', async () => {
    const { publish, list } = await start();
    const results = await Promise.all(
      Array.from({ length: 8 }, (_, index) => publish(manifest({ '/name/en': `Racer ${index}` }))),
    );
    expect(results.map(({ status }) => status).sort()).toEqual([200, ...Array(7).fill(409)]);
    expect((await list())[0].bundleSha256).toBe(sha256(results.find(({ success }) => success).bytes));
  });

  test('for other bytes than were announced, too many, none, or an altered or expired URL', async () => {
    const { announce, put, post } = await start();
    const bytes = Buffer.from('bundle');
    const { uploadUrl, bundleId } = (await announce(bytes)).data;
    expect((await put(uploadUrl, 'longer bundle')).status).toBe(422);
    expect((await put(uploadUrl, 'BUNDLE')).status).toBe(422);
    expect((await post('submit', { manifest: manifest(), bundleId })).status).toBe(422);
    expect((await put(`${uploadUrl}0`, bytes)).status).toBe(403);
    expect(
      (await post('upload-url', { themeId: 'quay', contentLength: 1e9, sha256: sha256(bytes) })).status,
    ).toBe(413);
    vi.setSystemTime(Date.now() + 16 * 60_000);
    onTestFinished(() => vi.useRealTimers());
    expect((await put(uploadUrl, bytes)).status).toBe(403);
  });

  const png = manifest({ '/icon': './icon.png' });
  test.each([
    [
      'a manifest that fails the schema',
      manifest({ '/category': 'x' }),
      {},
      /theme\.json:8:15: "x" is not one of/,
    ],
    ['a picture of the wrong size', png, { entries: contents(png, { 'icon.png': picture(8, 8) }) }, /8 × 8/],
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

describe('stored data', () => {
  test('is shared by two catalogs on one folder, and holds no token', async () => {
    const first = await start();
    const second = await start(first.folder, 'ben');
    await second.publish(manifest(), { token: first.own });
    expect(await first.list()).toHaveLength(1);
    expect(readFileSync(join(first.folder, 'catalog.sqlite')).includes(first.own)).toBe(false);
  });

  test('from a newer release is refused', async () => {
    const { folder } = await start();
    new Sqlite(join(folder, 'catalog.sqlite')).exec(
      "insert into kysely_migration values ('9999-later', '2999-01-01')",
    );
    await expect(Catalog.open(folder)).rejects.toThrow('newer Theme Studio');
  });
});

test('a key’s fingerprint is the one that ssh-keygen prints', () => {
  const line = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIIGQ9dC6PAeU4iKO5dCeA6Q2TkHY+7jJeWs0u5ge0gVg laptop\r\n';
  expect(parsePublicKey(line, 'key.pub')).toMatchObject({
    fingerprint: 'SHA256:lTbdFkeLPX5hloqV8z+No2cCYGISXm3D0K+TnYYyK5Y',
    comment: 'laptop',
  });
  expect(() => parsePublicKey('ssh-rsa AAAAB3', 'key.pub')).toThrow('ed25519');
});
