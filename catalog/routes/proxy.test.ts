import { expect, onTestFinished, test, vi } from 'vitest';
import { sqliteStorage, startCatalog } from '../../e2e/support/catalogs.ts';

const HTTPS = { 'X-Forwarded-Proto': 'https', 'X-Forwarded-For': '192.0.2.1' };

async function start(settings) {
  const server = await startCatalog(await sqliteStorage(), settings);
  const post = async (route, body, headers) =>
    (
      await fetch(`${server.url}/api/v1/${route}`, {
        method: 'POST',
        headers: { Authorization: `Bearer ${server.own}`, ...headers },
        body: JSON.stringify(body),
      })
    ).json();
  return {
    ...server,
    announce: (headers) =>
      post('themes/upload-url', { themeId: 'quay', contentLength: 1, sha256: '0'.repeat(64) }, headers),
    signIn: async (from) =>
      (await post('auth/ssh/challenge', { fingerprint: 'x' }, { 'X-Forwarded-For': from })).error?.message,
  };
}

test('with no settings, an upload address that would be wrong is refused, and the keeper is told once', async () => {
  const { announce, url, log } = await start();
  for (const headers of [
    HTTPS,
    { Forwarded: 'for=192.0.2.1;proto=https' },
    { 'X-Forwarded-Host': 'themes.example' },
  ])
    expect((await announce(headers)).error.message).toContain('must set CATALOG_URL');
  const warnings = [expect.stringContaining('CATALOG_URL'), expect.stringContaining('CATALOG_TRUST_PROXY')];
  expect(log.filter(([level]) => level === 'warning').map(([, , { cause }]) => cause)).toEqual(warnings);
  const health = async (headers) => (await (await fetch(`${url}/health`, { headers })).json()).data;
  expect([await health(HTTPS), await health()]).toEqual([{ ok: true, warnings }, { ok: true }]);
  for (const headers of [{}, { 'X-Forwarded-Proto': 'http', 'X-Forwarded-Host': new URL(url).host }])
    expect((await announce(headers)).data.uploadUrl).toContain(`${url}/uploads/`);
});

test('the public address counts for more than any header', async () => {
  const { announce } = await start({ publicUrl: 'https://themes.example', trustsProxy: true });
  const { data } = await announce({ 'X-Forwarded-Proto': 'http', 'X-Forwarded-Host': 'other.example' });
  expect(data.uploadUrl).toMatch(/^https:\/\/themes\.example\/uploads\//);
});

test('a trusted proxy gives the scheme', async () => {
  const { announce, url } = await start({ trustsProxy: true });
  expect((await announce(HTTPS)).data.uploadUrl).toContain(url.replace('http:', 'https:'));
});

test('only a trusted proxy’s own entry tells clients apart, and a shared limit says so', async () => {
  vi.setSystemTime('2030-01-01T00:00:00Z');
  onTestFinished(() => vi.useRealTimers());
  const [plain, trusting] = [await start({ rateLimit: 1 }), await start({ rateLimit: 1, trustsProxy: true })];
  expect([await plain.signIn('192.0.2.1'), await plain.signIn('192.0.2.2')]).toEqual([
    undefined,
    expect.stringMatching(/share one limit.*CATALOG_TRUST_PROXY/),
  ]);
  expect([
    await trusting.signIn('192.0.2.1'),
    await trusting.signIn('192.0.2.2'),
    await trusting.signIn('192.0.2.3, 192.0.2.1'),
  ]).toEqual([undefined, undefined, expect.stringMatching(/in a minute\.$/)]);
});
