// Gathers blocks, and all that they refer to, as plain data.
import { parseJson } from '../../../../document/json-document';
import type { Fragment } from '../../../../document/json-fragment';
import type { JsonValue } from '../../../../document/json-value';
import { EditBuilder } from '../../../../editing/edit-builder';
import type { Box } from '../../../../scene/box';
import type { AssetFile } from '../../../../theme/files';
import { foldName } from '../../../../theme/unicode-names';
import type { Clipping } from '../../../contract/arranging';
import type { BlockChoice } from '../../../contract/blocks';
import { VARYING } from '../../check/context';
import { callsIn } from '../../check/expressions';
import { fits } from '../../check/references';
import { entry as format } from '../../entry';
import { parseTemplate, type Part } from '../../language/template';
import { toText } from '../../language/value';
import { literal, membersOf, type Setting } from '../../project/declaration';
import { findDefinition, findFont, findImage, imageKey } from '../../project/lookup';
import type { DefinitionKind } from '../../project/place';
import type { Definition, Level } from '../../project/project';
import { byName, localizationFor, publicProperties, variablesFor } from '../../project/variables';
import { textIn } from '../../schemas/navigate';
import { pathTo } from '../outline';
import { stringsOf } from './definitions';
import { stringsIn, type WrittenString } from './keys';
import { arrivalOf } from './landing';
import { levelsAt, type Stage, type Subject } from './stage';
import { argumentsAround, componentOf, inWrittenOrder } from './structure';

/** A clipping's content. */
export interface Copied {
  themeId: string;
  blocks: {
    fragment: Fragment;
    isColumn?: boolean;
    box?: Box;
    component: string;
    args?: [string, string][];
  }[];
  /** Each with the ways in which it is named, and after those that it names itself. */
  definitions: { kind: DefinitionKind; references: string[]; fragment: Fragment }[];
  /** One that the theme's users can set comes with its entry of `public_properties.json`. */
  variables: { name: string; value: JsonValue; option?: Fragment }[];
  /** By the language's id, and under the empty id in the language on show. */
  translations: { key: string; texts: Record<string, string> }[];
  /** The pictures that are named whole, and so can be given another name. */
  namedPictures: { path: string; references: string[] }[];
}

const KINDS = ['component', 'style', 'trigger'] as const;

export function copy(stage: Stage, choices: readonly BlockChoice[]): Clipping {
  const { files, project } = stage.inputs;
  const edit = new EditBuilder(files);
  const subjects = inWrittenOrder(stage.wholes(choices));
  const needs = new Needs(stage, edit);
  const blocks = subjects.map((subject) => {
    const { fragment, isColumn, box } = arrivalOf(edit, subject);
    const args = argumentsAround(subject);
    const strings = stringsIn(parseJson(fragment.text).value, subject.entry.item.source);
    needs.gather(
      subject,
      strings.map((string) => ({ ...string, text: args?.fill(string.text) ?? string.text })),
    );
    return { fragment, isColumn, box, component: componentOf(subject), args: args && [...args.values] };
  });
  const copied: Copied = { themeId: literal(project.manifest, 'themeid') ?? '', blocks, ...needs.found() };
  return {
    format: format.id,
    content: JSON.parse(JSON.stringify(copied)) as JsonValue,
    assets: [...needs.assets],
  };
}

/** The kind of definition that a string names. An argument may name one of any kind. */
export function kindsNamedBy({ key, holder, source }: WrittenString): readonly DefinitionKind[] {
  if (/\/vars\/[^/]+$/i.test(source.pointer) && /component|style|trigger/i.test(key)) return KINDS;
  const name = (key.toLowerCase() === 'value' ? textIn(holder, 'property') : key)?.toLowerCase() ?? '';
  return KINDS.filter(
    (kind) =>
      new RegExp(`^${kind}(basedon)?$`).test(name) || (kind === 'component' && name === 'componentname'),
  );
}

/** Words and labels may read like a file's name without being one. */
export function mayNameFile({ key, holder }: WrittenString): boolean {
  const isWords = key.toLowerCase() === 'source' && textIn(holder, 'blocktype')?.toLowerCase() === 'text';
  return !isWords && !/^(name|header|text|blocktype|(component|style|trigger)(name)?)$/i.test(key);
}

/** The fixed runs of a name. Data or arguments come between them. */
function runsOf(parts: readonly Part[]): string[] {
  const text = parts.map((part) => (typeof part === 'string' ? part : VARYING)).join('');
  return text.replace(/<[^<>]*>/g, VARYING).split(VARYING);
}

function keysIn(parts: readonly Part[]): string[][] {
  return parts.flatMap((part) =>
    typeof part === 'string'
      ? []
      : [...(part.kind === 'key' ? [runsOf(part.parts)] : []), ...keysIn(part.parts)],
  );
}

class Needs {
  readonly assets = new Set<AssetFile>();
  private readonly definitions = new Map<Definition, Set<string>>();
  private readonly pictures = new Map<string, Set<string>>();
  private readonly variables = new Map<string, Setting>();
  private readonly translations = new Map<string, Record<string, string>>();
  private levels: readonly Level[] = [];
  private inSight = new Map<string, Setting>();

  constructor(
    private readonly stage: Stage,
    private readonly edit: EditBuilder,
  ) {}

  gather({ entry }: Subject, strings: readonly WrittenString[]): void {
    const { project, options } = this.stage.inputs;
    const around = pathTo(entry)
      .slice(0, -1)
      .flatMap(({ declaration }) => membersOf(declaration?.settings.get('vars')));
    this.levels = levelsAt(entry);
    this.inSight = byName([...variablesFor(project, this.levels, options).values(), ...around]);
    for (const string of strings) this.read(string);
  }

  found(): Omit<Copied, 'themeId' | 'blocks'> {
    const { edit } = this;
    const options = publicProperties(this.stage.inputs.project);
    return {
      definitions: Array.from(this.definitions, ([{ kind, declaration }, references]) => ({
        kind,
        references: [...references],
        fragment: edit.read(edit.mark(declaration.source)),
      })),
      variables: Array.from(this.variables.values(), ({ name, value }) => {
        const option = options.find((each) => each.name === name);
        return { name, value, option: option && edit.read(edit.mark(option.declaration.source)) };
      }),
      translations: Array.from(this.translations, ([key, texts]) => ({ key, texts })),
      namedPictures: Array.from(this.pictures, ([path, references]) => ({
        path,
        references: [...references],
      })),
    };
  }

  private read(string: WrittenString): void {
    const { text, key, source } = string;
    const { parts } = parseTemplate(text);
    for (const kind of kindsNamedBy(string)) this.needDefinitions(kind, text, runsOf(parts));
    if (mayNameFile(string)) this.needFiles(text, runsOf(parts));
    for (const { head } of callsIn(parts)) this.needVariables(runsOf([head.toLowerCase()]));
    // An argument or a variable may be the name of a variable.
    if (key === '' || /\/vars\/[^/]+$/i.test(source.pointer)) this.needVariables([text.toLowerCase()]);
    for (const runs of keysIn(parts)) this.needTranslations(runs);
  }

  private readValue({ value, source }: Setting): void {
    if (typeof value !== 'string') return;
    for (const kind of KINDS) this.needDefinitions(kind, value, [value]);
    this.read({ text: value, key: '', source, holder: {} });
  }

  private needDefinitions(kind: DefinitionKind, text: string, runs: readonly string[]): void {
    const all = this.levels.flatMap(({ definitions }) => definitions.flatMap(({ name }) => name ?? []));
    for (const reference of runs.length === 1 ? [text] : all.filter((name) => isPatternOf(name, runs))) {
      const definition = findDefinition(this.levels, kind, reference);
      if (!definition) continue;
      if (this.definitions.get(definition)?.add(reference)) continue;
      const references = new Set([reference]);
      this.definitions.set(definition, references);
      for (const string of stringsOf(definition.declaration)) this.read(string);
      this.definitions.delete(definition);
      this.definitions.set(definition, references);
    }
  }

  private needFiles(text: string, runs: readonly string[]): void {
    const [font, picture] = [findFont(this.stage.inputs.project, text), findImage(this.levels, text)];
    if (font) this.assets.add(font);
    if (picture) {
      this.assets.add(picture);
      this.pictures.set(picture.path, (this.pictures.get(picture.path) ?? new Set<string>()).add(text));
    }
    const pattern = imageKey(runs.join(VARYING)).split(VARYING);
    if (runs.length < 2 || /^(\.\w+)?$/.test(pattern.join(''))) return;
    for (const { images } of this.levels)
      for (const [name, file] of images) if (fits(name, pattern)) this.assets.add(file);
  }

  private needVariables(runs: readonly string[]): void {
    const names =
      runs.length === 1 ? runs : [...this.inSight.keys()].filter((name) => isPatternOf(name, runs));
    for (const name of names) {
      const variable = this.inSight.get(name);
      if (!variable || this.variables.has(name)) continue;
      this.variables.set(name, variable);
      this.readValue(variable);
    }
  }

  /** A key that comes wholly from data may be any of them. */
  private needTranslations(runs: readonly string[]): void {
    const { project, options } = this.stage.inputs;
    const shown = localizationFor(project, options) ?? project.localizations[0];
    for (const localization of project.localizations) {
      const id = literal(localization, 'id')?.toLowerCase() ?? '';
      for (const string of membersOf(localization.settings.get('strings'))) {
        const texts = this.translations.get(string.name) ?? {};
        if (id in texts || !(runs.length === 1 ? string.name === runs[0] : fits(string.name, runs))) continue;
        texts[id] = toText(string.value);
        if (localization === shown || !('' in texts)) texts[''] = toText(string.value);
        this.translations.set(string.name, texts);
        this.readValue(string);
      }
    }
  }
}

/** A name that comes wholly from data fits none, since it would fit all. */
function isPatternOf(name: string, runs: readonly string[]): boolean {
  return runs.join('') !== '' && fits(foldName(name), runs.map(foldName));
}
