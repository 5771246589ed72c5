// Feeds each parser of ours garbage, by the way that a theme's text reaches it. `npm run fuzz` goes on for longer.
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { filesOf } from '../../e2e/support/files.ts';
import { optionsFor } from '../../e2e/support/rlt.ts';
import { StudioError } from '../errors';
import { TemplateError } from './lazysite/template/syntax';
import { formatById } from './registry';

/** Far more than any input here needs, unless its cost grows faster than its size. */
const HANG_MS = 10_000;
const COMMON = [
  '\\',
  '"',
  "'",
  ' ',
  '\n',
  '\0',
  '.',
  ',',
  '-',
  '0',
  '1e999',
  'é',
  '\ud83d',
  '__proto__',
  'constructor',
];
const words = (text) => [...text.split(' '), ...COMMON];

const site = (template, css = '') => ({
  'theme.json': { name: 'a', version: '1.0.0', layouts: ['b'], config: { colours: { ink: '#123' } } },
  'assets/main.css': css,
  '../layout.tt': template,
  '../layout.json': { name: 'b' },
});

const TARGETS = {
  'RLT expressions': {
    format: 'rlt',
    words: words(
      '{ } [ ] < > // = : V Item Session.Drivers Session.Drivers.Item0 Converter= Parameter= NumberAdd NumberDivide StringFormat StringReplace DateCustomFormat TruncateString EnumEquals {V} <arg> {0} yyyy',
    ),
    files: (text) => ({
      'theme_description.json': { ThemeId: 'a.b', Name: 'A' },
      'globals/global_vars.json': { V: text },
      'components/part.json': { ComponentName: 'part', BlockType: 'text', Source: text, Width: '<arg>' },
      'layouts/main/layout_description.json': { RenderType: 'RaceResults' },
      'layouts/main/layer1.json': {
        BlockRoot: {
          BlockType: 'stack',
          Background: text,
          Items: [{ BlockType: 'component', Component: 'part', ComponentOptions: { Vars: { arg: text } } }],
        },
      },
    }),
  },
  'Brookesia expressions': {
    format: 'brookesia',
    words: words(
      '( ) ! + * / % < <= == != && || 2dp 3sp true ${ } ${expr( )} ${constant.gap} ${constant.own} ${color.a} ${env.widthDp} ${env.',
    ),
    files: (text) => ({
      'light.json': {
        type: 'theme',
        id: 'light',
        assets: [{ type: 'constant', data: { gap: '4dp', own: text, colors: { a: text } } }],
        variants: [text, `\${expr(${text})}`].map((when) => ({ when, assets: [] })),
        styles: { label: { padding: `\${expr(${text})}`, textColor: text } },
      },
    }),
  },
  'lazysite templates': {
    format: 'lazysite',
    words: words(
      '[% %] [%- -%] [%# IF ELSIF ELSE UNLESS END FOREACH IN SET INCLUDE PROCESS BLOCK nav item page_title layout.tt = == ! && || ? : _ | html ( ) [ ] { } ; $ ${ .size .join .replace .match .split .repeat 99999 *',
    ),
    files: (text) => site(`${text}[% ${text} %]`),
  },
  'lazysite programs': {
    format: 'lazysite',
    words: [
      'IF nav',
      'FOREACH i IN nav',
      'FOREACH i IN [1,2,3]',
      'ELSE',
      'END',
      'END',
      'x = x _ x _ "a"',
      'x = [x, x]',
      'x',
      'x | html',
      'x.join(x)',
      'x.__proto__.a = 1',
      'INCLUDE layout.tt',
    ].map((each) => `[% ${each} %]`),
    files: site,
  },
  'meta comments': {
    format: 'cumcord',
    words: words('/** /* */ * //META *// { } : @name @author @ \\n \\@ \r "name"'),
    files: (text) => ({
      'a.theme.css': `/**\n * @name A\n${text}*/`,
      'b.theme.css': `//META{${text}}*//`,
      'c.theme.css': text,
    }),
  },
  stylesheets: {
    format: 'lazysite',
    words: words(
      '{ } ( ) [ ] ; : :root a & > --a --theme-colours-ink var( url( @import @media /* */ </style> #fff color !important',
    ),
    files: (text) => site('<link rel="stylesheet" href="[% theme_assets %]/main.css">', text),
  },
};

/** Now and then a word is repeated by the thousand, which finds deep recursion and slow patterns. */
function garbage(vocabulary) {
  const word = fc.constantFrom(...vocabulary);
  const run = fc.tuple(word, word, fc.constantFrom(70, 6000)).map(([a, b, times]) => (a + b).repeat(times));
  const piece = fc.oneof({ arbitrary: word, weight: 40 }, fc.string({ maxLength: 3 }), run);
  return fc
    .tuple(fc.array(piece, { maxLength: 24, size: 'max' }), fc.constantFrom('', ' '))
    .map(([all, gap]) => all.join(gap));
}

/** A refusal that names its cause is a fine answer. Any other error is a crash. */
function survives(work) {
  try {
    runInNewContext('work()', { work }, { timeout: HANG_MS });
  } catch (error) {
    if (!(error instanceof StudioError || error instanceof TemplateError)) throw error;
  }
}

describe.each(Object.entries(TARGETS))('%s', (_name, target) => {
  test('neither crash nor hang', async () => {
    const format = await formatById(target.format).load();
    const design = await format.loadDesign();
    let drawn = 0;
    fc.assert(
      fc.property(garbage(target.words), (text) => {
        const files = filesOf(target.files(text));
        survives(() => format.check(files));
        survives(() => format.resolve(files, optionsFor()));
        survives(() => design.controls(files));
        survives(() => {
          const preview = design.preview(files);
          const [{ id }] = preview.views;
          if (preview.page) preview.page(id, optionsFor());
          else preview.layout(id, design.screens[0], optionsFor());
          drawn++;
        });
      }),
      { numRuns: Number(process.env.PROPERTY_RUNS ?? 60), endOnFailure: true },
    );
    expect(drawn).toBeGreaterThan(0);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});
