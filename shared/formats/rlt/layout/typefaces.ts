import type { AssetFile } from '../../../theme/files';
import type { FontInfo } from '../../../theme/font-info';
import type { ThemeFont } from '../../contract/design';
import { findFont } from '../project/lookup';
import type { Project } from '../project/project';

/** A font as the theme names it, whatever its size. */
export interface Typeface {
  families: readonly string[];
  /** From the middle of a line down to its baseline, in ems. */
  drop: number;
  /** How far the font's own line reaches past each edge of the em, in ems. */
  overhang: number;
  weight: number;
}

/** For a system font that this machine lacks, and for glyphs that a theme's font lacks. */
const STAND_INS = ['Inter', 'Cairo'];
const INTER: FontInfo = { ascent: 0.969, descent: 0.241 };
const REGULAR = 400;

/** Each file is its own family, whatever it calls itself. The checksum keeps two themes' files of one name apart. */
function familyOf({ path, bytes, font }: AssetFile): string {
  return `theme-${path}-${bytes}-${font?.checksum ?? 0}`.replace(
    /[^a-z\d-]/gi,
    (sign) => `_${sign.charCodeAt(0)}`,
  );
}

export function themeFonts({ fonts }: Project): ThemeFont[] {
  return [...fonts.values()]
    .filter(({ font }) => font)
    .map((file) => ({ family: familyOf(file), weight: REGULAR, path: file.path }));
}

function metrics({ ascent, descent }: FontInfo): Pick<Typeface, 'drop' | 'overhang'> {
  return { drop: (ascent - descent) / 2, overhang: (ascent + descent - 1) / 2 };
}

export function typefacesOf(project: Project): (name: string) => Typeface {
  const known = new Map<string, Typeface>();
  const find = (name: string): Typeface => {
    const file = findFont(project, name);
    if (file?.font)
      return { families: [familyOf(file), ...STAND_INS], ...metrics(file.font), weight: REGULAR };
    const system = /^[\w -]+$/.test(name) ? [name] : [];
    return {
      families: [...system, ...STAND_INS],
      ...metrics(INTER),
      weight: /bold|black/i.test(name) ? 600 : REGULAR,
    };
  };
  return (name) => {
    const typeface = known.get(name) ?? find(name);
    known.set(name, typeface);
    return typeface;
  };
}
