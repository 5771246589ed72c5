import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatHex } from '../../color/hex';
import { palettesOfTokenFile, pastedTokens, readTokenFile } from '../token-files';

const fileOf = (content) => pastedTokens(typeof content === 'string' ? content : JSON.stringify(content));
const read = (content, entry) => readTokenFile(fileOf(content), entry);
const rolesIn = (content, entry) =>
  Object.fromEntries(
    read(content, entry).colors.flatMap(({ role, color }) =>
      role ? [[role, formatHex(color, 'last')]] : [],
    ),
  );
const faultsIn = (content) =>
  Object.fromEntries(
    read(content).skipped.flatMap(({ name, reason, isFault }) => (isFault ? [[name, reason]] : [])),
  );

const LIGHT = { background: '#FFFFFF', onSurface: '#101010', accent: '#0066FF' };
const DARK = { background: '#000000', onSurface: '#F0F0F0', accent: '#0066FF' };
const [light, dark, brand] = [
  '--bg: #fff; --text: #101010;',
  '--bg: #000; --text: #f0f0f0;',
  '--primary: #06f;',
];
const token = ($value) => ({ $type: 'color', $value });
const old = (value) => ({ type: 'color', value });
const half = (make, { background, onSurface }, accent) => ({
  bg: make(background),
  fg: make(onSurface),
  ...(accent && { primary: make(accent) }),
});
const channels = (level) => ({ r: level / 255, g: level / 255, b: level / 255, a: 1 });
const BLUE = { r: 0, g: 0.4, b: 1, a: 1 };

test.each(
  Object.entries({
    'a class': `.dark { ${dark} } :root { ${light} ${brand} } .btn-dark { --bg: red }`,
    'a media query': `html { ${light} ${brand} } @media (prefers-color-scheme: dark) { :root:not([data-theme=light]) { ${dark} } } @media print { :root { --bg: red } }`,
    'a dark default': `:root { ${dark} ${brand} } [data-mode='light'] { ${light} }`,
    'what is not dark': `:root:not(.dark) { ${light} } :root { ${brand} &.dark { ${dark} } }`,
    'light-dark()': `--bg: light-dark(white, black); --text: light-dark(#101010, var(--chalk)); --chalk: #f0f0f0; ${brand}`,
    'a widget’s selector': `.player { ${light} ${brand} } .dark .player { ${dark} }`,
    'bare HSL in a layer': `@layer base { :root { --background: 0 0% 100%; --foreground: 0 0% 6.3%; --primary: 216 100% 50% } .dark { --background: 0deg, 0%, 0%; --foreground: 0 0% 94% } }`,
    'an inline Tailwind theme': `@custom-variant dark (&:is(.dark *)); @theme inline { --color-background: var(--background); --color-primary: var(--primary); --text: var(--text) } :root { --background: oklch(1 0 0); --text: #101010; ${brand} } .dark { --background: oklch(0 0 0); --text: #f0f0f0 }`,
    'prefixed RGB triples': `:root, [data-xy-theme=light] { --xy-body-bg-rgb: 255, 255, 255; --xy-body-color: 16 16 16; --xy-primary: rgb(var(--xy-blue)); --xy-blue: 0 102 255; --xy-dark: #222 } [data-xy-theme=dark] { --xy-body-bg-rgb: 0, 0, 0; --xy-body-color: 240 240 240 }`,
    'channels left over beside the colours': `:root { --text-rgb: 9, 9, 9; --bg-hsl: 0 0% 90%; ${light} ${brand} } .dark { ${dark} }`,
    'plugin blocks': `@plugin "ui/theme" { name: "noon"; --color-base-100: #fff; --color-base-content: #101010; --color-primary: #06f } @plugin "ui/theme" { name: "dusk"; --color-base-100: #000; --color-base-content: #f0f0f0; --color-primary: #06f }`,
    'modes in the names': `:root { --md-sys-color-background-light: #fff; --md-sys-color-on-surface-light: #101010; --md-sys-color-background-dark: #000; --md-sys-color-on-surface-dark: #f0f0f0; ${brand} --primary-dark: #003 }`,
    'a fenced paste with line comments': `\`\`\`css\n:root { // Day\n ${light} // ours\n --primary: 0066ff }\n.dark { ${dark} }\n\`\`\``,
    'a vendor named like a role': `:root { ${light} ${brand} } .dark { ${dark} }`.replaceAll(
      '--',
      '--night-',
    ),
    'sets without metadata': {
      core: { blue: old('#06f') },
      light: half(old, LIGHT, '{blue}'),
      dark: half(old, DARK, '$blue'),
    },
    'a dark set over a general one': {
      global: half(old, LIGHT, '#06f'),
      'mode/dark': half(old, DARK),
      $metadata: { tokenSetOrder: ['global', 'mode/dark'] },
    },
    'themes of sets': {
      core: { blue: old('#06f') },
      a: half(old, LIGHT, '{blue.value}'),
      b: half(old, DARK, '{blue}'),
      $themes: [
        { name: 'Day', selectedTokenSets: { core: 'source', a: 'enabled', b: 'disabled' } },
        { name: 'Evening', selectedTokenSets: { core: 'source', b: 'enabled' } },
      ],
    },
    'an extended group': {
      light: {
        $type: 'color',
        bg: { $value: '#fff' },
        fg: { $value: '#101010' },
        primary: { $root: { $ref: '#/blue' } },
      },
      dark: { $extends: '{light}', bg: { $value: '#000' }, fg: { $value: '#f0f0f0' } },
      blue: token({ colorSpace: 'srgb', components: [0, { $ref: '#/share/$value' }, 1] }),
      share: { $type: 'number', $value: 0.4 },
    },
    'modes in extensions': {
      bg: { ...token('#fff'), $extensions: { mode: { light: '#fff', dark: '#000' } } },
      fg: token({ light: '#101010', dark: '#f0f0f0' }),
      primary: token('#06f'),
    },
    'a resolver': {
      sets: { core: { sources: [{ primary: token('#06f') }] } },
      modifiers: { theme: { contexts: { light: [half(token, LIGHT)], dark: [half(token, DARK)] } } },
      resolutionOrder: [{ $ref: '#/sets/core' }, { $ref: '#/modifiers/theme' }],
    },
    'Figma’s API': {
      meta: {
        variableCollections: {
          a: {
            modes: [
              { modeId: '1:0', name: 'Light' },
              { modeId: '1:1', name: 'Dark' },
            ],
          },
          b: { modes: [{ modeId: '2:0', name: 'Mode 1' }] },
        },
        variables: Object.fromEntries(
          [
            ['Colors/Background/Default', 'a', { '1:0': channels(255), '1:1': channels(0) }],
            ['Colors/Text/Primary', 'a', { '1:0': channels(16), '1:1': channels(240) }],
            [
              'Brand/Primary',
              'a',
              { '1:0': { type: 'VARIABLE_ALIAS', id: 'v3' }, '1:1': { type: 'VARIABLE_ALIAS', id: 'v3' } },
            ],
            ['Blue/500', 'b', { '2:0': BLUE }],
          ].map(([name, variableCollectionId, valuesByMode], index) => [
            `v${index}`,
            { id: `v${index}`, name, variableCollectionId, resolvedType: 'COLOR', valuesByMode },
          ]),
        ),
      },
    },
    'a Figma plugin’s collections': {
      collections: [
        { name: 'Ramps', modes: [{ name: 'Value', variables: [{ name: 'blue', ...old('#06f') }] }] },
        {
          name: 'Theme',
          modes: Object.entries({ Light: LIGHT, Dark: DARK }).map(([name, colors]) => ({
            name,
            variables: Object.entries(half(old, colors, { collection: 'Ramps', name: 'blue' })).map(
              ([key, rest]) => ({ name: key, ...rest }),
            ),
          })),
        },
      ],
    },
    'collections of trees': [
      { Ramps: { modes: { One: { blue: token('#06f') } } } },
      { Theme: { modes: { Light: half(token, LIGHT, '{blue}'), Dark: half(token, DARK, '{Ramps.blue}') } } },
    ],
    'Material’s schemes': {
      schemes: { 'dark-high-contrast': { background: '#111111' }, light: { ...LIGHT }, dark: { ...DARK } },
    },
    'a plain map': { light: half(String, LIGHT, '#06f'), dark: half(String, DARK, '#06f'), weight: 'black' },
  }),
)('both halves are read from %s', (_name, content) => {
  expect([rolesIn(content, 'light'), rolesIn(content, 'dark')]).toEqual([LIGHT, DARK]);
});

test('a half that the file lacks is refused, even where a rule is named after it', () => {
  expect(() => read(`:root { ${light} } .dark { ${brand} }`, 'dark')).toThrow('has no dark colours');
  expect(Object.keys(palettesOfTokenFile(fileOf(`:root { ${dark} }`)))).toEqual(['dark']);
  expect(read(`:root { ${brand} }`, 'light').brightness).toBe('light');
});

test('a named theme is taken by its name', () => {
  const css = `:root { ${light} ${brand} } [data-theme=moss] { --primary: #284 }`;
  expect(rolesIn(css, 'Moss')).toEqual({ ...LIGHT, accent: '#228844' });
  expect(() => read(css, 'fern')).toThrow('It has light and moss (light).');
});

test('pale surfaces that are called accent, secondary or muted take no ink’s role', () => {
  const pale = ['accent', 'secondary', 'muted'].map(
    (name) => `--${name}: #f1f1f4; --${name}-foreground: #555;`,
  );
  expect(rolesIn(`${pale.join('')} ${light} ${brand} --sidebar-primary: red; --sidebar-border: red`)).toEqual(
    {
      ...LIGHT,
      surfaceHigh: '#F1F1F4',
      onSurfaceVariant: '#555555',
    },
  );
});

test.each([
  ['color-mix(in srgb, var(--red) 25%, blue)', '#4000BF'],
  ['color-mix(in oklab, white, black)', '#636363'],
  ['rgb(from var(--red) g r b)', '#00FF00'],
  ['var(--none, var(--red))', '#FF0000'],
  ['hsl(calc(60 * 2) 100% 50% / <alpha-value>)', '#00FF00'],
  ['62.8% 0.2577 29.23', '#FF0000'],
  ['/* ours */ #F00 !important', '#FF0000'],
])('the value %s is %s', (value, hex) => {
  expect(rolesIn(`:root { --red: red; --primary: ${value} }`).accent).toBe(hex);
});

test.each([
  ['rgba({red}, 0.5)', undefined, '#FF000080'],
  ['{red}', { type: 'darken', value: '0.2', space: 'srgb' }, '#CC0000'],
  ['{red}', { type: 'lighten', value: 0.2, space: 'hsl' }, '#FF3333'],
])('Tokens Studio’s %s with %j is %s', (value, modify, hex) => {
  expect(
    rolesIn({ red: old('#f00'), primary: { ...old(value), $extensions: { 'studio.tokens': { modify } } } })
      .accent,
  ).toBe(hex);
});

test('a value of another type never becomes a colour', () => {
  const tokens = {
    primary: token('#06f'),
    heavy: { $type: 'fontWeight', $value: 'black' },
    faces: { $type: 'fontFamily', text: { $value: 'Navy' } },
    ink: { $value: '{heavy}' },
    bg: token('{heavy}'),
    older: { type: 'fontWeights', value: 'Black' },
    fontWeight: { title: { $value: 'black' } },
  };
  expect(read(tokens).colors.map(({ name }) => name)).toEqual(['primary']);
  expect(faultsIn(tokens)).toEqual({ bg: 'It refers to a fontWeight, not a colour.' });
  expect(read(`${brand} --font-weight: black; --padding: 4 8 12; --z: 100`).colors).toHaveLength(1);
});

describe('references that lead nowhere', () => {
  test('are named, and no lesser colour stands in', () => {
    const css = `${light} --primary: var(--gone); --accent: #f80; --a: var(--b); --b: var(--a); --error: #12`;
    expect(faultsIn(css)).toEqual({
      '--primary': 'It refers to --gone, which the file does not define.',
      '--a': 'Its references form a cycle: --a → --b → --a.',
      '--b': 'Its references form a cycle: --a → --b → --a.',
      '--error': '"#12" is not a colour that can be read.',
    });
    expect(rolesIn(css).accent).toBeUndefined();
  });

  test('are named in groups too', () => {
    const faults = faultsIn({
      bg: token('#fff'),
      a: { $extends: '{b}' },
      b: { $extends: '{a}' },
      c: token('{x.y}'),
    });
    expect(faults).toMatchObject({
      a: expect.stringContaining('cycle'),
      c: expect.stringContaining('{x.y}'),
    });
  });

  test('cannot multiply without end', () => {
    const doubling = Array.from(
      { length: 50 },
      (_, step) => `--v${step + 1}: var(--v${step}) var(--v${step});`,
    );
    expect(rolesIn(`${brand} --v0: 1; ${doubling.join('')}`)).toEqual({ accent: '#0066FF' });
  });
});

test('any cut of a file gives colours or a clear error', () => {
  const samples = [
    `@layer a { :root, .x:not(.dark) { ${light} --p: color-mix(in srgb, var(--bg, red) 5%, light-dark(red, blue)) } }`,
    JSON.stringify({ a: { $extends: '{b}' }, b: half(token, DARK, { $ref: '#/b/bg/$value' }), $themes: [] }),
  ];
  fc.assert(
    fc.property(fc.constantFrom(...samples), fc.nat(200), fc.nat(30), (text, at, length) => {
      try {
        expect(read(text.slice(0, at) + text.slice(at + length)).colors).not.toEqual([]);
      } catch (error) {
        expect(error.code).toMatch(/^(palette|json)\//);
      }
    }),
    { seed: 22, numRuns: 100 },
  );
});

describe('a plain list', () => {
  test.each([
    'Background: #FFFFFF\nText #101010\nPrimary - rgb(0, 102, 255)',
    '$body-bg: #fff; $body-color: #101010; $primary: #06f;',
    'Our palette\r\n\r\n* background = "#FFFFFF"\r\n* text,#101010\r\n* accent\t#0066FF',
  ])('gives roles by its names: %j', (text) => {
    expect(rolesIn(text)).toEqual(LIGHT);
  });

  test('with no names gives its colours, and no role', () => {
    const { colors } = read('#264653, #2a9d8f\n#e9c46a');
    expect(colors.map(({ name, role }) => role ?? name)).toEqual(['Swatch (1)', 'Swatch (2)', 'Swatch (3)']);
  });

  test('is not looked for among a stylesheet’s rules', () => {
    expect(() => read('.button { background: #fff }')).toThrow('holds no colours');
  });
});
