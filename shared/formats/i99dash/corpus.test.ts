// Verdicts of the vendor's own SDK. They are not part of the project: THEME_CORPUS names their folder.
import { describe, expect, test } from 'vitest';
import { CORPUS, readCorpus, themeFiles } from '../../../e2e/support/fixtures.ts';
import { parentPointer } from '../../document/pointer';
import { check } from './check';
import { incompatibilities } from './compatibility';

/** Without the corpus, one stand-in for each list is reported as skipped. */
const casesIn = (path) => (CORPUS ? readCorpus(path) : [{ name: 'needs THEME_CORPUS' }]);

async function placesRefused(manifest) {
  const verdicts = check(await themeFiles(JSON.stringify(manifest))).filter(({ code }) =>
    code.startsWith('schema/'),
  );
  // The SDK reports an unknown key at its parent; we mark the key itself.
  return [
    ...new Set(
      verdicts.map(({ code, pointer }) => (code === 'schema/unknown-key' ? parentPointer(pointer) : pointer)),
    ),
  ].sort();
}

describe.skipIf(!CORPUS)('the SDK agrees', () => {
  test.each(casesIn('i99dash/cases.json'))('on the manifest $name', async ({ manifest, valid, paths }) => {
    const places = await placesRefused(manifest);
    expect({ valid: places.length === 0, paths: places }).toEqual({ valid, paths });
  });

  test.each(casesIn('i99dash/compat.json'))(
    'on compatibility case %#',
    ({ requires, target, ok, reasons }) => {
      const found = incompatibilities(requires ?? undefined, target);
      expect({ ok: found.length === 0, reasons: found }).toEqual({ ok, reasons });
    },
  );

  test.each(['cli-starter', 'docs-minimal'])('that its own %s is valid', async (name) => {
    expect(await placesRefused(readCorpus(`i99dash/public/${name}/theme.json`))).toEqual([]);
  });
});
