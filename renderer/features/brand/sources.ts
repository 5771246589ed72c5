// A brand's colours, from a theme or a token file.
import { BRIGHTNESSES, type BrandColors } from '../../../shared/brand/brand';
import { colorsFromPalettes } from '../../../shared/brand/palettes';
import { StudioError } from '../../../shared/errors';
import { brightnessOf, paletteOf } from '../../../shared/palette/roles';
import { swatchesOf } from '../../../shared/palette/swatches';
import { palettesOfTokenFile } from '../../../shared/palette/token-files';
import { textFileOfBytes } from '../../../shared/theme/store';
import type { ThemeDocument } from '../../document/theme-document';
import { bytesOf } from '../../platform/files';

/** Undefined where none of its colours is named as its accent. */
export function colorsOfTheme({ design, files, display }: ThemeDocument): BrandColors | undefined {
  const palettes = BRIGHTNESSES.map((half) =>
    paletteOf(swatchesOf(design, files, design.palette?.lookFor?.(files, half) ?? display.state.viewing)),
  );
  return colorsFromPalettes(Object.fromEntries(palettes.map((palette) => [brightnessOf(palette), palette])));
}

export async function colorsOfTokens(chosen: File): Promise<BrandColors> {
  const name = chosen.name.replace(/\.tokens$/, '.json');
  const file = await textFileOfBytes(name, await bytesOf(chosen), chosen.name);
  const colors = colorsFromPalettes(palettesOfTokenFile(file));
  if (colors) return colors;
  throw new StudioError(
    'palette/no-accent',
    `No colour in ${chosen.name} is named as the brand’s, such as “primary”. Type the brand colour instead.`,
  );
}
