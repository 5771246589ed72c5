import type { Source } from '../../../document/pointer';
import type { Severity } from '../../../theme/diagnostic';
import { foldName, samePath } from '../../../theme/unicode-names';
import { quote } from '../../../wording';
import {
  definitionNames,
  findDefinition,
  findFont,
  findImage,
  fontReference,
  imageKey,
  imageReference,
} from '../project/lookup';
import type { DefinitionKind } from '../project/place';
import type { Definition, Level, Project } from '../project/project';
import { VARYING } from './context';
import type { Report } from './report';

/** Those that come with Windows, which the app runs on. */
const SYSTEM_FONTS =
  /^(arial|bahnschrift|calibri|cambria|comic sans|consolas|courier|georgia|impact|segoe|tahoma|times new|trebuchet|verdana)/i;

export function checkDefinition(
  kind: DefinitionKind,
  name: string,
  source: Source,
  levels: readonly Level[],
  severity: Severity,
  report: Report,
): Definition | undefined {
  if (name.trim() === '' || name === 'null' || name.includes(VARYING)) return undefined;
  const found = findDefinition(levels, kind, name);
  if (!found) {
    const paths = (): string[] =>
      levels.flatMap(({ references }) => [...references.keys()].filter((key) => key.startsWith(`${kind} /`)));
    const known = (): string[] =>
      name.startsWith('/') ? paths().map((key) => key.slice(kind.length + 1)) : definitionNames(levels, kind);
    report.unknown(severity, `${kind}/unknown`, source, `There is no ${kind} ${quote(name)}.`, name, known);
  } else if (!name.startsWith('/') && found.name !== name) {
    report.unknown('hint', 'name/case', source, `The ${kind} is spelt in another letter case.`, name, () => [
      found.name ?? name,
    ]);
  }
  return found;
}

export function checkFont(name: string, source: Source, project: Project, report: Report): void {
  if (name.trim() === '' || name.includes(VARYING) || findFont(project, name) || SYSTEM_FONTS.test(name))
    return;
  const known = (): string[] => Array.from(project.fonts.values(), fontReference);
  report.unknown(
    'warning',
    'font/unknown',
    source,
    `fonts/ holds no ${quote(name)}, so it shows only where it is installed.`,
    name,
    known,
  );
}

export function checkImage(path: string, source: Source, levels: readonly Level[], report: Report): void {
  if (path.trim() === '' || path === 'null') return;
  const files = (): string[] => levels.flatMap(({ images }) => Array.from(images.values(), imageReference));
  if (path.includes(VARYING)) {
    if (hasMatch(path, levels)) return;
    report.add(
      'warning',
      'image/no-match',
      source,
      `No file under images/ can match ${quote(path.replaceAll(VARYING, '*'))}.`,
    );
    return;
  }

  const file = findImage(levels, path);
  if (file && !samePath(imageReference(file), path)) {
    const message = `The file is ${quote(imageReference(file))}. Write it exactly so, to be safe in every release.`;
    report.add('hint', 'image/spelling', source, message);
  } else if (!file) {
    const elsewhere = files().find((each) => foldName(each).endsWith(`/${imageKey(path)}`));
    const message = `images/ holds no ${quote(path)}.${elsewhere === undefined ? '' : ` There is one at ${quote(elsewhere)}.`}`;
    report.unknown('warning', 'image/missing', source, message, path, () =>
      elsewhere === undefined ? files() : [],
    );
  }
}

/** Whether some data could turn a path with `VARYING` in it into a picture. */
export function hasMatch(path: string, levels: readonly Level[]): boolean {
  const pieces = imageKey(path).split(VARYING);
  const isAllData = pieces.every((piece) => /^(\.\w+)?$/.test(piece));
  return isAllData || levels.some(({ images }) => [...images.keys()].some((key) => fits(key, pieces)));
}

/** Whether the pieces occur in order, from the start of the name to its end or its extension. */
export function fits(name: string, pieces: readonly string[]): boolean {
  return [name, name.replace(/\.\w+$/, '')].some((whole) => {
    let position = 0;
    const occur = pieces.slice(0, -1).every((piece, index) => {
      const at = whole.indexOf(piece, position);
      position = at + piece.length;
      return index === 0 ? at === 0 : at >= 0;
    });
    return occur && whole.slice(position).endsWith(pieces.at(-1) ?? '');
  });
}
