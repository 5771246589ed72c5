// How a picture that the studio paints is made. Amounts run from 0 to 1, and places are fractions.
import * as v from 'valibot';
import { NOTES_FOLDER } from '../theme/files';

export const ORIGINALS_FOLDER = `${NOTES_FOLDER}originals/`;

export const PATTERNS = [
  'plain',
  'gradient',
  'glow',
  'waves',
  'dunes',
  'peaks',
  'rings',
  'grid',
  'lines',
] as const;
export const COVER_DESIGNS = ['screen', 'poster', 'palette'] as const;
export const ICON_BACKGROUNDS = ['background', 'surfaceHigh', 'accent', 'white', 'black', 'none'] as const;
export const MOST_ZOOM = 4;
export const MOST_PADDING = 0.4;

const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const share = between(0, 1);
const side = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(16_384));
const original = { path: v.string(), width: between(1, Infinity), height: between(1, Infinity) };

const OriginalSchema = v.object(original);

const WallpaperSchema = v.object({
  kind: v.literal('wallpaper'),
  size: v.object({ width: side, height: side }),
  pattern: v.picklist(PATTERNS),
  /** Takes the pattern's place. `x` and `y` are the point of the photo that lies in the middle. */
  photo: v.optional(v.object({ ...original, x: share, y: share, zoom: between(1, MOST_ZOOM) })),
  blur: share,
  tint: share,
  dim: share,
  /** `x` and `y` are its middle, and `size` is its longer side, by the wallpaper's height. */
  logo: v.optional(v.object({ ...original, x: share, y: share, size: share })),
});

const IconSchema = v.object({
  kind: v.literal('icon'),
  logo: v.optional(OriginalSchema),
  fit: v.picklist(['whole', 'fill']),
  padding: between(0, MOST_PADDING),
  background: v.picklist(ICON_BACKGROUNDS),
});

const CoverSchema = v.object({
  kind: v.literal('cover'),
  design: v.picklist(COVER_DESIGNS),
  /** Without one, the theme's icon stands in. */
  logo: v.optional(OriginalSchema),
});

const ViewSchema = v.object({ kind: v.literal('view'), view: v.string() });

export const RecipeSchema = v.variant('kind', [WallpaperSchema, IconSchema, CoverSchema, ViewSchema]);

/** A designer's photo or logo as it came, kept among the studio's notes. */
export type Original = v.InferOutput<typeof OriginalSchema>;
export type WallpaperRecipe = v.InferOutput<typeof WallpaperSchema>;
export type IconRecipe = v.InferOutput<typeof IconSchema>;
export type CoverRecipe = v.InferOutput<typeof CoverSchema>;
export type Recipe = v.InferOutput<typeof RecipeSchema>;

export const PLAIN_ICON: IconRecipe = {
  kind: 'icon',
  fit: 'whole',
  padding: 0.12,
  background: 'surfaceHigh',
};
export const PLAIN_COVER: CoverRecipe = { kind: 'cover', design: 'screen' };

export function plainWallpaper({ width, height }: WallpaperRecipe['size']): WallpaperRecipe {
  return { kind: 'wallpaper', size: { width, height }, pattern: 'glow', blur: 0, tint: 0, dim: 0 };
}

export function originalsOf(recipe: Recipe): Original[] {
  if (recipe.kind === 'view') return [];
  return [recipe.kind === 'wallpaper' ? (recipe.photo ?? []) : [], recipe.logo ?? []].flat();
}

/** As much of the recipe as serves without the notes, as in a bundle. A cover can do without its logo. */
export function portableRecipe(recipe: Recipe): Recipe | undefined {
  if (recipe.kind === 'cover') return { kind: 'cover', design: recipe.design };
  return originalsOf(recipe).length === 0 ? recipe : undefined;
}
