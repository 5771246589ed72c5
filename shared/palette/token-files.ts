// Palettes as other tools keep them: W3C design tokens, CSS variables, and Material Theme Builder's JSON.
import {
  modeA98,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeXyz50,
  modeXyz65,
  useMode as registerMode,
} from 'culori/fn';
import { formatHex } from '../color/hex';
import type { Rgba } from '../color/rgba';
import { parseWebColor } from '../color/web';
import { scanCss, textIn } from '../css/stylesheet';
import {
  isJsonArray,
  isJsonObject,
  stringAt,
  stringEntriesAt,
  valueAt,
  type JsonValue,
} from '../document/json-value';
import { StudioError } from '../errors';
import { LIMITS } from '../limits';
import { jsonOf, languageOf, type TextFile } from '../theme/files';
import { placeFindings, syntaxFinding } from '../theme/report';
import type { Colors, NamedColor } from './carry';
import { assignRoles, type Brightness } from './roles';

for (const mode of [modeA98, modeP3, modeProphoto, modeRec2020, modeXyz50, modeXyz65]) registerMode(mode);

export const TOKEN_FILES = {
  dtcg: { label: 'Design tokens (DTCG)', name: 'palette.tokens.json', write: writeDtcg },
  css: { label: 'CSS variables', name: 'palette.css', write: writeCss },
};

export function isTokenFormat(name: string): name is keyof typeof TOKEN_FILES {
  return Object.hasOwn(TOKEN_FILES, name);
}

/** A colour with no role is set apart, so that it is not read back as having one. */
function entriesOf(colors: readonly NamedColor[]): [string, Rgba][] {
  const entries = new Map<string, Rgba>();
  for (const { name, role, color } of colors) {
    const stem = role ?? `other-${name.replace(/[^\p{L}\p{N}]+/gu, '-')}`;
    let key: string = stem;
    for (let number = 2; entries.has(key); number++) key = `${stem}-${number}`;
    entries.set(key, color);
  }
  return [...entries];
}

function writeDtcg(colors: readonly NamedColor[]): string {
  const rounded = (value: number): number => Number(value.toFixed(4));
  const tokens = entriesOf(colors).map(([name, color]) => {
    const components = [color.red, color.green, color.blue].map((channel) => rounded(channel / 255));
    const $value = {
      colorSpace: 'srgb',
      components,
      alpha: rounded(color.alpha),
      hex: formatHex(color, 'none').toLowerCase(),
    };
    return [name, { $type: 'color', $value }] as const;
  });
  return `${JSON.stringify({ color: Object.fromEntries(tokens) }, null, 2)}\n`;
}

function writeCss(colors: readonly NamedColor[]): string {
  const lines = entriesOf(colors).map(
    ([name, color]) =>
      `  --${name.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase()}: ${formatHex(color, 'last')};\n`,
  );
  return `:root {\n${lines.join('')}}\n`;
}

/** A token's value, or the name of the token that it stands for. */
type Written = { color: Rgba | undefined } | { alias: string };

/** @param brightness Which to take, where the file has both. */
export function readTokenFile(file: TextFile, brightness: Brightness): Colors {
  const tokens = languageOf(file.path) === 'json' ? jsonTokens(file, brightness) : cssTokens(file.text);
  const colorOf = (written: Written | undefined, depth = 0): Rgba | undefined =>
    written && depth < LIMITS.nesting
      ? 'alias' in written
        ? colorOf(tokens.get(written.alias), depth + 1)
        : written.color
      : undefined;
  const all = Array.from(tokens, ([name, written]) => ({ name, color: colorOf(written) }));
  const other = brightness === 'dark' ? /\blight\b/i : /\bdark\b/i;
  const found = all.flatMap(({ name, color }) =>
    color ? { name: shortName(name), whole: name, color } : [],
  );
  if (found.length === 0)
    throw new StudioError(
      'palette/empty',
      `${file.path} holds no colours as design tokens, CSS variables or a Material theme.`,
    );
  return {
    colors: assignRoles(
      [...found].sort((a, b) => Number(other.test(a.whole)) - Number(other.test(b.whole))),
    ).map(({ whole, color, role }) => ({ name: whole, color, role })),
    skipped: all
      .filter(({ color }) => !color)
      .map(({ name }) => ({ name, reason: 'It is not a colour that can be read.' })),
  };
}

/** Without the words that only say what kind of token it is: `md.sys.color.on-surface` is `on surface`. */
function shortName(name: string): string {
  const words = name
    .split(/[^\p{L}\p{N}]+/u)
    .filter(
      (word) =>
        !/^(|md|sys|theme|semantic|palette|tokens?|colou?rs?|dark|light|default|base|root)$/i.test(word),
    );
  return (words.length > 1 && words[0] === 'brand' ? words.slice(1) : words).join(' ');
}

/** The first of each name, since later ones are for other looks. */
function cssTokens(text: string): Map<string, Written> {
  const tokens = new Map<string, Written>();
  for (const { name, value } of scanCss(text).variables) {
    const alias = /^var\(\s*(--[^\s,)]+)/.exec(textIn(text, value))?.[1];
    if (!tokens.has(name))
      tokens.set(name, alias ? { alias } : { color: parseWebColor(textIn(text, value)) });
  }
  return tokens;
}

function jsonTokens(file: TextFile, brightness: Brightness): Map<string, Written> {
  const [fault] = placeFindings(file, [syntaxFinding(jsonOf(file)) ?? []].flat());
  if (fault)
    throw new StudioError('json/syntax', `${file.path}:${fault.line}:${fault.column}: ${fault.message}`);
  const root = jsonOf(file).value;
  const [scheme] = [brightness, 'light', 'dark']
    .map((name) => stringEntriesAt(root, `/schemes/${name}`))
    .filter(({ length }) => length > 0);
  if (scheme) return new Map(scheme.map(([name, text]) => [name, { color: parseWebColor(text) }]));

  const tokens = new Map<string, Written>();
  const visit = (node: JsonValue | undefined, path: readonly string[]): void => {
    if (!isJsonObject(node)) return;
    const reference = stringAt(node, '/$ref') ?? stringAt(node, '/$value/$ref');
    if (reference)
      tokens.set(path.join('.'), { alias: reference.replace(/^#\/|\/\$value$/g, '').replaceAll('/', '.') });
    else if (node.$value !== undefined) tokens.set(path.join('.'), dtcgValue(node.$value));
    else
      for (const [key, child] of Object.entries(node))
        if (!key.startsWith('$') || key === '$root') visit(child, [...path, key]);
  };
  visit(root, []);
  return tokens;
}

function dtcgValue(value: JsonValue): Written {
  if (typeof value === 'string')
    return /^\{.+\}$/.test(value) ? { alias: value.slice(1, -1) } : { color: parseWebColor(value) };
  const [space = '', components] = [stringAt(value, '/colorSpace'), valueAt(value, '/components')];
  const parts = (isJsonArray(components) ? components : []).map((part, index) => {
    const number = part === 'none' ? 0 : numberIn(part);
    return index > 0 && /^(hsl|hwb)$/.test(space) ? `${number}%` : String(number);
  });
  const css = /^(hsl|hwb|(ok)?l(ab|ch))$/.test(space)
    ? `${space}(${parts.join(' ')})`
    : `color(${space} ${parts.join(' ')})`;
  const color = parseWebColor(css) ?? parseWebColor(stringAt(value, '/hex') ?? '');
  const alpha = numberIn(valueAt(value, '/alpha') ?? 1);
  return {
    color: color && !Number.isNaN(alpha) ? { ...color, alpha: Math.min(1, Math.max(0, alpha)) } : undefined,
  };
}

/** NaN makes the colour unreadable, where 0 would make it another colour. */
function numberIn(value: JsonValue): number {
  return typeof value === 'number' || (typeof value === 'string' && value.trim() !== '')
    ? Number(value)
    : NaN;
}
