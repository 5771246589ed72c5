import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { SVG, themeFolder } from '../../e2e/support/fixtures.ts';
import { loadFolder } from '../workspace/theme';
import { OpenThemes } from './open-themes';

/** An open theme, whose folder `meanwhile` changes just after each time that it is listed. */
async function opened(meanwhile) {
  const folder = themeFolder();
  const [themes, theme] = [new OpenThemes(), await loadFolder(folder)];
  const { handle } = themes.add(theme);
  const list = theme.store.list.bind(theme.store);
  let listings = 0;
  vi.spyOn(theme.store, 'list').mockImplementation(async () => {
    const listed = await list();
    meanwhile(folder, ++listings);
    return listed;
  });
  return { folder, reread: async () => (await themes.reread(handle)).files, listings: () => listings };
}

test('a checkout that ends while the folder is read is taken whole', async () => {
  const { folder, reread } = await opened((folder, listings) => {
    if (listings > 1) return;
    rmSync(join(folder, 'icon.svg'));
    writeFileSync(join(folder, 'last.svg'), SVG);
  });
  writeFileSync(join(folder, 'first.svg'), SVG);
  expect(await reread()).toEqual((await loadFolder(folder)).files);
});

test('a folder that never rests is read all the same', async () => {
  const { folder, reread } = await opened((folder, count) =>
    writeFileSync(join(folder, `${count}.svg`), SVG),
  );
  writeFileSync(join(folder, 'first.svg'), SVG);
  expect((await reread()).has('first.svg')).toBe(true);
});

test('an unchanged folder is read once', async () => {
  const { reread, listings } = await opened(() => undefined);
  await reread();
  expect(listings()).toBe(1);
});
