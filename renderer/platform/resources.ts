import { create } from 'zustand';
import type { Size } from '../../shared/scene/box';
import { CODE_FONTS, SCENE_FONTS } from '../../shared/scene/fonts';
import { createMeasurer } from '../../shared/scene/measurer';
import type { TextMeasurer } from '../../shared/scene/scene';
import { inBackground } from './notices/notices';

interface Resources {
  /** Replaced whenever a font arrives, which lays every scene out again. */
  measure: TextMeasurer;
}

export function canvasOf({ width, height }: Size): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height });
}

export function contextOf(
  canvas: HTMLCanvasElement,
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  const context = canvas.getContext('2d', settings);
  if (!context) throw new Error('The window ran out of memory for pictures.');
  return context;
}

const familyListeners = new Set<(family: string) => void>();

/** @returns A function that stops listening. */
export function onFamilyUsed(listener: (family: string) => void): () => void {
  familyListeners.add(listener);
  return () => familyListeners.delete(listener);
}

function freshMeasurer(): Resources {
  const measure = createMeasurer(contextOf(document.createElement('canvas')), ({ families }) => {
    for (const listener of familyListeners) families.forEach(listener);
  });
  return { measure };
}

export const useResources = create<Resources>(freshMeasurer);

export function fontsChanged(): void {
  useResources.setState(freshMeasurer());
}

export function declareBundledFonts(): void {
  const faces = new Set<FontFace>();
  // Monaco's icon font arrives the same way, and changes no scene.
  document.fonts.addEventListener('loadingdone', ({ fontfaces }) => {
    if (fontfaces.some((face) => faces.has(face))) fontsChanged();
  });
  for (const { family, weight, file } of [...SCENE_FONTS, ...CODE_FONTS]) {
    const face = new FontFace(family, `url(fonts/${file})`, { weight: String(weight) });
    document.fonts.add(face);
    faces.add(face);
    // The others load when first used. These are needed at once, and a late one would have all laid out twice.
    if (weight === 400 || family === 'Inter') inBackground(face.load());
  }
}
