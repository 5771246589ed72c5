// What a block shows: its words, its picture and its font.
import { EditBuilder } from '../../../../editing/edit-builder';
import { stemOf } from '../../../../theme/asset-names';
import { quote } from '../../../../wording';
import type { Arranged, EditableText } from '../../../contract/arranging';
import type { BlockChoice } from '../../../contract/blocks';
import { placeholdersIn } from '../../language/arguments';
import { parseTemplate } from '../../language/template';
import { toText } from '../../language/value';
import type { Applied, Properties } from '../../layout/properties';
import type { Resolved } from '../../layout/resolver';
import { textStyleOf } from '../../layout/text-style';
import { typefacesOf } from '../../layout/typefaces';
import { declarationsOf, literal, membersOf, type Setting } from '../../project/declaration';
import { imageReference } from '../../project/lookup';
import { localizationFor } from '../../project/variables';
import { settingOf, write } from './geometry';
import { setKey } from './keys';
import { keeping, markOf } from './selection';
import { type Stage, type Subject } from './stage';

const MOST_HOPS = 16;

/** A value on the way from a block to its real source, and the component block whose arguments it may read. */
interface Hop {
  setting: Setting;
  caller: Resolved | undefined;
  origin?: string;
}

function startingAt(setting: Applied, { scope }: Properties): Hop {
  let caller = scope.within;
  // What a caller or a column has handed in reads the arguments of the place where it is written.
  while (setting.outer && caller && setting.outer.args !== scope.args) {
    const { args, within } = caller.properties.scope;
    caller = within;
    if (args === setting.outer.args) break;
  }
  return { setting, caller };
}

function followArgument({ setting: { value }, caller }: Hop, properties: Properties): Hop | undefined {
  const name =
    typeof value === 'string' ? /^<\{?\s*([^<>{}.,]+?)\s*(?:,[^<>]*)?\}?>$/.exec(value)?.[1] : undefined;
  if (name === undefined || !caller) return undefined;
  const { settings, scope } = caller.properties;
  const isNamed = (text: string | undefined): boolean => text?.toLowerCase() === name.toLowerCase();
  const setters = declarationsOf(settings.get('triggers'))
    .flatMap((trigger) => [trigger, ...declarationsOf(trigger.settings.get('setters'))])
    .flatMap((setter) =>
      isNamed(literal(setter, 'componentvar')) ? (setter.settings.get('value') ?? []) : [],
    );
  const inForce = properties.scope.args?.values.get(name.toLowerCase());
  const setting =
    setters.find((each) => toText(each.value) === inForce) ??
    membersOf(settings.get('componentoptions.vars') ?? settings.get('vars')).find((each) =>
      isNamed(each.name),
    );
  if (!setting) return undefined;
  // In `<{name}>` the argument is the inside of an expression.
  const isHead = toText(value).startsWith('<{') && !/^[{<]/.test(toText(setting.value));
  const read = isHead ? { ...setting, value: `{${toText(setting.value)}}` } : setting;
  return { setting: read, caller: scope.within, origin: `the argument ${quote(name)}` };
}

function followName({ inputs }: Stage, { setting: { value } }: Hop, properties: Properties): Hop | undefined {
  const [part, other] = parseTemplate(toText(value)).parts;
  if (typeof part !== 'object' || other !== undefined) return undefined;
  if (part.kind === 'expression') {
    const isAsWritten = /^(stringto(upper|lower).*)?$/i.test(part.call?.converter ?? '');
    const setting = part.call && isAsWritten ? properties.variable(part.call.head.toLowerCase()) : undefined;
    return setting && { setting, caller: undefined, origin: `the variable ${quote(setting.name)}` };
  }
  const localization = localizationFor(inputs.project, inputs.options);
  const key = toText(properties.evaluator.evaluate(toText(value).slice(1, -1), properties.scope));
  const setting = membersOf(localization?.settings.get('strings')).find(({ name }) => name === key);
  const language = literal(localization, 'name') ?? literal(localization, 'id') ?? '';
  return setting && { setting, caller: undefined, origin: `the ${language} translation of ${quote(key)}` };
}

function lastHop(first: Hop, next: (hop: Hop) => Hop | undefined): Hop {
  let hop = first;
  for (let count = 0; count < MOST_HOPS; count++) {
    const further = next(hop);
    if (!further) break;
    hop = further;
  }
  return hop;
}

export function textOf(stage: Stage, choice: BlockChoice): EditableText | undefined {
  const subject = stage.find(choice);
  if (subject?.block?.type !== 'text') return undefined;
  const { properties } = subject.block;
  const { settings, scope } = properties;
  const own = scope.header ?? settings.get('source') ?? settings.get('textoptions.text');
  const first = own && { ...startingAt(own, properties), origin: scope.header && 'the column’s header' };
  const hop =
    first &&
    lastHop(first, (each) => followArgument(each, properties) ?? followName(stage, each, properties));

  const written = toText(hop?.setting.value);
  const { parts } = parseTemplate(written);
  const isPlain = placeholdersIn(written).length === 0 && parts.every((part) => typeof part === 'string');
  const hasWords = parts.some((part) =>
    typeof part === 'string'
      ? /[\p{L}\d]/u.test(part.replace(/<[^<>]*>|[<>]/g, ''))
      : part.kind === 'key' && part.parts.every((each) => typeof each === 'string'),
  );
  if (!isPlain && !hasWords) return undefined;
  const { project, options, files } = stage.inputs;
  const { font } = textStyleOf(properties, typefacesOf(project), options.fontScale);
  return {
    value: isPlain ? parts.filter((part) => typeof part === 'string').join('') : written,
    origin: hop?.origin,
    font: { ...font, size: font.size * subject.zoom },
    retype(text) {
      const edit = new EditBuilder(files);
      const value = isPlain ? escaped(text) : text;
      // A column without a header, or an option without a default, has only the object that would hold one.
      const mark = hop && edit.mark(hop.setting.source);
      if (!mark) setKey(edit, markOf(edit, subject), 'Source', value);
      else if (typeof edit.valueOf(mark) !== 'object') edit.set(mark, value);
      else if (hop === first && scope.header)
        setKey(edit, markOf(edit, columnAround(subject)), 'Header', value);
      else if (edit.valueOf(mark) === null) edit.set(mark, value);
      else setKey(edit, mark, 'DefaultValue', value);
      return keeping(edit, [subject]);
    },
  };
}

function columnAround(subject: Subject): Subject {
  return subject.entry.type === 'column' || !subject.parent ? subject : columnAround(subject.parent);
}

/** Typed words stay words, whatever the app would make of their brackets. */
function escaped(text: string): string {
  return text.replace(placeholdersIn(text).length > 0 ? /[{}[\]<>]/g : /[{}[\]]/g, '//$&');
}

/** Sets a key, or the argument that it takes whole, so that the component's other uses stay as they are. */
function setAtUse(edit: EditBuilder, subject: Subject, key: string, value: string): void {
  const [setting, properties] = [settingOf(subject, key), subject.block?.properties];
  const isWhole = (hop: Hop): boolean => /^<[^{}<>]+>$/.test(toText(hop.setting.value));
  const hop =
    setting &&
    properties &&
    lastHop(startingAt(setting, properties), (each) =>
      isWhole(each) ? followArgument(each, properties) : undefined,
    );
  if (hop?.origin) edit.set(edit.markNow(hop.setting.source), value);
  else write(edit, subject, key, value);
}

export function setPicture(stage: Stage, choice: BlockChoice, path: string): Arranged | undefined {
  const subject = stage.find(choice);
  if (!subject) return undefined;
  const isImage = (subject.block ?? subject.entry).type === 'image';
  const keys = isImage ? ['Source', 'ImageOptions.Path'] : ['BackgroundImage'];
  const key = keys.find((each) => settingOf(subject, each)) ?? (isImage ? 'Source' : undefined);
  if (key === undefined) return undefined;
  const edit = new EditBuilder(stage.inputs.files);
  setAtUse(edit, subject, key, imageReference({ path }));
  return keeping(edit, [subject]);
}

/** A selected container stands for the texts that are written in it. */
export function setFont(stage: Stage, choices: readonly BlockChoice[], path: string): Arranged | undefined {
  const textsIn = (subject: Subject): Subject[] => {
    if ((subject.block ?? subject.entry).type === 'text') return [subject];
    return subject.entry.type === 'component' ? [] : stage.childrenOf(subject).flatMap(textsIn);
  };
  const subjects = choices.flatMap((choice) => stage.find(choice) ?? []);
  const texts = subjects.flatMap(textsIn);
  if (texts.length === 0) return undefined;
  const edit = new EditBuilder(stage.inputs.files);
  for (const text of texts) {
    const option = settingOf(text, 'FontName') ? undefined : settingOf(text, 'TextOptions.FontName');
    setAtUse(
      edit,
      text,
      option && option.via === undefined ? 'TextOptions.FontName' : 'FontName',
      stemOf(path),
    );
  }
  return keeping(edit, subjects);
}
