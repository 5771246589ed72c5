// The names that fit a theme's patterns: those for which it has a picture, a variable or a translation.
import { foldName } from '../../../../theme/unicode-names';
import type { Viewing } from '../../../contract/viewing';
import { toText } from '../../language/value';
import { literal, type Setting } from '../../project/declaration';
import { LOGO_FOLDERS } from '../../project/logotypes';
import type { Project } from '../../project/project';
import { stringsFor, variablesFor } from '../../project/variables';
import { isBare, type NameField } from './fields';
import type { Patterns } from './patterns';
import { stemOf } from './phrases';
import { surveyOf, type Survey } from './survey';
import { Tally, type FoundNames } from './tally';

const LOGO_FIELDS: readonly (readonly [folder: string, NameField])[] = [
  [LOGO_FOLDERS.Team, 'teamId'],
  [LOGO_FOLDERS.Driver, 'driverId'],
  [LOGO_FOLDERS.Track, 'trackId'],
  [LOGO_FOLDERS.Vendor, 'maker'],
  [LOGO_FOLDERS.Car, 'car'],
  [LOGO_FOLDERS.CarClass, 'carClass'],
];
/** What a variable is called when it is no team's. */
const DESIGN_WORD =
  /font|colou?r|ground|margin|padding|size|width|height|spacing|opacity|radius|accent|primary|secondary|header|title|text|^(show|use|bg)|^(light|dark)?(white|black|gr[ae]y|red|green|blue|yellow|purple|orange|gold|silver|bronze)$/i;
/** Fewer comparisons than this are special cases, and no list of a league. */
const FEWEST_COMPARED = 3;

export function namesIn(project: Project, viewing: Viewing): FoundNames {
  const variables = variablesFor(project, [...project.levels.values()], viewing);
  const survey = surveyOf(project, variables);
  const tally = new Tally();
  for (const [pattern, file] of survey.matches) tally.match(pattern, file);
  countVariables(tally, survey, variables);
  if (survey.patterns.keys.size > 0)
    countKeys(tally, survey, [...stringsFor(project, viewing).values()], variables);
  countComparisons(tally, survey.patterns);
  countLogos(
    tally,
    survey.pictures,
    literal(project.manifest, 'forceliveriesloading')?.toLowerCase() === 'true',
  );
  return tally.names();
}

function countVariables(
  tally: Tally,
  { patterns, named }: Survey,
  variables: ReadonlyMap<string, Setting>,
): void {
  for (const pattern of patterns.variables) {
    for (const [key, { name, value }] of variables) {
      const isOther =
        named.has(key) || key.endsWith('default') || (isBare(pattern) && DESIGN_WORD.test(name));
      if (!isOther) tally.match(pattern, name, { value: toText(value) });
    }
  }
}

function countKeys(
  tally: Tally,
  { patterns, named, stems }: Survey,
  strings: readonly Setting[],
  variables: ReadonlyMap<string, Setting>,
): void {
  // Most bare keys only translate a word. One that gives a colour, a picture or a variable is in a table of names.
  const tables = strings.filter(({ name, value }) => {
    const [key, text] = [foldName(name), stemOf(toText(value))];
    return (
      text !== key &&
      !named.has(key) &&
      (/^#?[\da-f]{6,8}$/.test(text) || stems.has(text) || variables.has(text))
    );
  });
  for (const pattern of patterns.keys) {
    for (const { name, value } of isBare(pattern) ? tables : strings)
      tally.match(pattern, name, { value: toText(value), isKey: true });
  }
}

function countComparisons(tally: Tally, { comparisons }: Patterns): void {
  for (const field of new Set(comparisons.map(([each]) => each))) {
    const texts = comparisons.flatMap(([each, text]) => (each === field ? text : []));
    if (new Set(texts.map(foldName)).size < FEWEST_COMPARED) continue;
    for (const text of texts) tally.add(field, text, 'comparison');
  }
}

function countLogos(tally: Tally, pictures: readonly string[], hasLiveries: boolean): void {
  const folders = hasLiveries ? [...LOGO_FIELDS, ['liveries', 'teamId'] as const] : LOGO_FIELDS;
  for (const picture of pictures) {
    const [folder, field] = folders.find(([each]) => picture.toLowerCase().startsWith(`${each}/`)) ?? [];
    if (field && folder) tally.add(field, picture.replace(/^.*\/|__\w+$|\.\d$/g, ''), folder, false);
  }
}
