import { sourceKey } from '../../../document/pointer';
import {
  assetKindOf,
  cannotRename,
  distinctSources,
  requireRenamable,
  safeFileName,
  stemOf,
  textFilesOf,
  writingEdits,
  type AssetTypes,
  type WrittenText,
} from '../../../theme/asset-names';
import { withEdits } from '../../../theme/edit';
import type { ThemeFiles } from '../../../theme/files';
import { quote } from '../../../wording';
import type { AssetRules } from '../../contract/assets';
import { VARYING } from '../check/context';
import { fits } from '../check/references';
import { LOGO_FOLDERS } from '../project/logotypes';
import { findFont, findImage, imageKey, imageReference } from '../project/lookup';
import { placeOf } from '../project/place';
import { projectOf } from '../project/project';
import { spellingsOf, textOfPieces, type Piece, type Spelling } from './spellings';

const TYPES: AssetTypes = {
  target: 'Racing League Tools',
  pictures: ['png', 'jpg', 'jpeg'],
  fonts: ['ttf', 'otf'],
};
const STORE_PICTURE = /^preview(_\d)?\.(png|jpe?g)$/i;

export function pathNamedBy(files: ThemeFiles, { kind, levels, pieces }: Spelling): string | undefined {
  const name = textOfPieces(pieces);
  return (kind === 'font' ? findFont(projectOf(files), name) : findImage(levels, name))?.path;
}

/** The spellings that name the file, and those that data may complete to its name. */
function usesIn(
  files: ThemeFiles,
  all: readonly Spelling[],
  path: string,
): Record<'named' | 'built', Spelling[]> {
  const named = all.filter((spelling) => pathNamedBy(files, spelling) === path);
  const { role, name = '' } = placeOf(path) ?? {};
  const built = all.filter(({ kind, levels, pieces }) => {
    const runs = imageKey(textOfPieces(pieces)).split(VARYING);
    const isInSight = kind === 'font' || levels.some(({ images }) => images.get(name)?.path === path);
    if (kind !== role || runs.length < 2 || !isInSight || !fits(name, runs)) return false;
    // A pattern that holds only an extension fits every file, so it counts for those that nothing else explains.
    const fixed = runs.join('');
    return /^\.\w+$/.test(fixed) ? named.length === 0 && !name.includes('/') : fixed !== '';
  });
  return { named, built };
}

/** How the app finds the file with no help from the JSON, if it does. */
export function conventionFor(path: string): { key: string; reason: string } | undefined {
  if (STORE_PICTURE.test(path))
    return {
      key: 'preview',
      reason: 'The app’s theme list shows only preview.png, preview_2.png and so on.',
    };
  const { role, level, name = '' } = placeOf(path) ?? {};
  const folder = [...Object.values(LOGO_FOLDERS), 'liveries'].find((each) => name.startsWith(`${each}/`));
  if (role !== 'image' || level !== '' || folder === undefined) return undefined;
  const reason = `The app finds a picture in images/${folder}/ by its name, which must match the league’s data.`;
  return { key: `${folder}/${stemOf(name)}`, reason };
}

/** The new name as the old one was written: with its slashes, its leading `./`, and its extension or none. */
function nameLike(written: string, kind: Spelling['kind'], to: string): string {
  if (kind === 'font') return stemOf(to);
  const name = imageReference({ path: to });
  const isBare = !/\.(png|jpe?g)$/i.test(written) && /\.(png|jpg)$/i.test(name);
  const path = (/^\.?[/\\]/.exec(written)?.[0] ?? '') + (isBare ? name.replace(/\.\w+$/, '') : name);
  return written.includes('\\') ? path.replaceAll('/', '\\') : path;
}

/** Changes one piece and keeps the others, which must then be a start and an end of the new name. */
function respelt({ kind, pieces }: Spelling, to: string): WrittenText | undefined {
  const name = nameLike(textOfPieces(pieces).trim(), kind, to);
  const plain = (run: readonly Piece[]): string => textOfPieces(run).toLowerCase().replaceAll('\\', '/');
  const whole = plain([{ text: name }]);
  for (const [index, { text, writer }] of [...pieces.entries()].reverse()) {
    const [start, end] = [
      plain(pieces.slice(0, index)).trimStart(),
      plain(pieces.slice(index + 1)).trimEnd(),
    ];
    const isRoom = whole.startsWith(start) && whole.endsWith(end) && start.length + end.length < whole.length;
    const at = writer?.text.lastIndexOf(text) ?? -1;
    if (!writer || text.trim() === '' || !isRoom || at < 0) continue;
    const run = name.slice(start.length, name.length - end.length);
    return { ...writer, text: writer.text.slice(0, at) + run + writer.text.slice(at + text.length) };
  }
  return undefined;
}

/** The files that each setting can lead to. */
function reachOf(
  files: ThemeFiles,
  spellings: readonly Spelling[],
): Map<string, Spelling & { path: string }> {
  return new Map(
    spellings.flatMap((spelling) => {
      const path = pathNamedBy(files, spelling);
      return path === undefined ? [] : [[`${sourceKey(spelling.source)} ${path}`, { ...spelling, path }]];
    }),
  );
}

/** A condition that compares a variable with the old text would stop matching. */
function requireUncompared(files: ThemeFiles, from: string, { source, pieces }: Spelling): void {
  for (const { text, writer } of pieces) {
    if (writer?.text !== text || sourceKey(writer.source) === sourceKey(source)) continue;
    const parameter = `parameter=${JSON.stringify(text).slice(1, -1)}}`.toLowerCase();
    const file = textFilesOf(files).find((each) => each.text.toLowerCase().includes(parameter));
    if (file) throw cannotRename(from, `${file.path} also tests for the value ${quote(text)} that names it.`);
  }
}

export const assets: AssetRules = {
  pathFor(_files, name) {
    const safe = safeFileName(name);
    if (assetKindOf(name, TYPES) === 'font') return `fonts/${safe}`;
    return STORE_PICTURE.test(safe) ? safe : `images/${safe}`;
  },

  usesOf(files, path) {
    const { named, built } = usesIn(files, spellingsOf(files), path);
    const writerOf = (spelling: Spelling): Pick<WrittenText, 'source'> =>
      spelling.pieces.filter(({ text }) => text !== '').at(-1)?.writer ?? spelling;
    return distinctSources([...named.map(writerOf), ...built]);
  },

  rename(files, from, to) {
    requireRenamable(files, from, to);
    const convention = conventionFor(from);
    if (convention && convention.key !== conventionFor(to)?.key) throw cannotRename(from, convention.reason);

    const all = spellingsOf(files);
    const { named, built } = usesIn(files, all, from);
    const [before, after] = [placeOf(from), placeOf(to)];
    if (named.length + built.length > 0 && after?.role !== before?.role) {
      const place =
        before?.role === 'font' ? 'a .ttf or .otf font under fonts/' : 'a .png or .jpg picture under images/';
      throw cannotRename(from, `It is in use, and the app loads only ${place}.`);
    }
    const [pattern] = before?.name === after?.name && before?.level === after?.level ? [] : built;
    if (pattern) {
      const name = quote(textOfPieces(pattern.pieces).replaceAll(VARYING, '*'));
      throw cannotRename(from, `${pattern.source.file} builds the name ${name} from data.`);
    }

    const moved = new Map(files);
    const file = moved.get(from);
    moved.delete(from);
    if (file) moved.set(to, { ...file, path: to });
    const edits = writingEdits(
      named.flatMap((spelling) => {
        const text = respelt(spelling, to);
        const isChanged = !spelling.pieces.some(({ writer }) => writer?.text === text?.text);
        if (text && isChanged) requireUncompared(files, from, spelling);
        return text && isChanged ? text : [];
      }),
    );

    // A shared piece of a name, or a nearer level's file of the new name, can lead a reference astray.
    const edited = withEdits(moved, edits);
    const reached = reachOf(edited, spellingsOf(edited));
    for (const { source, path, pieces } of reachOf(files, all).values()) {
      if (reached.has(`${sourceKey(source)} ${path === from ? to : path}`)) continue;
      throw cannotRename(
        from,
        `The name ${quote(textOfPieces(pieces))} in ${source.file} would no longer lead to its file.`,
      );
    }
    return edits;
  },
};
