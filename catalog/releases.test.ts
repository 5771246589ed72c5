import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { inBothSetUps, startCatalog } from '../e2e/support/catalogs.ts';
import { manifest, scratchFolder, themeFolder } from '../e2e/support/fixtures.ts';
import { CatalogClient } from '../electron/publishing/catalog-client';
import { publishTheme } from '../electron/publishing/publish';
import { loadTheme } from '../electron/workspace/theme';
import { i99dash } from '../shared/formats/i99dash';

const statusOf = async (url) => (await fetch(url)).status;
const quay = (version) => ({ format: i99dash, id: 'quay', version });

inBothSetUps((storage) => {
  async function start(settings, stored) {
    const server = await startCatalog(stored ?? (await storage()), settings);
    return {
      ...server,
      keeper: server.catalog.moderation,
      release: (version, details) => server.publish(manifest({ '/version': version }), details),
      live: async () => (await server.list()).map(({ version }) => version),
      mine: async (token) => (await server.api('themes/me', { token })).themes[0],
      guess: (version, path = 'bundle.tar.gz') => statusOf(`${server.url}/themes/quay/${version}/${path}`),
    };
  }

  test('a lower version is refused in semver’s order, and other shapes are not compared', async () => {
    const { release, live, keeper } = await start();
    for (const version of ['1.9.0', '1.10.0-rc.2', '1.10.0-rc.10', '1.10.0'])
      expect((await release(version)).status).toBe(200);
    for (const [version, track] of [['1.9.1'], ['1.10.0-rc.11'], ['1.2.0', 'beta']])
      expect((await release(version, { track })).error).toEqual({
        code: 'VERSION_LOWER',
        message: expect.stringContaining('roll-back quay'),
      });
    expect(await live()).toEqual(['1.10.0']);
    await keeper.rollBack(quay('1.9.0'));
    for (const version of ['1.9.1', 'spring', '0.1.0']) expect((await release(version)).status).toBe(200);
  });

  test('the order of approvals never makes a lower version the latest', async () => {
    const { release, keeper } = await start({ needsReview: true });
    for (const version of ['2.0.0', '1.5.0', '3.0.0']) await release(version);
    await keeper.approve(quay('2.0.0'));
    expect((await keeper.approve(quay('1.5.0'))).live).toBe('2.0.0');
    await keeper.approve(quay('3.0.0'));
    expect((await keeper.withdraw(quay('3.0.0'), null)).live).toBe('2.0.0');
    expect((await keeper.rollBack(quay())).live).toBe('1.5.0');
  });

  test('a beta outlives a fix below it, and is not promoted over a higher version', async () => {
    const { release, mine } = await start();
    const { bytes } = await release('2.0.0', { track: 'beta' });
    expect((await release('1.9.0', { track: 'beta' })).error.code).toBe('VERSION_LOWER');
    await release('1.0.1');
    expect((await mine()).version).toBe('2.0.0');
    await release('2.1.0');
    expect((await release('2.0.0', { bundle: bytes })).error.code).toBe('VERSION_LOWER');
  });

  test('a beta’s files are served only at the addresses that its owner is given', async () => {
    const { catalog, release, mine, guess, keeper } = await start();
    await release('1.0.0');
    await release('2.0.0', { track: 'beta' });
    const { bundleUrl, icon } = await mine();
    expect([await statusOf(bundleUrl), await statusOf(icon)]).toEqual([200, 200]);
    expect((await fetch(bundleUrl)).headers.get('Cache-Control')).toContain('private');
    expect([await guess('2.0.0'), await guess('2.0.0', 'theme.json'), await guess('beta~')]).toEqual([
      404, 404, 404,
    ]);
    expect((await mine(await catalog.accounts.addUser('ben'))).bundleUrl).toContain('/1.0.0/');
    const { bytes } = await release('3.0.0', { track: 'beta' });
    await release('3.0.0', { bundle: bytes });
    expect([await guess('3.0.0'), await guess('2.0.0')]).toEqual([200, 404]);
    await keeper.withdraw(quay('2.0.0'), null);
    expect(await statusOf(bundleUrl)).toBe(404);
  });

  test('notes that come with a promotion wait for review, and the beta stays meanwhile', async () => {
    const { release, list, mine, guess, keeper } = await start({ needsReview: true });
    const promote = async (version, releaseNotes) => {
      const { bytes } = await release(version, { track: 'beta', releaseNotes: 'Read' });
      await keeper.approve(quay(version));
      return (await release(version, { bundle: bytes, releaseNotes })).data.reviewStatus;
    };
    expect(await promote('1.0.0')).toBe('auto-approved');
    expect(await promote('2.0.0', 'Unread')).toBe('pending');
    expect(await list()).toMatchObject([{ version: '1.0.0', releaseNotes: 'Read' }]);
    expect(await keeper.waiting()).toMatchObject([{ version: '2.0.0', releaseNotes: 'Unread' }]);
    const beta = await mine();
    expect([beta.track, await statusOf(beta.bundleUrl), await guess('2.0.0')]).toEqual(['beta', 200, 404]);
    await keeper.approve(quay());
    expect(await list()).toMatchObject([{ version: '2.0.0', releaseNotes: 'Unread' }]);
    await promote('3.0.0', 'Rude');
    const { bundleUrl } = await mine();
    await keeper.reject(quay(), 'The notes');
    expect([(await mine()).version, await statusOf(bundleUrl)]).toEqual(['2.0.0', 404]);
  });

  test('a beta stored under the first migration becomes private', async () => {
    const before = await start();
    await before.release('1.0.0');
    await before.release('2.0.0', { track: 'beta' });
    const { database } = before.catalog;
    await sql`alter table releases drop column beta_secret`.execute(database);
    await sql`delete from kysely_migration where name <> '0001-catalog'`.execute(database);
    const { mine, guess } = await start({ user: 'ben' }, before.storage);
    const { bundleUrl } = await mine(before.own);
    expect([await guess('1.0.0'), await guess('2.0.0'), await statusOf(bundleUrl)]).toEqual([200, 404, 200]);
  });

  test('the studio reads its beta back, and offers a version above the one that is too low', async () => {
    const { url, own } = await start();
    const publish = async (version, track) =>
      publishTheme(await loadTheme(themeFolder(manifest({ '/version': version }))), {
        connect: async () => new CatalogClient(url, { token: own }),
        marks: scratchFolder(),
        track,
      });
    await publish('2.0.0');
    expect((await publish('2.1.0-rc9', 'beta')).bundleUrl).toContain('/beta~');
    await expect(publish('1.0.0')).rejects.toMatchObject({
      code: 'publish/version-lower',
      message: expect.stringContaining('roll-back'),
      details: { nextVersion: '2.1.0-rc9.0' },
    });
  });
});
