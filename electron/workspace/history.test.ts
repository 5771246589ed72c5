import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder, themeFiles } from '../../e2e/support/fixtures.ts';
import { FOUND, published } from '../../shared/history';
import { Drafts } from './drafts';
import { History } from './history';

const SAVE = { kind: 'save', detail: 'theme.json' };
const filesIn = (root) =>
  readdirSync(root, { recursive: true })
    .map((name) => join(root, name))
    .filter((path) => statSync(path).isFile());

async function textsOf(history, folder) {
  const { versions } = await history.list(folder);
  return Promise.all(versions.map(async ({ time }) => (await history.read(folder, time))[0].text));
}

describe('history', () => {
  test('keeps each theme’s versions, newest first, and the same text again only for a publish', async () => {
    const history = new History(scratchFolder());
    await history.record('/a', await themeFiles('1'), FOUND);
    await history.record('/a', await themeFiles('2'), SAVE);
    await history.record('/a', await themeFiles('2'), FOUND);
    await history.record('/a', await themeFiles('2'), published('1.0.0', 'local'));
    await history.record('/b', await themeFiles('3'), SAVE);
    expect((await history.list('/a')).versions).toMatchObject([
      { kind: 'publish', detail: '1.0.0 to the local catalog' },
      SAVE,
      FOUND,
    ]);
    expect([await textsOf(history, '/a'), await textsOf(history, '/b')]).toEqual([['2', '2', '1'], ['3']]);
  });

  test('drops a theme’s oldest versions past the count', async () => {
    const history = new History(scratchFolder(), { versions: 3, bytes: Infinity });
    await history.record('/quiet', await themeFiles('0'), SAVE);
    for (const text of '12345') await history.record('/busy', await themeFiles(text), SAVE);
    expect([await textsOf(history, '/busy'), await textsOf(history, '/quiet')]).toEqual([
      ['5', '4', '3'],
      ['0'],
    ]);
  });

  test('stays within its size', async () => {
    const root = scratchFolder();
    const history = new History(root, { versions: 100, bytes: 50_000 });
    let text;
    for (const folder of 'abcabcabc')
      await history.record(folder, await themeFiles((text = randomBytes(10_000).toString('hex'))), SAVE);
    const bytes = filesIn(root).reduce((sum, path) => sum + statSync(path).size, 0);
    expect([bytes > 35_000, bytes <= 50_000, (await textsOf(history, 'c'))[0]]).toEqual([true, true, text]);
  });

  test('a damaged version is set aside and a newer one left alone, and the rest still open', async () => {
    const root = scratchFolder();
    const history = new History(root);
    for (const text of '1234') await history.record('/a', await themeFiles(text), SAVE);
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
    expect(await history.read('/a', versions[0].time)).toMatchObject([{ text: '4' }]);
    expect(readFileSync(second, 'utf8')).toBe('{"version":2}');
  });
});

describe('drafts', () => {
  const UNSAVED = [
    { path: 'theme.json', revision: '1-a', content: { text: 'سمة \ud83d', encoding: 'utf-16le' } },
  ];

  test('come back in another run, until they are emptied', async () => {
    const root = scratchFolder();
    await new Drafts(root).keep('/a', UNSAVED);
    const later = new Drafts(root);
    expect((await later.list()).drafts).toMatchObject([{ folder: '/a', unsaved: UNSAVED }]);
    await later.keep('/a', []);
    expect([await later.read('/a'), readdirSync(root)]).toEqual([{}, []]);
  });

  test('a damaged one is set aside, and a newer one is neither overwritten nor deleted', async () => {
    const root = scratchFolder();
    await new Drafts(root).keep('/a', UNSAVED);
    const [file] = filesIn(root);
    writeFileSync(file, '{"version":2}');
    for (const unsaved of [UNSAVED, []])
      await expect(new Drafts(root).keep('/a', unsaved)).rejects.toMatchObject({ code: 'stored/newer' });
    writeFileSync(file, 'half');
    await new Drafts(root).keep('/a', UNSAVED);
    expect(filesIn(root).map((path) => readFileSync(path, 'utf8'))).toEqual([
      expect.stringContaining('سمة'),
      'half',
    ]);
  });
});
