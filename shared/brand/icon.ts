// The logo as a theme's icon. Only its recipe is set here: the picture is painted when the brand is applied.
import * as v from 'valibot';
import { BLACK, contrastRatio, readableOn } from '../color/rgba';
import { parseJson } from '../document/json-document';
import { sourceKey } from '../document/pointer';
import type { FormatDesign } from '../formats/contract/design';
import type { PicturePlace } from '../formats/contract/pictures';
import type { Palette } from '../palette/roles';
import { isPainted, markWith, recipeOf, withRecipe } from '../pictures/painted';
import { ORIGINALS_FOLDER, originalsOf, PLAIN_ICON, RecipeSchema, type Recipe } from '../pictures/recipe';
import { withDraft } from '../pictures/repaint';
import { withEdits } from '../theme/edit';
import type { ThemeFiles } from '../theme/files';
import type { BrandAsset } from './brand';
import type { Step } from './step';

/** Below this contrast with its ground, a logo is hard to make out. */
export const LOGO_CONTRAST = 1.8;

export function stepIcon(
  step: Step,
  { pictures }: FormatDesign,
  logo: BrandAsset | undefined,
  palette: Palette,
): void {
  const hasKnown = Object.values(step.note.places).some(({ color }) => color === undefined);
  const place =
    logo || hasKnown ? pictures?.places(step.files).find(({ kind }) => kind === 'icon') : undefined;
  const source = place?.source;
  const known = source && step.note.places[sourceKey(source)];
  if (!place || !source || (!logo && !known)) return;

  const present = recipeOf(step.files, place.current);
  const current = present ? textOf(present) : place.current;
  // An icon that the designer drew or composed is an override from the start.
  const isDesigners = present ? originalsOf(present).length > 0 : current !== undefined;
  const noted = known ?? {
    was: isDesigners && present ? undefined : current,
    set: isDesigners ? undefined : current,
  };
  const recipe = logo && recipeFor(logo, palette);
  const wanted = recipe ? textOf(recipe) : (noted.was ?? textOf(PLAIN_ICON));
  const shown = { own: { text: place.current ?? 'Not set' }, brand: { text: logo ? 'The logo' : 'No logo' } };
  const state = step.settle({ kind: 'logo', name: place.label, source, noted, current, wanted, shown });
  if (!logo) step.release(source);
  if (state !== 'outdated') return;
  const parsed = v.safeParse(RecipeSchema, parseJson(String(wanted)).value);
  const [original] = recipe ? originalsOf(recipe) : [];
  if (logo && original)
    step.files = new Map(step.files).set(original.path, { ...logo.file, path: original.path });
  step.files = parsed.success
    ? withStale(step.files, place, parsed.output)
    : withEdits(step.files, place.name?.(place.slot.referencePrefix + String(wanted)) ?? []);
}

function textOf(recipe: Recipe): string {
  return JSON.stringify(v.parse(RecipeSchema, recipe));
}

function recipeFor({ file, ink }: BrandAsset, { surfaceHigh = BLACK }: Palette): Recipe {
  const { width = 1, height = 1 } = file.picture?.size ?? {};
  const isLost = ink !== undefined && contrastRatio(ink, surfaceHigh) < LOGO_CONTRAST;
  return {
    ...PLAIN_ICON,
    logo: { path: `${ORIGINALS_FOLDER}${file.copy.slice(0, 16)}.png`, width, height },
    ...(isLost && { background: readableOn(ink) === BLACK ? 'black' : 'white' }),
  };
}

/** The studio's own picture keeps its file until it is painted again, so that the theme still passes its check. */
function withStale(files: ThemeFiles, place: PicturePlace, recipe: Recipe): ThemeFiles {
  const file = files.get(place.current ?? '');
  if (file?.kind !== 'asset' || !file.picture || !isPainted(file)) return withDraft(files, place, recipe);
  const stale = { ...file, picture: { ...file.picture, mark: markWith('', recipe) } };
  return withRecipe(new Map(files).set(file.path, stale), recipe);
}
