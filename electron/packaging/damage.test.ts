import { createCanvas, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optionsFor } from '../../e2e/support/rlt.ts';
import { showsOn } from '../../shared/formats/design';
import { formatById } from '../../shared/formats/registry';
import { damageBetween } from '../../shared/scene/damage';
import { createMeasurer } from '../../shared/scene/measurer';
import { paintScene } from '../../shared/scene/paint';
import { jsonOf } from '../../shared/theme/files';
import { withEdits } from '../../shared/theme/edit';
import { loadStarter } from '../workspace/copy';

const sheet = ({ width, height }) => {
  const picture = createCanvas(width, height);
  return { picture, surface: picture.getContext('2d') };
};
/** Skia smooths an edge a little differently inside a clip. A stale pixel differs by far more. */
const SMOOTHING = 64;
const RESOURCES = { sheet, path: (data) => new Path2D(data), picture: () => undefined };

/** Each colour and number in the theme's JSON. */
function valuesIn(file, value = jsonOf(file).value, pointer = '') {
  if (typeof value === 'object' && value)
    return Object.entries(value).flatMap(([key, inner]) => valuesIn(file, inner, `${pointer}/${key}`));
  const other = typeof value === 'number' ? value + 7 : /^#\w{6,8}$/.test(value) ? '#C81E9A' : undefined;
  return other === undefined ? [] : [{ file: file.path, changes: [{ kind: 'set', pointer, value: other }] }];
}

test.each(['i99dash', 'brookesia', 'rlt'])(
  '%s: painting only what an edit changed gives the whole picture',
  async (id) => {
    const { format, files } = await loadStarter(formatById(id));
    const design = await format.loadDesign();
    const options = { ...optionsFor(), measure: createMeasurer(sheet({ width: 1, height: 1 }).surface) };
    const edits = [...files.values()].flatMap((file) => (file.kind === 'text' ? valuesIn(file) : []));
    let partial = 0;
    fc.assert(
      fc.property(
        fc.constantFrom(...edits),
        fc.constantFrom(...design.preview(files).views),
        (edit, view) => {
          const screen = design.screens.find((each) => showsOn(view, each));
          const [before, after] = [files, withEdits(files, [edit])].map((each) =>
            design.preview(each).layout(view.id, screen, options),
          );
          const damage = damageBetween(before, after);
          if (!damage) return;
          if (damage.length > 0) partial++;
          const zoom = 437 / after.width;
          const size = { width: 437, height: Math.ceil(after.height * zoom) };
          const [patched, whole] = [sheet(size).surface, sheet(size).surface];
          paintScene(patched, before, RESOURCES, zoom);
          paintScene(patched, after, RESOURCES, zoom, damage);
          paintScene(whole, after, RESOURCES, zoom);
          const [ours, right] = [patched, whole].map(
            (each) => each.getImageData(0, 0, size.width, size.height).data,
          );
          const worst = ours.reduce(
            (most, value, index) => Math.max(most, Math.abs(value - right[index])),
            0,
          );
          expect(worst).toBeLessThan(SMOOTHING);
        },
      ),
      { numRuns: 60, endOnFailure: true },
    );
    expect(partial).toBeGreaterThan(2);
  },
);
