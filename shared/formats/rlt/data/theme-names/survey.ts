// The slow half of finding names: a theme's patterns, and the files that fit them. Few edits change either.
import type { TextFile } from '../../../../theme/files';
import { foldName } from '../../../../theme/unicode-names';
import { toText } from '../../language/value';
import type { Setting } from '../../project/declaration';
import { fontReference, imageReference } from '../../project/lookup';
import type { Project } from '../../project/project';
import { hasField, isBare, matcherFor } from './fields';
import { patternsOf, type Patterns } from './patterns';
import { FONTS, phrasesOf, PICTURE_ENDING } from './phrases';

export interface Survey {
  patterns: Patterns;
  /** The pictures, variables and keys that the theme names outright, which are therefore no team's. */
  named: ReadonlySet<string>;
  /** As references, without their endings. */
  pictures: readonly string[];
  /** The same folded, with and without their folders. */
  stems: ReadonlySet<string>;
  matches: readonly (readonly [pattern: string, file: string])[];
}

interface Kept {
  survey: Survey;
  /** What each text says, and each file's name. */
  inputs: readonly string[];
  /** The variables that the patterns looked up, with the values that they had. */
  read: ReadonlyMap<string, string | undefined>;
}

/** By the theme's manifest. */
const lastSurveys = new WeakMap<TextFile, Kept>();

export function surveyOf(project: Project, variables: ReadonlyMap<string, Setting>): Survey {
  const phrases = project.texts.map(phrasesOf);
  const images = [...project.levels.values()].flatMap((level) => [...level.images.values()]);
  const fonts = [...project.fonts.values()];
  const inputs = [...phrases.map(({ digest }) => digest), ...[...images, ...fonts].map(({ path }) => path)];
  const valueOf = (name: string): string | undefined => {
    const variable = variables.get(name);
    return variable && toText(variable.value);
  };
  const last = project.manifestFile && lastSurveys.get(project.manifestFile);
  const isSame =
    last?.inputs.length === inputs.length &&
    last.inputs.every((input, index) => input === inputs[index]) &&
    [...last.read].every(([name, value]) => valueOf(name) === value);
  if (isSame) return last.survey;

  const read = new Map<string, string | undefined>();
  const patterns = patternsOf(phrases, (name) => read.set(name, valueOf(name)).get(name));
  const named = new Set(phrases.flatMap((each) => [...each.named]));
  const pictures = images.map((file) => imageReference(file).normalize().replace(PICTURE_ENDING, ''));
  const files = [...pictures, ...fonts.map((file) => FONTS + fontReference(file).normalize())];
  const survey = {
    patterns,
    named,
    pictures,
    stems: new Set(pictures.flatMap((path) => [path, path.replace(/^.*\//, '')]).map(foldName)),
    matches: matchesOf(
      [...patterns.pictures],
      files.filter((file) => !named.has(file.toLowerCase())),
    ),
  };
  if (project.manifestFile) lastSurveys.set(project.manifestFile, { survey, inputs, read });
  return survey;
}

/** A file belongs to the pattern that spells the most of it: team_bg_Otter to team_bg_‹team›, not to team_‹team›. */
function matchesOf(patterns: readonly string[], files: readonly string[]): Survey['matches'] {
  if (!patterns.some(hasField)) return [];
  const ranked = patterns
    .filter((pattern) => hasField(pattern) || !isBare(pattern))
    .map((pattern) => ({ pattern, ...matcherFor(pattern) }))
    .sort((a, b) => b.length - a.length);
  return files.flatMap((file) => {
    const folded = file.toLowerCase();
    const fitting = ranked.filter(
      ({ start, expression }) => folded.startsWith(start) && expression.test(file),
    );
    return fitting
      .filter(({ pattern, length }) => length === fitting[0]?.length && hasField(pattern))
      .map(({ pattern }) => [pattern, file] as const);
  });
}
