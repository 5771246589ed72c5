import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import * as device from '../../../e2e/support/brookesia.ts';
import { ROOT } from '../../../e2e/support/cli.ts';
import { manifest, scratchFolder, themeFolder } from '../../../e2e/support/fixtures.ts';
import { each, LAYER, shape, stack, text, writeTheme } from '../../../e2e/support/rlt.ts';
import { withWideFont } from '../../../e2e/support/wide-font.ts';
import { chooseJobs } from '../../../electron/packaging/render';
import { ThemePainter } from '../../../electron/packaging/theme-painter';
import { loadTheme } from '../../../electron/workspace/theme';
import { manifestPath } from '../../formats/contract/format';
import { withEdits } from '../../theme/edit';
import { accept, withAcceptances } from '../accepted';
import { FitAudit, fitJobs } from './audit';
import { fitFindings } from './findings';

const STARTERS = join(ROOT, 'resources/starters');
const LEAGUE = join(STARTERS, 'rlt/chequered');

/** @param change Gives the files to audit in place of the folder's. */
async function audited(folder, { change = undefined, only = {}, ...chosen } = {}) {
  const theme = await loadTheme(folder);
  const design = await theme.format.loadDesign();
  const host = await ThemePainter.of(theme, design);
  const files = change?.(theme.files, design, { fontScale: 1, measure: host.measure }) ?? theme.files;
  const preview = design.preview(files);
  const jobs = chooseJobs(design, preview, chosen).map((job) => ({ ...job, viewing: only }));
  const sightings = await new FitAudit(preview, files, host).run(fitJobs(design, preview, jobs, only));
  host.dispose();
  const findings = fitFindings(preview, files, manifestPath(theme.format, files), sightings);
  return { files, findings, codes: findings.map(({ severity, code }) => `${severity} ${code}`) };
}

const canvas = (Items, more = {}) => ({ BlockType: 'canvas', Width: 400, Height: 200, Items, ...more });
const at = (PositionX, PositionY, block) => ({ ...block, PositionX, PositionY });
const word = (Source, more = {}) => text(Source, { FontSize: 40, ...more });
const league = (root, others?, only = { data: 'usual' }) =>
  audited(writeTheme(scratchFolder(), root, others), { only });

/** 100 by 100, and clear but for its right half. */
function halfPlate() {
  const plate = createCanvas(100, 100);
  plate.getContext('2d').fillRect(50, 0, 50, 100);
  return plate.toBuffer('image/png');
}
const plate = { BlockType: 'image', Source: 'plate.png', Width: 400, Height: 100 };
const upright = { TextOptions: { Rotation: 90 } };

describe('in a league layout', () => {
  test.each([
    ['a word in a narrow box', [word('108', { Width: 44 })], ['warning fit/clipped']],
    ['a word under a later shape', [word('108'), shape(22, 40)], ['warning fit/clipped']],
    ['a word under the solid half of a picture', [at(170, 20, word('108')), plate], ['warning fit/clipped']],
    ['a word past the right edge', [at(360, 0, word('108'))], ['warning fit/outside']],
    ['a turned word past the bottom', [at(0, 140, word('WINNER', upright))], ['warning fit/outside']],
    ['two words on one spot', [word('TITLE'), at(80, 5, word('TRACK'))], ['warning fit/overlap']],
    [
      'a turned word across another',
      [at(0, 60, word('TITLE')), at(30, 0, word('WINNER', upright))],
      ['warning fit/overlap'],
    ],
    ['one word twice, half a word apart', [word('TITLE'), at(50, 0, word('TITLE'))], ['warning fit/overlap']],
    ['Arabic in a narrow box', [word('مرحبا بالعالم', { Width: 60 })], ['warning fit/clipped']],
    ['a word cut with dots', [word('CHAMPIONSHIP', { MaxWidth: 150 })], ['hint fit/ellipsis']],
    [
      'a shadow and an outline',
      [
        [3, 3],
        [-2, 0],
        [2, 0],
        [0, 0],
      ].map(([x, y]) => at(9 + x, 9 + y, word('TITLE'))),
      [],
    ],
    ['capitals whose boxes overlap but not their ink', [word('ONE'), at(0, 33, word('TWO'))], []],
    ['capitals whose box alone leaves the picture', [at(0, -3, word('ONE'))], []],
    ['a word on an earlier shape', [shape(200, 40), word('108')], []],
    ['a word under a faint shape', [word('108'), shape(200, 40, { Opacity: 30 })], []],
    ['a word under the clear half of a picture', [at(20, 20, word('108')), plate], []],
    [
      'a word beside a later circle, within its box',
      [
        word('1', { FontSize: 20 }),
        shape(200, 200, { ShapeOptions: { ShapeType: 'ellipse', Fill: '#FF0000' } }),
      ],
      [],
    ],
    ['a turned word that fits only as it is turned', [at(350, 0, word('WINNER', upright))], []],
    ['a word over a watermark', [word('P1', { FontSize: 300, Opacity: 10 }), at(20, 90, word('WINNER'))], []],
    ['a bar cut down to a rule', [word('|', { Width: 2 })], []],
  ])('%s', async (_name, items, codes) => {
    expect((await league(canvas(items), { 'images/plate.png': halfPlate() })).codes).toEqual(codes);
  });

  test('a zoomed background is judged as it is zoomed', async () => {
    const background = canvas([at(10, 60, word('BACK', { FontSize: 20 }))], { Width: 200, Height: 100 });
    const codesAt = async (y) =>
      (
        await league(canvas([at(20, y, word('FRONT'))]), {
          'layouts/main/layer0.json': { BlockRoot: background },
        })
      ).codes;
    expect([await codesAt(120), await codesAt(50)]).toEqual([['warning fit/overlap'], []]);
  });

  test('rows give one finding, which names the first data and language that show it', async () => {
    const rows = {
      ...each('{Session.Drivers}', word('[L] {Item.Driver.Name}', { Width: 560 })),
      Orientation: 'Vertical',
    };
    const language = (Id, Name, L) => ({ Id, Name, Strings: { L } });
    const others = {
      'localizations/english.json': language('en-US', 'English', 'P'),
      'localizations/german.json': language('de-DE', 'Deutsch', 'Fahrerin'),
    };
    const root = stack([rows], { Width: 900 });
    const { findings } = await league(root, others, {});
    expect(findings).toMatchObject([
      { file: LAYER, pointer: '/BlockRoot/Items/0/ItemStackOptions/ItemTemplate/Source' },
    ]);
    expect(findings[0].message).toMatch(
      /^"Fahrerin .*" gets cut off by its box \(main; language: Deutsch; data: Full grid, long names\)\. So do(es)? \d+ other texts?\.$/,
    );
    expect((await league(root, others, { language: 'en-US' })).findings).toEqual([]);
    expect((await league(root, others, { data: 'usual' })).findings).toEqual([]);
  });

  test('a part that is pushed out of the picture is one finding', async () => {
    const { codes } = await league(canvas([at(500, 0, stack([word('A'), word('B'), word('C')]))]));
    expect(codes).toEqual(['warning fit/outside']);
  });

  test('an accepted finding is a hint until more of the text is lost', async () => {
    const cutTo = async (Width) => league(canvas([word('CHAMPION', { Width })]));
    const { files, findings } = await cutTo(200);
    const noted = accept(files, findings[0], 'It bleeds on purpose');
    expect(withAcceptances(findings, noted)).toMatchObject([{ severity: 'hint', isAccepted: true }]);
    expect(withAcceptances((await cutTo(100)).findings, noted)).toMatchObject([{ severity: 'warning' }]);
  });
});

describe('on a device', () => {
  const label = (words, placement = {}) => ({
    type: 'label',
    id: words.slice(0, 4),
    labelProps: { text: words },
    style: { fontSize: 20 },
    placement,
  });
  const codesOf = async (screen, screens = ['320x240']) => {
    const change = () => device.withScreen(screen);
    return (await audited(join(STARTERS, 'brookesia/tidepool'), { change, view: 'main', screens })).codes;
  };

  test('a label that wraps past its height is clipped', async () => {
    const tight = label('Connect to a network', { width: 110, height: 34 });
    expect(await codesOf({ children: [tight] })).toEqual(['warning fit/clipped']);
  });

  test('a list that scrolls is not', async () => {
    const children = Array.from({ length: 20 }, (_, row) => label(`${row} of the list`));
    const list = { layout: { type: 'flex', flexFlow: 'column', gap: 5 }, children };
    expect(await codesOf(list)).toEqual([]);
    expect(await codesOf({ ...list, commonProps: { scrollable: false } })).toContain('warning fit/outside');
  });

  test('the corners that a round screen takes are a hint', async () => {
    expect(await codesOf({ children: [label('Settings')] }, ['360x360'])).toEqual(['hint fit/outside']);
  });
});

test('in a car, the theme’s name is cut with a hint, and the app’s own words get none', async () => {
  const name = { en: 'A name that no tile has room for. '.repeat(8) };
  const { findings } = await audited(themeFolder(manifest({ '/name': name })), { view: 'themes' });
  expect(findings).toMatchObject([{ severity: 'hint', code: 'fit/ellipsis', pointer: '/name' }]);
});

test('in a car, large text that collides is the app’s doing, and so a hint', async () => {
  const chosen = { view: 'themes', screens: ['centre'], only: { fontScale: 3 } };
  const { codes } = await audited(join(STARTERS, 'i99dash/harbour-night'), chosen);
  expect(codes).toContain('hint fit/overlap');
  expect(codes.filter((code) => !code.startsWith('hint'))).toEqual([]);
});

describe('the starters', () => {
  // The command line's tests audit every starter for warnings.
  test.each(['rlt/chequered', 'brookesia/tidepool', 'i99dash/harbour-night'])(
    'in %s there is not even a hint',
    async (name) => {
      expect((await audited(join(STARTERS, name))).findings).toEqual([]);
    },
  );

  test('a wider font makes the league’s title run into the track’s name, and cuts the points', async () => {
    const { findings } = await audited(withWideFont(scratchFolder()));
    const of = (code, file) => findings.filter((finding) => finding.code === code && finding.file === file);
    expect(of('fit/overlap', 'components/Header.json').map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/^"[\p{Lu} ]+" runs into "[\p{Lu} ]+" \(\w+; language: \p{L}+; data: /u),
    );
    const points = await audited(withWideFont(scratchFolder()), {
      view: 'driver_standings',
      only: { data: 'full' },
    });
    expect(points.findings.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/^"\d{3}" gets cut off/),
    );
  });

  test('no template of a new layout has more than hints', async () => {
    const change = (files, { views }, options) => {
      const templates = views.templates(files, options);
      const edits = views.sizes.flatMap((size) =>
        templates.flatMap((template) => template.make(template.freeName(size), size).edits),
      );
      return withEdits(files, edits);
    };
    const { codes } = await audited(LEAGUE, { change, only: { language: 'es-ES' } });
    expect(new Set(codes)).toEqual(new Set(['hint fit/ellipsis']));
  });
});
