import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CORPUS } from '../../../e2e/support/fixtures.ts';
import { optionsFor, themeFiles } from '../../../e2e/support/rlt.ts';
import { loadTheme } from '../../../electron/workspace/theme';
import { createMeasurer } from '../../scene/measurer';
import { leavesOf } from '../../scene/scene';
import { design } from './design';
import { rlt } from './index';

const LAYOUT_COUNTS = {
  neon: 18,
  'wec-2025': 16,
  sro: 20,
  'fia-universal': 6,
  'fia-penalty': 2,
  stardust: 5,
};

/** The known defects: how many warnings of each code, and the lines of some. */
const DEFECTS = {
  neon: {
    'image/missing': 2,
    'image/no-match': [391, 408, 100, 173],
    'variable/unknown': [209, 54, 184, 150, 167],
    'data/unknown-field': [89, 182, 189, 267],
    'schema/unknown-key': 6,
    'manifest/id': 1,
    'layout/clash': 2,
    'json/empty': 1,
  },
  'wec-2025': {
    'variable/unknown': [211, 182, 159, 152, 19, 44],
    'component/duplicate': 8,
    'schema/unknown-key': 8,
    'data/unknown-field': [9],
  },
  sro: {
    'variable/unknown': [18, 6, 7],
    'style/duplicate': 2,
    'schema/missing-key': 1,
    'file/stray': 1,
    // Two converters in one expression, and a field that standings rows do not have.
    'expression/malformed': [22],
    'data/unknown-field': [107, 107],
  },
  'fia-universal': { 'component/missing-argument': [112, 319] },
  'fia-penalty': {
    'variable/unknown': [47, 48, 13, 204, 13, 204],
    'json/duplicate-key': [59],
    'component/duplicate': 2,
  },
  stardust: {
    'image/missing': 24,
    'json/empty': 2,
    'schema/unknown-key': 80,
    'variable/unknown': [29],
    'data/unknown-field': [19],
  },
};

const open = (name) => loadTheme(join(CORPUS, 'rlt', name));

describe.skipIf(!CORPUS)('real themes', { timeout: 60_000 }, () => {
  test.each(Object.entries(LAYOUT_COUNTS))(
    '%s: all %i layouts fill with every data set, and no syntax shows',
    async (name, count) => {
      const preview = design.preview((await open(name)).files);
      expect(preview.views).toHaveLength(count);
      for (const { id } of preview.views) {
        for (const data of ['usual', 'full', 'empty']) {
          const texts = leavesOf(preview.layout(id, design.screens[0], optionsFor({ data })).nodes).flatMap(
            (node) => node.text ?? [],
          );
          expect(
            texts.filter((text) => /[{}]|<(?!no category)\w.*>/i.test(text)),
            id,
          ).toEqual([]);
          if (data !== 'empty') expect(texts.length, id).toBeGreaterThan(1);
        }
      }
    },
  );

  test.each(Object.entries(DEFECTS))(
    '%s: its defects are warnings, and all else is a hint at most',
    async (name, defects) => {
      const found = {};
      for (const { severity, code, line } of rlt.check((await open(name)).files)) {
        expect(severity).not.toBe('error');
        if (severity === 'warning')
          found[code] =
            typeof defects[code] === 'number' ? (found[code] ?? 0) + 1 : [...(found[code] ?? []), line];
      }
      expect(found).toEqual(defects);
    },
  );

  test('with data like that of its screenshot, neon’s race result is within 2% of 1978 x 989', async () => {
    const { files, store } = await open('neon');
    const stints = [5, 14, 1, 9].map((Laps) => ({ Laps }));
    const row = (index) => ({
      Driver: { Name: 'Rupert SLIPSTREAMER', BadgeText: '', BadgeImages: [] },
      Team: { Name: 'Skyhook' },
      Stints: stints,
      PenaltyTimeStringLeftPart: '+12 sec.',
      PenaltyTimeStringRightPart: '',
      PositionJump: (index % 2) + 1,
    });
    const data = await themeFiles(undefined, {
      'sample_data/own.json': { Session: { Drivers: Array.from({ length: 8 }, (_, index) => row(index)) } },
    });
    const preview = design.preview(
      new Map(files).set('sample_data/own.json', data.get('sample_data/own.json')),
    );
    for (const { family, path } of preview.fonts)
      GlobalFonts.register(Buffer.from(await store.read(path)), family);
    const options = {
      ...optionsFor({ data: 'own' }),
      measure: createMeasurer(createCanvas(1, 1).getContext('2d')),
    };
    const { width, height } = preview.layout('session_results_race', design.screens[0], options);
    expect(Math.abs(width / 1978 - 1)).toBeLessThan(0.02);
    expect(Math.abs(height / 989 - 1)).toBeLessThan(0.02);
  });
});
