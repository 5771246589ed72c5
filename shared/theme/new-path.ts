// Whether a theme can take a file or a folder at a path, on every system that it may be copied to.
import { StudioError } from '../errors';
import { quote } from '../wording';
import { isHidden } from './file-kinds';
import { containedPath, lookUp, SKIPPED_FOLDERS, type ThemeFiles } from './files';
import { windowsFault } from './portable-names';
import { foldName } from './unicode-names';

const MOST_NAME_BYTES = 255;

const refusal = (message: string): StudioError => new StudioError('asset/path', message);

/** A path as the designer typed it, with forward slashes and no empty steps. Throws when no theme can hold it. */
export function portablePath(typed: string): string {
  const path = containedPath(typed.trim().replaceAll('\\', '/'));
  if (path === undefined) throw refusal(`${typed} leads out of the theme’s folder.`);
  const fault = windowsFault(path);
  if (fault !== undefined) throw refusal(`${quote(path)} will not do on Windows, which ${fault}.`);
  if (isHidden(path)) throw refusal(`${path} would be hidden, since a name in it starts with a dot.`);
  for (const name of path.split('/')) {
    if (SKIPPED_FOLDERS.includes(name)) throw refusal(`The studio does not read a folder named ${name}.`);
    if (new TextEncoder().encode(name).length > MOST_NAME_BYTES)
      throw refusal(`${quote(name)} is over the limit of ${MOST_NAME_BYTES} bytes for a name.`);
  }
  return path;
}

/** The folders that lead to the path, from the top, and then the path itself. */
export function stepsTo(path: string): string[] {
  return path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
}

/** The path with its folders spelt as the theme has them, so that `Images` never comes to lie beside `images`. */
export function inKnownFolders(files: ThemeFiles, path: string): string {
  const known = new Map(
    [...files.keys()].flatMap((each) => stepsTo(each).slice(0, -1)).map((each) => [foldName(each), each]),
  );
  for (const folder of stepsTo(path).slice(0, -1).reverse()) {
    const spelt = known.get(foldName(folder));
    if (spelt !== undefined) return spelt + path.slice(folder.length);
  }
  return path;
}

/**
 * Throws when a new file at the path would clash with a file or a folder, in any letter case or form of an accent.
 * @param saved What the disk holds. Windows and macOS cannot take a file in the save that deletes its twin.
 */
export function requireFreePath(files: ThemeFiles, saved: ThemeFiles, path: string): void {
  const blocked = lookUp(files, path);
  if (blocked?.kind === 'blocked') throw refusal(`${blocked.path} ${blocked.reason}.`);
  if (files.has(path)) throw refusal(`There is a file ${path} already.`);
  const wanted = new Map(stepsTo(path).map((step) => [foldName(step), step]));
  for (const other of new Set([...files.keys(), ...saved.keys()])) {
    const until = files.has(other) ? '' : ' That stays on the disk until you save.';
    for (const step of stepsTo(other)) {
      const own = wanted.get(foldName(step));
      if (own === undefined) continue;
      if (own !== step) {
        const difference = own.normalize() === step.normalize() ? 'how an accent is stored' : 'letter case';
        throw refusal(
          `${own} differs from ${step} only in ${difference}, so some systems take them for one.${until}`,
        );
      }
      if ((own === path) !== (step === other))
        throw refusal(`There is a ${step === other ? 'file' : 'folder'} ${step} already.${until}`);
    }
  }
}
