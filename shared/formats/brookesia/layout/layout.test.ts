import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  constant,
  drawn,
  edited,
  entry,
  filesOf,
  sceneOf,
  SMALL,
  when,
  withScreen,
} from '../../../../e2e/support/brookesia.ts';
import { sourcesAt } from '../../../scene/hit-test';
import { leavesOf } from '../../../scene/scene';
import { BOARDS } from '../boards';
import { design } from '../design';

let lastId = 0;
const node = (type, placement, more = {}) => ({ type, id: `n${++lastId}`, placement, ...more });
const box = (placement, { style, ...more } = {}) =>
  node('container', placement, { style: { bgColor: '#FF0000', ...style }, ...more });
const square = (more) => box({ width: 40, height: 20, ...more });
const label = (text, placement = {}, more = {}) =>
  node('label', placement, { labelProps: { text }, style: { fontSize: 10 }, ...more });
const boxes = (screen, assets, viewing) =>
  drawn(withScreen(screen, assets), viewing).map(({ box: { x, y, width, height } }) => [x, y, width, height]);
const row = (more) => ({ type: 'flex', flexFlow: 'row', ...more });

describe('on a screen of 400 by 300', () => {
  test.each([
    [
      'absolute ignores align',
      { children: [square({ x: 5, y: '10%', align: 'center' })] },
      [[5, 30, 40, 20]],
    ],
    [
      'relative anchors, then offsets',
      { children: [square({ mode: 'relative', align: 'bottomRight', x: -5 })] },
      [[355, 280, 40, 20]],
    ],
    [
      'a target may come later',
      {
        children: [
          square({ mode: 'relative', align: 'outBottomMid', relativeTo: '${view.big}' }),
          box({ x: 100, y: 50, width: 80, height: 10 }, { id: 'big' }),
        ],
      },
      [
        [120, 60, 40, 20],
        [100, 50, 80, 10],
      ],
    ],
    [
      'padding and border lie inside, and a side beats the shorthand',
      {
        style: { paddingLeft: 1, padding: 10, borderWidth: 2 },
        children: [box({ width: 'match', height: '50%' })],
      },
      [[3, 12, 385, 138]],
    ],
    [
      'a ratio fits inside',
      { children: [box({ width: 'match', height: 90, aspectRatio: '16:9' })] },
      [[0, 0, 160, 90]],
    ],
    [
      'flex runs down, skips the hidden, and ignores x',
      {
        layout: { type: 'flex', gap: 5 },
        children: [square({ x: 99 }), box({}, { commonProps: { hidden: true } }), square()],
      },
      [
        [0, 0, 40, 20],
        [0, 25, 40, 20],
      ],
    ],
    [
      'flex spaces and centres',
      {
        layout: row({ mainAlign: 'spaceBetween', crossAlign: 'center' }),
        children: [square(), square({ height: 40 })],
      },
      [
        [0, 140, 40, 20],
        [360, 130, 40, 40],
      ],
    ],
    [
      'growth shares what is free',
      { layout: row({ gap: 10 }), children: [square(), square({ flexGrow: 1 }), square({ flexGrow: 3 })] },
      [
        [0, 0, 40, 20],
        [50, 0, 85, 20],
        [145, 0, 255, 20],
      ],
    ],
    [
      'a row wraps, with margins',
      {
        layout: row({ flexFlow: 'rowWrap' }),
        children: [box({ width: 350, height: 10 }, { style: { margin: 6 } }), square()],
      },
      [
        [6, 6, 350, 10],
        [0, 22, 40, 20],
      ],
    ],
    [
      'a grid takes percentages as shares',
      {
        layout: {
          type: 'grid',
          gap: 10,
          gridTemplateColumns: ['wrap', '10%', '30%'],
          gridTemplateRows: [50, 'match'],
        },
        children: [
          square(),
          square({ gridColumn: 1, alignSelf: 'stretch' }),
          square({ gridColumn: 1, gridColumnSpan: 2, gridRow: 1, alignSelf: 'end' }),
        ],
      },
      [
        [0, 0, 40, 20],
        [50, 0, 85, 50],
        [360, 280, 40, 20],
      ],
    ],
    [
      'text wraps at a set width, and its parent around it',
      { children: [box({}, { style: { padding: 4 }, children: [label('one two three', { width: 40 })] })] },
      [
        [0, 0, 48, 32],
        [4, 4, 35, 12],
        [4, 16, 25, 12],
      ],
    ],
  ])('%s', (_, screen, expected) => {
    expect(boxes(screen)).toEqual(expected);
  });

  test('an absent image keeps its declared ratio, and gets a placeholder that is not audited', () => {
    const images = { type: 'imageSet', images: [{ id: 'logo', src: 'logo.jpg', width: 60, height: 30 }] };
    const image = node(
      'image',
      { width: 100 },
      { imageProps: { src: '${image.logo}' }, style: { bgColor: '#000000' } },
    );
    expect(drawn(withScreen({ children: [image] }, [images]))).toMatchObject([
      { box: { width: 100, height: 50 } },
      { kind: 'icon', ink: { isExempt: true } },
    ]);
  });

  test('a slider fills to its value under a padded knob', () => {
    const partStyles = { indicator: { bgColor: '#00FF00' }, knob: { bgColor: '#0000FF', padding: 2 } };
    const slider = node(
      'slider',
      { x: 10, y: 10, width: 200, height: 10 },
      { rangeProps: { min: 10, max: 30, value: 15 }, partStyles },
    );
    expect(boxes({ children: [slider] })).toEqual([
      [10, 10, 50, 10],
      [53, 8, 14, 14],
    ]);
  });

  test('the strongest state wins, and an empty colour in one lets the base through', () => {
    const stateStyles = { disabled: { bgColor: '', radius: 9 }, checked: { bgColor: '#0000FF', radius: 1 } };
    const toggle = node(
      'switch',
      {},
      {
        toggleProps: { checked: true },
        commonProps: { disabled: true },
        style: { bgColor: '#FF0000' },
        stateStyles,
      },
    );
    expect(drawn(withScreen({ children: [toggle] }))).toMatchObject([
      { fill: { color: { blue: 255 } }, radius: { size: 9 } },
    ]);
  });

  test('what overflows is scrolled to by the switch', () => {
    const screen = { children: [square({ y: 580 })] };
    expect(boxes(screen, [], { options: { scroll: 100 } })[0]).toEqual([0, 280, 40, 20]);
  });

  test('samples fill a list from the template of its name, unless they are switched off', () => {
    const template = {
      type: 'viewTemplate',
      id: 'song_item',
      node: { type: 'container', children: [label('', {}, { id: 'title' })] },
    };
    const files = withScreen(
      { children: [node('container', {}, { id: 'songs', layout: { type: 'flex' } })] },
      [template],
    );
    expect(drawn(files).map(({ text }) => text)).toEqual(['Aurora', 'Breeze', 'Comet']);
    expect(drawn(files, { options: { bare: true } })).toEqual([]);
  });

  test('a screen is drawn with the first screens of the other flows', () => {
    const screen = (id) => ({ type: 'viewScreen', id, children: [label(id)] });
    const flow = (id, ...screens) => ({ type: 'screenFlow', id, screens, initial: screens[0] });
    const files = withScreen(screen('main'), [
      screen('home'),
      screen('bar'),
      flow('pages', 'home', 'main'),
      flow('top', 'bar'),
    ]);
    expect(drawn(files).map(({ text }) => text)).toEqual(['main', 'bar']);
  });

  test('a click leads to the colour, then the style, then the node', () => {
    const theme = entry({
      assets: [constant({ colors: { ink: '#102030' } })],
      styles: { screen: { bgColor: '${color.ink}' } },
    });
    const places = sourcesAt(sceneOf(withScreen({}, [], theme), 'main'), { x: 200, y: 150 }).map(
      ({ file, pointer }) => file + pointer,
    );
    expect(places).toEqual([
      'light.json/assets/0/data/colors/ink',
      'light.json/styles/screen/bgColor',
      'app/root.json/assets/0',
    ]);
  });
});

describe('the gallery', () => {
  const styles = { 'x.badge': { bgColor: '${color.brand}', stateStyles: { user2: { radius: 3 } } } };
  const files = filesOf({
    'light.json': entry({
      assets: [constant({ colors: { brand: '#123456' } })],
      styles,
      variants: [when(SMALL, 'size/small.json')],
    }),
    'size/small.json': constant({}),
  });
  const texts = (view) => leavesOf(sceneOf(files, view, '1024x1024').nodes).map(({ text }) => text);

  test('shows the theme’s own styles, states and colours, and says which controls it leaves plain', () => {
    expect(texts('styles')).toContain('x.badge');
    expect(texts('states')).toEqual(expect.arrayContaining(['x.badge', 'user2', 'pressed']));
    expect(texts('colors')).toContain('brand');
    expect(texts('controls')).toEqual(expect.arrayContaining(['arc · no style', 'keyboard']));
  });

  test('says which variants matched, and masks a round board', () => {
    expect(sceneOf(files, 'overview', '800x480').note).toBe('no variant');
    expect(sceneOf(files, 'overview', '360x360')).toMatchObject({
      note: 'small',
      isTransparent: true,
      nodes: [{ kind: 'clip' }],
    });
  });

  test('keeps the last good text of a half-typed file', () => {
    const broken = edited(files, [{ file: 'light.json', text: '{ "type": "theme", ' }]);
    expect(design.preview(files).next(broken).stale).toContain('light.json');
  });
});

test('after any run of edits, what is kept from before draws the same as a fresh start', () => {
  const contents = ([ink, gap, radius, extra]) => ({
    'light.json': entry({ assets: ['colors.json', 'sizes.json', 'styles.json'] }),
    'colors.json': constant({ colors: { ink, ...(extra && { primary: { fill: '#00FF00' } }) } }),
    'sizes.json': constant({ gap }),
    'styles.json': constant({
      styles: {
        all: { textColor: '${color.ink}', fontSize: '${constant.gap}' },
        'app.card': { bgColor: '${color.ink}', radius },
      },
    }),
  });
  const state = fc.tuple(
    fc.constantFrom('#000000', '#FFFFFF', ''),
    fc.constantFrom(10, 20),
    fc.constantFrom(0, 9),
    fc.boolean(),
  );
  fc.assert(
    fc.property(fc.array(state, { minLength: 2, maxLength: 4 }), (states) => {
      let kept = new Map();
      for (const fresh of states.map((each) => filesOf(contents(each)))) {
        kept = new Map(
          [...fresh].map(([path, file]) => [
            path,
            kept.get(path)?.text === file.text ? kept.get(path) : { ...file },
          ]),
        );
        expect(sceneOf(kept, 'overview')).toEqual(sceneOf(fresh, 'overview'));
      }
    }),
    { numRuns: 25 },
  );
});

test.each(['overview', 'controls'])(
  'boards that share their styles each draw %s as they would alone',
  (view) => {
    const fresh = () => filesOf({ 'light.json': entry({ styles: { all: { radius: 4 } } }) });
    const together = fresh();
    for (const { id } of BOARDS) expect(sceneOf(together, view, id), id).toEqual(sceneOf(fresh(), view, id));
  },
);

describe('a screen that is drawn again', () => {
  const palette = (colors) =>
    filesOf({
      'light.json': entry({ assets: ['colors.json'], styles: {} }),
      'colors.json': constant({ colors }),
    });

  test('keeps what did not take the edited colour, even through a parent', () => {
    const children = [label('Hi'), box({ width: 9, height: 9 }, { style: { bgColor: '${color.ground}' } })];
    const screen = withScreen({ style: { textColor: '${color.ink}' }, children });
    const files = new Map([...screen, ...palette({ ink: '#000000', ground: '#FFFFFF' })]);
    const other = palette({ ink: '#FF0000', ground: '#FFFFFF' }).get('colors.json');
    const [before, after] = [drawn(files), drawn(new Map(files).set('colors.json', other))];
    expect(after[0].ink.color.red).toBe(255);
    expect(after[1]).toBe(before[1]);
  });

  test('shows a picture that has arrived', () => {
    const images = { type: 'imageSet', images: [{ id: 'logo', src: 'logo.png', width: 60, height: 30 }] };
    const files = withScreen({ children: [node('image', {}, { imageProps: { src: '${image.logo}' } })] }, [
      images,
    ]);
    expect(drawn(files).at(-1).kind).toBe('icon');
    const logo = { kind: 'asset', path: 'app/logo.png', picture: { size: { width: 60, height: 30 } } };
    expect(drawn(new Map(files).set(logo.path, logo)).at(-1).kind).toBe('image');
  });
});
