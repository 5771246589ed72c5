// Painting pictures into a theme's files. It replaces only those that the studio painted.
import * as v from 'valibot';
import type { PicturePlace, PictureRules } from '../formats/contract/pictures';
import { withEdits } from '../theme/edit';
import type { AssetFile, ThemeFiles } from '../theme/files';
import { atFreePath } from '../theme/free-path';
import { readNote, type NoteKind } from '../theme/notes';
import { extensionOf } from '../theme/picture-info';
import { PICTURES_NOTE } from '../theme/picture-mark';
import type { PictureSlot } from '../theme/picture-slot';
import { isPainted, isStale, markWith, recipeOf, withRecipe, type LayOut } from './painted';
import type { Original, Recipe } from './recipe';

/** What differs between the window and the command line. */
export interface PictureHost {
  /** Paints, compresses and marks a picture. Its path is the slot's stem and the extension that it needs. */
  bake(recipe: Recipe, slot: PictureSlot, files: ThemeFiles): Promise<AssetFile>;
  /** A copy of one of the theme's pictures, at its place among the originals. */
  keepOriginal(file: AssetFile): Promise<KeptOriginal>;
  /** Its SHA-256. */
  hashOf(file: AssetFile): Promise<string>;
}

export interface KeptOriginal {
  file: AssetFile;
  original: Original;
}

const UNMARKED: NoteKind<{ pictures: Record<string, { sha256: string }> }> = {
  path: PICTURES_NOTE,
  version: 1,
  schema: v.object({ pictures: v.record(v.string(), v.object({ sha256: v.string() })) }),
};

export function layOutIn(rules: PictureRules, files: ThemeFiles): LayOut {
  return (recipe, options) => rules.layOut(recipe, files, options);
}

async function isStudios(files: ThemeFiles, path: string | undefined, host: PictureHost): Promise<boolean> {
  const file = files.get(path ?? '');
  if (file?.kind !== 'asset') return false;
  if (isPainted(file)) return true;
  const listed = readNote(files, UNMARKED)?.pictures[file.path];
  if (!listed) return false;
  return listed.sha256 === (await host.hashOf(file));
}

/** Puts a picture of the recipe in the place. A designer's own file there stays in the folder. */
export async function paintInto(
  rules: PictureRules,
  files: ThemeFiles,
  place: PicturePlace,
  recipe: Recipe,
  host: PictureHost,
): Promise<ThemeFiles> {
  const { current = '', slot } = place;
  const baked = await host.bake(recipe, slot, files);
  // Another place that names the same file keeps its picture.
  const isNeeded =
    rules.places(files).filter((each) => each.current === current).length > 1 &&
    JSON.stringify(recipeOf(files, current)) !== JSON.stringify(recipe);
  const isReplaced = !isNeeded && (await isStudios(files, current, host));
  const changed = new Map(files);
  if (isReplaced) changed.delete(current);
  const file =
    isReplaced && extensionOf(current) === extensionOf(baked.path)
      ? { ...baked, path: current }
      : atFreePath(changed, baked);
  changed.set(file.path, file);
  const naming = file.path === current ? [] : (place.name?.(slot.referencePrefix + file.path) ?? []);
  return withRecipe(withEdits(changed, naming), recipe);
}

/** The theme with the recipe in the place, to be looked at and audited. Nothing is painted until it is shown. */
export function withDraft(files: ThemeFiles, place: PicturePlace, recipe: Recipe): ThemeFiles {
  const picture = { type: 'jpeg', cutOff: false, checksum: 0, mark: markWith('', recipe) } as const;
  const draft = atFreePath<AssetFile>(files, {
    kind: 'asset',
    path: `${place.slot.stem}.jpg`,
    bytes: 0,
    revision: 'draft',
    picture,
  });
  const naming = place.name?.(place.slot.referencePrefix + draft.path) ?? [];
  return withRecipe(withEdits(new Map(files).set(draft.path, draft), naming), recipe);
}

/**
 * Paints again each of the studio's pictures that no longer shows the theme as it is. It adds none.
 * @returns The same files where all are current.
 */
export async function repaintStale(
  rules: PictureRules,
  start: ThemeFiles,
  host: PictureHost,
  kinds?: readonly Recipe['kind'][],
): Promise<ThemeFiles> {
  let files = start;
  for (const place of rules.places(start)) {
    const { current, kind, usual } = place;
    if (current === undefined || kinds?.includes(kind) === false) continue;
    if (!(await isStudios(files, current, host))) continue;
    const recipe = isPainted(files.get(current)) ? recipeOf(files, current) : usual;
    if (
      recipe?.kind === kind &&
      rules.canPaint(recipe, files) &&
      isStale(files, current, recipe, layOutIn(rules, files))
    )
      files = await paintInto(rules, files, place, recipe, host);
  }
  return files;
}

/**
 * Fills the listing's empty places and brings the rest up to date. What the designer took out stays out.
 * @returns With the files, the paths of the designer's own pictures, which stay as they are.
 */
export async function paintStorePictures(
  rules: PictureRules,
  start: ThemeFiles,
  host: PictureHost,
): Promise<{ files: ThemeFiles; kept: string[] }> {
  const places = rules.places(start).filter(({ kind }) => kind !== 'wallpaper');
  const painted = new Set<Recipe['kind']>();
  const kept: string[] = [];
  for (const { current, kind } of places) {
    if (await isStudios(start, current, host)) painted.add(kind);
    else if (current !== undefined) kept.push(current);
  }
  // A picture that the listing no longer names still lies in the folder.
  for (const path of start.keys()) painted.add(recipeOf(start, path)?.kind ?? 'wallpaper');

  let files = await repaintStale(rules, start, host);
  for (const { slot, current, kind, usual, isOptional } of places) {
    if (current !== undefined || isOptional || !usual || painted.has(kind)) continue;
    // Naming the last picture has moved this one's place.
    const place = rules.places(files).find((each) => each.slot.stem === slot.stem);
    if (place) files = await paintInto(rules, files, place, usual, host);
  }
  return { files, kept };
}
