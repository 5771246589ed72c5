// A theme itself names no picture or font. The image sets and font sets of an app in its folder do.
import {
  assetKindOf,
  cannotRename,
  distinctSources,
  folderOf,
  inStyleOf,
  relativePath,
  requireRenamable,
  requireSameKind,
  safeFileName,
  textFilesOf,
  writingEdits,
  type AssetTypes,
  type WrittenText,
} from '../../../theme/asset-names';
import { isOwn, type ThemeFiles } from '../../../theme/files';
import { sameSource } from '../../../document/pointer';
import { samePath } from '../../../theme/unicode-names';
import type { AssetRules } from '../../contract/assets';
import { pathIn } from '../language/references';
import { fieldOf, textOf, valueAtPath, valueOfFile, type Value } from '../language/value';
import { pathBeside } from '../project/assets';

const TYPES: AssetTypes = {
  target: 'The firmware',
  pictures: ['png', 'jpg', 'jpeg', 'bin'],
  fonts: ['ttf', 'otf'],
};

interface Reference extends WrittenText {
  /** The file of the set, which the text is relative to. */
  base: string;
  path: string;
}

/** The value and all below it. */
function valuesIn(value: Value | undefined): Value[] {
  return value ? [value, ...[...(value.members?.values() ?? value.items ?? [])].flatMap(valuesIn)] : [];
}

function referencesIn(files: ThemeFiles): Reference[] {
  const values = textFilesOf(files)
    .filter(({ path }) => isOwn(path))
    .flatMap((file) => valuesIn(valueOfFile(file)));
  const ofType = (...types: string[]): Value[] =>
    values.filter((value) => types.includes(textOf(fieldOf(value, 'type')) ?? ''));
  const constants = ofType('constant').flatMap((asset) => fieldOf(asset, 'data') ?? []);
  // Each variant may give a constant another value, and a constant may name another.
  const writersOf = (value: Value, seen = new Set<Value>()): Value[] => {
    const name = pathIn('constant', textOf(value) ?? '');
    if (name === undefined) return [value];
    if (seen.has(value)) return [];
    seen.add(value);
    return constants
      .flatMap((data) => valueAtPath(data, name) ?? [])
      .flatMap((next) => writersOf(next, seen));
  };
  return ofType('imageSet', 'fontSet')
    .flatMap(valuesIn)
    .flatMap((value) => fieldOf(value, 'src') ?? [])
    .flatMap((src) =>
      writersOf(src).flatMap((writer) => {
        const [text, base] = [textOf(writer), src.source.file];
        return text === undefined ? [] : { source: writer.source, text, base, path: pathBeside(base, text) };
      }),
    );
}

export const assets: AssetRules = {
  pathFor(files, name) {
    const kind = assetKindOf(name, TYPES);
    const sibling = referencesIn(files).find(
      ({ path }) => isOwn(path) && files.has(path) && /\.[ot]tf$/i.test(path) === (kind === 'font'),
    );
    return (sibling ? folderOf(sibling.path) : kind === 'font' ? 'fonts/' : 'images/') + safeFileName(name);
  },

  fontRefusal:
    'A device theme holds no font: the firmware’s font sets do. For a font set in this folder, drop it on Files.',

  usesOf: (files, path) => distinctSources(referencesIn(files).filter((each) => samePath(each.path, path))),

  rename(files, from, to) {
    requireRenamable(files, from, to);
    const all = referencesIn(files);
    const uses = all.filter(({ path }) => samePath(path, from));
    if (uses.length > 0) requireSameKind(from, to, TYPES);
    return writingEdits(
      uses.map(({ source, text, base }) => {
        const other = all.find(
          (each) => sameSource(each.source, source) && folderOf(each.base) !== folderOf(base),
        );
        if (other)
          throw cannotRename(from, `The constant in ${source.file} that names it also serves ${other.base}.`);
        return { source, text: inStyleOf(text, relativePath(folderOf(base), to)) };
      }),
    );
  },
};
