// Problems, sorted into groups of one severity and one kind.
import type { Diagnostic, Severity } from '../../../shared/theme/diagnostic';

export interface ProblemGroup<Problem> {
  id: string;
  title: string;
  severity: Severity;
  problems: Problem[];
}

const ORDER = { error: 0, warning: 1, hint: 2 };

/** For the codes that do not read well as they are. */
const TITLES: Partial<Record<string, string>> = {
  'json/empty': 'Empty file',
  'json/syntax': 'Syntax',
  'legibility/contrast': 'Low contrast',
  'legibility/colour-blind': 'Colours that look alike',
  'legibility/fixed-colour': 'Colours that no theme can change',
  'legibility/night': 'Bright at night',
  'legibility/unmeasured': 'Not measured',
  'fit/clipped': 'Clipped text',
  'fit/ellipsis': 'Shortened text',
  'fit/outside': 'Text past the edge',
  'fit/overlap': 'Overlapping text',
  'schema/choice': 'Value that is not offered',
  'schema/type': 'Wrong kind of value',
};
const AREAS: Partial<Record<string, string>> = { color: 'colour', css: 'CSS', json: 'JSON', asset: 'file' };
const ADJECTIVE = /^(unknown|missing|invalid|malformed|duplicate|stray|\w+ed|un\w+able)$/;

/** `variable/unknown` gives "Unknown variable", `data/unknown-field` "Unknown field", and `name/case` "Name: case". */
export function titleOf(code: string): string {
  const [area = '', name = ''] = code.split('/');
  const [subject, words] = [AREAS[area] ?? area, name.replaceAll('-', ' ')];
  const [first = '', second] = name.split('-');
  const isWhole = area === 'schema' || (second !== undefined && ADJECTIVE.test(first));
  const title =
    TITLES[code] ?? (isWhole ? words : ADJECTIVE.test(name) ? `${words} ${subject}` : `${subject}: ${words}`);
  return title.charAt(0).toUpperCase() + title.slice(1);
}

/** The gravest groups come first. Within each, so do the problems of the file that is being edited. */
export function groupsOf<Problem extends Diagnostic>(
  problems: readonly Problem[],
  activeFile: string,
): ProblemGroup<Problem>[] {
  const groups = new Map<string, ProblemGroup<Problem>>();
  for (const problem of problems) {
    const { severity, code } = problem;
    const id = `${severity} ${code}`;
    if (!groups.get(id)?.problems.push(problem))
      groups.set(id, { id, title: titleOf(code), severity, problems: [problem] });
  }
  for (const group of groups.values())
    group.problems.sort((a, b) => Number(b.file === activeFile) - Number(a.file === activeFile));
  return [...groups.values()].sort((a, b) => ORDER[a.severity] - ORDER[b.severity]);
}
