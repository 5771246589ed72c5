import type { ThemeFiles } from '../../theme/files';
import type { Finding } from '../../theme/report';
import { storedPath } from '../../theme/unicode-names';
import { listOf } from '../../wording';
import type { AssetUse } from './slots';

const STILL = 'nothing will move';

/** The elements that the car's SVG library, flutter_svg, passes over, and what comes of that. */
const IGNORED = new Map([
  ['style', 'shapes that are coloured by a class will be black'],
  ['filter', 'shadows and blurs will be missing'],
  ['foreignObject', 'what it holds will be missing'],
  ['switch', 'what it holds will be missing'],
  ['marker', 'arrowheads will be missing'],
  ['textPath', 'text on a curve will be missing'],
  ['animate', STILL],
  ['animateMotion', STILL],
  ['animateTransform', STILL],
  ['set', STILL],
]);

export function svgFindings({ pointer, path = '', slot }: AssetUse, files: ThemeFiles): Finding[] {
  const file = files.get(storedPath(files, path));
  const elements = file?.kind === 'asset' ? (file.picture?.elements ?? []) : [];
  const ignored = elements.filter((name) => IGNORED.has(name));
  if (!file || ignored.length === 0) return [];
  const names = ignored.map((name) => `<${name}>`);
  const effects = new Set(ignored.flatMap((name) => IGNORED.get(name) ?? []));
  const pixelsOnly = { ...slot, types: slot.types.filter((type) => type !== 'svg') };
  return [
    {
      severity: 'warning',
      code: 'asset/svg-ignored',
      pointer,
      message: `The car ignores ${listOf(names, 'and')} in ${file.path}, so ${listOf([...effects], 'and')}.`,
      fixes: [{ title: 'Bake it into a PNG', refit: { path: file.path, slot: pixelsOnly, pointer } }],
    },
  ];
}
