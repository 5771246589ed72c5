// Publish all to a site, and to a catalog that reviews.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newBrand } from '../../e2e/support/brands.ts';
import { sqliteStorage, startCatalog } from '../../e2e/support/catalogs.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { ACCOUNT, mockSite } from '../../e2e/support/lazysite-server.ts';
import { startStudio } from '../../e2e/support/requests.ts';
import { withSeed } from '../../shared/brand/brand';
import { lazysite } from '../../shared/formats/lazysite';
import { publishAll } from '../cli/brand-publish';

async function setUp(formats, token) {
  const scratch = scratchFolder();
  const { folder, context } = await newBrand(scratch, { formats });
  vi.stubEnv('THEME_STUDIO_HOME', join(scratch, 'home'));
  vi.stubEnv('THEME_STUDIO_TOKEN', token);
  onTestFinished(() => vi.unstubAllEnvs());
  const call = await startStudio(context.home);
  const { handle: brand, ...opened } = await call('openBrand', { path: folder });
  return {
    call,
    member: opened.members[0].folder,
    on: (method, params) => call(method, { brand, ...params }),
    cli: (to, options = {}) => publishAll(folder, { to, ...options }, to),
    recolor: (seed) => call('applyBrand', { brand, to: withSeed(opened.brand, seed) }),
    version: () => JSON.parse(readFileSync(join(folder, 'site/theme.json'), 'utf8')).version,
  };
}

test('a brand’s web theme goes live on its site, once for each change, and a refusal leaves all as it was', async () => {
  const site = await mockSite();
  onTestFinished(site.close);
  const { call, on, cli, member, recolor, version } = await setUp(['lazysite', 'cumcord'], ACCOUNT);
  await call('setPreferences', {
    destinations: { [member]: { current: 'own', ids: {} } },
    addresses: { [member]: { url: site.url } },
  });
  expect(await on('publishBrand')).toMatchObject([
    { failure: { code: 'site/signed-out' } },
    { status: 'published' },
  ]);
  const [user, password] = ACCOUNT.split(':');
  await call('signInToSite', { url: site.url, user, password });
  expect(await on('publishBrand')).toMatchObject([
    { status: 'published', destination: site.url, version: '1.0.0' },
    { status: 'unchanged' },
  ]);
  expect(site.live()['theme.json']).toContain('#FFB347');
  const calls = site.calls.length;
  expect([(await on('publishBrand'))[0].status, site.calls.length]).toEqual(['unchanged', calls]);

  await recolor('#0A84FF');
  site.interfere = (action) => (action === 'theme-upload' ? { ok: false, error: 'Disk full' } : undefined);
  expect((await on('publishBrand'))[0].failure.message).toContain('Disk full');
  expect([version(), site.live()['theme.json']]).toEqual(['1.0.0', expect.stringContaining('#FFB347')]);
  site.interfere = () => undefined;
  expect((await cli(undefined)).lines[0]).toBe(`Published quay-site 1.0.1 to ${site.url}.`);
  expect([version(), JSON.parse(site.live()['theme.json']).version]).toEqual(['1.0.1', '1.0.1']);
  expect(site.live()['theme.json']).not.toContain('#FFB347');
});

test('a member that waits or was rejected is not called published, and is not sent again unchanged', async () => {
  const server = await startCatalog(await sqliteStorage(), { needsReview: true });
  const { on, cli, recolor, version } = await setUp(['lazysite'], server.own);
  const [{ id }] = (await cli(server.url)).json.themes;
  expect(await cli(server.url)).toMatchObject({
    json: { themes: [{ status: 'unchanged', lastStatus: 'pending' }] },
    lines: [expect.anything(), `Version 1.0.0 of ${id} is waiting for review.`],
  });
  expect(await on('planBrandPublish', { destinations: { site: server.url } })).toMatchObject([
    { failure: { code: 'catalog/signed-out' } },
  ]);
  await server.catalog.moderation.reject({ format: lazysite, id }, 'Too orange');
  expect(await cli(server.url)).toMatchObject({
    exitCode: 1,
    complaints: [expect.stringContaining('was rejected: Too orange. Nothing has changed since.')],
  });
  await recolor('#0A84FF');
  expect([(await cli(server.url)).json.themes[0].status, version()]).toEqual(['pending', '1.0.1']);
});

test('a member’s beta goes to production under its own version, and another’s id is named', async () => {
  const server = await startCatalog(await sqliteStorage());
  const { cli } = await setUp(['lazysite', 'cumcord'], server.own);
  expect((await cli(server.url, { beta: true })).lines[0]).toContain('as a beta');
  await cli(server.url);
  expect(await server.list('?format=all')).toMatchObject([{ version: '1' }, { version: '1.0.0' }]);
  vi.stubEnv('THEME_STUDIO_TOKEN', await server.catalog.accounts.addUser('ben'));
  expect((await cli(server.url)).complaints[0]).toMatch(/another publisher, ana\. .*--new/);
});
