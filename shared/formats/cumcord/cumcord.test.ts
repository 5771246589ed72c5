import fc from 'fast-check';
import { strFromU8 } from 'fflate';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { edited, filesOf } from '../../../e2e/support/files.ts';
import { CORPUS, readCorpus } from '../../../e2e/support/fixtures.ts';
import { loadTheme } from '../../../electron/workspace/theme';
import { memoryStore, readThemeFiles } from '../../theme/store';
import { assemble, documentOf } from '../../page/assemble';
import { allControls, changesFor } from '../contract/controls';
import { cumcord } from '.';
import { parseComment } from './comment';
import { design } from './design';
import { addressesOf, repoUrls } from './loader';

const COMMENTED = '/**\n * @name Dusk\n * @author Me\n */\n:root { --glow: #102030 }';
const CARD = { name: 'Dawn', description: 'd', author: 'a' };
const repo = (...themes) => ({ meta: { name: 'r', description: 'd', maintainer: 'm' }, themes });
const brief = (contents) =>
  cumcord
    .check(filesOf(contents))
    .map(({ severity, code, file, pointer }) => `${severity} ${code} ${file}#${pointer}`);
const packed = (contents) =>
  Object.fromEntries(
    cumcord.bundle(filesOf(contents)).entries.map(({ path, content }) => [path, strFromU8(content)]),
  );

describe.skipIf(!CORPUS)('the loader’s own results', () => {
  const { urls = [], loading = [], comments = [] } = CORPUS ? readCorpus('cumcord/expected.json') : {};

  test('every address agrees', () => {
    expect(urls).toHaveLength(15);
    for (const { import_url: url, entry, error, ...expected } of urls) {
      if (error) expect(() => repoUrls(url)).toThrow('no whole address');
      else {
        const { stored, list } = repoUrls(url);
        expect({ stored, list, ...addressesOf(entry, stored) }).toEqual({
          stored: expected.stored_repo_url,
          list: expected.repo_json_url,
          theme: expected.theme_url,
          manifest: expected.manifest_url,
        });
      }
    }
  });

  test('every repo loads, or is rejected, alike', async () => {
    expect(loading).toHaveLength(11);
    for (const { about, import_url: url, files, themes, rejected } of loading) {
      const store = memoryStore(
        new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])),
      );
      const read = await readThemeFiles(store, cumcord.isText);
      const load = () => cumcord.resolve(read, { url }).themes;
      if (rejected) expect(load, about).toThrow('rejects');
      else expect(load(), about).toMatchObject(themes);
    }
  });

  test('every comment reads alike', () => {
    expect(comments).toHaveLength(11);
    for (const { text, fields } of comments) expect(parseComment(text), text).toEqual(fields);
  });

  test('only the files that fail upstream, or whose stylesheets are absent, get an error', async () => {
    const paths = readdirSync(join(CORPUS, 'cumcord'), { recursive: true }).filter((path) =>
      /^(repo|cumcord_\w+)\.json$/.test(basename(path)),
    );
    const errors = [];
    for (const path of paths.sort()) {
      const { format, files } = await loadTheme(join(CORPUS, 'cumcord', path));
      const codes = new Set(
        format.check(files).flatMap(({ severity, code }) => (severity === 'error' ? code : [])),
      );
      if (codes.size > 0) errors.push(`${path.split('/')[0]} ${[...codes].join()}`);
    }
    expect(errors).toEqual([
      'CumcordThemes+Cumsock@617f337 schema/count',
      'yellowsink+Diskai@cf1a1e0 theme/plugin',
      'yellowsink+bdthemesmirror repo/dead-entry',
    ]);
  });
});

test.each([
  ['/**\r\n * @name A\r\n * @description b\r\n * c\\nd\r\n */', { name: 'A', description: 'b c\nd' }],
  ['/** @name A */', { '': '@name A' }],
  ['//META{"name":"A"}*//', { name: 'A' }],
  ['@import "a";\n/**\n * @name A\n */', undefined],
])('the comment %j', (text, fields) => {
  expect(parseComment(text)).toEqual(fields);
});

test.each([
  [
    [],
    {
      'repo.json': repo('./a b/x.css', 'y.css'),
      'a b/x.css': 'a{}',
      'a b/cumcord_theme.json': CARD,
      'y.css': COMMENTED,
    },
  ],
  [['error schema/count repo.json#/themes'], { 'repo.json': repo() }],
  [
    ['error schema/missing-key repo.json#/meta/name'],
    { 'repo.json': { ...repo('y.css'), meta: { description: '', maintainer: '' } }, 'y.css': COMMENTED },
  ],
  [
    ['error repo/dead-entry repo.json#/themes/0', 'error repo/dead-entry repo.json#/themes/1'],
    { 'repo.json': repo('gone.css', 'bare.css'), 'bare.css': `\n${COMMENTED}` },
  ],
  [
    ['warning repo/missing-css repo.json#/themes/0'],
    { 'repo.json': repo('gone.css'), 'cumcord_theme.json': CARD },
  ],
  [
    ['warning repo/shared-folder repo.json#/themes/1'],
    { 'repo.json': repo('a.css', 'b.css'), 'a.css': 'a{}', 'b.css': 'a{}', 'cumcord_theme.json': CARD },
  ],
  [
    ['hint repo/remote-entry repo.json#/themes/0', 'warning repo/remote-entry repo.json#/themes/1'],
    { 'repo.json': repo('https://cdn.example/a.css', '../b.css') },
  ],
  [
    [
      'error theme/reserved-key cumcord_theme.json#/url',
      'warning theme/reserved-key cumcord_theme.json#/compat',
    ],
    { 'a.css': 'a{}', 'cumcord_theme.json': { ...CARD, url: 'x', compat: true } },
  ],
  [
    ['warning theme/media cumcord_theme.json#/media/0', 'warning theme/media cumcord_theme.json#/media/1'],
    {
      'a.css': 'a{}',
      'cumcord_theme.json': { ...CARD, media: ['a.png', 'https://h/a b.png', 'https://h/c.png'] },
    },
  ],
  [['warning theme/manifest-name cumcord_manifest.json#'], { 'a.css': 'a{}', 'cumcord_manifest.json': CARD }],
  [
    ['warning css/late-import a.css#', 'warning css/relative-url a.css#', 'warning css/relative-url a.css#'],
    { 'a.css': `${COMMENTED} @import "b.css"; a { background: url(c.png), url(https://h/d.png), url(#e) }` },
  ],
  [['warning theme/no-name a.css#'], { 'a.css': '/** @name A */' }],
  [['error theme/no-meta a.css#'], { 'a.css': 'a{}' }],
  [['error css/empty a.css#'], { 'a.css': '', 'cumcord_theme.json': CARD }],
])('the check finds %j', (expected, contents) => {
  expect(brief(contents)).toEqual(expected);
});

test('a lone theme becomes a repo with both manifests, which the loader takes', () => {
  const bundle = packed({ 'my.theme.css': COMMENTED });
  expect(Object.keys(bundle)).toEqual([
    'dusk/cumcord_manifest.json',
    'dusk/cumcord_theme.json',
    'dusk/dusk.theme.css',
    'repo.json',
  ]);
  expect(JSON.parse(bundle['repo.json']).meta).toMatchObject({ maintainer: 'Me', author: 'Me' });
  expect(cumcord.resolve(filesOf(bundle))).toMatchObject({
    themes: [{ url: 'dusk/dusk.theme.css', name: 'Dusk', source: 'manifest' }],
  });
});

test('a repo keeps its paths and its remote entries, and themes that share a folder keep their own names', () => {
  const list = repo('a.css', 'b.css', 'https://cdn.example/c.css');
  const bundle = packed({
    'repo.json': list,
    'a.css': COMMENTED,
    'b.css': COMMENTED.replace('Dusk', 'Noon'),
    'notes.json': {},
  });
  expect(Object.keys(bundle)).toEqual(['a.css', 'b.css', 'repo.json']);
  expect(cumcord.resolve(filesOf(bundle)).themes.map(({ name }) => name)).toEqual(['Dusk', 'Noon', null]);
});

test('controls edit a variable, add one of the client’s, and edit the comment', () => {
  let files = filesOf({ 'a.css': COMMENTED });
  for (const [label, value] of [
    ['glow', '#FFFFFF'],
    ['text-link', '#00FF00'],
    ['@name', 'Night'],
  ]) {
    const control = allControls(design.controls(files)).find((each) => each.label === label);
    files = edited(files, [{ file: 'a.css', changes: changesFor(control, value) }]);
  }
  expect(files.get('a.css').text).toBe(
    '/**\n * @name Night\n * @author Me\n */\n:root { --glow: #FFFFFF }\n.theme-dark {\n  --text-link: #00FF00;\n}\n',
  );
});

test('no text in a manifest or a stylesheet becomes markup', () => {
  const hostile = fc
    .array(fc.constantFrom('</style>', '</STYLE ', '<script>', '"', "'", '>', '<!--', ')', 'a'))
    .map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(hostile, (text) => {
      const files = filesOf({
        'a.css': text,
        'cumcord_theme.json': { name: text, author: text, media: text },
      });
      const preview = design.preview(files);
      const html = documentOf(assemble(preview.page('dark', {}), files, () => undefined));
      expect(preview.page('card', {}).html).not.toContain('<script');
      expect(html.match(/<\/style/gi)).toHaveLength(2);
    }),
  );
});
