import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inBothSetUps, startCatalog } from '../e2e/support/catalogs.ts';
import { manifest, scratchFolder } from '../e2e/support/fixtures.ts';
import { writeKey } from '../e2e/support/ssh-keys.ts';
import { loadKey } from '../electron/publishing/ssh-key';
import { isSignedBy, parsePublicKey } from './public-key';

function later(minutes) {
  vi.setSystemTime(Date.now() + minutes * 60_000);
  onTestFinished(() => vi.useRealTimers());
}

test('the vendor’s signature vector', () => {
  const line = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIIGQ9dC6PAeU4iKO5dCeA6Q2TkHY+7jJeWs0u5ge0gVg laptop\r\n';
  const signature =
    '+6i/0tldjRhjxuAJEbZ2ToVb33WEEWPWxHA1/ajgvv6OdIBGyv3UkVHqlVfSmc4yl6rGqL+luM71wRog7Zw6AA==';
  const { text, ...key } = parsePublicKey(line, 'key.pub');
  expect(key).toEqual({
    fingerprint: 'SHA256:lTbdFkeLPX5hloqV8z+No2cCYGISXm3D0K+TnYYyK5Y',
    comment: 'laptop',
  });
  expect(isSignedBy(text, 'hVauFOI70b7zpgr-K9kYimXqUDRlQtNv', signature)).toBe(true);
  expect(isSignedBy(text, 'hVauFOI70b7zpgr-K9kYimXqUDRlQtNw', signature)).toBe(false);
  expect(isSignedBy(text, 'hVauFOI70b7zpgr-K9kYimXqUDRlQtNv', 'short')).toBe(false);
  expect(() => parsePublicKey('ssh-rsa AAAAB3', 'key.pub')).toThrow('ed25519');
});

inBothSetUps((storage) => {
  async function start(purpose = 'login') {
    const server = await startCatalog(await storage());
    const { file, line } = writeKey(join(scratchFolder(), 'key'));
    const added = await server.api('account/ssh-keys', {
      body: { public_key: line, name: 'laptop', purpose },
    });
    const key = await loadKey(file);
    const proof = async ({ fingerprint, sign } = key) => {
      const { nonce } = (await server.api('auth/ssh/challenge', { body: { fingerprint } })).data;
      return { nonce, signature: sign(nonce) };
    };
    return {
      ...server,
      line,
      key,
      added: added.data,
      proof,
      verify: (body) => server.api('auth/ssh/verify', { body }),
    };
  }

  test('a key signs in once for each nonce, and its tokens end with time or with the key', async () => {
    const { api, proof, verify, added, key } = await start();
    const once = await proof();
    const replies = await Promise.all([verify(once), verify(once)]);
    expect(replies.map(({ error }) => error?.code ?? 'ok').sort()).toEqual(['SSH_CHALLENGE_INVALID', 'ok']);
    const token = replies.find(({ success }) => success).data.access_token;
    expect((await api('dev/me', { token })).data).toEqual({
      email: null,
      devId: '1',
      isDeveloper: true,
      displayName: 'ana',
    });
    expect((await api('account/ssh-keys')).data.keys).toMatchObject([
      { name: 'laptop', fingerprint: key.fingerprint, last_used_at: expect.any(String) },
    ]);

    const stale = await proof();
    later(61);
    expect((await verify(stale)).error.code).toBe('SSH_CHALLENGE_INVALID');
    expect((await api('dev/me', { token })).status).toBe(401);
    const fresh = (await verify(await proof())).data.access_token;
    expect((await api(`account/ssh-keys/${added.id}`, { method: 'DELETE' })).status).toBe(204);
    expect((await api('dev/me', { token: fresh })).status).toBe(401);
  });

  test('an unknown key, another key’s signature and a key for attesting fail alike', async () => {
    const [{ proof, verify, key }, attesting] = [await start(), await start('attest')];
    for (const reply of [
      await verify(await proof(attesting.key)),
      await verify(await proof({ ...attesting.key, fingerprint: key.fingerprint })),
      await attesting.verify(await attesting.proof()),
    ])
      expect(reply).toMatchObject({ status: 401, error: { code: 'SSH_SIGNATURE_INVALID' } });
  });

  test('a key belongs to one publisher', async () => {
    const { catalog, api, line, added } = await start();
    const token = await catalog.accounts.addUser('ben');
    expect((await api('account/ssh-keys', { token, body: { public_key: line } })).status).toBe(409);
    expect((await api('account/ssh-keys', { token, body: { public_key: 'ssh-rsa AAAA' } })).status).toBe(422);
    expect((await api(`account/ssh-keys/${added.id}`, { token, method: 'DELETE' })).status).toBe(404);
  });

  test('a token can be reset, and neither the data nor the log holds one', async () => {
    const { catalog, api, own, publish, log } = await start();
    await publish(manifest());
    expect(
      JSON.stringify([log, await catalog.database.selectFrom('tokens').selectAll().execute()]),
    ).not.toContain(own);
    expect(JSON.stringify(log)).not.toMatch(/[0-9a-f]{64}/);
    expect(log).toContainEqual([
      'info',
      'request',
      { method: 'POST', route: '/api/v1/themes/submit', status: 200, ms: expect.any(Number) },
    ]);
    const token = await catalog.accounts.resetToken('ana');
    expect([(await api('dev/me')).status, (await api('dev/me', { token })).status]).toEqual([401, 200]);
  });

  test('replicas share one allowance, and say when to come back', async () => {
    const first = await startCatalog(await storage(), { rateLimit: 2 });
    const second = await startCatalog(first.storage, { rateLimit: 2, user: 'ben' });
    vi.setSystemTime('2030-01-01T00:00:40Z');
    onTestFinished(() => vi.useRealTimers());
    const me = ({ url }) =>
      fetch(`${url}/api/v1/dev/me`, { headers: { Authorization: `Bearer ${first.own}` } });
    const replies = [await me(first), await me(second), await me(second)];
    expect(replies.map(({ status, headers }) => [status, headers.get('Retry-After')])).toEqual([
      [200, null],
      [200, null],
      [429, '20'],
    ]);
    const challenge = async () =>
      (await first.api('auth/ssh/challenge', { body: { fingerprint: 'x' } })).status;
    expect([await challenge(), await challenge()]).toEqual([200, 429]);
    later(1);
    expect((await me(first)).status).toBe(200);
  });
});
