import { isJsonArray, isJsonObject, type JsonValue } from '../../../../document/json-value';
import { jsonOf, type TextFile } from '../../../../theme/files';
import { imageKey } from '../../project/lookup';

/** What one file says that bears on names. It is read once for each version of the file. */
export interface Phrases {
  /** Texts with an expression or an argument that may be a picture's path. */
  paths: Set<string>;
  /** Those that put a variable's name or a key together, or that compare. */
  lookups: Set<string>;
  /** What it passes to components and sets variables to, by name in lower case. */
  args: [name: string, value: string][];
  variables: [name: string, value: string][];
  /** The pictures, variables and keys that it names outright, as `stemOf` spells them. */
  named: Set<string>;
  /** All of that as one text, to tell whether an edit has changed any. */
  digest: string;
}

export const PICTURE_ENDING = /\.(png|jpe?g)$/i;
/** A font counts as a picture in this folder, since a team can have one of its own too. */
export const FONTS = '.fonts/';
const PICTURE_KEY = /(path|image)$/i;
const LOOKUP = /[{[][^{}[\]]*[{<]|(String|Enum)(Not)?Equals/i;
const OUTRIGHT = /[{[]([^{}[\]<>,]+)[,}\]]/g;

export function stemOf(reference: string): string {
  return imageKey(reference).replace(PICTURE_ENDING, '');
}

const known = new WeakMap<TextFile, Phrases>();

export function phrasesOf(file: TextFile): Phrases {
  let phrases = known.get(file);
  if (!phrases) {
    phrases = { paths: new Set(), lookups: new Set(), args: [], variables: [], named: new Set(), digest: '' };
    collect(jsonOf(file).value, '', '', phrases);
    const { paths, lookups, args, variables, named } = phrases;
    phrases.digest = JSON.stringify([[...paths], [...lookups], args, variables, [...named]]);
    known.set(file, phrases);
  }
  return phrases;
}

/** @param holder The key that the value stands under, in lower case. `above` is the one before that. */
function collect(value: JsonValue | undefined, holder: string, above: string, phrases: Phrases): void {
  if (isJsonArray(value)) for (const item of value) collect(item, holder, above, phrases);
  if (!isJsonObject(value)) return;
  const texts = new Map<string, string>();
  for (const [key, member] of Object.entries(value)) {
    if (typeof member === 'object') collect(member, key.toLowerCase(), holder, phrases);
    else texts.set(key.toLowerCase(), String(member));
  }

  const isImage = texts.get('blocktype')?.toLowerCase() === 'image';
  for (const [key, text] of texts) {
    const target = key === 'value' ? (texts.get('property') ?? '') : key;
    if (/fontname$/i.test(target)) addText(FONTS + text, true, phrases);
    addText(text, PICTURE_KEY.test(target) || (isImage && key === 'source'), phrases);
    if (holder === 'vars')
      (above === 'componentoptions' ? phrases.args : phrases.variables).push([key, text]);
    if (holder === 'vars' && above !== 'componentoptions') phrases.args.push([key, text]);
    // A trigger's condition and a list's filter compare as the converter does.
    const compared = /^(condition(and|or)?|filtermember)$/.test(key) ? texts.get(`${key}value`) : undefined;
    if (compared === undefined || !/^\{?[\w.<>]+\}?$/.test(text)) continue;
    const path = `${key === 'filtermember' ? 'Item.' : ''}${text.replace(/[{}]/g, '')}`;
    phrases.lookups.add(`{${path}, Converter=StringEquals, Parameter=${compared}}`);
  }

  const [set, variable, argument] = ['value', 'var', 'componentvar'].map((key) => texts.get(key));
  if (set !== undefined && variable !== undefined) phrases.variables.push([variable.toLowerCase(), set]);
  if (set !== undefined && argument !== undefined) phrases.args.push([argument.toLowerCase(), set]);
}

function addText(text: string, isPicture: boolean, { paths, lookups, named }: Phrases): void {
  const mayBePath = isPicture || /[/\\]|\.(png|jpe?g)/i.test(text);
  if (!/[{<[]/.test(text)) {
    if (mayBePath) named.add(stemOf(text));
    return;
  }
  if (mayBePath) paths.add(text);
  else if (LOOKUP.test(text)) lookups.add(text);
  for (const [, name = ''] of text.matchAll(OUTRIGHT)) named.add(stemOf(name));
}
