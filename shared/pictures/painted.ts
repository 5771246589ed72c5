// Which of a theme's pictures the studio painted, from what recipe, and whether they still show the theme as it is.
import crc32 from 'crc-32';
import * as v from 'valibot';
import { parseJson } from '../document/json-document';
import type { LayoutOptions } from '../formats/contract/design';
import type { Scene } from '../scene/scene';
import { isVector } from '../scene/svg';
import { NOTES_FOLDER, type ThemeFile, type ThemeFiles } from '../theme/files';
import { readNote, withNote, type NoteKind } from '../theme/notes';
import { originalsOf, ORIGINALS_FOLDER, portableRecipe, RecipeSchema, type Recipe } from './recipe';

export type LayOut = (recipe: Recipe, options: LayoutOptions) => Scene;

const RECIPES: NoteKind<{ recipes: Record<string, Recipe> }> = {
  path: `${NOTES_FOLDER}recipes.json`,
  version: 1,
  schema: v.object({ recipes: v.record(v.string(), RecipeSchema) }),
};

const MarkSchema = v.object({
  stamp: v.string(),
  /** Its key among the noted recipes, where it is made from originals. */
  note: v.optional(v.string()),
  recipe: v.optional(RecipeSchema),
});

/** Real widths differ from one machine to the next, and a stamp must not. */
const STAMP_OPTIONS: LayoutOptions = { fontScale: 1, measure: (text, { size }) => (text.length * size) / 2 };

/** What a scene holds for editing and auditing, and no painter reads. */
const UNPAINTED = new Set([
  'source',
  'through',
  'fixed',
  'block',
  'uncut',
  'scrolls',
  'isRim',
  'overlays',
  'dataNote',
  'missingPictures',
]);

function markOf(file: ThemeFile | undefined): v.InferOutput<typeof MarkSchema> | undefined {
  const text = file?.kind === 'asset' ? file.picture?.mark : undefined;
  const parsed = text === undefined ? undefined : v.safeParse(MarkSchema, parseJson(text).value);
  return parsed?.success ? parsed.output : undefined;
}

function keyOf(recipe: Recipe): string | undefined {
  // Parsing puts the keys in one order.
  return originalsOf(recipe).length > 0
    ? checksumOf(JSON.stringify(v.parse(RecipeSchema, recipe)))
    : undefined;
}

function checksumOf(text: string): string {
  return (crc32.str(text) >>> 0).toString(16);
}

/** What a picture that is painted now from this recipe is marked with. */
export function markFor(recipe: Recipe, files: ThemeFiles, layOut: LayOut): string {
  return markWith(stampOf(recipe, files, layOut), recipe);
}

export function markWith(stamp: string, recipe: Recipe): string {
  return JSON.stringify({ stamp, note: keyOf(recipe), recipe: portableRecipe(recipe) });
}

export function isPainted(file: ThemeFile | undefined): boolean {
  return markOf(file) !== undefined;
}

/** Undefined for a designer's own picture, and for one whose originals are gone. Throws when the note is damaged. */
export function recipeOf(files: ThemeFiles, path: string | undefined): Recipe | undefined {
  const mark = markOf(files.get(path ?? ''));
  const noted = mark?.note === undefined ? undefined : readNote(files, RECIPES)?.recipes[mark.note];
  const isWhole = noted && originalsOf(noted).every((original) => files.get(original.path)?.kind === 'asset');
  return isWhole ? noted : mark?.recipe;
}

export function isStale(files: ThemeFiles, path: string, recipe: Recipe, layOut: LayOut): boolean {
  return markOf(files.get(path))?.stamp !== stampOf(recipe, files, layOut);
}

/**
 * What the picture will be when it is next painted, where the file is not that already.
 * @param kind That of its place. In a place of another kind, a picture stays as it is.
 */
export function drawingOf(
  files: ThemeFiles,
  path: string,
  kind: Recipe['kind'],
  layOut: LayOut,
  options: LayoutOptions,
): Scene | undefined {
  let recipe: Recipe | undefined;
  try {
    recipe = recipeOf(files, path);
  } catch {
    // The file shows as it is, and the next save or publish names the damaged note.
  }
  if (recipe?.kind !== kind) return undefined;
  const scene = layOut(recipe, options);
  // Plain shapes are quicker to draw than to tell from their file.
  return isVector(scene) || isStale(files, path, recipe, layOut) ? scene : undefined;
}

/** Changes with all that the picture shows of the theme, and not with whether the notes are at hand. */
function stampOf(recipe: Recipe, files: ThemeFiles, layOut: LayOut): string {
  const scene = layOut(portableRecipe(recipe) ?? recipe, STAMP_OPTIONS);
  const text = JSON.stringify(scene, function (this: { drawing?: Scene }, key, value: unknown) {
    if (UNPAINTED.has(key)) return undefined;
    if (typeof value === 'number') return Math.round(value * 1000);
    const file = key === 'path' && !this.drawing ? files.get(String(value)) : undefined;
    return key === 'path' ? file?.kind === 'asset' && `${file.bytes} ${file.picture?.checksum ?? ''}` : value;
  });
  return checksumOf(text);
}

/** Notes the recipe, and drops the recipes and originals that no picture is made from any more. */
export function withRecipe(files: ThemeFiles, recipe: Recipe): ThemeFiles {
  const before = readNote(files, RECIPES)?.recipes ?? {};
  const key = keyOf(recipe);
  const used = new Set([...files.values()].map((file) => markOf(file)?.note));
  const kept = Object.entries({ ...before, ...(key && { [key]: recipe }) }).filter(([each]) =>
    used.has(each),
  );
  if (kept.map(([each]) => each).join() === Object.keys(before).join()) return files;

  const pathsIn = (recipes: Recipe[]): string[] => recipes.flatMap(originalsOf).map(({ path }) => path);
  const needed = pathsIn(kept.map(([, each]) => each));
  const changed = new Map(
    withNote(files, RECIPES, kept.length > 0 ? { recipes: Object.fromEntries(kept) } : undefined),
  );
  for (const path of pathsIn(Object.values(before)))
    if (path.startsWith(ORIGINALS_FOLDER) && !needed.includes(path)) changed.delete(path);
  return changed;
}
