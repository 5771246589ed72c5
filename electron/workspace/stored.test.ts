// e2e/stored/ holds what each format version looked like on disk. Never edit a sample: add a folder for a new version.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { sha256 } from '../../shared/node/sha256';
import { readRecord } from '../publishing/id-records';
import { startLocalCatalog } from '../publishing/local-catalog';
import { Drafts } from './drafts';
import { History } from './history';
import { findHome } from './locations';
import { rescue } from './rescue';
import { Secrets } from './secrets';
import { SettingsFile } from './settings-file';
import { loadTheme } from './theme';

const FOLDER = '/themes/quay';

function sample(version) {
  const root = scratchFolder();
  cpSync(join(ROOT, 'e2e/stored', version), root, { recursive: true });
  return findHome(root);
}

test('settings and secrets of version 1 open whole', async () => {
  const home = sample('1');
  const { current, notice } = await SettingsFile.open(home.settings);
  expect([current, notice]).toEqual([JSON.parse(readFileSync(home.settings, 'utf8')), undefined]);
  const secrets = new Secrets(home.secrets, { isAvailable: () => true, decrypt: String });
  expect(await secrets.get('https://catalog.example', v.unknown())).toEqual({ token: 'sample' });
});

test('drafts and history of version 1 open whole', async () => {
  const home = sample('1');
  const history = new History(home.history);
  const { versions } = await history.list(FOLDER);
  const held = await Promise.all(
    versions.map(async ({ kind, time }) => [
      kind,
      JSON.parse((await history.read(FOLDER, time))[0].text).version,
    ]),
  );
  expect(held).toEqual([
    ['publish', '1.1.0'],
    ['save', '1.1.0'],
    ['found', '1.0.0'],
  ]);
  const { files } = await rescue((await new Drafts(home.drafts).read(FOLDER)).value, history);
  const { text, encoding } = files.get('theme.json');
  expect([JSON.parse(text), encoding]).toMatchObject([
    { version: '2.0.0', name: { ar: 'رصيف' } },
    'utf-8-bom',
  ]);
});

test('a catalog of version 1 serves its theme', async () => {
  const { client, stop } = await startLocalCatalog(sample('1').catalog);
  onTestFinished(stop);
  const { version, bundleUrl, bundleSha256 } = await client.find('i99dash', 'quay');
  const bundle = Buffer.from(await (await fetch(bundleUrl)).arrayBuffer());
  expect([version, sha256(bundle)]).toEqual(['1.0.0', bundleSha256]);
});

test('a catalog of version 2 serves its theme and its beta', async () => {
  const { client, stop } = await startLocalCatalog(sample('2').catalog);
  onTestFinished(stop);
  expect((await client.find('i99dash', 'quay')).version).toBe('1.0.0');
  const { version, bundleUrl, bundleSha256 } = await client.find('i99dash', 'quay', 'beta');
  const bundle = Buffer.from(await (await fetch(bundleUrl)).arrayBuffer());
  expect([version, sha256(bundle)]).toEqual(['1.1.0', bundleSha256]);
});

test('a record of ids and a theme’s note of its id open whole', async () => {
  const home = sample('2');
  expect(await readRecord(home, FOLDER)).toMatchObject({
    madeAs: 'quay',
    sent: Array(2).fill({ destination: 'local', id: 'quay', name: 'Quay' }),
  });
  const { format, files } = await loadTheme(join(home.themes, 'dusk'));
  expect(format.identify(files).id).toBe('late-dusk');
});

test('a damaged catalog is set aside, and says so before an empty one starts', async () => {
  const { catalog } = sample('1');
  writeFileSync(join(catalog, 'catalog.sqlite'), 'not SQLite '.repeat(100));
  await expect(startLocalCatalog(catalog)).rejects.toThrow('was damaged, and has been set aside');
  const aside = readdirSync(catalog).find((name) => name.includes('.damaged-'));
  expect(readFileSync(join(catalog, aside), 'utf8')).toContain('not SQLite');
  const { client, stop } = await startLocalCatalog(catalog);
  onTestFinished(stop);
  expect(await client.find('i99dash', 'quay')).toBeUndefined();
});
