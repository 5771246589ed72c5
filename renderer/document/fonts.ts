import type { ThemeFont } from '../../shared/formats/contract/design';
import { createMeasurer } from '../../shared/scene/measurer';
import type { TextMeasurer } from '../../shared/scene/scene';
import type { ThemeFile, ThemeFiles } from '../../shared/theme/files';
import { bundledFonts } from '../platform/bundled-fonts';
import { canvasOf, contextOf } from '../platform/canvas';
import { raise, withdraw, type NoticeOwner } from '../platform/notices/notices';
import { Store } from '../platform/store';
import { readBytes } from './assets';

interface Entry {
  font: ThemeFont;
  file: ThemeFile;
  loading?: Promise<void>;
  face?: FontFace;
}

/**
 * A theme's own fonts, and a measurer that is replaced whenever a font arrives or goes. A theme may ship dozens,
 * so each is loaded when a text first asks for its family. The page has one set of fonts, in which two themes'
 * names could clash, so these are in it only while the theme is shown.
 */
export class ThemeFonts extends Store<{ measure: TextMeasurer }> {
  private entries = new Map<string, Entry>();
  private isShown = false;
  /** The bundled fonts that the remembered widths were measured with. Undefined once one was measured while hidden. */
  private measuredWith: number | undefined;

  /** @param owner Is told of a font that cannot be read. A mere picture of a theme does without. */
  constructor(
    private readonly theme: string,
    private readonly owner?: NoticeOwner,
  ) {
    super({ measure: () => 0 });
    this.renew();
  }

  /** Puts the fonts into the page until the signal ends it. */
  show(signal: AbortSignal): void {
    this.isShown = true;
    for (const face of this.faces()) document.fonts.add(face);
    if (this.measuredWith !== bundledFonts.state.arrivals) this.renew();
    bundledFonts.subscribe(() => {
      this.renew();
    }, signal);
    signal.addEventListener('abort', () => {
      this.isShown = false;
      for (const face of this.faces()) document.fonts.delete(face);
    });
  }

  /** Says which fonts the theme has now. */
  offer(fonts: readonly ThemeFont[], files: ThemeFiles): void {
    const before = this.entries;
    this.entries = new Map(
      fonts.flatMap((font) => {
        const file = files.get(font.path);
        const key = JSON.stringify([font, file?.kind === 'asset' && file.revision]);
        return file ? [[key, before.get(key) ?? { font, file }] as const] : [];
      }),
    );
    const leaving = [...before].filter(([key]) => !this.entries.has(key));
    for (const [, { face, font }] of leaving) {
      if (face) document.fonts.delete(face);
      else if (this.owner) withdraw(this.owner, font.path);
    }
    if (leaving.length > 0 || this.entries.size !== before.size) this.renew();
  }

  /** Resolves when all that were asked for so far are in. */
  async loaded(): Promise<void> {
    await Promise.all([...this.entries.values()].flatMap(({ loading }) => loading ?? []));
  }

  private faces(): FontFace[] {
    return [...this.entries.values()].flatMap(({ face }) => face ?? []);
  }

  private renew(): void {
    let measurer: TextMeasurer | undefined;
    this.measuredWith = bundledFonts.state.arrivals;
    this.set({
      measure: (text, font) => {
        if (!this.isShown && this.entries.size > 0) this.measuredWith = undefined;
        measurer ??= createMeasurer(contextOf(canvasOf({ width: 1, height: 1 })), ({ families }) => {
          for (const entry of this.entries.values())
            if (families.includes(entry.font.family)) entry.loading ??= this.load(entry);
        });
        return measurer(text, font);
      },
    });
  }

  private async load(entry: Entry): Promise<void> {
    const { family, weight, path } = entry.font;
    try {
      const bytes = await readBytes(this.theme, entry.file);
      entry.face = await new FontFace(family, bytes, { weight: String(weight) }).load();
      if (this.isShown && this.faces().includes(entry.face)) document.fonts.add(entry.face);
      this.renew();
    } catch {
      if (this.owner && [...this.entries.values()].includes(entry))
        raise(this.owner, path, `${path} cannot be read as a font, so the preview does without it.`);
    }
  }
}
