import type { JsonObject, JsonValue } from '../../../../document/json-value';
import { StudioError } from '../../../../errors';
import type { FileEdit } from '../../../../theme/edit';
import { quote, slugify } from '../../../../wording';
import type { Question } from '../../../contract/controls';
import type { Property } from '../../../contract/sheet';
import { isLoopName } from '../../language/evaluator';
import { fieldName, isTrue, toNumber } from '../../language/value';
import { literal, membersOf } from '../../project/declaration';
import { publicProperties } from '../../project/variables';
import { appendTo } from './edits';
import type { Subject } from './subject';

const FILE = 'globals/public_properties.json';

type Offered = Pick<Property, 'label' | 'type' | 'result' | 'options' | 'source' | 'min' | 'max'>;

/** Adds a public property whose default is the present value. @param bind Puts the property in the value's place. */
export function optionQuestion(
  subject: Subject,
  offered: Offered,
  bind: (written: string) => FileEdit[],
): Question {
  const { project, declaration } = subject;
  const [block, own] = [literal(declaration, 'name'), offered.label];
  const initial =
    own === 'Show' ? `Show ${block ?? subject.type}` : block ? `${block} ${own.toLowerCase()}` : own;
  return {
    fields: [{ label: 'What the theme’s users see', initial }],
    make([answer = '']) {
      const label = answer.trim();
      const taken = publicProperties(project).map((each) => literal(each.declaration, 'publicname'));
      if (label === '') throw new StudioError('usage/name', 'Give the option a name.');
      if (taken.includes(label))
        throw new StudioError('usage/name', `The theme has an option ${quote(label)} already.`);
      const name = freeName(subject, label);
      const option = { Name: name, PublicName: label, ...definitionOf(offered) };
      const added = project.properties
        ? appendTo(project.properties, 'Properties', option)
        : [{ file: FILE, text: `${JSON.stringify({ Properties: [option] }, null, 2)}\n` }];
      return { edits: [...added, ...bind(`{${name}}`)], source: offered.source };
    },
  };
}

function definitionOf({ type, result, options, min, max }: Offered): JsonObject {
  if (type === 'boolean') return { Type: 'Bool', DefaultValue: isTrue(result) };
  if (type === 'number') {
    const value = toNumber(result) ?? 0;
    const limits: Record<string, JsonValue> = {};
    if (min !== undefined) limits.MinimumValue = min;
    if (max !== undefined) limits.MaximumValue = max;
    return { Type: Number.isInteger(value) ? 'Integer' : 'Float', DefaultValue: value, ...limits };
  }
  const values = options?.map(({ id }) => id).filter(Boolean) ?? [];
  return values.includes(result)
    ? { Type: 'Enum', DefaultValue: result, EnumValues: values }
    : { Type: 'String', DefaultValue: result };
}

/** A public property overrides every variable of its name, in any layout or language. */
function freeName({ project, roots }: Subject, label: string): string {
  const used = new Set(
    [
      ...project.globals,
      ...[...project.levels.values()].flatMap(({ variables }) => variables),
      ...project.localizations.flatMap(({ settings }) => membersOf(settings.get('vars'))),
      ...publicProperties(project),
    ].map(({ name }) => name.toLowerCase()),
  );
  const words = slugify(label).replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
  const stem = /^[A-Z]/.test(words) ? words : `Option${words}`;
  const isTaken = (name: string): boolean =>
    used.has(name.toLowerCase()) || isLoopName(name) || fieldName(roots, name) !== undefined;
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem}${number}`;
  return name;
}
