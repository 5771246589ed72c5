// Renaming and duplicating a theme or a brand that need not be open.
import { randomUUID } from 'node:crypto';
import { basename, relative, sep } from 'node:path';
import { BRAND_FILE, changedBrandText } from '../../shared/brand/file';
import type { LibraryEntry, LibraryResults } from '../../shared/bridge/library-api';
import { encodeText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import { writeAtomically } from '../../shared/node/write';
import { withEdits } from '../../shared/theme/edit';
import { differingPaths, indexFiles, textFileAt, type ThemeFiles } from '../../shared/theme/files';
import { separateThemeEdits } from '../../shared/theme/id';
import { isInside, loadBrand, readBrand } from '../brand/load';
import { copyToNewFolder } from '../workspace/copy';
import { replaceFiles } from '../workspace/journal';
import type { Home } from '../workspace/locations';
import { leftBehind } from '../workspace/references';
import { loadFolder, type Theme } from '../workspace/theme';

/** The bytes of each text that differs, by its path. */
function changedTexts(before: ThemeFiles, after: ThemeFiles): [string, Uint8Array][] {
  return differingPaths(before, after)
    .flatMap((path) => textFileAt(after, path) ?? [])
    .map((file) => [file.path, encodeText(file)]);
}

export async function rename({ path, isBrand }: LibraryEntry, name: string, home: Home): Promise<void> {
  if (isBrand) {
    const brand = await readBrand(path);
    const text = changedBrandText(brand.file, { ...brand, name });
    return writeAtomically(await brand.store.locate(BRAND_FILE), encodeText({ ...brand.file, text }));
  }
  const { format, store, files } = await loadFolder(path);
  const replacements = changedTexts(files, withEdits(files, format.rename(files, name))).map(
    async ([file, after]) => ({ target: await store.locate(file), before: await store.read(file), after }),
  );
  await replaceFiles(store.root, await Promise.all(replacements), home.journals);
}

/** The texts that make it a theme of its own, which replaces its original nowhere. */
function separated({ format, files }: Theme, name?: string): [string, Uint8Array][] {
  const named = name === undefined ? files : withEdits(files, format.rename(files, name));
  return changedTexts(files, withEdits(named, separateThemeEdits(format, named, randomUUID())));
}

/** The copy lies among the studio's own. */
export async function duplicate(
  { path, isBrand }: LibraryEntry,
  name: string,
  home: Home,
): Promise<LibraryResults['duplicateLibraryEntry']> {
  if (!isBrand) {
    const theme = await loadFolder(path);
    const texts = new Map(separated(theme, name));
    const folder = await copyToNewFolder(theme, home.themes, name, () => texts);
    return { folder, shownOn: await leftBehind(theme, await loadFolder(folder)) };
  }
  const brand = await loadBrand(path);
  const { store } = brand;
  const contents = new Map<string, Uint8Array>();
  for (const own of [brand.logo, ...Object.values(brand.fonts)])
    if (own !== undefined) contents.set(own, await store.read(own));
  const themes = [];
  for (const [index, { theme, folder, brightness, failure }] of brand.members.entries()) {
    if (!theme) throw new StudioError(failure.code, failure.message);
    // A theme that lies elsewhere is copied in, or both brands would change it.
    const place = isInside(store.root, folder)
      ? relative(store.root, folder).split(sep).join('/')
      : `${basename(folder)}-${index + 1}`;
    themes.push({ path: place, brightness });
    for (const file of theme.files.values())
      if (file.kind !== 'blocked') contents.set(`${place}/${file.path}`, await theme.store.read(file.path));
    for (const [file, bytes] of separated(theme)) contents.set(`${place}/${file}`, bytes);
  }
  const text = changedBrandText(brand.file, { ...brand, name, themes });
  contents.set(BRAND_FILE, encodeText({ ...brand.file, text }));
  return {
    folder: await copyToNewFolder({ store, files: indexFiles([]) }, home.brands, name, () => contents),
  };
}
