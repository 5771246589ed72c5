// Mending text over a wallpaper, by a veil of the background colour that is baked into the picture.
import { BLACK, composite, contrastRatio, fade } from '../color/rgba';
import type { PicturePlace } from '../formats/contract/pictures';
import { paletteOf } from '../palette/roles';
import { recipeOf } from '../pictures/painted';
import { plainWallpaper, type WallpaperRecipe } from '../pictures/recipe';
import { paintInto } from '../pictures/repaint';
import type { ThemeFiles } from '../theme/files';
import { auditTheme, fails, type Use } from './audit';
import type { Mend, Mending } from './mend';

export interface Scrim {
  /** Where the JSON names the wallpaper, its file before, and its file now. */
  place: PicturePlace;
  from: string;
  to: string;
  opacity: number;
}

const STEP = 0.01;
const MOST_ROUNDS = 6;

interface Scrimming {
  place?: PicturePlace;
  /** A use as it would be if the wallpaper were veiled by so much more. */
  under: (use: Use, opacity: number) => Use;
  /** The same, veiled wholly. */
  withScrim: (use: Use) => Use;
}

export function scrimFor({ design, files, audit }: Pick<Mending, 'design' | 'files' | 'audit'>): Scrimming {
  const shown = new Set(audit.uses.map(({ picture }) => picture));
  const place = design.pictures
    ?.places(files)
    .find(({ kind, current }) => kind === 'wallpaper' && current !== undefined && shown.has(current));
  const veil = composite(paletteOf(audit.palettes[0] ?? []).background ?? BLACK, BLACK);
  const under = (use: Use, opacity: number): Use => {
    if (!place || use.picture === undefined) return use;
    const grounds = use.grounds.map((ground) => composite(fade(veil, opacity), ground));
    return { ...use, grounds, ratio: Math.min(...grounds.map((ground) => contrastRatio(use.ink, ground))) };
  };
  return { place, under, withScrim: (use) => under(use, 1) };
}

/** The least opacity, in steps of 1%, with which all that a scrim can mend would pass. */
export function lightestScrim(mending: Pick<Mending, 'design' | 'files' | 'audit'>): number {
  const { under, withScrim } = scrimFor(mending);
  const failing = mending.audit.uses.filter((use) => fails(use) && !fails(withScrim(use)));
  let steps = 0;
  for (const use of failing)
    while (steps * STEP < 1 && fails(steps === 0 ? use : under(use, steps * STEP))) steps++;
  return steps * STEP;
}

/** The opacity of one veil that hides as much as these two. */
export function bothScrims(first: number, second: number): number {
  return Math.min(1, Math.ceil(Math.round((1 - (1 - first) * (1 - second)) * 1000) / 10) / 100);
}

/** The designer's own file stays as it is, and the theme names a new one. */
export async function addScrim(mending: Mending): Promise<Mend | undefined> {
  const { design, audit, host } = mending;
  const { place } = scrimFor(mending);
  if (!design.pictures || !place?.current) return undefined;
  const start = await asRecipe(mending, place);
  if (!start) return undefined;
  const jobs = [...new Set(audit.uses.flatMap(({ picture, job }) => (picture === undefined ? [] : job)))];

  // Panels and compression change what the veil comes to, so each guess is painted, and the next adds what is missing.
  let dim = bothScrims(start.recipe.dim, lightestScrim(mending));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const files = await paintInto(design.pictures, start.files, place, { ...start.recipe, dim }, host);
    const missing = lightestScrim({ design, files, audit: await auditTheme(design, files, jobs, host) });
    const to = design.pictures.places(files).find(({ slot }) => slot.stem === place.slot.stem)?.current ?? '';
    if (missing === 0) return { changes: [], scrim: { place, from: place.current, to, opacity: dim }, files };
    if (dim === 1) break;
    dim = bothScrims(dim, missing);
  }
  return undefined;
}

async function asRecipe(
  { files, host }: Mending,
  { current = '', slot }: PicturePlace,
): Promise<{ recipe: WallpaperRecipe; files: ThemeFiles } | undefined> {
  const [known, own] = [recipeOf(files, current), files.get(current)];
  if (known?.kind === 'wallpaper') return { recipe: known, files };
  if (own?.kind !== 'asset') return undefined;
  const { file, original } = await host.keepOriginal(own);
  // In the picture's own proportions, every screen crops it as before.
  const scale = Math.min(
    slot.width / original.width,
    slot.height / original.height,
    own.picture?.size ? 1 : Infinity,
  );
  const size = {
    width: Math.max(1, Math.round(original.width * scale)),
    height: Math.max(1, Math.round(original.height * scale)),
  };
  return {
    recipe: { ...plainWallpaper(size), photo: { ...original, x: 0.5, y: 0.5, zoom: 1 } },
    files: new Map(files).set(file.path, file),
  };
}
