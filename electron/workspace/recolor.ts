// New themes in a given palette.
import { parseLooseHex } from '../../shared/color/hex';
import { parseWebColor } from '../../shared/color/web';
import { StudioError } from '../../shared/errors';
import { formatById } from '../../shared/formats/registry';
import { carry, type Colors, type Report } from '../../shared/palette/carry';
import { generatePalette } from '../../shared/palette/generate';
import type { Brightness } from '../../shared/palette/roles';
import { applyPalette } from '../../shared/palette/swatches';
import { withEdits } from '../../shared/theme/edit';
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

/** The format's starter in these colours. It is in memory only. */
export async function converted(colors: Colors, formatId: string): Promise<{ theme: Theme; report: Report }> {
  const format = await formatById(formatId).load();
  const starter = await loadStarter(format, format.blankStarter);
  const { edits, report } = carry(colors, await format.loadDesign(), starter.files, { fillsBoth: true });
  return { theme: { ...starter, files: withEdits(starter.files, edits) }, report };
}
