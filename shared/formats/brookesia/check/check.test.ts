import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  constant,
  edited,
  entry,
  filesOf,
  problems,
  sceneOf,
  SMALL,
  when,
  withScreen,
} from '../../../../e2e/support/brookesia.ts';
import { brookesia } from '..';
import { design } from '../design';
import { FIELD_NAMES } from '../language/fields';

const brief = (files) =>
  problems(files).map(({ severity, code, file, pointer }) => `${severity} ${code} ${file}#${pointer}`);
const styled = (style, data = {}) => entry({ assets: [constant(data)], styles: { label: style } });
const colored = (colors) => entry({ assets: [constant({ colors })] });
const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)]);
const STYLE = '/styles/label';
const DATA = '/assets/0/data';

test.each([
  ['root-not-object', '', []],
  ['json-syntax', '', ' '],
  ['json-syntax', `/extra${'/0'.repeat(31)}`, entry({ extra: nested(32) })],
  ['theme-type', '/type', entry({ type: 'Theme' })],
  ['theme-id', '', { type: 'theme' }],
  ['theme-id', '/id', entry({ id: 7 })],
  ['colors-at-top', '/colors', entry({ colors: null })],
  ['assets-shape', '/assets', entry({ assets: 'a.json' })],
  ['assets-shape', '/assets/0', entry({ assets: [7] })],
  ['file-read', '/assets/0', entry({ assets: ['gone.json'] })],
  ['asset-type', '/assets/0/type', entry({ assets: [{ type: 'styleSet' }] })],
  ['asset-data', '/assets/0', entry({ assets: [{ type: 'constant' }] })],
  ['variants-shape', '/variants/0', entry({ variants: ['small'] })],
  ['when-form', '/variants/0/when', entry({ variants: [{ when: true }] })],
  ['when-not-boolean', '/variants/0/when', entry({ variants: [when('2dp')] })],
  ['expr-unit-mismatch', '/variants/0/when', entry({ variants: [when('${env.widthDp} < 400')] })],
  ['color-key', `${DATA}/colors/`, colored({ '': '#000000' })],
  ['color-type', `${DATA}/colors/a`, colored({ a: 0 })],
  ['color-reference', `${DATA}/colors/a`, colored({ a: '${color.b}' })],
  ['color-literal', `${DATA}/colors/a`, colored({ a: '#00000080' })],
  ['styles-shape', '/styles', entry({ styles: [] })],
  ['style-key', '/styles/card', entry({ styles: { card: {} } })],
  ['style-not-object', STYLE, styled(null)],
  ['ref-no-namespace', `${STYLE}/radius`, styled({ radius: '${gap}' })],
  ['ref-form', `${STYLE}/radius`, styled({ radius: '${constant.}' })],
  ['ref-namespace', `${STYLE}/bgColor`, styled({ bgColor: '${colour.a}' })],
  ['ref-misplaced', `${STYLE}/radius`, styled({ radius: '${color.a}' })],
  ['ref-constant-missing', `${STYLE}/radius`, styled({ radius: '${constant.list.0}' }, { list: [1] })],
  ['ref-env-missing', `${STYLE}/radius`, styled({ radius: '${env.width}' })],
  ['string-type', `${STYLE}/bgColor`, styled({ bgColor: 0 })],
  ['length-type', `${STYLE}/radius`, '{"type":"theme","id":"light","styles":{"label":{"radius":8.0}}}'],
  [
    'length-unit',
    `${DATA}/gap`,
    styled({ radius: '${constant.gap}', padding: '${constant.gap}' }, { gap: '8px' }),
  ],
  ['length-unit', `${STYLE}/fontSize`, styled({ fontSize: '${constant.gap}' }, { gap: '8dp' })],
  ['length-number', `${STYLE}/radius`, styled({ radius: '1e99dp' })],
  ['integer-type', `${STYLE}/opacity`, styled({ opacity: 0.5 })],
  ['boolean-type', `${STYLE}/arcRounded`, styled({ arcRounded: 1 })],
  ['text-align', `${STYLE}/textAlign`, styled({ textAlign: 'middle' })],
  ['font-form', `${STYLE}/font`, styled({ font: 'default' })],
  [
    'font-in-state',
    `${STYLE}/stateStyles/pressed/fontSize`,
    styled({ stateStyles: { pressed: { fontSize: 9 } } }),
  ],
  ['state-shape', `${STYLE}/stateStyles`, styled({ stateStyles: [] })],
  ['state-name', `${STYLE}/stateStyles/default`, styled({ stateStyles: { default: {} } })],
  ['part-shape', `${STYLE}/partStyles/knob/style`, styled({ partStyles: { knob: { style: 1 } } })],
  ['part-name', `${STYLE}/partStyles/thumb`, styled({ partStyles: { thumb: {} } })],
])('the firmware’s %s is an error at "%s"', (code, pointer, theme) => {
  expect(brief(filesOf({ 'light.json': theme }))).toEqual([`error firmware/${code} light.json#${pointer}`]);
});

test.each([
  ['color/unknown', `${STYLE}/bgColor`, styled({ bgColor: '${color.nope}' })],
  ['style/color', `${STYLE}/bgColor`, styled({ bgColor: 'red' })],
  ['style/range', `${STYLE}/opacity`, styled({ opacity: 256 })],
  ['style/range', `${STYLE}/radius`, styled({ radius: '-2dp' })],
  ['style/choice', `${STYLE}/bgGradientDirection`, styled({ bgGradientDirection: 'Vertical' })],
  [
    'style/dead-reference',
    `${DATA}/way`,
    styled({ bgGradientDirection: '${constant.way}' }, { way: '${color.a}' }),
  ],
  [
    'style/dead-reference',
    `${DATA}/a`,
    styled({ bgColor: '${constant.a}' }, { a: '${constant.b}', b: '#000000' }),
  ],
  ['style/length-junk', `${STYLE}/radius`, styled({ radius: '8,5dp' })],
  ['style/ignored', `${STYLE}/bgColour`, styled({ bgColour: '' })],
  [
    'style/ignored',
    `${STYLE}/partStyles/knob/radius`,
    styled({ partStyles: { knob: { radius: 1, style: {} } } }),
  ],
  ['style/replaces-asset', STYLE, styled({}, { styles: { label: { radius: 1 } } })],
  ['style/app-specific', '/styles/shell.bar', entry({ styles: { 'shell.bar': {} } })],
  ['font/unknown', `${STYLE}/font`, styled({ font: '${font.mono}' })],
  ['variant/unmatched', '/variants/0/when', entry({ variants: [when('${env.widthDp} > 2000dp')] })],
  ['variant/ignored', '/variants/0/styles', entry({ variants: [{ styles: {} }] })],
  ['theme/ignored', '/varients', entry({ varients: [] })],
  ['json/comment', '', '{"type":"theme", /* why */ "id":"light"}'],
])('what it swallows is the warning %s at "%s"', (code, pointer, theme) => {
  expect(brief(filesOf({ 'light.json': theme }))).toEqual([`warning ${code} light.json#${pointer}`]);
});

test('every variant is checked at once, and each fault names its boards', () => {
  const files = filesOf({
    'light.json': entry({
      assets: ['base.json', 'base.json'],
      variants: [
        when('${env.widthDp} == 800dp', 'gone.json'),
        when(SMALL, 'small.json'),
        when('${env.widthDp} < 9dp', 'watch.json'),
        when('${env.language} == "de"', 'de.json'),
      ],
    }),
    'base.json': constant({ gap: '8dp', styles: { label: { radius: '${constant.gap}' } } }),
    'small.json': constant({ gap: '4px' }),
    'watch.json': '{ "type": ',
    'de.json': constant({ colors: { a: 'blau' } }),
  });
  expect(brief(files).sort()).toEqual([
    'error firmware/color-literal de.json#/data/colors/a',
    'error firmware/file-read light.json#/variants/0/assets/0',
    'error firmware/length-unit small.json#/data/gap',
    'warning asset/repeated light.json#/assets/1',
    'warning json/syntax watch.json#/type',
    'warning variant/unmatched light.json#/variants/2/when',
  ]);
  expect(problems(files).find(({ file }) => file === 'small.json')).toMatchObject({
    line: 4,
    message: expect.stringContaining('on 360×360, 320×240 and 284×240.'),
  });
  expect([
    sceneOf(files, 'overview', '800x480').refusal,
    sceneOf(files, 'overview', '480x480').refusal,
  ]).toEqual([expect.stringContaining('gone.json'), undefined]);
});

test('a missing fragment is not buried under the names that it took with it', () => {
  const styles = Object.fromEntries(
    [...'abcdefgh'].map((name) => [`x.${name}`, { radius: '${constant.gap}' }]),
  );
  expect(brief(filesOf({ 'light.json': entry({ assets: ['gone.json'], styles }) }))).toEqual([
    'error firmware/file-read light.json#/assets/0',
  ]);
});

test.each(['../other/a.json', 'sub/../../a.json', '/etc/a.json', 'C:/a.json'])(
  '%s is refused, though an app’s file lies there',
  (path) => {
    const files = filesOf({
      'light.json': entry({ assets: [path] }),
      '../other/a.json': constant({}),
      '../a.json': constant({}),
    });
    expect(brief(files)).toEqual(['error asset/outside light.json#/assets/0']);
    expect(brookesia.bundle(files).entries.map((each) => each.path)).toEqual(['light.json']);
  },
);

test('what one entry has and the other lacks is named in the other, and one entry can be checked alone', () => {
  const files = filesOf({
    'light.json': entry({
      assets: [constant({ colors: { text: { a: '#000000', b: '#111111', c: '#222222' } } })],
    }),
    'dark.json': entry({ id: 'dark', assets: ['color.json'] }),
    'color.json': constant({ colors: { text: { a: '#FFFFFF' } } }),
  });
  expect(brief(files)).toEqual(
    ['b', 'c'].map((name) => `warning theme/parity color.json#/data/colors/text/${name}`),
  );
  expect(brookesia.check(files, { entry: 'light.json' }).map(({ code }) => code)).toEqual(['stock/names']);
});

test.each([
  styled({ radius: '8px' }),
  styled({ radius: '${constant.gapp}' }, { gap: 1 }),
  styled({ bgColor: '${color.inck}' }, { colors: { ink: '' } }),
  styled({ bgColour: '' }),
  styled({ opacity: 300 }),
  styled({ font: 'default' }),
  colored({ a: '#fff' }),
  entry({ styles: { buton: {} } }),
  entry({ variants: [{ when: SMALL }] }),
  entry({ assets: ['Colour.json'] }),
])('the fix for %j clears it', (theme) => {
  const files = filesOf({ 'light.json': theme, 'colour.json': constant({}) });
  const [{ file, fixes }] = problems(files);
  expect(problems(edited(files, [{ file, changes: fixes[0].changes }]))).toEqual([]);
});

const loop = {
  type: 'viewTemplate',
  id: 'loop',
  node: {
    type: 'container',
    children: ['a', 'b'].map((id) => ({ type: 'templateRef', id, templateId: 'loop' })),
  },
};

test.each([
  ['error firmware/style-key', {}, [{ type: 'styleSet', styles: { label: {} } }]],
  ['error firmware/asset-type', {}, [{ type: 'fontSet' }]],
  ['error firmware/asset-id', {}, [{ type: 'viewScreen', id: 'main' }]],
  ['error firmware/flow-screen', {}, [{ type: 'screenFlow', id: 'f', screens: ['main'], initial: 'other' }]],
  ['error firmware/template-cycle', {}, [loop]],
  [
    'error firmware/template-missing',
    { children: [{ type: 'templateRef', id: 'a', templateId: 'nope' }] },
    [],
  ],
  ['error firmware/node-type', { children: [{ type: 'lable', id: 'a' }] }, []],
  ['error firmware/node-id', { children: [{ type: 'label', id: 'a.b' }] }, []],
  ['error firmware/node-props', { labelProps: {} }, []],
  ['error firmware/node-enum', { layout: { type: 'FLEX' } }, []],
  ['error firmware/style-range', { style: { opacity: 999 } }, []],
  ['warning style/unknown', { styleRefs: ['app.nope'] }, []],
])('a document gets %s', (found, screen, assets) => {
  expect([
    ...new Set(problems(withScreen(screen, assets)).map(({ severity, code }) => `${severity} ${code}`)),
  ]).toEqual([found]);
});

test('no JSON in a style, a constant or a node crashes the check, the picture or the controls', () => {
  const word = fc.constantFrom(
    ...FIELD_NAMES,
    'stateStyles',
    'partStyles',
    'knob',
    'pressed',
    'colors',
    'styles',
    'label',
    'layout',
    'placement',
    'children',
    'width',
    'type',
    'gridColumn',
  );
  const leaf = fc.oneof(
    fc.constantFrom(
      '8dp',
      '-9dp',
      '1e9sp',
      '#123456',
      '${constant.styles}',
      '${color.x}',
      'grid',
      'flex',
      'match',
      'arc',
      'keyboard',
      null,
      true,
    ),
    fc.integer(),
  );
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('json'), { maxLength: 2 }),
      fc.dictionary(word, tie('json'), { maxKeys: 4 }),
    ),
  }));
  const object = fc.dictionary(word, json, { maxKeys: 5 });
  fc.assert(
    fc.property(object, object, object, (data, style, node) => {
      const files = withScreen(
        { children: [{ type: 'slider', id: 'a', ...node }] },
        [],
        entry({ assets: [constant(data)], styles: { all: style } }),
      );
      for (const { line } of brookesia.check(files)) expect(line).toBeGreaterThan(0);
      for (const view of ['main', 'controls']) expect(sceneOf(files, view).width).toBe(400);
      expect(design.controls(files)).toHaveLength(4);
    }),
    { numRuns: 60 },
  );
});

test.each([
  ['${env.widthDp} == 777dp', { screens: ['800x480', '777x400'] }],
  ['${env.widthDp} == 777dp', { screen: '777x400' }],
  ['${env.fontScale} > 1.5', { fontScale: 2 }],
])('a fault that needs %s is an error under the viewing %j', (condition, viewing) => {
  const files = filesOf({ 'light.json': entry({ variants: [when(condition, 'gone.json')] }) });
  const errors = (seen) => brookesia.check(files, seen).filter(({ severity }) => severity === 'error');
  expect(errors({})).toEqual([]);
  expect(errors(structuredClone(viewing))).toHaveLength(1);
});
