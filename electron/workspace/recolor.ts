// New themes in a given palette.
import { basename } from 'node:path';
import { parseLooseHex } from '../../shared/color/hex';
import { parseWebColor } from '../../shared/color/web';
import type { JsonChange } from '../../shared/document/json-edit';
import { StudioError } from '../../shared/errors';
import type { Format } from '../../shared/formats/contract/format';
import { formatById } from '../../shared/formats/registry';
import { carry, type Colors, type Report } from '../../shared/palette/carry';
import { generatePalette } from '../../shared/palette/generate';
import type { Origin } from '../../shared/palette/origin';
import { withPaletteNote } from '../../shared/palette/palette-note';
import { brightnessOf, paletteOf, type Brightness } from '../../shared/palette/roles';
import { recoloredSvg, withoutStarterHues } from '../../shared/palette/starter-colors';
import { applyPalette, swatchesOf } from '../../shared/palette/swatches';
import { withEdits, type FileEdit } from '../../shared/theme/edit';
import { indexFiles, type ThemeFile } from '../../shared/theme/files';
import { idFromName } from '../../shared/theme/id-spelling';
import { quote } from '../../shared/wording';
import { loadStarter } from './copy';
import type { Theme } from './theme';

export async function seeded(
  starter: Theme,
  typed: string,
  brightness: Brightness,
): Promise<{ theme: Theme; caveat?: string }> {
  const design = await starter.format.loadDesign();
  const accent = parseLooseHex(typed, design.alphaOrder) ?? parseWebColor(typed);
  if (!accent) throw new StudioError('usage/color', `${quote(typed)} is not a colour. Write it as #RRGGBB.`);
  const demands = design.palette?.demands?.(starter.files);
  const { palette, caveat } = generatePalette({ brightness, fixed: { accent }, demands });
  const look = design.palette?.lookFor?.(starter.files, brightness);
  return {
    theme: {
      ...starter,
      files: withEdits(starter.files, applyPalette(design, starter.files, palette, { look, typed })),
    },
    caveat,
  };
}

/** The format's starter in these colours, with none of its own left. It is in memory only. */
export async function converted(
  colors: Colors,
  formatId: string,
  { origin = { name: 'My Theme' }, otherHalf }: { origin?: Origin; otherHalf?: Colors } = {},
): Promise<{ theme: Theme; report: Report }> {
  const format = await formatById(formatId).load();
  const [starter, design] = await Promise.all([
    loadStarter(format, format.blankStarter),
    format.loadDesign(),
  ]);
  const { edits, look, report } = carry(colors, design, starter.files, { fillsBoth: true, otherHalf });
  const recolored = withoutStarterHues(design, starter.files, withEdits(starter.files, edits));
  const [before, after] = [
    paletteOf(swatchesOf(design, starter.files, look)),
    paletteOf(swatchesOf(design, recolored, look)),
  ];
  const credited = withEdits(recolored, creditEdits(format, origin));
  const stem = basename(starter.store.root);

  const own: ThemeFile[] = [];
  for (const file of credited.values()) {
    const { path } = file;
    // The studio paints its marked pictures again by itself.
    if (file.kind === 'asset' && path.endsWith('.svg') && !file.picture?.mark) {
      const text = recoloredSvg(new TextDecoder().decode(await starter.store.read(path)), before, after);
      own.push({ kind: 'text', path, text, encoding: 'utf-8', bytes: text.length, revision: '' });
    } else if (file.kind === 'text' && path.startsWith(`${stem}.`))
      own.push({ ...file, path: idFromName(origin.name) + path.slice(stem.length) });
    else own.push(file);
  }
  const files = look ? withPaletteNote(indexFiles(own), { opensOn: brightnessOf(after) }) : indexFiles(own);
  return { theme: { ...starter, files }, report };
}

/** Some targets refuse a theme with no author, so the source's name stands in for one that is not known. */
function creditEdits({ credits, manifest }: Format, { name, author = name }: Origin): FileEdit[] {
  if (!credits) return [];
  const changes: JsonChange[] = [
    { kind: 'set', pointer: credits.description, value: `In the colours of ${name}.` },
    { kind: 'set', pointer: credits.author, value: author },
    ...(credits.license === undefined ? [] : [{ kind: 'remove', pointer: credits.license } as const]),
  ];
  return [{ file: manifest, changes }];
}
