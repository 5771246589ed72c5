import { describe, expect, test } from 'vitest';
import {
  constant,
  entry,
  filesOf,
  resolved,
  SMALL,
  when,
  withScreen,
} from '../../../e2e/support/brookesia.ts';

const styleOf = (style, data = {}, screen = undefined) =>
  resolved(filesOf({ 'light.json': entry({ assets: [constant(data)], styles: { 'a.b': style } }) }), screen)
    .styles['a.b'];

describe('a theme', () => {
  test('merges its assets, then every variant that matches, and skips a path that it has loaded', () => {
    const files = filesOf({
      'light.json': entry({
        assets: ['a.json', 'sub/../b.json', './a.json'],
        variants: [
          when(SMALL, constant({ size: { x: 3 } })),
          when('${constant.size.x} == 3', constant({ size: { y: 4 } })),
          { assets: [constant({ list: [3] })] },
        ],
      }),
      'a.json': constant({ size: { x: 1, y: 1 }, list: [1, 2] }),
      'b.json': constant({ size: { x: 2 } }),
    });
    expect(resolved(files).constants).toEqual({ 'size.x': 2, 'size.y': 1, list: [3] });
    expect(resolved(files, '320x240')).toMatchObject({
      constants: { 'size.x': 3, 'size.y': 4 },
      variants: ['variant 1', 'variant 2', 'variant 3'],
    });
  });

  test('merges styles from assets field by field, and replaces them whole from the entry', () => {
    const assets = [
      constant({ styles: { label: { radius: 1, padding: 2 }, button: { radius: 1 } } }),
      constant({ styles: { label: { radius: 3 } } }),
    ];
    expect(
      resolved(filesOf({ 'light.json': entry({ assets, styles: { button: { margin: 4 } } }) })).styles,
    ).toEqual({
      label: { style: { radius: 3, padding: 2 } },
      button: { style: { margin: 4 } },
    });
  });

  test('flattens its colours, and takes __proto__ as a name like any other', () => {
    const text =
      '{"type":"theme","id":"t","assets":[{"type":"constant","data":{"colors":{"a.b":"#111111","a":{"b":"#AaBbCc"},"__proto__":""}}}]}';
    expect(Object.entries(resolved(filesOf({ 'light.json': text })).colors)).toEqual([
      ['a.b', '#AaBbCc'],
      ['__proto__', ''],
    ]);
  });

  test.each([
    [
      { radius: ' 8 dp', padding: '1e1dp', margin: '0x10dp', lineWidth: 3 },
      { radius: 16, padding: 20, margin: 32, lineWidth: 3 },
    ],
    [
      { Radius: 1, radius: 2, BgColor: '#111111', bgColor: '#222222', bg_color: '#333333' },
      { radius: 2, bgColor: '#333333' },
    ],
    [
      { radius: '${env.widthDp}', padding: '${env.heightPx}', margin: '${expr(${constant.gap} / 4)}' },
      { radius: 800, padding: 480, margin: 3 },
    ],
    [
      { textAlign: 'Center', font: '${font.mono}', clipCorner: true },
      { textAlign: 'center', font: 'mono', clipCorner: true },
    ],
    [
      { bgColor: '${constant.colors.ink}', textColor: '${constant.alias}' },
      { bgColor: '#010203', textColor: '${color.ink}' },
    ],
    [{ style: { radius: 1 } }, {}],
  ])('reads %j', (style, fields) => {
    expect(
      styleOf(style, { gap: '6dp', colors: { ink: '#010203' }, alias: '${color.ink}' }, '800x480@2'),
    ).toEqual({ style: fields });
  });

  test('takes states from a constant, and a part either flat or wrapped', () => {
    const style = {
      stateStyles: '${constant.states}',
      partStyles: {
        knob: { radius: 1, stateStyles: { pressed: { radius: 2 } } },
        indicator: { radius: 9, style: { padding: 3 } },
      },
    };
    expect(styleOf(style, { states: { user4: { opacity: 7 } } })).toEqual({
      style: {},
      stateStyles: { user4: { opacity: 7 } },
      partStyles: {
        knob: { style: { radius: 1 }, stateStyles: { pressed: { radius: 2 } } },
        indicator: { style: { padding: 3 } },
      },
    });
  });

  test('fails only on the screens that load its fault', () => {
    const files = filesOf({ 'light.json': entry({ variants: [when(SMALL, 'gone.json')] }) });
    expect(resolved(files).id).toBe('light');
    expect(() => resolved(files, '320x240')).toThrow('1 error');
  });
});

describe('a document', () => {
  const finalOf = (files, screen) => resolved(files, screen, { reference: 'app/root.json' });

  test('cascades all, the type, each named style and the node, then looks its colours up', () => {
    const theme = entry({
      assets: [constant({ colors: { ink: '#010203' } })],
      styles: {
        all: {
          radius: 1,
          padding: 1,
          margin: 1,
          lineWidth: 1,
          bgColor: '#FFFFFF',
          textColor: '${color.ink}',
        },
        button: { radius: 2, padding: 2, margin: 2, stateStyles: { pressed: { radius: 5, padding: 5 } } },
        'x.one': { radius: 3, padding: 3, bgColor: '' },
        'x.both': { borderWidth: 9 },
      },
    });
    const local = {
      type: 'styleSet',
      styles: { 'x.both': { shadowWidth: 7, stateStyles: { pressed: { radius: 6 } } } },
    };
    const button = {
      type: 'button',
      id: 'ok',
      styleRefs: ['x.one', 'x.nope', 'x.both'],
      style: { radius: 4, borderColor: '${color.nope}' },
    };
    expect(finalOf(withScreen({ children: [button] }, [local], theme)).finalStyles['/main/ok']).toMatchObject(
      {
        style: {
          radius: 4,
          padding: 3,
          margin: 2,
          lineWidth: 1,
          bgColor: '',
          textColor: '#010203',
          borderColor: '${color.nope}',
          borderWidth: 0,
          shadowWidth: 7,
          fontSize: 16,
        },
        stateStyles: { pressed: { radius: 6, padding: 5 } },
      },
    );
  });

  test('freezes a derived constant, and cannot read the theme’s', () => {
    const root = {
      assets: [
        constant({ gap: '4dp' }),
        constant({ twice: '${expr(${constant.gap} * 2)}' }),
        { type: 'viewScreen', id: 'main' },
      ],
      variants: [when(SMALL, constant({ gap: '1dp' }))],
    };
    expect(
      finalOf(filesOf({ 'light.json': entry(), 'app/root.json': root }), '320x240').documentConstants,
    ).toEqual({ gap: '1dp', twice: '8dp' });
    expect(() =>
      finalOf(
        withScreen({ style: { radius: '${constant.gap}' } }, [], entry({ assets: [constant({ gap: 1 })] })),
      ),
    ).toThrow('1 error');
  });

  test('copies a template with its slots, overrides and interactions, even into itself through a slot', () => {
    const card = {
      type: 'viewTemplate',
      id: 'card',
      node: {
        type: 'container',
        style: { radius: 1, padding: 1 },
        interactionRefs: ['a', 'b'],
        children: [{ type: 'slot', id: 'body', children: [{ type: 'label', id: 'default' }] }],
      },
    };
    const pressed = (id, style) => ({ type: 'interactionTemplate', id, stateStyles: { pressed: style } });
    const ref = (id, more) => ({ type: 'templateRef', id, templateId: 'card', ...more });
    const outer = ref('outer', {
      slots: { body: [ref('inner', { overrides: { default: { style: { margin: 5 } } } })] },
      overrides: { '.': { style: { radius: 2 } } },
    });
    const { finalStyles } = finalOf(
      withScreen({ children: [outer] }, [
        card,
        pressed('a', { radius: 7, margin: 7 }),
        pressed('b', { radius: 8 }),
      ]),
    );
    expect(Object.keys(finalStyles)).toEqual([
      '/main',
      '/main/outer',
      '/main/outer/inner',
      '/main/outer/inner/default',
    ]);
    expect(finalStyles['/main/outer']).toMatchObject({
      style: { radius: 2, padding: 1 },
      stateStyles: { pressed: { radius: 8, margin: 7 } },
    });
    expect(finalStyles['/main/outer/inner/default'].style.margin).toBe(5);
  });
});
