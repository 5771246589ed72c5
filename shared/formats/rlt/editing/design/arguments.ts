import type { Property } from '../../../contract/sheet';
import { placeholdersIn } from '../../language/arguments';
import { toText } from '../../language/value';
import type { Properties } from '../../layout/properties';
import { below, membersOf, sourceFor, type Setting } from '../../project/declaration';
import { componentReference, findDefinition } from '../../project/lookup';
import { rootVisit, visit } from '../../schemas/navigate';
import { setAt } from './edits';
import { typeOf } from './fields';
import { fieldsFor, ownSlot, propertyIn, type Look } from './property';
import type { Subject } from './subject';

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

export function passedArgument({ base }: Subject, name: string): Setting | undefined {
  return membersOf(base.settings.get('componentoptions.vars')).find((each) => each.name === name);
}

/** An argument has no type of its own, so its present value says how it is edited. */
export function argumentLook(subject: Subject, name: string): Look {
  const setting = passedArgument(subject, name);
  const type = typeOf(subject.base.valueOf(setting), toText(setting?.value));
  const isText = type === 'date' || (type === 'number' && typeof setting?.value !== 'number');
  return { label: name, short: name, type: isText ? 'text' : type };
}

export function argumentProperty(subject: Subject, name: string): Property {
  const { base, declaration, roots } = subject;
  const setting = passedArgument(subject, name);
  const source = below(sourceFor(declaration, 'ComponentOptions.Vars'), name);
  const slot = setting && ownSlot({ setting, properties: base });
  const look = argumentLook(subject, name);
  const fields = (): ReturnType<typeof fieldsFor> => fieldsFor(subject, 'field');
  const written = toText(setting?.value);
  const isPath =
    /^(Parent)?Item(\.\w+)*$/.test(written) ||
    Object.keys(roots).some((root) => written.startsWith(`${root}.`));
  if (!setting || !slot || !isPath)
    return {
      ...propertyIn(
        subject,
        look,
        slot ?? { found: undefined, source, write: (value) => setAt(source, value) },
      ),
      fields,
    };
  // The component puts the braces around such a path, so another field is written without them too.
  return {
    ...propertyIn(
      subject,
      { ...look, type: 'field' },
      {
        ...slot,
        found: { setting: { ...setting, value: `{${written}}` }, properties: base },
        write: (value) => slot.write(toText(value).replace(/^\{(.*)\}$/, '$1')),
      },
    ),
    fields,
  };
}
