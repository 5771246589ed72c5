import { describe, expect, test } from 'vitest';
import { manifest, picture, SVG } from '../../e2e/support/fixtures.ts';
import { memoryStore, readThemeFiles } from '../theme/store';
import { formatById } from './registry';

async function opened(id, contents) {
  const format = await formatById(id).load();
  const bytesOf = (content) =>
    Buffer.from(
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  const store = memoryStore(
    new Map(Object.entries(contents).map(([path, content]) => [path, bytesOf(content)])),
  );
  const files = await readThemeFiles(store, (path) => format.isText(path));
  return {
    codes: format.check(files).map(({ code }) => code),
    packed: () => format.bundle(files).entries.map(({ path }) => path),
  };
}

/** Each writes one name into its text, and stores the file under the other. */
const THEMES = {
  i99dash: (written, stored) => ({
    'theme.json': manifest({ '/icon': `./${written}.svg` }),
    [`${stored}.svg`]: SVG,
  }),
  rlt: (written, stored) => ({
    'theme_description.json': { ThemeId: 'a.b', Name: 'B' },
    'layouts/a/layout_description.json': { RenderType: 'Calendar' },
    'layouts/a/layer0.json': {
      BlockRoot: {
        BlockType: 'stack',
        Items: [{ BlockType: 'image', Source: `${written}.png` }, { Component: `/${written}` }],
      },
    },
    [`images/${stored}.png`]: picture(2, 2),
    [`components/${stored}.json`]: { BlockType: 'text', Source: 'a' },
  }),
  brookesia: (written, stored) => ({
    'light.json': { type: 'theme', id: 'light', assets: [`${written}.json`] },
    [`${stored}.json`]: { type: 'constant', data: {} },
  }),
  lazysite: (written, stored) => ({
    'theme.json': { name: 'a', layouts: ['default'] },
    'assets/main.css': `a { background: url(${encodeURIComponent(written)}.png) }`,
    [`assets/${stored}.png`]: picture(2, 2),
  }),
  cumcord: (written, stored) => ({
    'repo.json': { meta: { name: 'A' }, themes: [`${written}/a.css`] },
    [`${stored}/a.css`]: 'a {}',
    [`${stored}/cumcord_theme.json`]: { name: 'A' },
  }),
};

describe.each(Object.entries(THEMES))('the names of a %s theme’s files', (id, themeOf) => {
  const [composed, decomposed] = ['café'.normalize('NFC'), 'café'.normalize('NFD')];

  test.each([
    ['composed', composed, decomposed],
    ['decomposed', decomposed, composed],
  ])('match a %s reference, and are packed as it spells them', async (_name, written, stored) => {
    const [mixed, alike] = [
      await opened(id, themeOf(written, stored)),
      await opened(id, themeOf(written, written)),
    ];
    expect([mixed.codes, mixed.packed()]).toEqual([alike.codes, alike.packed()]);
    expect(mixed.packed().join()).toContain(written);
  });

  test.each(['aux', 'a?b', 'a*b'])('are warned of where Windows forbids one like %s', async (name) => {
    expect((await opened(id, themeOf('plain', name))).codes).toContain('name/windows');
  });

  test.each([
    ['case', 'logo', 'Logo'],
    ['accent', composed, decomposed],
  ])('are warned of where two differ only in %s', async (_name, first, second) => {
    expect((await opened(id, themeOf(first, first))).codes).not.toContain('name/clash');
    expect((await opened(id, { ...themeOf(first, second), ...themeOf(first, first) })).codes).toContain(
      'name/clash',
    );
  });
});
