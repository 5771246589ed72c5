import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { manifest, SVG, starterFolder, themeFiles } from '../../../e2e/support/fixtures.ts';
import { loadTheme } from '../../../electron/workspace/theme';
import { changeJson } from '../../document/json-edit';
import { centerOf } from '../../scene/box';
import { fixedAt, nodesPaintedBy, sourcesAt } from '../../scene/hit-test';
import { leavesOf } from '../../scene/scene';
import { allControls, changesFor } from '../contract/controls';
import { parseScreen } from '../contract/screens';
import { i99dash } from '.';
import { design } from './design';
import { schema } from './schema';
import { at } from './tokens';

const [CENTRE] = design.screens;
const { views: VIEWS } = design.preview(new Map());
const optionsFor = (language = 'en') => ({
  language,
  fontScale: 1,
  measure: (text, font) => text.length * font.size * 0.5,
});
const previewOf = async (values) => design.preview(await themeFiles(manifest(values), { 'w.svg': SVG }));
const textNode = (scene, text) => leavesOf(scene.nodes).find((node) => node.text === text);

function fieldsOf(node, pointer) {
  const isBlock = node.properties && !node.propertyNames;
  return isBlock
    ? Object.entries(node.properties).flatMap(([key, child]) => fieldsOf(child, `${pointer}/${key}`))
    : [pointer];
}

describe('the preview', () => {
  test('a control says so when none of the app’s screens paints it', async () => {
    const files = await themeFiles(
      manifest({ '/spec/wallpaper/cluster': './w.svg', '/spec/gauge': { skin: 'a', ringColor: '#FF0000' } }),
      { 'w.svg': SVG },
    );
    const scenes = VIEWS.filter(({ caveat }) => !caveat).map(({ id }) =>
      design.preview(files).layout(id, CENTRE, optionsFor()),
    );
    const painting = allControls(design.controls(files)).filter(
      ({ kind, value }) => kind === 'color' || kind === 'slider' || (kind === 'picture' && value),
    );
    for (const { source, note = '' } of painting) {
      const isPainted = scenes.some((scene) => nodesPaintedBy(scene, source).length > 0);
      expect(/never paints|app does not/.test(note), source.pointer).toBe(!isPainted);
    }
  });

  test('keeps all text on the screen, in any view at any size', async () => {
    const preview = await previewOf({ '/name/en': 'A very long name '.repeat(40) });
    const side = fc.integer({ min: 120, max: 4000 });
    const custom = fc
      .tuple(side, side, fc.constantFrom(1, 1.5, 3))
      .map(([width, height, density]) => parseScreen(`${width}x${height}@${density}`, []));
    fc.assert(
      fc.property(
        fc.constantFrom(...VIEWS),
        fc.oneof(fc.constantFrom(...design.screens), custom),
        fc.constantFrom('en', 'ar', 'ru'),
        (view, screen, language) => {
          const { nodes, width, height, density } = preview.layout(view.id, screen, optionsFor(language));
          const isOff = ({ box }) =>
            !(
              box.x >= 0 &&
              box.y >= 0 &&
              box.x + box.width <= width / density &&
              box.y + box.height <= height / density
            );
          expect(leavesOf(nodes).filter((node) => node.kind === 'text' && isOff(node))).toEqual([]);
        },
      ),
    );
  });

  test.each([
    [{ fr: 'Quai', en: 'Quay', ar: 'رصيف' }, 'رصيف'],
    [{ fr: 'Quai', en: 'Quay' }, 'Quay'],
    [{ fr: 'Quai', de: 'Kai' }, 'Quai'],
  ])('names %j in Arabic as %s', async (name, shown) => {
    const tile = (await previewOf({ '/name': name })).tile(optionsFor('ar'));
    expect(nodesPaintedBy(tile, at('/name'))).toMatchObject([{ text: shown }]);
  });

  test.each([
    ['dark', '/spec/wallpaper/homeDark'],
    ['light', '/spec/wallpaper/home'],
  ])('a %s theme’s home shows %s', async (brightness, pointer) => {
    const preview = await previewOf({
      '/spec/brightness': brightness,
      '/spec/wallpaper': { home: './w.svg', homeDark: './w.svg' },
    });
    expect(sourcesAt(preview.layout('home', CENTRE, optionsFor()), { x: 640, y: 20 })).toEqual([at(pointer)]);
  });

  test('a click finds text, fill, border and corner', async () => {
    const scene = (await previewOf()).layout('parts', CENTRE, optionsFor());
    const found = (point) => sourcesAt(scene, point)[0].pointer;
    const input = nodesPaintedBy(scene, at('/spec/shape/inputRadius'))[0].box;
    const apply = textNode(scene, 'Apply').box;
    expect(found(centerOf(textNode(scene, 'Network name').box))).toBe('/spec/colors/onSurfaceVariant');
    expect(found({ x: input.x + input.width - 30, y: centerOf(input).y })).toBe('/spec/colors/surfaceHigh');
    expect(found({ x: apply.x, y: centerOf(apply).y - 19 })).toBe('/spec/colors/outline');
    expect(found({ x: input.x + 4, y: input.y + 4 })).toBe('/spec/shape/inputRadius');
  });

  test('a click on one of the app’s own colours says so, and one beside it does not', async () => {
    const scene = (await previewOf()).layout('settings', CENTRE, optionsFor());
    const [save, chosen] = [textNode(scene, 'Save').box, textNode(scene, 'System').box];
    expect(
      [
        centerOf(save),
        centerOf(chosen),
        { ...centerOf(chosen), x: 900 },
        { ...centerOf(save), x: save.x - 9 },
      ].map((point) => fixedAt(scene, point)),
    ).toEqual([
      expect.stringContaining('always writes black'),
      expect.stringContaining('teal'),
      expect.stringContaining('teal'),
      undefined,
    ]);
  });

  test('holds the last good value of a half-typed token, follows the others, and says so', async () => {
    const typing = (await previewOf()).next(
      await themeFiles(manifest({ '/spec/colors/accent': '#12', '/spec/colors/error': '#FF0000' })),
    );
    const expected = await previewOf({ '/spec/colors/error': '#FF0000' });
    const broken = typing.next(await themeFiles('{"id": '));
    for (const preview of [typing, broken])
      expect(preview.layout('home', CENTRE, optionsFor())).toEqual(
        expected.layout('home', CENTRE, optionsFor()),
      );
    expect([expected.stale, typing.stale, broken.stale]).toEqual([
      undefined,
      expect.stringContaining('accent'),
      expect.stringContaining('syntax error'),
    ]);
  });
});

describe('the controls', () => {
  const controlsOf = async (text) =>
    new Map(
      allControls(design.controls(await themeFiles(text))).map((control) => [
        control.source.pointer,
        control,
      ]),
    );
  const edit = async (text, pointer, value) =>
    changeJson(text, changesFor((await controlsOf(text)).get(pointer), value));
  const text = JSON.stringify(manifest(), null, 2);

  test('cover every field but the two revision numbers, which have one working value', async () => {
    const controls = await controlsOf(text);
    expect(fieldsOf(schema, '').filter((pointer) => !controls.has(pointer))).toEqual([
      '/requires/schema',
      '/spec/schema',
    ]);
  });

  test('a ring colour brings the skin that the schema demands', async () => {
    expect(i99dash.check(await themeFiles(await edit(text, '/spec/gauge/ringColor', '#FF0000')))).toEqual([]);
  });

  test('unsetting the font leaves no empty block', async () => {
    const pointer = '/spec/typography/family';
    expect(await edit(await edit(text, pointer, 'Cairo'), pointer, undefined)).toBe(text);
  });
});

test.each(i99dash.starters)('the starter %s has no problem', async (id) => {
  const { files } = await loadTheme(starterFolder(id));
  expect(i99dash.check(files)).toEqual([]);
});

test.each([
  ['1920x1080', 1.5],
  ['800 × 480', 1],
  ['1600x900@1.25', 1.25],
  ['1600x900@240', 1.5],
])('the screen %s has the density %d', (text, density) => {
  expect(parseScreen(text, design.screens).density).toBe(density);
});

test.each(['big', '0x0', '99999x100', '800x480@0'])('%s is no screen', (text) => {
  expect(() => parseScreen(text, [])).toThrow(text);
});
