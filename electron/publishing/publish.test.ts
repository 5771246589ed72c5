import { expect, onTestFinished, test } from 'vitest';
import { manifest, scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { mockCatalog } from '../../e2e/support/mock-catalog.ts';
import { sha256 } from '../../shared/node/sha256';
import { loadTheme } from '../workspace/theme';
import { CatalogClient } from './catalog-client';
import { bearerToken, catalogUrl } from './destination';
import { publishTheme } from './publish';

async function against(overrides, theme) {
  const mock = await mockCatalog(overrides);
  onTestFinished(mock.close);
  const loaded = await loadTheme(themeFolder(theme));
  const [marks, connect] = [
    scratchFolder(),
    async () => new CatalogClient(mock.url, { token: 'tok3n' }, [1, 1]),
  ];
  const publish = (options) => publishTheme(loaded, { connect, marks, ...options });
  return { ...mock, publish, steps: () => mock.requests.map(({ step }) => step) };
}

test('speaks the protocol: the token goes to the two bearer routes only, and the manifest goes parsed', async () => {
  const { publish, requests } = await against({}, manifest({ '/note': 'dropped' }));
  const seen = [];
  const result = await publish({ onStep: (step) => seen.push(step) });
  const [ticket, upload, submit] = requests;
  expect(seen).toEqual(['check', 'pack', 'request', 'upload', 'submit', 'verify']);
  expect(requests.map(({ headers }) => headers.authorization)).toEqual([
    'Bearer tok3n',
    undefined,
    'Bearer tok3n',
    undefined,
    undefined,
  ]);
  expect(JSON.parse(ticket.body)).toEqual({
    themeId: 'quay',
    contentLength: upload.body.length,
    sha256: sha256(upload.body),
  });
  expect(upload.headers).toMatchObject({
    'content-type': 'application/gzip',
    'content-length': String(upload.body.length),
  });
  expect(JSON.parse(submit.body)).toEqual({ manifest: manifest({ '/spec/schema': 1 }), bundleId: 'b1' });
  expect(result).toMatchObject({
    id: 'quay',
    version: '1.0.0',
    status: 'auto-approved',
    sha256: sha256(upload.body),
  });
});

test('a theme with errors sends nothing', async () => {
  const { publish, steps } = await against({}, manifest({ '/id': 'X' }));
  await expect(publish()).rejects.toMatchObject({
    code: 'theme/errors',
    details: { diagnostics: [{ line: 2 }] },
  });
  expect(steps()).toEqual([]);
});

test('a bare reply that asks for review is not read back', async () => {
  const { publish, steps } = await against({ submit: () => [201, { ok: true, reviewStatus: 'pending' }] });
  expect((await publish()).status).toBe('pending');
  expect(steps()).not.toContain('themes');
});

test('the read-back pages until it finds the theme', async () => {
  const themes = ({ row, searchParams }) => {
    const offset = Number(searchParams.get('offset'));
    return [
      200,
      {
        themes:
          offset < 400
            ? Array.from({ length: 200 }, (_, index) => ({ id: `other-${offset + index}` }))
            : [row()],
      },
    ];
  };
  expect((await (await against({ themes })).publish()).status).toBe('auto-approved');
});

test('an existing version offers the one after the catalog’s newest', async () => {
  const { publish } = await against({
    submit: () => [409, {}],
    themes: ({ row }) => [200, { themes: [{ ...row(), version: '1.10.0' }] }],
  });
  await expect(publish()).rejects.toMatchObject({
    code: 'publish/version-exists',
    details: { nextVersion: '1.10.1' },
  });
});

test.each([
  [
    'lists another hash',
    { themes: ({ row }) => [200, { themes: [{ ...row(), bundleSha256: 'f00' }] }] },
    /lists the SHA-256 f00/,
  ],
  ['serves other bytes', { bundle: () => [200, Buffer.from('cut')] }, /is not the one that was sent/],
  ['does not serve it', { bundle: () => [404, {}] }, /could not be read back .*HTTP 404/],
  ['does not list it', { themes: () => [200, { themes: [{ id: 'same-page-for-ever' }] }] }, /does not list/],
  [
    'refuses the token',
    { 'upload-url': () => [401, { error: { message: 'tok3n expired.' } }] },
    /did not accept the token \(HTTP 401\): … expired\.$/,
  ],
  [
    'refuses the upload',
    { put: () => [500, 'no'] },
    /^The catalog at http:\/\/[\d.:]+ refused \(HTTP 500\)\.$/,
  ],
  ['redirects', { 'upload-url': () => [307, '', { Location: '/submit' }] }, /redirects elsewhere/],
  ['is no catalog', { 'upload-url': () => [200, '<html>'] }, /did not answer as a theme catalog/],
])('a catalog that %s is a failure', async (_name, overrides, message) => {
  await expect((await against(overrides)).publish()).rejects.toThrow(message);
});

test('safe steps are repeated, no sooner than Retry-After asks', async () => {
  const times = [];
  const { publish, steps } = await against({
    put: ({ tries }) =>
      [[429, {}, { 'Retry-After': '1' }], 'drop', [200, '']][times.push(Date.now()) && tries - 1],
  });
  expect((await publish()).status).toBe('auto-approved');
  expect(steps()).toEqual(['upload-url', 'put', 'put', 'put', 'submit', 'themes', 'bundle']);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(990);
  const busy = await against({
    put: () => [503, {}, { 'Retry-After': new Date(Date.now() + 600_000).toUTCString() }],
  });
  await expect(busy.publish()).rejects.toThrow('a wait of 10 minutes');
});

const NONE = () => [200, { themes: [] }];
const WAITING = () => [200, { apps: [{ appId: 'quay', latestVersion: '1.0.0', reviewStatus: 'pending' }] }];

test.each([
  ['lists it', {}, 'auto-approved', 1],
  ['holds it for review', { themes: NONE, status: WAITING }, 'pending', 1],
  [
    'never got it',
    { themes: NONE, submit: ({ tries }) => (tries > 1 ? [200, { reviewStatus: 'pending' }] : 'drop') },
    'pending',
    2,
  ],
  [
    'lists other bytes',
    {
      themes: ({ row }) => [200, { themes: [{ ...row(), bundleSha256: 'f00' }] }],
      submit: ({ tries }) => (tries > 1 ? [409, {}] : 'drop'),
    },
    'publish/version-exists',
    2,
  ],
  ['cannot be read', { themes: () => 'drop' }, 'publish/unsettled', 1],
])('a lost reply is settled when the catalog %s', async (_name, overrides, outcome, submits) => {
  const { publish, steps } = await against({ submit: () => 'drop', ...overrides });
  expect(
    await publish().then(
      ({ status }) => status,
      ({ code }) => code,
    ),
  ).toBe(outcome);
  expect(steps().filter((step) => step === 'submit')).toHaveLength(submits);
});

test('a catalog with no beta track is not sent a beta', async () => {
  const { publish, steps } = await against();
  await expect(publish({ track: 'beta' })).rejects.toThrow('has no beta track');
  expect(steps()).toEqual(['features', 'themes']);
});

test('a catalog that is down is named', async () => {
  const { publish, close, url } = await against();
  close();
  await expect(publish()).rejects.toThrow(`Cannot reach the catalog at ${url}: nothing is listening there.`);
});

test('cancelling during the upload submits nothing', async () => {
  const controller = new AbortController();
  const { publish, steps } = await against({ put: () => controller.abort() });
  await expect(publish({ signal: controller.signal })).rejects.toMatchObject({ code: 'publish/cancelled' });
  expect(steps()).toEqual(['upload-url', 'put']);
});

test('an address or a token that cannot be used is refused before any request, and not repeated', () => {
  expect(catalogUrl(' https://themes.example/team/ ')).toBe('https://themes.example/team');
  expect(() => catalogUrl('http://themes.example')).toThrow('unencrypted');
  expect(() => catalogUrl('https://me:hunter2@themes.example')).toThrow(/^(?!.*hunter2)/);
  expect(() => bearerToken('hunter2\nx')).toThrow(/^(?!.*hunter2)/);
});
