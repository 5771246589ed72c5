import type { JsonObject } from '../../document/json-value';
import { isError } from '../../theme/diagnostic';
import type { ThemeFiles } from '../../theme/files';
import { themeHasErrors } from '../../theme/refusal';
import type { Viewing } from '../contract/viewing';
import { fileDiagnostics } from './check/files';
import { Evaluator } from './language/evaluator';
import { parseCall, parseTemplate, type Part } from './language/template';
import { toNumber, toText } from './language/value';
import { membersOf } from './project/declaration';
import { Logotypes } from './project/logotypes';
import { projectOf } from './project/project';
import { localizationFor, variablesFor } from './project/variables';

/** The variables that every layout sees. One that needs league data is given as it is written. */
export function resolveVariables(files: ThemeFiles, viewing: Viewing = {}): JsonObject {
  const errors = fileDiagnostics(files).filter(isError);
  if (errors.length > 0) throw themeHasErrors(errors);
  const project = projectOf(files);
  const variables = variablesFor(project, [project.theme], viewing);
  const strings = membersOf(localizationFor(project, viewing)?.settings.get('strings'));
  const evaluator = new Evaluator(
    {},
    new Map(strings.map((each) => [each.name, each])),
    new Logotypes(project),
  );

  const settled = new Map<string, boolean>();
  const isSettled = (name: string): boolean => {
    const value = variables.get(name)?.value;
    if (!settled.has(name)) {
      // Marked first, so that a variable which names itself ends the search.
      settled.set(name, false);
      settled.set(name, value !== undefined && parseTemplate(toText(value)).parts.every(needsNoData));
    }
    return settled.get(name) === true;
  };
  const needsNoData = (part: Part): boolean => {
    if (typeof part === 'string') return true;
    const [first] = part.parts;
    const head = part.kind === 'expression' && typeof first === 'string' ? parseCall(first).head : undefined;
    return (
      part.parts.every(needsNoData) &&
      (head === undefined || toNumber(head) !== undefined || isSettled(head.trim().toLowerCase()))
    );
  };

  const entries = Array.from(variables, ([key, { name, value }]) => {
    const result =
      typeof value === 'string' && isSettled(key) ? evaluator.evaluate(value, { variables }) : undefined;
    return [name, result === undefined || typeof result === 'object' ? value : result] as const;
  });
  return { variables: Object.fromEntries(entries) };
}
