import { create } from 'zustand';
import type { ThemeFont } from '../../shared/formats/design';
import { CODE_FONTS, SCENE_FONTS } from '../../shared/scene/fonts';
import { createMeasurer } from '../../shared/scene/paint';
import type { TextMeasurer } from '../../shared/scene/scene';
import { call } from '../bridge';
import { inBackground, notify } from '../notices/notices';

interface Resources {
  /** Replaced whenever a font arrives, which lays every scene out again. */
  measure: TextMeasurer;
  /** Raised whenever a picture arrives, which repaints them. */
  picturesLoaded: number;
}

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The window ran out of memory for pictures.');
  return context;
}

function freshMeasurer(): Pick<Resources, 'measure'> {
  return { measure: createMeasurer(contextOf(document.createElement('canvas'))) };
}

export const useResources = create<Resources>(() => ({ ...freshMeasurer(), picturesLoaded: 0 }));

export function declareBundledFonts(): void {
  document.fonts.addEventListener('loadingdone', () => {
    useResources.setState(freshMeasurer());
  });
  for (const { family, weight, file } of [...SCENE_FONTS, ...CODE_FONTS]) {
    const face = new FontFace(family, `url(fonts/${file})`, { weight: String(weight) });
    document.fonts.add(face);
    // The others load when first used. These are needed at once, and a late one would have all laid out twice.
    if (weight === 400 || family === 'Inter') inBackground(face.load());
  }
}

/** @returns A function that takes the fonts away again. */
export function loadThemeFonts(theme: string, fonts: readonly ThemeFont[]): () => void {
  const added: FontFace[] = [];
  let isWanted = true;
  const load = async ({ family, weight, path }: ThemeFont): Promise<void> => {
    const bytes = new Uint8Array(await call('readFile', { theme, path }));
    const face = await new FontFace(family, bytes, { weight: String(weight) }).load();
    if (!isWanted) return;
    added.push(face);
    document.fonts.add(face);
    useResources.setState(freshMeasurer());
  };
  for (const font of fonts) {
    load(font).catch(() => {
      if (isWanted) notify(`${font.path} cannot be read as a font, so the preview does without it.`, 'error');
    });
  }
  return () => {
    isWanted = false;
    for (const face of added) document.fonts.delete(face);
    if (added.length > 0) useResources.setState(freshMeasurer());
  };
}
