import { placeholdersIn } from '../../language/arguments';
import { toText } from '../../language/value';
import type { Properties } from '../../layout/properties';
import { membersOf } from '../../project/declaration';
import { componentReference, findDefinition } from '../../project/lookup';
import { rootVisit, visit } from '../../schemas/navigate';

/** Of a component block: those that its component reads, and those that it passes. */
export function argumentNames(properties: Properties): string[] {
  const { settings, scope } = properties;
  const passed = membersOf(settings.get('componentoptions.vars'));
  const name = toText(properties.valueOf(componentReference(settings, false)));
  const definition = findDefinition(scope.levels, 'component', name);
  const values = [...(definition?.declaration.settings.values() ?? [])].flatMap(({ value }) => [
    ...visit(rootVisit(value, undefined)),
  ]);
  const read = values.flatMap(({ value }) => (typeof value === 'string' ? placeholdersIn(value) : []));
  const all = [...read, ...passed.map((each) => each.name)];
  return [...new Map(all.map((each) => [each.toLowerCase(), each])).values()];
}
