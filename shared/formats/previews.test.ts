import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { optionsFor } from '../../e2e/support/rlt.ts';
import { loadStarter } from '../../electron/workspace/copy';
import { jsonOf } from '../theme/files';
import { withEdits } from '../theme/edit';
import { showsOn } from './contract/design';
import { FORMATS } from './registry';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const EDITS = 20;

test.each(FORMATS)('$id: a preview lets go of the edits before it', async (format) => {
  const theme = await loadStarter(format);
  const design = await theme.format.loadDesign();
  const options = optionsFor();
  let [files, preview] = [theme.files, design.preview(theme.files)];
  const [view] = preview.views;
  const screen = design.screens.find((each) => showsOn(view, each));
  const file = preview.blocks?.outline(view.id).at(-1).source.file ?? format.manifest;
  const pointer = jsonOf(files.get(file)).value.BlockRoot ? '/BlockRoot/Vars' : '/note';

  const versions = [];
  for (let count = 0; count < EDITS; count++) {
    files = withEdits(files, [{ file, changes: [{ kind: 'set', pointer, value: { count } }] }]);
    preview = preview.next(files);
    if (!preview.page) preview.layout(view.id, screen, options);
    versions.push(new WeakRef(files.get(file)));
  }
  const countKept = () => {
    collectGarbage();
    return versions.filter((version) => version.deref()).length;
  };

  // The optimising compiler holds on to some for as long as it works.
  await expect.poll(countKept, { timeout: 10_000 }).toBeLessThanOrEqual(2);
  expect(preview.views).not.toEqual([]);
});
