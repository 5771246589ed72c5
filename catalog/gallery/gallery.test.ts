import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inBothSetUps, sqliteStorage, startCatalog } from '../../e2e/support/catalogs.ts';
import { ROOT } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { manifest, picture, scratchFolder } from '../../e2e/support/fixtures.ts';
import { writeTheme } from '../../e2e/support/rlt.ts';
import { CatalogClient } from '../../electron/publishing/catalog-client';
import { publishTheme } from '../../electron/publishing/publish';
import { loadTheme } from '../../electron/workspace/theme';
import { summaryOf } from '../../shared/catalog';
import { formatById } from '../../shared/formats/registry';
import { withPictureUrls } from '../listing';

const MARKUP = '"><script>run()</script>';

async function start(storage, settings) {
  const server = await startCatalog(storage ?? (await sqliteStorage()), settings);
  const page = async (path) =>
    (await (await fetch(server.url + path)).text()).replaceAll('<wbr />', '').replace(/\s+/g, ' ');
  const publishFolder = async (folder) =>
    publishTheme(await loadTheme(folder), {
      marks: scratchFolder(),
      connect: async () => new CatalogClient(server.url, { token: server.own }, []),
    });
  return { ...server, page, publishFolder };
}

function leagueTheme() {
  const folder = scratchFolder();
  writeTheme(folder, undefined, {
    'theme_description.json': {
      themeid: 'my.quay',
      name: 'Quay',
      author: `Ana${MARKUP}`,
      description: `Tidal${MARKUP}`,
    },
    'globals/global_vars.json': { Podium: '#FFD700' },
  });
  for (const name of ['preview_10.png', 'Preview.png', 'preview_2.png'])
    write(join(folder, name), picture(16, 9));
  return folder;
}

inBothSetUps((storage) => {
  test('a league theme shows its words, colours and previews, also when it was stored without them', async () => {
    const first = await start(await storage());
    await first.publishFolder(leagueTheme());
    const shown = await first.page('/themes/rlt~my.quay');
    expect(shown).toMatch(/by <bdi>Ana&quot;&gt;&lt;script.*Tidal.*user\/themes.*Podium.*#FFD700/);
    expect(shown).not.toContain('<script');
    const pictures = Array.from(shown.matchAll(/<img src="(\/themes[^"]+)/g), ([, url]) => url);
    expect(pictures.map((url) => url.split('/').at(-1))).toEqual([
      'Preview.png',
      'preview_2.png',
      'preview_10.png',
    ]);

    const { database } = first.catalog;
    const { listing } = await database.selectFrom('releases').select('listing').executeTakeFirst();
    const before = JSON.stringify({ ...JSON.parse(listing), about: undefined });
    await database.updateTable('releases').set({ listing: before }).execute();
    await database.updateTable('themes').set({ search: '' }).execute();
    await database.deleteFrom('files').where('path', '!=', 'bundle.zip').execute();
    const second = await start(first.storage, { user: 'ben' });
    await second.catalog.backfill.running;
    expect(await second.page('/themes/rlt~my.quay')).toBe(shown.replaceAll(first.url, second.url));
    expect(await second.page('/?q=TIDAL+ana')).toContain('/themes/rlt~my.quay');
    expect((await fetch(second.url + pictures[0])).headers.get('Content-Type')).toBe('image/png');
  });
});

test('the web and chat themes of a released catalog are shown in full', async () => {
  const storage = await sqliteStorage();
  cpSync(join(ROOT, 'e2e/stored/about/before'), storage.folder, { recursive: true });
  const { page, url, catalog } = await start(storage);
  await catalog.backfill.running;
  expect(await page('/themes/lazysite~northlight')).toMatch(
    /assets\/favicon\.svg.*Warm paper.*Upload a theme.*#FBF6EE.*First release/,
  );
  const chat = await page('/themes/cumcord~afterglow');
  const addresses = Array.from(chat.matchAll(/class="value" ?>(http[^<]+)/g), ([, address]) => address);
  expect([chat, addresses[0]]).toEqual([expect.stringContaining('Plum dusk'), `${url}/repos/cumcord/`]);
  for (const address of addresses) expect((await fetch(address)).status).toBe(200);
});

test('a listing’s `about` of version 1 is read whole', async () => {
  const listing = JSON.parse(readFileSync(join(ROOT, 'e2e/stored/about/1.json'), 'utf8'));
  const row = withPictureUrls(listing, (path) => `/${path}`);
  expect(summaryOf(await formatById('rlt').load(), row)).toMatchObject({
    description: 'Results by the water',
    author: 'Ana',
    icon: '/icon.svg',
    pictures: ['/preview.png'],
    palette: { background: '#101820', Podium: '#FFD700' },
  });
});

test('the versions are the public ones, each with its notes, and the live one is marked', async () => {
  const { publish, page, catalog } = await start();
  for (const version of ['1.0.0', '1.1.0', '1.2.0', '2.0.0'])
    await publish(manifest({ '/version': version }), {
      releaseNotes: `Notes of ${version}`,
      track: version === '2.0.0' ? 'beta' : 'production',
    });
  const subject = { format: await formatById('i99dash').load(), id: 'quay' };
  await catalog.moderation.withdraw({ ...subject, version: '1.1.0' }, null);
  await catalog.moderation.rollBack(subject);
  const shown = await page('/themes/quay');
  expect(shown.match(/Notes of [\d.]+|Current/g)).toEqual(['Notes of 1.2.0', 'Current', 'Notes of 1.0.0']);
  expect(shown.replace(/<details>.*?<\/details>/g, '')).not.toMatch(/[0-9a-f]{64}/);
});

test('a person gets a page for a wrong address, and a program gets the envelope', async () => {
  const { url } = await start();
  const browser = { Accept: 'text/html,*/*' };
  for (const [path, headers, status, type] of [
    ['/nowhere', {}, 404, 'html'],
    ['/themes/gone', {}, 404, 'html'],
    ['/themes/gone/1/bundle.zip', browser, 404, 'html'],
    ['/?offset=soon', browser, 400, 'html'],
    ['/themes/', browser, 200, 'html'],
    ['/themes/gone/1/bundle.zip', {}, 404, 'json'],
    ['/api/v1/nowhere', browser, 404, 'json'],
    ['/nowhere/api/v1/themes', {}, 404, 'json'],
  ]) {
    const reply = await fetch(url + path, { headers });
    expect([path, reply.status, reply.headers.get('Content-Type')]).toEqual([
      path,
      status,
      expect.stringContaining(type),
    ]);
  }
});

test('under a public address, links keep its path and nothing speaks of this machine', async () => {
  const { page } = await start(undefined, { publicUrl: 'https://example.test/shelf' });
  expect(await page('/')).toContain('Nothing is published here yet');
  const shown = await page(`/?${new URLSearchParams({ q: MARKUP })}`);
  expect(shown).toMatch(/action="\/shelf\/".*No theme matches/);
  expect(shown).not.toMatch(/this machine|<script/);
});
