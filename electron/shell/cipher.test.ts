// The keyrings here are stand-ins that answer as Electron's safeStorage does, since the tests have no real one.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { Secrets } from '../workspace/secrets';
import { cipherOf } from './cipher';

const [URL, SECRET] = ['https://catalog.example', { token: 'hunter2' }];

const synchronous = (mark) => ({
  encryptString: (text) => Buffer.from(mark + text),
  decryptString: (bytes) => bytes.toString().slice(mark.length),
});
const asynchronous = (mark) => ({
  encryptStringAsync: async (text) => synchronous(mark).encryptString(text),
  decryptStringAsync: async (bytes) => ({ result: synchronous(mark).decryptString(bytes) }),
});

function secretsFile() {
  const path = join(scratchFolder(), 'secrets.json');
  return { path, open: (keyring, platform = 'linux') => new Secrets(path, cipherOf(keyring, platform)) };
}

test.each([
  ['linux', 'v11'],
  ['darwin', 'v10'],
  ['win32', 'v10'],
])(
  'on %s a secret opens in an Electron with no synchronous calls, whichever sealed it',
  async (platform, mark) => {
    for (const sealer of [synchronous, asynchronous]) {
      const { open } = secretsFile();
      expect(await open(sealer(mark), platform).set(URL, SECRET)).toBe(true);
      expect(await open(asynchronous(mark), platform).get(URL, v.unknown())).toEqual(SECRET);
    }
  },
);

test.each([
  ['Linux falls back to its fixed key', asynchronous('v10')],
  ['the keyring refuses', { encryptStringAsync: () => Promise.reject(new Error('Error while encrypting')) }],
])('a secret stays off the disk when %s', async (_name, keyring) => {
  const { path, open } = secretsFile();
  const secrets = open(keyring);
  expect(await secrets.set(URL, SECRET)).toBe(false);
  expect([await secrets.get(URL, v.unknown()), existsSync(path)]).toEqual([SECRET, false]);
});

test('a sign-out while the keyring is still asking leaves nothing stored', async () => {
  const { open } = secretsFile();
  const slow = (text) => new Promise((resolve) => setTimeout(resolve, 30, Buffer.from(`v11${text}`)));
  const secrets = open({ encryptStringAsync: slow });
  await Promise.all([secrets.set(URL, SECRET), secrets.delete(URL)]);
  expect(await open(asynchronous('v11')).get(URL, v.unknown())).toBeUndefined();
});
