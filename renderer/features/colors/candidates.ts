import { formatHex } from '../../../shared/color/hex';
import type { Rgba } from '../../../shared/color/rgba';
import type { FormatDesign } from '../../../shared/formats/contract/design';
import { generatePalette, MOODS } from '../../../shared/palette/generate';
import { paletteOf, type Brightness, type Look } from '../../../shared/palette/roles';
import { applyPalette, isLocked, swatchesOf, type Locks } from '../../../shared/palette/swatches';
import { withEdits, type FileEdit } from '../../../shared/theme/edit';
import type { ThemeFiles } from '../../../shared/theme/files';

/** The theme that a palette is generated for. */
export interface Subject {
  handle: string;
  format: string;
  design: FormatDesign;
  files: ThemeFiles;
  look: Look;
}

export interface Candidate {
  label: string;
  look: Look;
  edits: FileEdit[];
  files: ThemeFiles;
  caveat?: string;
}

export interface Wish {
  /** One that was typed, or several from a picture. */
  seeds: readonly Rgba[];
  typed: string;
  brightness: Brightness;
  locks: Locks;
}

export function lookAt({ design, files, look }: Subject, brightness: Brightness): Look {
  const own = design.palette?.lookFor?.(files, brightness);
  return { ...look, ...own };
}

export function candidatesFor(subject: Subject, { seeds, typed, brightness, locks }: Wish): Candidate[] {
  const { design, files } = subject;
  const look = lookAt(subject, brightness);
  const locked = paletteOf(swatchesOf(design, files, look).filter((swatch) => isLocked(swatch, locks)));
  return MOODS.flatMap((mood, index) => {
    const [accent, secondary] = [
      seeds[index % seeds.length],
      seeds.length > 1 ? seeds[(index + 1) % seeds.length] : undefined,
    ];
    if (!accent) return [];
    const { palette, caveat } = generatePalette({
      brightness,
      mood,
      fixed: { accent, ...locked },
      wanted: { secondary },
      demands: design.palette?.demands?.(files),
    });
    const edits = applyPalette(design, files, palette, { look, locks, typed });
    const label = secondary ? `${mood.label}, ${formatHex(accent, 'none')}` : mood.label;
    return { label, look, edits, caveat, files: withEdits(files, edits) };
  });
}
