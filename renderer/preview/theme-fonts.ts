import type { ThemeFont } from '../../shared/formats/design';
import { call } from '../bridge';
import { notify } from '../notices/notices';
import { fontsChanged } from './resources';

/** A theme's own fonts, for as long as it uses them. */
export class ThemeFonts {
  private readonly faces = new Map<string, Promise<FontFace | undefined>>();

  constructor(private readonly theme: string) {}

  /** Loads those that are new and takes the others away. Scenes are laid out again once, when all are in. */
  async use(fonts: readonly ThemeFont[]): Promise<void> {
    const wanted = new Map(fonts.map((font) => [JSON.stringify(font), font]));
    const leaving = [...this.faces].filter(([key]) => !wanted.has(key));
    const coming = [...wanted].filter(([key]) => !this.faces.has(key));
    for (const [key] of leaving) this.faces.delete(key);
    for (const [key, font] of coming) this.faces.set(key, this.load(font));
    if (leaving.length + coming.length === 0) return;

    await Promise.all(this.faces.values());
    for (const face of await Promise.all(leaving.map(([, each]) => each)))
      if (face) document.fonts.delete(face);
    fontsChanged();
  }

  dispose(): void {
    void this.use([]);
  }

  private async load({ family, weight, path }: ThemeFont): Promise<FontFace | undefined> {
    try {
      const bytes = new Uint8Array(await call('readFile', { theme: this.theme, path }));
      const face = await new FontFace(family, bytes, { weight: String(weight) }).load();
      document.fonts.add(face);
      return face;
    } catch {
      notify(`${path} cannot be read as a font, so the preview does without it.`, 'error');
      return undefined;
    }
  }
}
