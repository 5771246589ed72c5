import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';
import {
  hesitantRow,
  inTurn,
  loadSource,
  p95,
  percentile,
  row,
  runBareWindow,
  runWindow,
  STARTS,
} from './measure.mjs';

export async function measureDevices(scratch) {
  const open = join(scratch, 'device');
  cpSync(join(ROOT, 'resources/starters/brookesia/tidepool'), open, { recursive: true });
  const repaints = await (await loadSource('layouts.ts')).timeColorEdits(open, 'color/light.json');
  const task = { screens: 8, line: '"fill"', control: '.color-row' };
  const [ours, bare] = inTurn(
    Math.ceil(STARTS / 3),
    () => runWindow(scratch, [ROOT, open], task),
    () => runBareWindow(scratch),
  );
  return [
    row('Colour edit to eight painted boards, no window, p95', 'ms', [percentile(repaints, 0.95)], {
      most: 33,
    }),
    row('Key press to eight repainted boards, p95', 'ms', [p95(ours, 'preview')], { most: 33 }),
    row('The same, against the bare editor’s own paint', 'ms', [p95(ours, 'preview'), p95(bare, 'typing')], {
      later: 17,
    }),
    hesitantRow(scratch, [ROOT, open], task),
  ];
}
