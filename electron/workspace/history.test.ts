import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder, themeFiles } from '../../e2e/support/fixtures.ts';
import { i99dash } from '../../shared/formats/i99dash';
import { FOUND, HISTORY_LIMITS, published } from '../../shared/history';
import { AssetStore } from './asset-store';
import { History } from './history';

const SAVE = { kind: 'save', detail: 'theme.json' };
const filesIn = (root) =>
  readdirSync(root, { recursive: true })
    .map((name) => join(root, name))
    .filter((path) => statSync(path).isFile());

const historyIn = (root, limits) =>
  new History(root, new AssetStore(scratchFolder()), { ...HISTORY_LIMITS, ...limits });

async function themeIn(root, text) {
  const files = new Map(await themeFiles(text));
  files.delete('icon.svg');
  return { format: i99dash, store: { root }, files };
}

async function textsOf(history, folder) {
  const { versions } = await history.list(folder);
  return Promise.all(
    versions.map(async ({ time }) => (await history.read(folder, time)).files[0].content.text),
  );
}

describe('history', () => {
  test('keeps each theme’s versions, newest first, and the same text again only for a publish', async () => {
    const history = historyIn(scratchFolder());
    await history.record(await themeIn('/a', '1'), FOUND);
    await history.record(await themeIn('/a', '2'), SAVE);
    await history.record(await themeIn('/a', '2'), FOUND);
    await history.record(await themeIn('/a', '2'), published('1.0.0', 'local'));
    await history.record(await themeIn('/b', '3'), SAVE);
    expect((await history.list('/a')).versions).toMatchObject([
      { kind: 'publish', detail: '1.0.0 to the local catalog' },
      SAVE,
      FOUND,
    ]);
    expect([await textsOf(history, '/a'), await textsOf(history, '/b')]).toEqual([['2', '2', '1'], ['3']]);
  });

  test('drops a theme’s oldest versions past the count', async () => {
    const history = historyIn(scratchFolder(), { versions: 3, bytes: Infinity });
    await history.record(await themeIn('/quiet', '0'), SAVE);
    for (const text of '12345') await history.record(await themeIn('/busy', text), SAVE);
    expect([await textsOf(history, '/busy'), await textsOf(history, '/quiet')]).toEqual([
      ['5', '4', '3'],
      ['0'],
    ]);
  });

  test('stays within its size', async () => {
    const root = scratchFolder();
    const history = historyIn(root, { versions: 100, bytes: 50_000 });
    let text;
    for (const folder of 'abcabcabc')
      await history.record(await themeIn(folder, (text = randomBytes(10_000).toString('hex'))), SAVE);
    const bytes = filesIn(root).reduce((sum, path) => sum + statSync(path).size, 0);
    expect([bytes > 35_000, bytes <= 50_000, (await textsOf(history, 'c'))[0]]).toEqual([true, true, text]);
  });

  test('a damaged version is set aside and a newer one left alone, and the rest still open', async () => {
    const root = scratchFolder();
    const history = historyIn(root);
    for (const text of '1234') await history.record(await themeIn('/a', text), SAVE);
    const [first, , second, , , thirdTexts] = filesIn(root).sort();
    writeFileSync(first, '{"vers');
    writeFileSync(second, '{"version":2}');
    writeFileSync(thirdTexts, readFileSync(thirdTexts).subarray(0, 20));
    const { versions, notices } = await history.list('/a');
    expect(notices).toEqual([
      expect.stringContaining('newer Theme Studio'),
      expect.stringContaining('set aside'),
    ]);
    await expect(history.read('/a', versions[1].time)).rejects.toThrow('was damaged, and has been set aside');
    expect((await history.read('/a', versions[0].time)).files).toMatchObject([{ content: { text: '4' } }]);
    expect(readFileSync(second, 'utf8')).toBe('{"version":2}');
  });
});
