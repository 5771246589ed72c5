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
import { AssetStore } from './asset-store';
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

function backupsIn(home) {
  const assets = new AssetStore(home.assets);
  const drafts = new Drafts(home.drafts, assets, () => false);
  onTestFinished(() => drafts.stop());
  return { assets, drafts, history: new History(home.history, assets) };
}

test('settings and secrets of version 1 open whole', async () => {
  const home = sample('1');
  const { current, notice } = await SettingsFile.open(home.settings);
  expect([current, notice]).toEqual([JSON.parse(readFileSync(home.settings, 'utf8')), undefined]);
  const secrets = new Secrets(home.secrets, { decrypt: String });
  expect(await secrets.get('https://catalog.example', v.unknown())).toEqual({ token: 'sample' });
});

test('drafts and history of version 1 open whole', async () => {
  const home = sample('1');
  const { assets, drafts, history } = backupsIn(home);
  const { versions } = await history.list(FOLDER);
  const held = await Promise.all(
    versions.map(async ({ kind, time }) => [
      kind,
      JSON.parse((await history.read(FOLDER, time)).files[0].content.text).version,
    ]),
  );
  expect(held).toEqual([
    ['publish', '1.1.0'],
    ['save', '1.1.0'],
    ['found', '1.0.0'],
  ]);
  const { files } = await rescue((await drafts.claim(FOLDER, 'page')).draft, history, assets);
  const { text, encoding } = files.get('theme.json');
  expect([JSON.parse(text), encoding]).toMatchObject([
    { version: '2.0.0', name: { ar: 'رصيف' } },
    'utf-8-bom',
  ]);
});

test('a draft of version 1 whose encoding was guessed gives its bytes back, not the guess', async () => {
  const home = sample('1');
  const file = join(home.drafts, readdirSync(home.drafts)[0]);
  const draft = JSON.parse(readFileSync(file, 'utf8'));
  draft.unsaved[0].content = { text: '"Ëèãà €"', encoding: 'windows-1252' };
  writeFileSync(file, JSON.stringify(draft));
  const { assets, drafts } = backupsIn(home);
  const [{ content }] = (await drafts.claim(FOLDER, 'page')).draft.unsaved;
  expect([...(await assets.bytesOf(content))]).toEqual([0x22, 0xcb, 0xe8, 0xe3, 0xe0, 0x20, 0x80, 0x22]);
});

test('drafts and history of version 2 open whole, with their pictures', async () => {
  const { assets, drafts, history } = backupsIn(sample('2'));
  const { files, store } = await rescue((await drafts.claim(FOLDER, 'page')).draft, history, assets);
  expect([...files.keys()].sort()).toEqual(['added.svg', 'icon.svg', 'theme.json']);
  expect(JSON.parse(files.get('theme.json').text).version).toBe('2.0.0');
  expect(String(await store.read('added.svg'))).toContain('#abcdef');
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
