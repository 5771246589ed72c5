// What the window and the command line say of versions that are not simply live.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sqliteStorage, startCatalog } from '../../e2e/support/catalogs.ts';
import { write } from '../../e2e/support/files.ts';
import { manifest, scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { listen } from '../../e2e/support/listeners.ts';
import { mockCatalog } from '../../e2e/support/mock-catalog.ts';
import { startStudio } from '../../e2e/support/requests.ts';
import { writeKey } from '../../e2e/support/ssh-keys.ts';
import { i99dash } from '../../shared/formats/i99dash';
import { publish } from '../cli/publish-commands';
import { status } from '../cli/status';
import { findHome } from '../workspace/locations';

const QUAY = { format: i99dash, id: 'quay' };

async function signedIn({ url, own: token }, folder = themeFolder()) {
  const home = scratchFolder();
  vi.stubEnv('THEME_STUDIO_HOME', home);
  vi.stubEnv('THEME_STUDIO_TOKEN', token);
  onTestFinished(() => vi.unstubAllEnvs());
  const call = await startStudio(findHome(home));
  const { handle: theme } = await call('openTheme', { path: folder });
  await call('signInToCatalog', { catalog: url, credential: { token } });
  const file = join(folder, 'theme.json');
  return {
    call,
    folder,
    on: (method, params) => call(method, { theme, catalog: url, ...params }),
    cli: (options) => publish(folder, { to: url, ...options }),
    version: () => JSON.parse(readFileSync(file, 'utf8')).version,
    edit: (from, to) => write(file, readFileSync(file, 'utf8').replace(from, to)),
  };
}

test('a version that waits, is rejected or is withdrawn is called so, even when it is not the last', async () => {
  const server = await startCatalog(await sqliteStorage(), { needsReview: true });
  const { on, cli, edit } = await signedIn(server);
  expect((await cli()).lines[1]).toMatch(/^Once it is approved: http/);
  await expect(cli()).rejects.toMatchObject({
    message:
      'Version 1.0.0 of quay is waiting for review. Nothing has changed since, so 1.0.1 would be the same theme.',
    details: { held: { status: 'pending', isSame: true } },
  });
  await server.catalog.moderation.reject(QUAY, 'Too dark');
  await server.publish(manifest({ '/version': '1.0.5' }));
  edit('#00C080', '#00C081');
  await expect(on('publish')).rejects.toMatchObject({
    message: expect.stringMatching(/^Version 1.0.0 of quay was rejected: Too dark\. .* The next is 1.0.6\.$/),
    details: { held: { status: 'rejected', isSame: false } },
  });
  // The vendor's command line prints the catalog's own words.
  expect((await server.publish(manifest())).error.message).toBe(
    'Version 1.0.0 of quay was rejected: Too dark.',
  );
  await server.catalog.moderation.approve({ ...QUAY, version: '1.0.0' });
  await server.catalog.moderation.withdraw(QUAY, null);
  await expect(cli()).rejects.toThrow('1.0.0 of quay was withdrawn.');
});

test('signed out, the studio says what it cannot see, and what it sent', async () => {
  const server = await startCatalog(await sqliteStorage(), { needsReview: true });
  const { on, call, folder } = await signedIn(server);
  await on('publish');
  expect(await on('readStanding')).toMatchObject({
    versions: [{ status: 'pending' }],
    unchangedSince: '1.0.0',
  });
  expect((await status(folder, { to: server.url })).lines).toEqual([
    'Version 1.0.0 of quay is waiting for review.',
  ]);
  await call('signOut', { destination: server.url });
  expect(await on('readStanding')).toMatchObject({ versions: [], signedOut: { unlisted: '1.0.0' } });
  await expect(on('planPublish')).rejects.toMatchObject({ code: 'catalog/signed-out' });
  vi.stubEnv('THEME_STUDIO_TOKEN', '');
  expect(await status(folder, { to: server.url })).toMatchObject({
    json: { isSignedIn: false, live: null },
    complaints: [expect.stringContaining('signed out')],
  });
});

test('an owner sees their beta in the review, the browser and the status, and no one else does', async () => {
  const server = await startCatalog(await sqliteStorage());
  const { on, call, cli, edit, folder } = await signedIn(server);
  await cli();
  edit('1.0.0', '1.1.0');
  const { lines, json } = await cli({ beta: true });
  expect([lines[0], (await fetch(json.bundleUrl)).status]).toEqual([
    expect.stringContaining('as a beta'),
    200,
  ]);
  expect(await on('readStanding')).toMatchObject({
    liveVersion: '1.0.0',
    unchangedSince: '1.1.0',
    published: { version: '1.1.0', isBeta: true },
  });
  expect((await status(folder, { to: server.url })).json).toMatchObject({
    live: '1.0.0',
    betaUrl: json.bundleUrl,
  });
  const browse = async () =>
    (await call('browseCatalog', { catalog: server.url, format: 'i99dash', offset: 0 })).rows;
  expect(await browse()).toMatchObject([{ version: '1.1.0', track: 'beta' }]);
  await call('signOut', { destination: server.url });
  expect(await browse()).toMatchObject([{ version: '1.0.0' }]);
});

test('another’s id is named with its owner before anything is sent, even while it is not public', async () => {
  const server = await startCatalog(await sqliteStorage(), { needsReview: true });
  await server.publish(manifest(), { token: await server.catalog.accounts.addUser('ben') });
  const { on, cli } = await signedIn(server);
  expect(await on('planPublish')).toMatchObject({ otherOwner: 'ben' });
  expect((await on('readStanding')).versions).toEqual([]);
  await expect(cli()).rejects.toMatchObject({
    code: 'publish/others-id',
    message: expect.stringMatching(/another publisher, ben\. .*id PATH --new/),
  });
});

test('the folder gets a new version only once the catalog has it', async () => {
  let answer = [422, { error: { message: 'Not today.' } }];
  const mock = await mockCatalog({ submit: () => answer });
  onTestFinished(mock.close);
  const { on, version } = await signedIn({ ...mock, own: 'tok3n' });
  await expect(on('publish', { version: '1.0.1' })).rejects.toThrow('Not today');
  expect(version()).toBe('1.0.0');
  answer = [200, { reviewStatus: 'pending' }];
  expect(await on('publish', { version: '1.0.1' })).toMatchObject({ version: '1.0.1' });
  expect(version()).toBe('1.0.1');
});

test('the plain protocol, which gives no hash and no code, is read as far as it tells', async () => {
  const app = { appId: 'quay', latestVersion: '1.0.0', reviewStatus: 'rejected', rejectionReason: 'Glare' };
  const answers = { submit: [200, { reviewStatus: 'pending' }], apps: [], themes: [] };
  const mock = await mockCatalog({
    submit: () => answers.submit,
    status: () => [200, { success: true, error: null, data: { apps: answers.apps } }],
    themes: () => [200, { themes: answers.themes }],
  });
  onTestFinished(mock.close);
  const { cli } = await signedIn({ ...mock, own: 'tok3n' });
  await cli();
  Object.assign(answers, { submit: [409, {}], apps: [app] });
  await expect(cli()).rejects.toThrow('was rejected: Glare. Nothing has changed since');
  answers.apps = [];
  await expect(cli()).rejects.toThrow('1.0.0 of quay is in the catalog already');
  answers.submit = [403, {}];
  await expect(cli()).rejects.toMatchObject({ code: 'catalog/refused' });
  answers.themes = [{ id: 'quay', version: '3', bundleUrl: mock.url, bundleSha256: 'f00' }];
  await expect(cli()).rejects.toThrow('may be another publisher’s');
});

test.each([
  ['has no such page', 404, 'Not found'],
  ['answers everything with a page', 200, '<!doctype html>'],
  ['answers everything with JSON', 200, '{"ok":true}'],
  ['wants a password of its own', 401, ''],
])('an address that %s is no catalog, and a sign-in sends it no token', async (_name, code, body) => {
  const tokens = [];
  const { url, close } = await listen((request, response) => {
    tokens.push(request.headers.authorization);
    response.writeHead(code).end(body);
  });
  onTestFinished(close);
  const home = scratchFolder();
  const call = await startStudio(findHome(home));
  for (const credential of [{ token: 'tok3n' }, { keyFile: writeKey(join(home, 'key')).file }])
    await expect(call('signInToCatalog', { catalog: url, credential })).rejects.toThrow(
      'did not answer as a theme catalog does',
    );
  expect(tokens).toEqual([undefined, undefined]);
});

test('a command names an address that is no catalog, rather than a refusal or a format that it lacks', async () => {
  const server = await startCatalog(await sqliteStorage());
  const { cli } = await signedIn(server);
  for (const options of [{}, { beta: true }])
    await expect(cli({ to: `${server.url}/wrong`, ...options })).rejects.toThrow(
      'did not answer as a theme catalog',
    );
});
