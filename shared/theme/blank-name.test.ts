import { expect, test } from 'vitest';
import { manifest, themeFiles } from '../../e2e/support/fixtures.ts';
import { loadStarter } from '../../electron/workspace/copy';
import { i99dash } from '../formats/i99dash';
import { FORMATS } from '../formats/registry';
import { withEdits } from './edit';

const faultsOf = (format, files) => format.check(files).filter(({ severity }) => severity !== 'hint');

test.each(FORMATS)('a blank name of a $id theme is one finding, at the name', async (entry) => {
  const { format, files } = await loadStarter(entry);
  const named = (name) =>
    withEdits(
      files,
      format.rename(files, 'x').map(({ file, changes }) => ({
        file,
        changes: changes.map((change) => ({ ...change, value: name })),
      })),
    );
  expect(faultsOf(format, named('Quay'))).toEqual([]);
  for (const name of ['', '  ', '\u00A0', '\u200F\u200B']) {
    const faults = faultsOf(format, named(name)).filter(({ code }) => code !== 'json/not-ascii');
    expect(faults).toMatchObject([{ pointer: expect.stringMatching(/^\/name/i) }]);
  }
});

test.each([
  { '/minHostVersion': '99.0.0' },
  { '/requires/minBridge': '3' },
  { '/requires/dilink': ['unknown'] },
  { '/requires/vehicleCapabilities': ['pkg.launch.dishare', 'surface.write.cluster'] },
  { '/minHostVersion': '3.22.0', '/requires/minBridge': '2.0' },
  { '/requires/dilink': ['di5.0'] },
])('with %j, check warns exactly when the status bar counts no car', async (values) => {
  const files = await themeFiles(manifest(values));
  const fits = (await i99dash.loadDesign()).targets.fit(files, {}).some(({ verdict }) => verdict === 'fits');
  expect(faultsOf(i99dash, files).map(({ code }) => code)).toEqual(fits ? [] : ['car/none-fits']);
});
