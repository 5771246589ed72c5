import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { editor, editorOf } from '../../../../../e2e/support/arranging.ts';
import { ROOT } from '../../../../../e2e/support/cli.ts';
import { picture } from '../../../../../e2e/support/fixtures.ts';
import { LAYER, stack, text, use } from '../../../../../e2e/support/rlt.ts';
import { loadTheme } from '../../../../../electron/workspace/theme';
import { rlt } from '../../index';

const CARD = 'components/card.json';
const card = (...Items) => ({ [CARD]: { ComponentName: 'Card', ...stack(Items) } });
const english = (Strings) => ({
  'theme_description.json': {
    ThemeId: 'other.theme',
    Name: 'Other',
    Author: 'Tester',
    DefaultLocalizationId: 'en',
  },
  'localizations/en.json': { Id: 'en', Name: 'English', Strings },
});
const problems = (files) =>
  rlt
    .check(files)
    .filter(({ severity }) => severity !== 'hint')
    .map(({ message }) => message);

describe('retyping', () => {
  test('the starter’s title retitles one layout', async () => {
    const { files } = await loadTheme(join(ROOT, 'resources/starters/rlt/chequered'));
    const { ops, at, after } = editor(files, 'race_results');
    const title = ops.textOf(at('Title'));
    expect(title).toMatchObject({ value: 'RACE RESULT', origin: 'the English translation of "RaceResult"' });
    const done = after(title.retype('GRAND PRIX'));
    expect(done.words()).toContain('GRAND PRIX');
    expect(editor(done.files, 'qualifying').picture()).toBe(editor(files, 'qualifying').picture());
  });

  test.each([
    ['the block', text('old'), LAYER, undefined],
    ['an argument', use('Card', { title: 'old' }), LAYER, 'the argument "title"'],
    ['an argument that is handed on', use('Outer', { words: 'old' }), LAYER, 'the argument "words"'],
    ['a variable', use('Card', { title: '{Motto}' }), 'globals/global_vars.json', 'the variable "Motto"'],
  ])('writes to %s, and brackets stay words', async (_, root, file, origin) => {
    const { ops, frames, after } = await editorOf(root, {
      ...card(text('<title>')),
      'components/outer.json': { ComponentName: 'Outer', ...stack([use('Card', { title: '<words>' })]) },
      'globals/global_vars.json': { Motto: 'old' },
    });
    const editable = ops.textOf(frames().at(-1).choice);
    expect([editable.value, editable.origin]).toEqual(['old', origin]);
    const result = editable.retype('[new] {day}');
    expect(result.edits.map((edit) => edit.file)).toEqual([file]);
    expect(after(result).words()).toEqual(['[new] {day}']);
  });

  test('a header changes its own column', async () => {
    const Columns = ['A', 'B'].map((Header) => ({ Header, Template: text('') }));
    const { ops, frames, after } = await editorOf({
      BlockType: 'table',
      TableOptions: { HeaderTemplate: text(), Columns },
    });
    expect(after(ops.textOf(frames().at(-1).choice).retype('C')).words()).toEqual(['A', 'C']);
  });

  test('is not offered for what comes wholly from the data', async () => {
    const { ops, items } = await editorOf(
      stack([text('{Season.Name}  ·  {Event.Position}'), text('Round {Event.Position}')]),
    );
    expect(items.slice(1).map((item) => ops.textOf(item)?.value)).toEqual([
      undefined,
      undefined,
      'Round {Event.Position}',
    ]);
  });
});

test('a new picture or font goes to the argument that gave the old one, or else to the block', async () => {
  const { ops, at, after } = await editorOf(
    use('Card', { logo: 'a.png' }),
    card({ BlockType: 'image', Source: '<logo>', Width: 9, Height: 9 }, text('a')),
  );
  expect(after(ops.setPicture(at('<logo>'), 'images/b.png')).json().BlockRoot.ComponentOptions.Vars).toEqual({
    logo: 'b.png',
  });
  expect(after(ops.setFont([at('a')], 'fonts/Mine.ttf')).valueOf(at('a')).FontName).toBe('Mine');
  expect([ops.setPicture(at('a'), 'images/b.png'), ops.setFont([at('<logo>')], 'fonts/Mine.ttf')]).toEqual([
    undefined,
    undefined,
  ]);
});

describe('components and styles', () => {
  test('a new component leaves its place with the caller, and a taken name is refused', async () => {
    const { ops, at, after } = await editorOf(
      { BlockType: 'canvas', Items: [text('a', { PositionX: 9 })] },
      card(),
    );
    const done = after(ops.makeComponent([at('a')], 'Label'));
    expect(done.json().BlockRoot.Items).toEqual([
      { BlockType: 'component', Component: 'Label', PositionX: 9 },
    ]);
    expect(done.text('components/Label.json')).toBe(
      '{\n  "ComponentName": "Label",\n  "BlockType": "text",\n  "Source": "a"\n}\n',
    );
    expect(() => ops.makeComponent([at('a')], 'card')).toThrow('There is a component "card" already.');
    expect(() => ops.makeComponent([at('a')], '../x')).toThrow('Start the name with a letter');
  });

  test('a new style takes the look, and is based on the old style', async () => {
    const block = text('a', { Style: 'Base', FontSize: 9, Width: 50, TextOptions: { Wrap: true } });
    const { ops, at, after } = await editorOf(block, { 'styles/base.json': { StyleName: 'Base' } });
    const done = after(ops.makeStyle(at('a'), 'Small'));
    expect(done.json().BlockRoot).toEqual(text('a', { Style: 'Small', Width: 50 }));
    expect(done.json('styles/Small.json')).toEqual({
      StyleName: 'Small',
      StyleBasedOn: 'Base',
      FontSize: 9,
      TextOptions: { Wrap: true },
    });
  });

  test('an exposed value is handed to every caller', async () => {
    const other = 'layouts/other/layer1.json';
    const { ops, at, after } = await editorOf(use('Card'), {
      ...card(text('a')),
      [other]: { BlockRoot: use('/card', { b: 1 }) },
    });
    expect(ops.exposable(at('a'))).toEqual([{ key: 'Source', label: 'Text' }]);
    const done = after(ops.expose(at('a'), 'Source', 'title'));
    expect(done.words()).toEqual(['a']);
    expect(done.json(other).BlockRoot.ComponentOptions.Vars).toEqual({ b: 1, title: 'a' });
    expect(() => ops.expose(at('a'), 'Source', 'b')).toThrow('an argument "b" already');
  });

  test('a detached component still reads the arguments of the one around it', async () => {
    const { ops, at, after, picture } = await editorOf(use('Outer', { who: '{Season}' }), {
      ...card(text('<{of.Name}>')),
      'components/outer.json': {
        ComponentName: 'Outer',
        ...stack([use('Card', { of: '<who>' }, { MarginTop: 4 })]),
      },
    });
    const done = after(ops.detach(at('Card')));
    expect(done.valueOf(done.selection[0])).toEqual(stack([text('<{who.Name}>')], { MarginTop: 4 }));
    expect(done.picture()).toBe(picture());
  });

  test('changing only this use copies each shared component on the way down', async () => {
    const { ops, at, after } = await editorOf(stack([use('Outer'), use('Outer')]), {
      ...card(text('a')),
      'components/outer.json': { ComponentName: 'Outer', ...stack([use('Card')]) },
    });
    const sharing = ops.sharingOf(at('a'));
    expect(sharing).toMatchObject({ component: 'Card', views: ['main'], usesHere: 2 });
    const own = after(sharing.changeOnlyThis());
    expect(own.ops.sharingOf(own.selection[0])).toBeUndefined();
    expect(own.after(own.ops.textOf(own.selection[0]).retype('b')).words()).toEqual(['b', 'a']);
  });
});

describe('pasting', () => {
  const source = () =>
    editorOf(stack([use('Card', { title: '[Hello]' })]), {
      ...english({ Hello: 'Good day', Unused: 'No' }),
      ...card(text('<title>', { Style: 'Big' }), {
        BlockType: 'image',
        Source: 'logo.png',
        RenderIf: '{ShowLogo}',
      }),
      'styles/big.json': { StyleName: 'Big', FontName: '{Face}', Foreground: '{Accent}' },
      'globals/global_vars.json': { Accent: '#FF0000', Face: 'Mine', Unused: 1 },
      'globals/public_properties.json': {
        Properties: [{ Name: 'ShowLogo', PublicName: 'Logo', Type: 'Bool', DefaultValue: true }],
      },
      'images/logo.png': picture(4, 4),
      'images/unused.png': picture(1, 1),
      'fonts/Mine.ttf': readFileSync(
        join(ROOT, 'resources/starters/rlt/chequered/fonts/BarlowCondensed-Medium.ttf'),
      ),
    });
  const pasted = (from, into) =>
    into.after(
      into.ops.paste(structuredClone(from.ops.copy([from.at('Card')])), into.ops.destinationFor(undefined)),
    );

  test('into a bare theme brings all that the block needs, and nothing else', async () => {
    const [from, into] = [await source(), await editorOf(stack([]))];
    const done = pasted(from, into);
    expect(done.picture()).toBe(from.picture());
    expect(problems(done.files)).toEqual([]);
    expect([...done.files.keys()].filter((path) => !into.files.has(path)).sort()).toEqual([
      'components/Card.json',
      'fonts/Mine.ttf',
      'globals/global_vars.json',
      'globals/public_properties.json',
      'images/logo.png',
      'styles/Big.json',
    ]);
    expect(done.json('globals/global_vars.json')).toEqual({ Accent: '#FF0000', Face: 'Mine' });
  });

  test('overwrites nothing of the receiving theme’s, and a second time adds no more files', async () => {
    const own = {
      ...card(text('theirs')),
      'localizations/en.json': english({ Bye: 'Bye' })['localizations/en.json'],
      'globals/global_vars.json': { Accent: '#00FF00' },
      'images/logo.png': picture(8, 2),
    };
    const [from, into] = [await source(), await editorOf(stack([]), own)];
    const done = pasted(from, into);
    for (const path of [CARD, 'images/logo.png']) expect(done.files.get(path)).toBe(into.files.get(path));
    expect(done.valueOf(done.selection[0]).Component).toBe('Card2');
    expect(done.json('components/Card2.json').Items[1].Source).toBe('logo-2.png');
    expect(done.json('globals/global_vars.json').Accent).toBe('#00FF00');
    expect(done.json('localizations/en.json').Strings).toEqual({ Bye: 'Bye', Hello: 'Good day' });
    expect(pasted(from, done).files.size).toBe(done.files.size);
  });

  test('into a smaller canvas brings the block into view', async () => {
    const small = { BlockType: 'canvas', Name: 'small', Width: 200, Height: 200, Items: [] };
    const { ops, at, after } = await editorOf({
      BlockType: 'canvas',
      Items: [text('a', { PositionX: 900, PositionY: 50 }), small],
    });
    const done = after(ops.paste(ops.copy([at('a')]), ops.destinationFor(at('small'))));
    expect(done.valueOf(done.selection[0])).toMatchObject({ PositionX: 24, PositionY: 50 });
  });

  test('into its own theme changes only the layer, and another format’s clipping is refused', async () => {
    const { ops, at } = await source();
    const [clipping, to] = [ops.copy([at('Card')]), ops.destinationFor(undefined)];
    expect(ops.paste(clipping, to)).toMatchObject({ edits: [{ file: LAYER }], copies: [] });
    expect(() => ops.paste({ ...clipping, format: 'other' }, to)).toThrow('not a block of a league graphic');
  });
});
