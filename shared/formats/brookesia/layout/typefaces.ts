import { textFileAt, type ThemeFiles } from '../../../theme/files';
import { storedPath } from '../../../theme/unicode-names';
import type { ThemeFont } from '../../contract/design';
import { fieldOf, textOf, type Value } from '../language/value';
import { pathBeside } from '../project/assets';
import { rootOf } from '../project/entries';

/** Stock firmware's own font comes first. The others, and then the system's, fill its gaps. */
const STOCK_FAMILIES: readonly string[] = ['Telex', 'Inter', 'Cairo', 'sans-serif'];

/** The ids that stock firmware registers. */
const STOCK_FONTS: readonly string[] = ['default', 'zh_CN'];

/** Telex's, in ems. A style has no line height. */
export const LINE = { height: 1.2, ascent: 0.945 };

const known = new WeakMap<ThemeFiles, Typefaces>();

/** The fonts of any font set among the files. A theme carries none, but may lie beside the firmware's. */
export class Typefaces {
  readonly ids = new Set(STOCK_FONTS);
  readonly fonts: ThemeFont[] = [];
  private readonly families = new Map<string, readonly string[]>();

  private constructor(files: ThemeFiles) {
    const isSet = (path: string): boolean => textFileAt(files, path)?.text.includes('"fontSet"') === true;
    for (const path of [...files.keys()].filter(isSet))
      for (const font of fieldOf(rootOf(files, path), 'fonts')?.items ?? []) this.add(files, font);
  }

  static of(files: ThemeFiles): Typefaces {
    const typefaces = known.get(files) ?? new Typefaces(files);
    known.set(files, typefaces);
    return typefaces;
  }

  equals(other: Typefaces): boolean {
    return JSON.stringify([...this.families]) === JSON.stringify([...other.families]);
  }

  familiesOf(id: string): readonly string[] {
    return this.families.get(id) ?? this.families.get('default') ?? STOCK_FAMILIES;
  }

  private add(files: ThemeFiles, font: Value): void {
    const id = textOf(fieldOf(font, 'id')) ?? '';
    const file = files.get(
      storedPath(files, pathBeside(font.source.file, textOf(fieldOf(font, 'src')) ?? '')),
    );
    this.ids.add(id);
    if (file?.kind !== 'asset' || !file.font) return;
    const family = `Device font ${this.fonts.length + 1}`;
    this.fonts.push({ family, weight: 400, path: file.path });
    this.families.set(id, [family, ...STOCK_FAMILIES]);
  }
}
