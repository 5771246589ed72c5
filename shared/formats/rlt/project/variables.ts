import type { JsonValue } from '../../../document/json-value';
import { optionOf, type Viewing } from '../../contract/viewing';
import { declarationsOf, literal, literals, membersOf, type Declaration, type Setting } from './declaration';
import type { Level, Project } from './project';

export const NO_LANGUAGE = 'none';
export const PROPERTY_TYPES = ['Bool', 'Integer', 'Float', 'String', 'Enum'] as const;

/** An option that the theme offers to its user. */
export interface PublicProperty {
  name: string;
  type: (typeof PROPERTY_TYPES)[number];
  declaration: Declaration;
  /** With the preset and the viewing's options applied. */
  value: JsonValue;
}

export function presetsOf(project: Project): readonly Declaration[] {
  return declarationsOf(project.properties?.settings.get('presets'));
}

export function publicProperties(project: Project, viewing: Viewing = {}): PublicProperty[] {
  const wanted = viewing.preset?.toLowerCase();
  const preset = presetsOf(project).find((each) => wanted && literal(each, 'name')?.toLowerCase() === wanted);
  const presetValues = byName(membersOf(preset?.settings.get('definedproperties')));

  return declarationsOf(project.properties?.settings.get('properties')).flatMap((declaration) => {
    const name = literal(declaration, 'name');
    if (name === undefined) return [];
    const written = literal(declaration, 'type')?.toLowerCase();
    const type = PROPERTY_TYPES.find((each) => each.toLowerCase() === written) ?? 'String';
    const given =
      optionOf(viewing, name) ??
      (presetValues.get(name.toLowerCase()) ?? declaration.settings.get('defaultvalue'))?.value;
    return { name, type, declaration, value: typed(type, given, declaration) };
  });
}

function typed(
  type: PublicProperty['type'],
  given: JsonValue | undefined,
  declaration: Declaration,
): JsonValue {
  const text = given === undefined || typeof given === 'object' ? undefined : String(given);
  if (type === 'Bool') return text?.toLowerCase() === 'true';
  if (type === 'Integer' || type === 'Float') return Number(text) || 0;
  return text ?? literals(declaration.settings.get('enumvalues'))[0] ?? '';
}

export function localizationFor(project: Project, { language }: Viewing): Declaration | undefined {
  const wanted = (language ?? literal(project.manifest, 'defaultlocalizationid'))?.toLowerCase();
  const withId = (matches: (id: string) => boolean): Declaration | undefined =>
    project.localizations.find((each) => wanted && matches(literal(each, 'id')?.toLowerCase() ?? ''));
  const found = withId((id) => id === wanted) ?? withId((id) => id.split('-')[0] === wanted);
  return found ?? (allowsNoLanguage(project) ? undefined : project.localizations[0]);
}

/** The language's translations, by their keys as written. */
export function stringsFor(project: Project, viewing: Viewing): Map<string, Setting> {
  const strings = membersOf(localizationFor(project, viewing)?.settings.get('strings'));
  return new Map(strings.map((each) => [each.name, each]));
}

export function allowsNoLanguage({ manifest }: Project): boolean {
  return literal(manifest, 'disableunspecifiedlocalization')?.toLowerCase() !== 'true';
}

/** Every variable that a layer with these levels sees, by its name in lower case. */
export function variablesFor(
  project: Project,
  levels: readonly Level[],
  viewing: Viewing,
): Map<string, Setting> {
  const options = publicProperties(project, viewing).map(({ name, value, declaration }) => ({
    name,
    value,
    source: (declaration.settings.get('defaultvalue') ?? declaration).source,
  }));
  return byName([
    ...project.globals,
    ...[...levels].reverse().flatMap((level) => level.variables),
    ...membersOf(localizationFor(project, viewing)?.settings.get('vars')),
    ...options,
  ]);
}

/** The last of two wins. */
export function byName(settings: readonly Setting[]): Map<string, Setting> {
  const named = new Map<string, Setting>();
  for (const setting of settings) named.set(setting.name.toLowerCase(), setting);
  return named;
}
