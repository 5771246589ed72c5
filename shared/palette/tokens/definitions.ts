// The tokens of any JSON file, from what is written to their colours in each mode.
import { computedColor } from '../../color/computed';
import { formatHex } from '../../color/hex';
import { isJsonArray, isJsonObject, stringAt, valueAt, type JsonValue } from '../../document/json-value';
import { LIMITS } from '../../limits';
import { isNamedAsOtherKind, tokenOf } from './color-value';
import { missing, resolver, type Resolved } from './references';
import { brightnessNamed, requireFewEnough, requireFewModes, type Sheet, type Token } from './token';

export interface Definition {
  name: string;
  /** What an alias may call it. A later definition with the same first key takes its place. */
  keys: readonly string[];
  /** As CSS, with `{key}` for a reference. */
  value: Resolved;
  type?: string;
  /** It holds only in this mode, of those that exclude one another in its group. */
  mode?: { group: string; name: string };
  /** It is there to be referred to, and gives way to any other. */
  isSource?: boolean;
}

/** Groups multiply. Past this many modes, a further group stays in its first. */
const MOST_MODES = 200;

export function sheetsOf(definitions: readonly Definition[]): Sheet[] {
  const groups = new Map<string, Set<string>>();
  for (const { mode } of definitions.filter(({ type }) => mayBeColor(type)))
    if (mode) groups.set(mode.group, (groups.get(mode.group) ?? new Set<string>()).add(mode.name));
  const hasGeneral = definitions.some(({ mode }) => !mode);

  let choices = [new Map<string, string>()];
  for (const [group, names] of groups) {
    // A lone dark set is laid over values that also stand without it.
    const options =
      names.size === 1 && hasGeneral && [...names].some(brightnessNamed) ? [...names, ''] : [...names];
    const varied =
      choices.length * options.length > MOST_MODES && choices.length > 1 ? options.slice(0, 1) : options;
    const all = choices.flatMap((choice) => varied.map((name) => new Map(choice).set(group, name)));
    const agreeing = all.filter(
      (choice) => new Set([...choice.values()].flatMap((name) => brightnessNamed(name) ?? [])).size < 2,
    );
    choices = agreeing.length > 0 ? agreeing : all;
  }
  requireFewModes(choices.length);

  let values = 0;
  return choices.map((choice) => {
    const own = definitions.filter(
      ({ mode }) => !mode || (choice.get(mode.group) ?? mode.name) === mode.name,
    );
    requireFewEnough((values += own.length));
    const telling = [...choice].filter(
      ([group, name]) => groups.get(group)?.size !== 1 || brightnessNamed(name),
    );
    const name = [...new Set(telling.map(([, each]) => each))].join(' ').trim();
    return { name, brightness: brightnessNamed(name), tokens: tokensOf(own) };
  });
}

function mayBeColor(type: string | undefined): boolean {
  return type === undefined || /^(colou?rs?\.?)?$/i.test(type.normalize('NFKC').trim());
}

function tokensOf(definitions: readonly Definition[]): Token[] {
  const rank = ({ isSource, mode }: Definition): number => (isSource ? 0 : mode ? 2 : 1);
  const ordered = [...definitions].sort((a, b) => rank(a) - rank(b));
  const byKey = new Map(ordered.flatMap((each) => each.keys.map((key) => [key, each])));
  const find = (key: string): Definition | undefined =>
    byKey.get(key) ?? byKey.get(key.replace(/\.\$?value$/, '')) ?? byKey.get(`${key}.$root`);
  const typeOf = (definition: Definition): string | undefined => {
    const seen = new Set<Definition>();
    for (
      let each: Definition | undefined = definition;
      each && !seen.has(each) && seen.size < LIMITS.nesting;
    ) {
      if (!mayBeColor(each.type)) return each.type;
      seen.add(each);
      each = 'text' in each.value ? find(/^\{([^{}]+)\}$/.exec(each.value.text)?.[1] ?? '') : undefined;
    }
    return definition.type;
  };

  const resolve = resolver<Definition>(({ value }, resolveOther) => {
    if ('fault' in value) return value;
    let fault: Resolved | undefined;
    const text = value.text.replace(/\{([^{}]+)\}/g, (written, key: string) => {
      const other = find(key.trim());
      const found = other ? resolveOther(other) : missing(written);
      if ('text' in found) return found.text;
      fault ??= found;
      return '';
    });
    return fault ?? { text: withAlphaApplied(text) };
  });

  return Array.from(new Map(ordered.map((each) => [each.keys[0], each])).values(), (definition) => {
    const { name, type } = definition;
    const finalType = typeOf(definition);
    if (!mayBeColor(finalType))
      return type && mayBeColor(type)
        ? { name, fault: `It refers to a ${finalType}, not a colour.` }
        : { name };
    const result = resolve(definition);
    if ('text' in result) return tokenOf(name, result.text, { isColor: type !== undefined });
    return type === undefined && isNamedAsOtherKind(name) ? { name } : { name, ...result };
  });
}

/** Tokens Studio writes `rgba({red}, 0.5)`, with a whole colour in place of its channels. */
function withAlphaApplied(text: string): string {
  const [, inner, alpha] = /^rgba?\(\s*([#a-z].*),\s*([\d.]+%?)\s*\)$/i.exec(text) ?? [];
  const color = inner === undefined ? undefined : computedColor(inner.trim());
  return color ? `rgb(from ${formatHex(color, 'none')} r g b / ${alpha ?? 1})` : text;
}

/** A value as CSS: a text, DTCG's colour object, or Figma's. Any other object gives a text that is no colour. */
export function cssOfValue(value: JsonValue | undefined): string {
  if (!isJsonObject(value)) return isJsonArray(value) ? 'a list' : String(value);
  const alpha = numberIn(value.alpha ?? value.a ?? 1);
  if ('r' in value) {
    const channels = [value.r, value.g, value.b].map(numberIn);
    // Figma's own channels go to 1, and some plugins' to 255.
    const scale = channels.some((channel) => channel > 1) ? 1 : 255;
    return `rgb(${channels.map((channel) => channel * scale).join(' ')} / ${alpha})`;
  }
  const [space = '', components] = [stringAt(value, '/colorSpace'), valueAt(value, '/components')];
  const parts = (isJsonArray(components) ? components : []).map((part, index) => {
    const number = part === 'none' ? 0 : numberIn(part);
    return index > 0 && /^(hsl|hwb)$/.test(space) ? `${number}%` : String(number);
  });
  const css = /^(hsl|hwb|(ok)?l(ab|ch))$/.test(space)
    ? `${space}(${parts.join(' ')} / ${alpha})`
    : `color(${space} ${parts.join(' ')} / ${alpha})`;
  const hex = stringAt(value, '/hex');
  if (hex !== undefined && !computedColor(css)) return `rgb(from ${hex} r g b / ${alpha})`;
  return space ? css : 'an object';
}

/** NaN makes the colour unreadable, where 0 would make it another colour. */
function numberIn(value: JsonValue | undefined): number {
  return typeof value === 'number' || (typeof value === 'string' && value.trim() !== '')
    ? Number(value)
    : NaN;
}
