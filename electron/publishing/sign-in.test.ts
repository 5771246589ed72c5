import { generateKeyPairSync } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { sqliteStorage, startCatalog } from '../../e2e/support/catalogs.ts';
import { runCli } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { scratchFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { writeKey } from '../../e2e/support/ssh-keys.ts';
import { Secrets } from '../workspace/secrets';
import { CatalogClient } from './catalog-client';
import { loadKey } from './ssh-key';

const pem = (type, options, privateKeyEncoding) =>
  generateKeyPairSync(type, {
    ...options,
    privateKeyEncoding: { type: 'pkcs8', format: 'pem', ...privateKeyEncoding },
  }).privateKey;

test('an encrypted key publishes to the catalog named i99dash, and signs in again when its token ends', async () => {
  const [{ url, api, catalog, list }, home] = [await startCatalog(await sqliteStorage()), scratchFolder()];
  const { file, line, fingerprint } = writeKey(join(home, 'key'), 'sésame');
  const env = { I99DASH_BACKEND_URL: url, THEME_STUDIO_HOME: home, THEME_STUDIO_PASSPHRASE: 'sésame' };
  const publish = () =>
    runCli(['publish', themeFolder(), '--to', 'i99dash', '--key', file, '--notes', 'First'], env);
  expect(await publish()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Is ${fingerprint} registered`),
  });
  await api('account/ssh-keys', { body: { public_key: line } });
  expect((await publish()).code).toBe(0);
  expect(await list()).toMatchObject([{ releaseNotes: 'First' }]);

  const client = new CatalogClient(url, { keyFile: file, passphrase: 'sésame' });
  await client.confirmCredential();
  await catalog.accounts.resetToken('ana');
  expect(await client.review('i99dash', 'quay')).toMatchObject({ version: '1.0.0', status: 'approved' });
});

test('a key that cannot be used says why', async () => {
  const folder = scratchFolder();
  const { file } = writeKey(join(folder, 'key'), 'right');
  const locked = write(
    join(folder, 'locked.pem'),
    pem('ed25519', {}, { cipher: 'aes-256-cbc', passphrase: 'right' }),
  );
  expect((await loadKey(locked, 'right')).fingerprint).toMatch(/^SHA256:.{43}$/);
  for (const [path, passphrase, cause] of [
    [file, '', 'needs its passphrase'],
    [locked, '', 'needs its passphrase'],
    [file, 'wrong', 'does not open with that passphrase'],
    [`${file}.pub`, '', 'is a public key'],
    [write(join(folder, 'ec.pem'), pem('ec', { namedCurve: 'P-256' })), '', 'is not an ed25519 key'],
    [folder, '', 'is not a private key'],
  ])
    await expect(loadKey(path, passphrase)).rejects.toThrow(`${path} ${cause}`);
});

test('a secret reaches the disk only sealed, and opens only for its own address', async () => {
  const path = join(scratchFolder(), 'secrets.json');
  const flip = (bytes) => Buffer.from(bytes).map((byte) => ~byte);
  const cipher = { encrypt: flip, decrypt: (bytes) => flip(bytes).toString() };
  const read = (url) => new Secrets(path, cipher).get(url, v.unknown());

  const bare = new Secrets(path, { ...cipher, encrypt: () => undefined });
  expect([
    await bare.set('https://a', { token: 'hunter2' }),
    await bare.get('https://a', v.unknown()),
    existsSync(path),
  ]).toEqual([false, { token: 'hunter2' }, false]);
  expect(await new Secrets(path, cipher).set('https://a', { token: 'hunter2' })).toBe(true);
  expect([await read('https://a'), await read('https://b')]).toEqual([{ token: 'hunter2' }, undefined]);
  const text = readFileSync(path, 'utf8');
  expect(text).not.toContain('hunter2');
  await new Secrets(path, cipher).delete('https://a');
  expect(await read('https://a')).toBeUndefined();
  write(path, text.replace('https://a', 'https://b'));
  expect(await read('https://b')).toBeUndefined();
});
