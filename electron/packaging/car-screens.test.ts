// The car's screens on real pixels, against how its app applies each token.
import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { carPainter, over, rgb } from '../../e2e/support/car-pixels.ts';
import { FONT, picture } from '../../e2e/support/fixtures.ts';
import { BUILT_IN } from '../../shared/formats/i99dash/built-in';

/** All differ, and none is one of the app's own. */
const C = {
  background: '#102030',
  surfaceLow: '#402010',
  surfaceContainer: '#104020',
  surfaceHigh: '#301050',
  outline: '#C0A000',
  outlineVariant: '#606000',
  onSurface: '#F0E0D0',
  onSurfaceVariant: '#A0C0F0',
  accent: '#F060C0',
  secondary: '#0070A0',
  error: '#D02000',
};
const [BLACK, WHITE, TEAL] = ['#000000', '#FFFFFF', '#22D3A8'];
const APP_VIEWS = ['home', 'mini-apps', 'media', 'tv', 'settings', 'themes', 'dialog', 'parts'];
/** Dense enough that a thin stroke has a pixel of its full colour. */
const FINE = { density: 3 };
const FLAT = [{ '/spec/wallpaper/home': './flat.png' }, { 'flat.png': picture(16, 9, 'png', C.background) }];

const themed = (values, others) => carPainter({ '/spec/colors': { ...C }, ...values }, others);
const flat = (values) => themed({ ...FLAT[0], ...values }, FLAT[1]);
const near = (color, leeway = 2) =>
  (typeof color === 'string' ? rgb(color) : color).map((channel) =>
    expect.toSatisfy((value) => Math.abs(value - channel) <= leeway, `about ${channel}`),
  );
const square = (x, y, side) => ({ x: x - side / 2, y: y - side / 2, width: side, height: side });
const same = (a, b) => Buffer.from(a.data.buffer).equals(Buffer.from(b.data.buffer));

describe('each token', () => {
  test('background fills the settings page, its bar, and the mini-apps header over any wallpaper', async () => {
    const paint = await themed(
      { '/spec/wallpaper/home': './w.png' },
      { 'w.png': picture(16, 9, 'png', WHITE) },
    );
    const [settings, apps] = [await paint('settings'), await paint('mini-apps')];
    expect([settings.at(700, 20), settings.at(700, 600), apps.at(20, 90)]).toEqual(
      Array(3).fill(rgb(C.background)),
    );
    expect(apps.at(20, 140)).toEqual(rgb(WHITE));
  });

  test('surfaceLow fills the rail, the save bar and the sheet, and shows through the dock and the home panels', async () => {
    const paint = await flat();
    const [settings, home] = [await paint('settings'), await paint('home')];
    expect([settings.at(4, 300), settings.at(600, 690), (await paint('dialog')).at(340, 710)]).toEqual(
      Array(3).fill(rgb(C.surfaceLow)),
    );
    expect(home.at(1200, 580)).toEqual(near(over(C.surfaceLow, 0.4, C.background)));
    expect(home.at(700, 640)).toEqual(near(over(C.surfaceLow, 0.66, over(BLACK, 0.47, C.background))));
  });

  test('surfaceContainer fills cards, the favourites panel and radio rows', async () => {
    const paint = await flat();
    const places = [
      (await paint('settings')).at(294, 300),
      (await paint('home')).at(200, 580),
      (await paint('media')).behind('Folk · 96 kbps'),
    ];
    expect(places).toEqual(Array(3).fill(rgb(C.surfaceContainer)));
  });

  test('surfaceHigh fills icon buttons, tiles, inputs and dialogs', async () => {
    const paint = await flat();
    const parts = await paint('parts');
    const places = [
      (await paint('home')).at(1216, 36),
      (await paint('mini-apps')).behind('Trip Tally'),
      parts.behind('Network name'),
      parts.behind('Clear all favourites?'),
    ];
    expect(places).toEqual(Array(4).fill(rgb(C.surfaceHigh)));
  });

  test('outline writes the date and captions', async () => {
    const home = await (await flat())('home', FINE);
    expect([home.inkOf('29 Dec'), home.inkOf('NO')]).toEqual([near(C.outline), near(C.outline)]);
  });

  test('outlineVariant draws borders, dividers and idle rings', async () => {
    const paint = await flat();
    const home = await paint('home', FINE);
    const { box } = home.text('FAB');
    expect([
      home.at(200, 130.5),
      (await paint('settings')).at(259, 300),
      home.at(box.x + box.width / 2 - 27, box.y - 34),
    ]).toEqual(Array(3).fill(near(C.outlineVariant)));
  });

  test('onSurface writes main text, and onSurfaceVariant secondary text and most icons', async () => {
    const home = await (await flat())('home', FINE);
    expect([home.inkOf('21:42'), home.inkOf('TUE'), home.inkIn(square(1234, 36, 24))]).toEqual(
      [C.onSurface, C.onSurfaceVariant, C.onSurfaceVariant].map((hex) => near(hex)),
    );
  });

  test('accent marks tabs and TV tiles, and bears black however dark it is', async () => {
    const paint = await flat({ '/spec/colors/accent': '#202060' });
    const [apps, tv] = [await paint('mini-apps', FINE), await paint('tv', FINE)];
    expect([apps.inkOf('Store'), tv.at(160, 189), apps.behind('All')]).toEqual(
      Array(3).fill(near('#202060')),
    );
    expect(apps.inkOf('All')).toEqual(near(BLACK));
    expect(tv.behind('720p')).toEqual(near(over('#202060', 0.14, C.surfaceHigh)));
  });

  test('secondary fills badges, and bears white however light it is', async () => {
    const apps = await (
      await flat({ '/spec/colors/secondary': '#C0F0C0' })
    )('mini-apps', { ...FINE, height: 560 });
    expect([apps.behind('Safe while driving'), apps.inkOf('Safe while driving')]).toEqual([
      near('#C0F0C0'),
      near(WHITE),
    ]);
  });

  test('error writes the sheet’s title, and bears white on its button however light it is', async () => {
    const sheet = await (await flat({ '/spec/colors/error': '#FFC0C0' }))('dialog', FINE);
    expect([sheet.inkOf('Clear all favourites?'), sheet.behind('Confirm'), sheet.inkOf('Confirm')]).toEqual([
      near('#FFC0C0'),
      near('#FFC0C0'),
      near(WHITE),
    ]);
  });

  test.each([
    ['cardRadius', ['themes', 'parts']],
    ['buttonRadius', ['settings', 'themes', 'dialog']],
    ['inputRadius', ['parts']],
  ])('%s changes only %j', async (token, views) => {
    const [sharp, round] = [
      await flat({ [`/spec/shape/${token}`]: 0 }),
      await flat({ [`/spec/shape/${token}`]: 30 }),
    ];
    const changed = [];
    for (const view of APP_VIEWS) if (!same(await sharp(view), await round(view))) changed.push(view);
    expect(changed).toEqual(views);
  });
});

describe('the app’s rules', () => {
  test('it paints nothing with warning, neutral, the gauge, the cluster’s wallpaper, the icon or a bundled font', async () => {
    const plain = await themed();
    const unused = await themed(
      {
        '/spec/colors/warning': '#00FF00',
        '/spec/colors/neutral': '#00FFFF',
        '/spec/gauge': { skin: 'a', ringColor: '#FF0000' },
        '/spec/wallpaper/cluster': './w.png',
        '/spec/typography': { bundled: true },
        '/icon': './w.png',
      },
      { 'w.png': picture(256, 256, 'png', WHITE), 'fonts/Own.ttf': FONT },
    );
    for (const view of APP_VIEWS) expect(same(await plain(view), await unused(view)), view).toBe(true);
    expect(same(await plain('cluster'), await unused('cluster'))).toBe(false);
  });

  test('its own colours ignore the theme', async () => {
    const paint = await flat();
    const [radio, settings] = [await paint('media', FINE), await paint('settings', FINE)];
    const row = radio.text('Jazz · 128 kbps').box.y;
    expect([
      radio.inkOf('Curated'),
      radio.at(1219, row),
      settings.inkOf('Unsaved changes'),
      radio.inkIn({ x: 172, y: 24, width: 30, height: 24 }),
    ]).toEqual([TEAL, '#E94560', '#F4A261', '#E76F51'].map((hex) => near(hex)));
    expect(settings.behind('System')).toEqual(near(over(TEAL, 0.11, C.surfaceContainer)));
  });

  test.each([
    ['dark', '#1A1C26'],
    ['light', '#FAFAFC'],
    ['Light', '#1A1C26'],
  ])(
    'with brightness %s it trims a colour, takes its own for a malformed one, and clamps a radius',
    async (brightness, own) => {
      const values = {
        '/spec/brightness': brightness,
        '/spec/colors/background': ' #204060 ',
        '/spec/colors/surfaceHigh': 'red',
      };
      const [beyond, most] = await Promise.all(
        [900, 48].map(async (radius) =>
          (await themed({ ...values, '/spec/shape/cardRadius': radius }))('parts'),
        ),
      );
      expect([beyond.at(4, 4), beyond.behind('Network name')]).toEqual([rgb('#204060'), rgb(own)]);
      expect(same(beyond, most)).toBe(true);
    },
  );

  test('glass sets the surfaces’ alpha, and tints the borders with the accent', async () => {
    const paint = await flat({ '/spec/surfaceStyle': 'glass', '/spec/colors/surfaceContainer': '#20104020' });
    const [home, settings] = [await paint('home'), await paint('settings')];
    const name = home.text('Wayquill').box;
    expect([
      settings.at(4, 300),
      home.at(200, 580),
      home.at(1216, 36),
      settings.at(259, 300),
      home.at(name.x + name.width / 2 - 31, name.y - 44),
    ]).toEqual([
      near(over(C.surfaceLow, 0.52, C.background)),
      near(over(C.surfaceContainer, 0.58, C.background)),
      near(over(C.surfaceHigh, 0.62, C.background)),
      near(over(C.accent, 0.4, C.outlineVariant)),
      near(over(C.surfaceHigh, 0.68, over(C.surfaceLow, 0.4, C.background))),
    ]);
  });

  test('the font is the named one, or else Cairo for Arabic and Inter for the rest', async () => {
    const drawn = async (typography, language) =>
      (await themed({ '/spec/typography': typography }))('home', { language });
    const [byLanguage, empty, cairo, inter] = await Promise.all(
      [undefined, {}, { family: 'Cairo' }, { family: 'Inter' }].map((each) => drawn(each, 'ar')),
    );
    expect([same(byLanguage, empty), same(byLanguage, cairo), same(byLanguage, inter)]).toEqual([
      true,
      true,
      false,
    ]);
    expect(same(await drawn(undefined, 'ru'), await drawn({ family: 'Inter' }, 'ru'))).toBe(true);
  });
});

describe('the stock parts', () => {
  const parts = async (values) => (await themed(values))('parts', FINE);
  /** The card's rows, by their middles. */
  const Y = { head: 216, slider: 336, chips: 394, buttons: 452 };

  test('a switch is accent with a black thumb, or else a tile with an outlined border and thumb', async () => {
    const { at } = await parts();
    expect([
      at(450, Y.head),
      at(480, Y.head),
      at(546, Y.head),
      at(524, Y.head),
      at(534, Y.head - 15),
    ]).toEqual([C.accent, BLACK, C.surfaceHigh, C.outline, C.outline].map(rgb));
  });

  test('a slider is accent up to its thumb, and a tile after', async () => {
    const { at } = await parts();
    expect([at(120, Y.slider), at(366, Y.slider - 8), at(520, Y.slider)]).toEqual(
      [C.accent, C.accent, C.surfaceHigh].map(rgb),
    );
  });

  test('buttons are pills: filled with black text, outlined or bare with accent text', async () => {
    const { at, inkOf, behind } = await parts();
    expect([
      behind('Install'),
      inkOf('Install'),
      inkOf('Apply'),
      at(320, Y.buttons - 19.5),
      inkOf('Browse'),
      at(82, Y.buttons - 18),
    ]).toEqual([C.accent, BLACK, C.accent, C.outline, C.accent, C.surfaceContainer].map((hex) => near(hex)));
  });

  test('a dialog is a tile with corners of 28 over a barrier of 54% black', async () => {
    const { at } = await parts();
    const barrier = near(over(BLACK, 0.54, C.background));
    expect([at(700, 20), at(756, 238), at(761, 243)]).toEqual([barrier, barrier, rgb(C.surfaceHigh)]);
  });

  test('a sheet is 640 wide, with a muted handle, over the same barrier', async () => {
    const { at, text } = await (await themed())('dialog');
    const handle = text('Clear all favourites?').box.y - 36;
    expect([at(640, handle), at(321, 700), at(958, 700), at(700, 20)]).toEqual([
      near(C.onSurfaceVariant),
      rgb(C.surfaceLow),
      rgb(C.surfaceLow),
      near(over(BLACK, 0.54, C.background)),
    ]);
    expect(at(318, 700)).toEqual(near(over(BLACK, 0.54, C.surfaceLow)));
  });

  test('a choice chip is secondary with white text, or else bordered with muted text', async () => {
    const { at, inkOf, behind, text } = await parts();
    expect([behind('All'), inkOf('All'), inkOf('News'), at(text('News').box.x, Y.chips - 15.5)]).toEqual(
      [C.secondary, WHITE, C.onSurfaceVariant, C.outlineVariant].map((hex) => near(hex)),
    );
  });

  test('a snackbar is filled with the main text’s colour, and has background text and a black action', async () => {
    const { at, inkOf } = await parts();
    expect([at(640, 700), inkOf('All changes saved'), inkOf('Undo')]).toEqual(
      [C.onSurface, C.background, BLACK].map((hex) => near(hex)),
    );
  });

  test.each([
    ['dark', rgb(WHITE), '#E6E0E9'],
    ['light', over(BLACK, 0.87, C.surfaceContainer), '#1D1B20'],
  ])('an unstyled icon and title go by brightness alone: %s', async (brightness, icon, title) => {
    const { inkIn, inkOf } = await parts({ '/spec/brightness': brightness });
    expect([inkIn({ x: 78, y: Y.head - 14, width: 28, height: 12 }), inkOf('Hotspot')]).toEqual([
      near(icon, 4),
      near(title),
    ]);
  });
});

describe('the backdrop', () => {
  const PAPERS = {
    'day.png': picture(16, 9, 'png', '#FFEEAA'),
    'night.png': picture(16, 9, 'png', '#000044'),
  };
  const [DAY, NIGHT] = [{ home: './day.png' }, { homeDark: './night.png' }];

  test.each([
    ['dark', { ...DAY, ...NIGHT }, '#000044'],
    ['dark', DAY, '#FFEEAA'],
    ['light', { ...DAY, ...NIGHT }, '#FFEEAA'],
    ['light', NIGHT, undefined],
    ['dark', { home: './missing.png' }, undefined],
  ])(
    'in a %s theme with %j is %s, undimmed, behind every page but Settings',
    async (brightness, wallpaper, shown) => {
      const paint = await themed({ '/spec/brightness': brightness, '/spec/wallpaper': wallpaper }, PAPERS);
      for (const view of ['home', 'mini-apps', 'media', 'tv'])
        expect((await paint(view)).at(1279, 719), view).toEqual(
          near(shown ?? over(C.secondary, 0.18, C.background)),
        );
      expect((await paint('settings')).at(700, 20)).toEqual(rgb(C.background));
    },
  );

  test('a wallpaper is centre-cropped to cover, wins over the glows, and is blurred under the dock', async () => {
    const canvas = createCanvas(1280, 1280);
    const context = canvas.getContext('2d');
    for (const [color, ...box] of [
      [BLACK, 0, 0, 1280, 1280],
      [WHITE, 700, 0, 580, 1280],
      ['#FF0000', 0, 0, 1280, 290],
    ])
      Object.assign(context, { fillStyle: color }).fillRect(...box);
    const paint = await themed(
      { '/spec/wallpaper/home': './w.png', '/spec/animatedBackground': true },
      { 'w.png': canvas.encodeSync('png') },
    );
    const { at } = await paint('home');
    expect([at(600, 8), at(600, 12), at(698, 715), at(702, 715)]).toEqual(
      ['#FF0000', BLACK, BLACK, WHITE].map(rgb),
    );
    const underDock = (white) => over(C.surfaceLow, 0.66, over(BLACK, 0.47, Array(3).fill(255 * white)));
    // At an edge a Gaussian blur gives half, and one deviation away 84%.
    expect([at(700, 700), at(724, 700)]).toEqual([near(underDock(0.5), 3), near(underDock(0.84), 3)]);
  });

  test.each([0, 4.5, 9])('the glows are where the loop has them after %d s', async (seconds) => {
    const { at } = await (await themed({ '/spec/animatedBackground': true }))('home', { seconds });
    const [cos, sin] = [Math.cos((seconds * Math.PI) / 9), Math.sin((seconds * Math.PI) / 9)];
    for (const [x, y] of [
      [400, 30],
      [1000, 690],
      [4, 400],
    ]) {
      const left = (across, down, reach) =>
        Math.max(0, 1 - Math.hypot(x - 1280 * across, y - 720 * down) / (1280 * reach));
      const first = over(C.accent, 0.3 * left(0.24 + 0.14 * cos, 0.2 + 0.1 * sin, 0.95), C.background);
      expect(at(x, y)).toEqual(
        near(over(C.secondary, 0.24 * left(0.78 - 0.14 * cos, 0.82 - 0.1 * sin, 1.05), first), 3),
      );
    }
  });

  test('the gradient runs from accent through the background to secondary, from the driver’s corner', async () => {
    const paint = await themed();
    const [left, right] = [await paint('home'), await paint('home', { options: { drive: 'right' } })];
    const [start, end] = [
      near(over(C.accent, 0.22, C.background)),
      near(over(C.secondary, 0.18, C.background)),
    ];
    expect([left.at(0, 0), left.at(620, 20), left.at(1070, 20), left.at(1279, 719)]).toEqual([
      start,
      near(C.background),
      near(C.background),
      end,
    ]);
    expect([right.at(1279, 0), right.at(0, 719)]).toEqual([start, end]);
  });
});

describe('the layout', () => {
  test('the shell mirrors for a right-hand driver and not for Arabic, but the dock’s order never does', async () => {
    const paint = await flat();
    const [plain, right, arabic] = [
      await paint('home'),
      await paint('home', { options: { drive: 'right' } }),
      await paint('home', { language: 'ar' }),
    ];
    expect([plain, arabic].map(({ text }) => text('21:42').box.x)).toEqual([24, 24]);
    expect(right.text('21:42').box.x + right.text('21:42').box.width).toBeCloseTo(1256);
    expect(right.at(535, 669)).toEqual(plain.at(535, 669));
    expect(plain.at(535, 669)).not.toEqual(plain.at(745, 669));
  });

  test('the settings mirror for Arabic, whichever side the driver is on', async () => {
    const paint = await themed();
    expect((await paint('settings', { language: 'ar' })).at(1276, 300)).toEqual(rgb(C.surfaceLow));
    expect((await paint('settings', { options: { drive: 'right' } })).at(4, 300)).toEqual(rgb(C.surfaceLow));
  });

  test.each([
    [899, 12, true],
    [900, 18, false],
    [1599, 18, false],
    [1600, 22, false],
  ])(
    'at a width of %d the radio is padded by %d, and the home panes stack: %s',
    async (width, padding, isStacked) => {
      const paint = await themed();
      const home = await paint('home', { width });
      expect((await paint('media', { width })).text('RADIO').box.x).toBe(padding);
      expect(home.text('Network').box.y > home.text('FAVOURITES').box.y + 100).toBe(isStacked);
    },
  );
});

test.each(Object.entries(BUILT_IN))(
  'the built-in theme %s draws on every screen of the app',
  async (id, { colors, shape }) => {
    const effects = ['neon', 'aurora'].includes(id) && {
      '/spec/surfaceStyle': 'glass',
      '/spec/animatedBackground': true,
    };
    const paint = await carPainter({
      '/spec/brightness': id === 'daylight' ? 'light' : 'dark',
      '/spec/colors': colors,
      '/spec/shape': shape,
      ...effects,
    });
    const drawn = new Set();
    for (const view of APP_VIEWS)
      drawn.add(Buffer.from((await paint(view, { density: 0.25 })).data).toString('base64'));
    const settings = await paint('settings');
    expect(drawn.size).toBe(APP_VIEWS.length);
    expect([settings.behind('Save'), settings.at(4, 300)]).toEqual([
      rgb(colors.accent),
      near(over(colors.surfaceLow, effects ? 0.52 : 1, colors.background)),
    ]);
  },
);
