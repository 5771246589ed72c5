// Bringing one theme in step with a brand. It is pure, so the board previews with what applying writes.
import type { Rgba } from '../color/rgba';
import type { Source } from '../document/pointer';
import type { FormatDesign } from '../formats/contract/design';
import type { Brightness } from '../palette/roles';
import { applyPalette } from '../palette/swatches';
import { withEdits } from '../theme/edit';
import type { ThemeFiles } from '../theme/files';
import { BRIGHTNESSES, type Brand } from './brand';
import { paletteFor } from './palettes';

/** A value that the designer changed in one theme, and that the brand therefore leaves alone. */
export interface Override {
  /** Names it among the theme's overrides, for a reset. */
  key: string;
  kind: 'color' | 'font' | 'logo';
  /** What the theme calls it. */
  name: string;
  /** In a theme that holds both halves, the one that it belongs to. */
  half?: Brightness;
  source: Source;
  /** What the theme has and what the brand would give it, as text, and as colours where they are. */
  own: { text: string; color?: Rgba };
  brand: { text: string; color?: Rgba };
}

export interface InStep {
  /** The same map where nothing changes. Painted pictures may be stale: a preview draws them as they will be. */
  files: ThemeFiles;
  overrides: Override[];
  /** Where the brand's colour is not legible, or the theme has no place for something. */
  caveats: string[];
}

export interface StepOptions {
  brightness: Brightness;
  /** The keys of the overrides that take the brand's value again. */
  reset?: readonly string[];
}

/** Throws a `StudioError` for a theme that is too broken to edit. */
export function inStep(design: FormatDesign, start: ThemeFiles, brand: Brand, options: StepOptions): InStep {
  let files = start;
  for (const half of BRIGHTNESSES) {
    const look = design.palette?.lookFor?.(files, half);
    if (!look && half !== options.brightness) continue;
    const { palette } = paletteFor(brand.colors, half, design.palette?.demands?.(files));
    const edits = applyPalette(design, files, palette, { look, typed: brand.colors[half].accent.value });
    if (edits.length > 0) files = withEdits(files, edits);
  }
  return { files, overrides: [], caveats: [] };
}
