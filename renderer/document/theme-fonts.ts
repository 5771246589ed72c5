import type { ThemeFont } from '../../shared/formats/contract/design';
import { call } from '../platform/bridge';
import { notify } from '../platform/notices/notices';
import { fontsChanged, onFamilyUsed } from '../platform/resources';

interface Entry {
  font: ThemeFont;
  face?: Promise<FontFace | undefined>;
}

/** A theme's own fonts. It may ship dozens, so each is loaded when a text first asks for its family. */
export class ThemeFonts {
  private entries = new Map<string, Entry>();
  private readonly stopListening = onFamilyUsed((family) => {
    this.need(family);
  });

  constructor(private readonly theme: string) {}

  /** Says which fonts the theme has now, and takes away those that it no longer has. */
  offer(fonts: readonly ThemeFont[]): void {
    const before = this.entries;
    this.entries = new Map(
      fonts.map((font) => [JSON.stringify(font), before.get(JSON.stringify(font)) ?? { font }]),
    );
    const leaving = [...before].filter(([key]) => !this.entries.has(key));
    for (const [, { face }] of leaving) {
      void face?.then((loaded) => {
        if (loaded && document.fonts.delete(loaded)) fontsChanged();
      });
    }
    // Text that was measured without a new font must ask again.
    if (this.entries.size > before.size - leaving.length) fontsChanged();
  }

  /** Resolves when all that were asked for so far are in. */
  async loaded(): Promise<void> {
    await Promise.all([...this.entries.values()].flatMap(({ face }) => face ?? []));
  }

  dispose(): void {
    this.stopListening();
    this.offer([]);
  }

  private need(family: string): void {
    for (const entry of this.entries.values())
      if (entry.font.family === family) entry.face ??= this.load(entry.font);
  }

  private async load({ family, weight, path }: ThemeFont): Promise<FontFace | undefined> {
    try {
      const bytes = new Uint8Array(await call('readFile', { theme: this.theme, path }));
      const face = await new FontFace(family, bytes, { weight: String(weight) }).load();
      document.fonts.add(face);
      fontsChanged();
      return face;
    } catch {
      notify(`${path} cannot be read as a font, so the preview does without it.`, 'error');
      return undefined;
    }
  }
}
