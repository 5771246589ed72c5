import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inBothSetUps, startCatalog } from '../e2e/support/catalogs.ts';
import { runCli } from '../e2e/support/cli.ts';
import { manifest, scratchFolder } from '../e2e/support/fixtures.ts';

inBothSetUps((storage) => {
  async function start(settings) {
    const server = await startCatalog(await storage(), settings);
    const { folder, env } = server.storage;
    return {
      ...server,
      release: (version, details) => server.publish(manifest({ '/version': version }), details),
      live: async () => (await server.list()).map(({ version }) => version),
      status: async () => (await server.api('dev/status?app_id=quay')).data.apps[0],
      bundle: async (version) => (await fetch(`${server.url}/themes/quay/${version}/bundle.tar.gz`)).status,
      admin: async (...args) => (await runCli(['catalog', ...args, '--data', folder, '--json'], env)).json(),
    };
  }

  test('with review, nothing is served until it is approved, and a rejection says why', async () => {
    const { release, live, status, bundle, admin } = await start({ needsReview: true });
    const { data } = await release('1');
    expect([data.reviewStatus, 'publishedAt' in data, await live(), await bundle('1')]).toEqual([
      'pending',
      false,
      [],
      404,
    ]);
    const out = scratchFolder();
    expect((await admin('pending', '--out', out)).pending).toMatchObject([
      { id: 'quay', version: '1', publisher: 'ana' },
    ]);
    expect((await runCli(['check', `${out}/i99dash-quay-1.i99theme`])).code).toBe(0);
    await admin('reject', 'quay', '--reason', 'Too dim');
    expect(await status()).toMatchObject({
      latestVersion: '1',
      reviewStatus: 'rejected',
      rejectionReason: 'Too dim',
      betaActive: false,
    });
    expect((await release('1')).status).toBe(409);
    await release('2');
    expect(await admin('approve', 'quay', '2')).toEqual({ id: 'quay', versions: ['2'], live: '2' });
    expect([await live(), await bundle('2'), await bundle('1')]).toEqual([['2'], 200, 404]);
    expect((await admin('approve', 'quay')).error.message).toBe('quay has no version that is pending.');
    expect((await admin('approve', 'quay', '--format', 'rlt')).error.message).toContain(
      'Add --format i99dash',
    );
  });

  test('a roll-back or a withdrawal changes the list at once, and frees neither the version nor the id', async () => {
    const { catalog, release, live, bundle, admin, get } = await start();
    for (const version of ['1', '2', '3']) await release(version);
    const headers = { 'If-None-Match': (await get()).headers.get('ETag') };
    expect((await admin('roll-back', 'quay')).live).toBe('2');
    expect([(await get('', headers)).status, await live(), await bundle('3')]).toEqual([200, ['2'], 200]);
    await admin('roll-back', 'quay', '3');
    expect([(await admin('withdraw', 'quay', '3')).live, await bundle('3')]).toEqual(['2', 404]);
    await admin('withdraw', 'quay');
    expect([await live(), await bundle('latest'), (await release('1')).status]).toEqual([[], 404, 409]);
    expect((await release('4', { token: await catalog.accounts.addUser('ben') })).status).toBe(403);
  });

  test('a beta is listed for its publisher alone, until the same bundle goes to production', async () => {
    const { catalog, release, live, status, api } = await start();
    await release('1');
    const { bytes } = await release('2', { track: 'beta', releaseNotes: 'Brighter' });
    expect(await live()).toEqual(['1']);
    expect((await api('themes/me')).themes).toMatchObject([
      { version: '2', track: 'beta', releaseNotes: 'Brighter' },
    ]);
    expect((await api('themes/me', { token: await catalog.accounts.addUser('ben') })).themes).toMatchObject([
      { version: '1' },
    ]);
    expect(await status()).toMatchObject({ betaActive: true, betaVersion: '2' });
    expect((await release('2', { bundle: bytes })).status).toBe(200);
    expect([await live(), (await status()).betaActive]).toEqual([['2'], false]);
  });
});

test('a slip in --data is refused, and makes no catalog', async () => {
  const folder = scratchFolder();
  const { error } = (await runCli(['catalog', 'pending', '--data', folder, '--json'])).json();
  expect([error.message, readdirSync(folder)]).toEqual([expect.stringContaining('holds no catalog'), []]);
});
