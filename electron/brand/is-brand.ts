// Apart from the rest, so that a command on a plain theme loads no more than this.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { FORMATS } from '../../shared/formats/registry';

const BRAND_FILE = 'brand.json';

/** The folder of the brand that the path names, itself or by its `brand.json`. A damaged brand is one too. */
export function brandFolderOf(path: string): string | undefined {
  const folder = basename(path) === BRAND_FILE ? dirname(path) : path;
  const isFile = (name: string): boolean =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.isFile() === true;
  try {
    if (!isFile(BRAND_FILE) || FORMATS.some(({ manifest }) => isFile(manifest))) return undefined;
    // A device theme's entry, or a file of design tokens, may have the same name.
    const text = readFileSync(join(folder, BRAND_FILE), 'latin1').replaceAll('\0', '');
    return /"type"\s*:\s*"theme"/.test(text) || (folder !== path && !text.includes('"themes"'))
      ? undefined
      : folder;
  } catch {
    // Opening it as a theme says what is wrong with the path.
    return undefined;
  }
}

export function isBrand(path: string): boolean {
  return brandFolderOf(path) !== undefined;
}
