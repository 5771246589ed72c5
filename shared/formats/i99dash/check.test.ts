import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { manifest, themeFiles } from '../../../e2e/support/fixtures.ts';
import { encodeText } from '../../document/encoding';
import { changeJson } from '../../document/json-edit';
import { valueAt } from '../../document/json-value';
import { i99dash } from '.';
import { schema } from './schema';

const ACCENT = '/spec/colors/accent';

async function diagnose(theme) {
  const files = await themeFiles(theme);
  const { text } = files.get('theme.json');
  return i99dash.check(files).map((diagnostic) => ({
    ...diagnostic,
    marked: text.slice(diagnostic.range.offset, diagnostic.range.offset + diagnostic.range.length),
    fixed: diagnostic.fixes.map(({ changes }) => changes && JSON.parse(changeJson(text, changes))),
  }));
}

describe('the schema', () => {
  test.each([
    ['/id', 'a', 'schema/pattern'],
    ['/id', 'a'.repeat(65), 'schema/pattern'],
    ['/id', '-quay', 'schema/pattern'],
    ['/id', 'quay\n', 'schema/pattern'],
    ['/name', {}, 'schema/count'],
    ['/name/en', '', 'schema/length'],
    ['/name/en-GB', 'Quay', 'schema/bad-key'],
    ['/description', null, 'schema/type'],
    ['/icon', 'icon.svg', 'schema/pattern'],
    ['/icon', './a/../icon.svg', 'schema/pattern'],
    ['/icon', './icon.jpg', 'schema/pattern'],
    ['/coverImage', `./${'a'.repeat(251)}.png`, 'schema/length'],
    ['/screenshots', Array(9).fill('./icon.svg'), 'schema/count'],
    ['/version', undefined, 'schema/missing-key'],
    ['/version', '', 'schema/length'],
    ['/category', 'Dark', 'schema/choice'],
    ['/tags', Array(9).fill('a'), 'schema/count'],
    ['/requires/dilink', [], 'schema/count'],
    ['/requires/schema', 0, 'schema/range'],
    ['/requires/modernWebview', 'yes', 'schema/type'],
    ['/spec/schema', 1.5, 'schema/type'],
    ['/spec/motion', true, 'schema/unknown-key'],
    ['/spec/shape/cardRadius', 48.1, 'schema/range'],
    ['/spec/shape/inputRadius', -1, 'schema/range'],
    ['/spec/gauge/skin', '🚗'.repeat(17), 'schema/length'],
    [ACCENT, '#12345', 'schema/pattern'],
  ])('refuses %s = %j, once', async (pointer, value, code) => {
    const errors = (await diagnose(manifest({ [pointer]: value }))).filter(
      ({ severity }) => severity === 'error',
    );
    expect(errors).toMatchObject([{ code, pointer }]);
  });

  test.each([
    ['/$schema', './theme.schema.json'],
    ['/id', `9${'_'.repeat(63)}`],
    ['/name', { zz: 'x' }],
    ['/icon', './/./icon.svg'],
    ['/screenshots', Array(8).fill('./icon.svg')],
    ['/version', 'one / two'],
    ['/minHostVersion', ''],
    ['/tags', ['-', '-']],
    ['/spec/shape', { cardRadius: 48, buttonRadius: 0, inputRadius: 0.5 }],
    ['/spec/gauge/skin', '🚗'.repeat(16)],
    ['/spec/wallpaper', {}],
    [ACCENT, '#aBcDeF'],
  ])('has nothing to say of %s = %j', async (pointer, value) => {
    expect(await diagnose(manifest({ [pointer]: value }))).toEqual([]);
  });

  test('gives every field help for the editor', () => {
    const undescribed = (node, pointer) =>
      Object.entries(node.properties ?? {}).flatMap(([key, child]) => [
        ...(child.description ? [] : [`${pointer}/${key}`]),
        ...undescribed(child, `${pointer}/${key}`),
      ]);
    expect(undescribed(schema, '')).toEqual([]);
  });
});

describe('quick fixes', () => {
  test('a misspelt key is marked itself and renamed, value and all', async () => {
    const found = await diagnose(manifest({ [ACCENT]: undefined, '/spec/colors/acent': '#00C080' }));
    expect(found).toMatchObject([
      { code: 'schema/missing-key', marked: '"colors"' },
      {
        code: 'schema/unknown-key',
        marked: '"acent"',
        line: 22,
        column: 7,
        message: '"colors" has no key "acent". Did you mean "accent"?',
      },
    ]);
    expect(found.map(({ fixed }) => fixed[0])).toEqual([manifest(), manifest()]);
  });

  test('adding each missing key to an empty object gives a manifest that the schema takes', async () => {
    const changes = (await diagnose({})).flatMap(({ fixes }) => fixes[0].changes);
    expect((await diagnose(changeJson('{}', changes))).map(({ code }) => code)).toEqual(['asset/missing']);
  });

  test.each([
    [ACCENT, '#0af', ['#00AAFF']],
    [ACCENT, '00aaff', ['#00AAFF']],
    [ACCENT, 'rgba(255, 0, 0, 0.5)', ['#80FF0000']],
    [ACCENT, '#f008', ['#000088', '#88FF0000']],
    [ACCENT, 'nonsense', []],
    ['/id', 'Été Bleu', ['ete-bleu']],
    ['/name', 'Quay', [{ en: 'Quay' }]],
    ['/icon', 'icon.svg', ['./icon.svg']],
    ['/icon', './Icon.svg', ['./icon.svg']],
    ['/category', 'Drak', ['dark']],
    ['/version', 2, ['2']],
    ['/minHostVersion', 'v3.1', ['3.1']],
    ['/spec/shape/cardRadius', '12px', [12]],
    ['/spec/shape/cardRadius', 60, [48]],
  ])('%s = %j is offered %j', async (pointer, value, offered) => {
    const [{ marked, fixed }] = await diagnose(manifest({ [pointer]: value }));
    expect(marked).toBe(JSON.stringify(value));
    expect(fixed.map((each) => valueAt(each, pointer))).toEqual(offered);
  });

  test('CSS alpha order is offered, and never assumed', async () => {
    const theme = manifest({ [ACCENT]: '#FF000080' });
    expect(await diagnose(theme)).toMatchObject([
      { severity: 'hint', fixed: [manifest({ [ACCENT]: '#80FF0000' })] },
    ]);
    expect(i99dash.resolve(await themeFiles(theme)).manifest.spec.colors.accent).toBe('#FF000080');
  });
});

test.each([
  ['/screenshot', [], 'warning', 'manifest/ignored-key'],
  ['/author', 'Someone', 'hint', 'manifest/ignored-key'],
  ['/requires/minRam', 8, 'warning', 'requires/ignored-key'],
  ['/requires', { dilink: ['di5.0'], modernWebview: true }, 'warning', 'car/none-fits'],
  ['/spec/schema', 2, 'warning', 'car/newer-schema'],
  ['/spec/surfaceStyle', 'glass', 'warning', 'car/sdk-refuses'],
  ['/spec/animatedBackground', true, 'warning', 'car/sdk-refuses'],
  ['/spec/typography/family', 'Papyrus', 'hint', 'font/unknown'],
  ['/spec/typography/bundled', true, 'warning', 'font/missing'],
])('%s = %j is valid, with a %s', async (pointer, value, severity, code) => {
  expect(await diagnose(manifest({ [pointer]: value }))).toMatchObject([{ severity, code, pointer }]);
});

test('of two equal keys the first is marked, and the last counts', async () => {
  const text = JSON.stringify(manifest()).replace('{', '{"id":"NO",');
  expect(await diagnose(text)).toMatchObject([{ code: 'json/duplicate-key', column: 2 }]);
});

describe('a form that the car cannot read', () => {
  const clean = JSON.stringify(manifest({ '/name/en': 'Café' }), null, 2);
  const encoded = (encoding) => encodeText({ text: clean, encoding });

  test.each([
    ['a comment', clean.replace('{\n', '{\n  // note\n'), 'json/comment'],
    ['a trailing comma', clean.replace('"Café"', '"Café",'), 'json/trailing-comma'],
    ['a byte-order mark', encoded('utf-8-bom'), 'text/encoding'],
    ['UTF-16', encoded('utf-16le-bom'), 'text/encoding'],
  ])('%s is a warning with a fix, and the bundle gets the clean text', async (_name, theme, code) => {
    expect(await diagnose(theme)).toMatchObject([{ severity: 'warning', code, fixes: [expect.anything()] }]);
    expect(Buffer.from(i99dash.bundle(await themeFiles(theme)).entries[0].content).toString()).toBe(clean);
  });
});

test('resolve drops unknown root keys, and fills defaults only into blocks that are there', async () => {
  const resolved = async (values) => i99dash.resolve(await themeFiles(manifest(values))).manifest;
  expect(await resolved({ '/author': 'x' })).toEqual(manifest({ '/spec/schema': 1 }));
  expect(
    await resolved({ '/spec/shape': { cardRadius: 1 }, '/spec/typography': {}, '/requires': { extra: [1] } }),
  ).toEqual(
    manifest({
      '/spec/schema': 1,
      '/spec/shape': { cardRadius: 1, buttonRadius: 14, inputRadius: 14 },
      '/spec/typography': { family: 'Inter', bundled: false },
      '/requires': { extra: [1], schema: 1 },
    }),
  );
});

test('any value in any place is checked, drawn and given controls, and every fix applies', async () => {
  const places = (node, pointer) =>
    Object.entries(node.properties ?? {}).flatMap(([key, child]) => [
      `${pointer}/${key}`,
      ...places(child, `${pointer}/${key}`),
    ]);
  const design = await i99dash.loadDesign();
  const options = { language: 'en', fontScale: 1, measure: (text) => text.length * 10 };
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...places(schema, '')),
      fc.jsonValue({ maxDepth: 2 }),
      async (pointer, value) => {
        const theme = manifest({ [pointer]: value });
        for (const { fixed } of await diagnose(theme)) expect(fixed).not.toContainEqual(theme);
        const files = await themeFiles(theme);
        expect(design.controls(files)).toHaveLength(2);
        expect(design.targets.fit(files, {})).toHaveLength(6);
        expect(design.preview(files).layout('detail', design.screens[0], options).nodes).not.toEqual([]);
      },
    ),
  );
});
