// New themes in a given palette.
import { basename } from 'node:path';
import { formatHex, parseLooseHex } from '../../shared/color/hex';
import { parseWebColor } from '../../shared/color/web';
import type { JsonChange } from '../../shared/document/json-edit';
import { sourceKey } from '../../shared/document/pointer';
import { StudioError } from '../../shared/errors';
import type { Format } from '../../shared/formats/contract/format';
import { formatById } from '../../shared/formats/registry';
import { carry, type Colors, type Report } from '../../shared/palette/carry';
import { generatePalette, twinOf } from '../../shared/palette/generate';
import type { Origin } from '../../shared/palette/origin';
import { withPaletteNote } from '../../shared/palette/palette-note';
import { brightnessOf, opposite, paletteOf, type Brightness, type Palette } from '../../shared/palette/roles';
import { recoloredSvg, withoutStarterHues } from '../../shared/palette/starter-colors';
import { applyPalette, isLocked, swatchesOf } from '../../shared/palette/swatches';
import { setEdit, withEdits, type FileEdit } from '../../shared/theme/edit';
import { indexFiles, type ThemeFile, type ThemeFiles } from '../../shared/theme/files';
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
  const other = design.palette?.lookFor?.(starter.files, opposite(brightness));
  const swatches = swatchesOf(design, starter.files, look);
  let files = withEdits(starter.files, applyPalette(design, starter.files, palette, { look, typed }));
  const { credits, manifest } = starter.format;
  // The starter's description is of its own colours.
  if (credits)
    files = withEdits(files, [
      setEdit(
        { file: manifest, pointer: credits.description },
        `Made from the colour ${formatHex(accent, 'none')}.`,
      ),
    ]);
  if (other) {
    // The colours that both looks share belong to the one that was asked for.
    const locks = swatches.map(({ control }) => sourceKey(control.source));
    const fixed = paletteOf(swatchesOf(design, files, other).filter((each) => isLocked(each, locks)));
    const twin = applyPalette(design, starter.files, twinOf(palette, { fixed, demands }).palette, {
      look: other,
      locks,
    });
    files = withPaletteNote(withoutStarterHues(design, starter.files, withEdits(files, twin)), {
      opensOn: brightness,
    });
  }
  return {
    theme: { ...starter, files: await withRecoloredSvgs(starter, files, paletteOf(swatches), palette) },
    caveat,
  };
}

async function withRecoloredSvgs(
  { store }: Theme,
  files: ThemeFiles,
  before: Palette,
  after: Palette,
): Promise<ThemeFiles> {
  const recolored = [...files.values()].map(async (file): Promise<ThemeFile> => {
    const { path } = file;
    // The studio paints its marked pictures again by itself.
    if (file.kind !== 'asset' || !path.endsWith('.svg') || file.picture?.mark) return file;
    const text = recoloredSvg(new TextDecoder().decode(await store.read(path)), before, after);
    return { kind: 'text', path, text, encoding: 'utf-8', bytes: text.length, revision: '' };
  });
  return indexFiles(await Promise.all(recolored));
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

  const own = [...(await withRecoloredSvgs(starter, credited, before, after)).values()].map((file) =>
    file.kind === 'text' && file.path.startsWith(`${stem}.`)
      ? { ...file, path: idFromName(origin.name) + file.path.slice(stem.length) }
      : file,
  );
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
