import { expect, test } from 'vitest';
import { picture } from '../../../../e2e/support/fixtures.ts';
import { LAYER, text, themeFiles } from '../../../../e2e/support/rlt.ts';
import { rlt } from '../index';
import { viewPart } from './view-parts';

const DESCRIPTION = '{\r\n\t// Mine\r\n\t"RenderType": "RaceResults",\r\n\t"RenderCaption": "Main"\r\n}';
const theme = (others = {}) =>
  themeFiles(
    { BlockType: 'image', Source: 'own.png' },
    {
      'layouts/main/layout_description.json': DESCRIPTION,
      'layouts/main/images/own.png': picture(4, 4, 'png', '#808080'),
      ...others,
    },
  );
const layoutPaths = (files) => [...files.keys()].filter((path) => path.startsWith('layouts/')).sort();

test('a layout’s copy has all its files, and a version of its own', async () => {
  const { files, view } = viewPart(await theme(), 'main').duplicate();
  expect(view).toBe('main_copy');
  expect(files.get('layouts/main_copy/layer1.json').text).toBe(files.get(LAYER).text);
  expect(files.get('layouts/main_copy/layout_description.json').text).toBe(
    DESCRIPTION.replace('"Main"', '"Main",\r\n\t"RenderVersion": 2'),
  );
  expect(rlt.check(files)).toEqual([]);
  expect(viewPart(files, 'main').duplicate().view).toBe('main_copy_2');
});

test('a renamed layout takes its files along, and its caption where that was its name', async () => {
  const { files } = viewPart(await theme(), 'main').rename('Sprint race');
  expect(layoutPaths(files)).toEqual(
    ['images/own.png', 'layer1.json', 'layout_description.json'].map((name) => `layouts/sprint_race/${name}`),
  );
  expect(files.get('layouts/sprint_race/layout_description.json').text).toBe(
    DESCRIPTION.replace('Main', 'Sprint race'),
  );

  const own = DESCRIPTION.replace('Main', 'Grand Prix');
  const captioned = await theme({ 'layouts/main/layout_description.json': own });
  expect(viewPart(captioned, 'main').rename('b').files.get('layouts/b/layout_description.json').text).toBe(
    own,
  );
});

test('a layout is deleted without one whose name starts alike, and cannot take that one’s name', async () => {
  const { files } = viewPart(await theme(), 'main').duplicate();
  expect(() => viewPart(files, 'main').rename('Main copy')).toThrow('There is a layout "main_copy" already.');
  expect(layoutPaths(viewPart(files, 'main').remove().files)).toEqual(
    layoutPaths(files).filter((path) => path.includes('main_copy')),
  );
});

test('a layer’s copy lies just above it, and a new name keeps its number', async () => {
  const files = await theme({ 'layouts/main/layer2-top.json': { BlockRoot: text('top') } });
  expect(viewPart(files, 'main', LAYER).duplicate().layerId).toBe('layouts/main/layer1_copy.json');
  expect(viewPart(files, 'main', LAYER).rename('Photo').layerId).toBe('layouts/main/layer1_photo.json');
  const top = viewPart(files, 'main', 'layouts/main/layer2-top.json');
  expect(top.name).toBe('top');
  expect(top.rename('Badge').layerId).toBe('layouts/main/layer2-badge.json');
});

test('a layer that is a folder moves whole', async () => {
  const files = await theme({
    'layouts/main/layer2/any.json': { BlockRoot: text('{Word}') },
    'layouts/main/layer2/vars/words.json': { Word: 'Hi' },
  });
  const renamed = viewPart(files, 'main', 'layouts/main/layer2/any.json').rename('words');
  expect(renamed.layerId).toBe('layouts/main/layer2_words/any.json');
  expect(renamed.files.size).toBe(files.size);
  expect(rlt.check(renamed.files)).toEqual([]);
});

test('a name that would change the paint order is refused, and so is deleting the only layer', async () => {
  const files = await theme({ 'layouts/main/layer1_m.json': { BlockRoot: text('m') } });
  expect(() => viewPart(files, 'main', LAYER).rename('z')).toThrow('change places with layer1_m');
  const left = viewPart(files, 'main', 'layouts/main/layer1_m.json').remove().files;
  expect(() => viewPart(left, 'main', LAYER).remove()).toThrow('A layout needs a layer.');
});
