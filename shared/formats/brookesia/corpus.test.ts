import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesOf, sceneOf } from '../../../e2e/support/brookesia.ts';
import { CORPUS, readCorpus } from '../../../e2e/support/fixtures.ts';
import { loadReference, withReferences } from '../../../electron/workspace/references';
import { loadTheme } from '../../../electron/workspace/theme';
import { leavesOf } from '../../scene/scene';
import { brookesia } from '.';
import { design } from './design';

const { cases = [], edgeCases = [] } = CORPUS ? readCorpus('brookesia/expected.json') : {};
const at = (path) => join(CORPUS, 'brookesia', path);
const seenIn = ({ widthPx, heightPx, density, fontScale, language }, more) => ({
  screen: `${widthPx}x${heightPx}@${density}`,
  fontScale,
  language,
  ...more,
});
const pick = (object, like) => Object.fromEntries(Object.keys(like).map((key) => [key, object[key]]));

describe.skipIf(!CORPUS)('upstream’s own results', () => {
  test('all 62 edge cases agree', () => {
    expect(edgeCases).toHaveLength(62);
    for (const { name, environment, theme, result } of edgeCases) {
      const files = filesOf({ 'theme.json': theme });
      let actual;
      try {
        actual = pick(brookesia.resolve(files, seenIn(environment)), result);
      } catch (error) {
        actual = { error: error.details.diagnostics.map(({ code }) => code.replace('firmware/', '')).join() };
      }
      expect(actual, name).toEqual(result);
      expect(
        brookesia.check(files).some(({ severity }) => severity === 'error'),
        name,
      ).toBe('error' in result);
    }
  });

  test('both stock themes agree on every screen, with their documents', async () => {
    expect(cases).toHaveLength(6);
    for (const expected of cases) {
      const theme = await loadTheme(at(expected.theme));
      const actual = brookesia.resolve(theme.files, seenIn(expected.environment, { entry: theme.entry }));
      expect([actual.id, Object.keys(actual.colors).length, Object.keys(actual.styles).length]).toEqual([
        expected.id,
        expected.colorCount,
        expected.styleCount,
      ]);
      expect(actual).toMatchObject({ colors: expected.colors, constants: expected.constants });
      expect(pick(actual.styles, expected.themeStyles)).toEqual(expected.themeStyles);

      for (const { root, nodeCount, constants, finalStyles } of expected.documents) {
        const reference = await loadReference(theme, at(root));
        const { files } = withReferences(theme, [reference]);
        const shown = brookesia.resolve(
          files,
          seenIn(expected.environment, { entry: theme.entry, reference: reference.root }),
        );
        expect(shown).toMatchObject({ nodeCount, documentConstants: constants });
        expect(pick(shown.finalStyles, finalStyles)).toEqual(finalStyles);
      }
    }
  });

  test('the stock themes and apps have no problem, and every screen paints something', async () => {
    const theme = await loadTheme(at('system/brookesia_system_super/resource/themes'));
    const apps = await Promise.all(['app', 'system'].map((folder) => loadReference(theme, at(folder))));
    const { files } = withReferences(theme, apps);
    expect(brookesia.check(files)).toEqual([]);
    const screens = design.preview(files).views.filter(({ id }) => !id.startsWith('template-'));
    expect(screens.length).toBeGreaterThan(25);
    for (const { id } of screens) {
      for (const [screen, entry] of [
        ['1024x600', 'light.json'],
        ['320x240', 'dark.json'],
      ]) {
        const { nodes, refusal } = sceneOf(files, id, screen, { entry });
        expect([id, leavesOf(nodes).length > 0, refusal]).toEqual([id, true, undefined]);
      }
    }
  });
});
