// Which themes and brands the designer has. No theme is read here.
import { readdir, realpath } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { LibraryEntry } from '../../shared/bridge/library-api';
import type { RecentTheme } from '../../shared/settings';
import { isBrand } from '../brand/is-brand';
import type { Home } from '../workspace/locations';

/** @param drafted The folders with unsaved edits, which stay within reach however long ago they were open. */
export async function listLibrary(
  home: Home,
  recents: readonly RecentTheme[],
  drafted: readonly string[],
): Promise<LibraryEntry[]> {
  const atHome = new Set([...(await foldersIn(home.brands)), ...(await foldersIn(home.themes))]);
  const names = new Map(recents.map(({ path, name }) => [path, name]));
  const paths = new Set([...names.keys(), ...drafted, ...atHome]);
  const entries = Array.from(paths, (path) => ({
    path,
    name: names.get(path) ?? basename(path),
    isBrand: isBrand(path),
    isAtHome: atHome.has(path),
    hasDraft: drafted.includes(path),
  }));

  const order = [...paths];
  const places = new Map(order.map((path, index) => [path, index]));
  const members = new Set<string>();
  // A brand stands for its themes, in the place of the last one opened.
  for (const brand of entries.filter((entry) => entry.isBrand)) {
    const own = await memberFolders(brand.path);
    for (const folder of own) members.add(folder);
    brand.hasDraft = own.some((folder) => drafted.includes(folder));
    places.set(
      brand.path,
      order.findIndex((path) => path === brand.path || own.includes(path)),
    );
  }
  const placeOf = ({ path }: LibraryEntry): number => places.get(path) ?? 0;
  return entries.filter(({ path }) => !members.has(path)).sort((a, b) => placeOf(a) - placeOf(b));
}

async function foldersIn(parent: string): Promise<string[]> {
  const real = await realpath(parent).catch(() => parent);
  const found = await readdir(real, { withFileTypes: true }).catch(() => []);
  return found
    .filter((each) => each.isDirectory() && !each.name.startsWith('.'))
    .map(({ name }) => join(real, name));
}

/** None for a damaged brand, whose tile says what is wrong. */
async function memberFolders(brand: string): Promise<string[]> {
  const { readBrand } = await import('../brand/load');
  const { themes = [] } = (await readBrand(brand).catch(() => undefined)) ?? {};
  const folders = themes.map(({ path }) => resolve(brand, path));
  return Promise.all(folders.map((folder) => realpath(folder).catch(() => folder)));
}
