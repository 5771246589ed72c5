import { CODE_FONTS, SCENE_FONTS } from '../../shared/scene/fonts';
import { inBackground } from './notices/notices';
import { Store } from './store';

/** Counts up as the studio's own fonts arrive, after which text must be measured again. */
export const bundledFonts = new Store({ arrivals: 0 });

const faces = new Set<FontFace>();

/** For a picture that is painted only once. */
export async function loadBundledFonts(): Promise<void> {
  await Promise.all(Array.from(faces, (face) => face.load()));
}

export function declareBundledFonts(): void {
  // Monaco's icon font arrives the same way, and changes no scene.
  document.fonts.addEventListener('loadingdone', ({ fontfaces }) => {
    if (fontfaces.some((face) => faces.has(face)))
      bundledFonts.set({ arrivals: bundledFonts.state.arrivals + 1 });
  });
  for (const { family, weight, file } of [...SCENE_FONTS, ...CODE_FONTS]) {
    const face = new FontFace(family, `url(fonts/${file})`, { weight: String(weight) });
    document.fonts.add(face);
    faces.add(face);
    // The others load when first used. These are needed at once, and a late one would have all laid out twice.
    if (weight === 400 || family === 'Inter') inBackground(face.load());
  }
}
