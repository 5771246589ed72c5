import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { AssetStore } from './asset-store';
import { Drafts } from './drafts';

const edits = (text) => [
  { path: 'theme.json', revision: '1-a', content: { text, encoding: 'utf-16le-bom' } },
];

function draftsIn(root, openPages = []) {
  const drafts = new Drafts(root, new AssetStore(scratchFolder()), (page) => openPages.includes(page));
  onTestFinished(() => drafts.stop());
  return drafts;
}

test('a draft comes back in another run, until it is emptied', async () => {
  const root = scratchFolder();
  await draftsIn(root).keep('/a', 'first', edits('سمة \ud83d'));
  const later = draftsIn(root, ['second']);
  expect((await later.list()).folders).toEqual(['/a']);
  expect((await later.claim('/a', 'second')).draft.unsaved).toEqual(edits('سمة \ud83d'));
  await later.keep('/a', 'second', []);
  expect(readdirSync(root)).toEqual([]);
});

test('two pages on one theme neither take nor delete each other’s draft, and both come back', async () => {
  const root = scratchFolder();
  const drafts = draftsIn(root, ['one', 'two', 'three']);
  await drafts.keep('/a', 'one', edits('1'));
  expect((await drafts.claim('/a', 'two')).draft).toBeUndefined();
  await drafts.keep('/a', 'two', edits('2'));
  await drafts.keep('/a', 'three', []);

  const later = draftsIn(root, ['next', 'last']);
  const claims = [await later.claim('/a', 'next'), await later.claim('/a', 'last')];
  expect(claims.map(({ draft }) => draft.unsaved[0].content.text).sort()).toEqual(['1', '2']);
  expect(claims.map(({ others }) => others.length)).toEqual([1, 0]);
});

test('another process’s draft is left alone only while that process runs and touches it', async () => {
  const root = scratchFolder();
  const other = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  onTestFinished(() => other.kill());
  const drafts = draftsIn(root);
  await drafts.keep('/a', 'theirs', edits('1'));
  const file = join(root, readdirSync(root)[0]);
  writeFileSync(file, readFileSync(file, 'utf8').replace(`"pid":${process.pid}`, `"pid":${other.pid}`));
  const waiting = async () => (await drafts.list()).folders;

  expect(await waiting()).toEqual([]);
  utimesSync(file, 1000, 1000);
  expect(await waiting()).toEqual(['/a']);
  utimesSync(file, new Date(), new Date());
  other.kill();
  await once(other, 'exit');
  expect(await waiting()).toEqual(['/a']);
});

test('a damaged draft is set aside, and a newer one is left alone', async () => {
  const root = scratchFolder();
  for (const page of ['damaged', 'newer']) await draftsIn(root).keep('/a', page, edits('1'));
  const [damaged, newer] = readdirSync(root).map((name) => join(root, name));
  writeFileSync(damaged, 'half');
  writeFileSync(newer, '{"version":99}');
  const { draft, notices } = await draftsIn(root).claim('/a', 'next');
  expect([draft, ...notices]).toEqual([
    undefined,
    expect.stringContaining('set aside'),
    expect.stringContaining('newer Theme Studio'),
  ]);
  expect(readdirSync(root).map((name) => readFileSync(join(root, name), 'utf8'))).toEqual([
    'half',
    '{"version":99}',
  ]);
});
