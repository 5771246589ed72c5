import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CORPUS } from '../../e2e/support/fixtures.ts';
import { FORMATS } from '../../shared/formats/registry';
import { isError } from '../../shared/theme/diagnostic';
import { packingReport } from '../../shared/theme/packing';
import { memoryStore } from '../../shared/theme/store';
import { loadStore, loadTheme } from '../workspace/theme';
import { planChecked, readEntries } from './bundle';

const foldersOf = ({ id, isManifest }) => {
  const manifests = readdirSync(join(CORPUS, id), { recursive: true }).filter((path) =>
    isManifest(basename(path)),
  );
  return [...new Set(manifests.map((path) => join(CORPUS, id, dirname(path))))];
};

describe.skipIf(!CORPUS)('the bundles of real themes', () => {
  // The corpus has neither the pictures of its car themes nor the stylesheets of its chat themes.
  test.each(FORMATS.filter(({ id }) => ['rlt', 'brookesia', 'lazysite'].includes(id)))(
    'lose nothing that a $id theme needs',
    async (entry) => {
      let packed = 0;
      for (const folder of foldersOf(entry)) {
        const theme = await loadTheme(folder, entry.id);
        const { format, files } = theme;
        if (format.check(files).some(isError)) continue;
        const { entries } = planChecked(theme);
        const report = packingReport(format, files, entries);
        const contents = (await readEntries(theme, { entries })).map(({ path, content }) => [path, content]);
        const bundled = (await loadStore(memoryStore(new Map(contents)), folder)).files;
        const leftOut = report.leftOut.map(({ path }) => path);
        const kept = report.diagnostics.filter(({ file: path }) => !leftOut.includes(path));
        expect(format.check(bundled)).toEqual(kept);
        expect(format.resolve(bundled)).toEqual(format.resolve(files));
        for (const asset of files.values())
          if (asset.kind === 'asset')
            expect(bundled.get(asset.path)).toMatchObject({
              path: asset.path,
              ...(asset.picture && { picture: { ...asset.picture, checksum: expect.any(Number) } }),
            });
        packed++;
      }
      expect(packed).toBeGreaterThan(0);
    },
    120_000,
  );
});
