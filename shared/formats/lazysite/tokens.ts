// `config` as the engine turns it into CSS, to the byte.
import { keyOf, nodeAt, type JsonNode } from '../../document/json-document';
import { childPointer, type Pointer } from '../../document/pointer';
import { jsonOf, type TextFile } from '../../theme/files';

export const TOKENS_FILE = 'theme-tokens.css';

export interface Token {
  group: string;
  key: string;
  pointer: Pointer;
  /** Where its value stands in the text. */
  offset: number;
  /** The custom property, with its dashes. */
  name: string;
  /** Before the engine deletes characters from it. */
  written: string;
  value: string;
}

export interface Skipped {
  pointer: Pointer;
  cause: 'name' | 'group' | 'value';
}

/** Perl's `$` lets one line feed through. */
const NAME = /^[\w-]+\n?$/;
export const DELETED = /[;{}<>]/g;

/** Of equal keys the last, in byte order. */
function membersOf(object: JsonNode): [string, JsonNode][] {
  const members = new Map<string, JsonNode>();
  for (const property of object.children ?? [])
    if (property.children?.[1]) members.set(keyOf(property), property.children[1]);
  return [...members].sort((a, b) => (a[0] < b[0] ? -1 : 1));
}

/** Whole numbers keep every digit, and the rest get C's `%.15g`. */
export function perlNumber(source: string): string {
  if (/^-?\d+$/.test(source)) return source === '-0' ? '0' : source;
  const number = Number(source);
  if (!Number.isFinite(number)) return number < 0 ? '-Inf' : 'Inf';
  if (!source.includes('.') && Number.isInteger(number) && Math.abs(number) < 2 ** 63)
    return BigInt(number).toString();
  const [digits = '', power = ''] = number.toExponential(14).split('e');
  const exponent = Number(power);
  if (exponent >= -4 && exponent < 15) return String(Number(number.toPrecision(15)));
  return `${digits.replace(/\.?0+$/, '')}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

interface Config {
  tokens: readonly Token[];
  skipped: readonly Skipped[];
}

const configs = new WeakMap<TextFile, Config>();

/** Reads once for the page, the controls and the checks. */
export function tokensOf(file: TextFile | undefined): Config {
  if (!file) return { tokens: [], skipped: [] };
  const config = configs.get(file) ?? readConfig(file);
  configs.set(file, config);
  return config;
}

function readConfig(file: TextFile): Config {
  const [tokens, skipped] = [[] as Token[], [] as Skipped[]];
  const config = nodeAt(jsonOf(file), '/config');
  for (const [group, members] of config?.type === 'object' ? membersOf(config) : []) {
    const above = childPointer('/config', group);
    if (members.type !== 'object' || !NAME.test(group)) {
      skipped.push({ pointer: above, cause: members.type === 'object' ? 'name' : 'group' });
      continue;
    }
    for (const [key, { type, offset, length, value }] of membersOf(members)) {
      const pointer = childPointer(above, key);
      const written =
        type === 'number'
          ? perlNumber(file.text.slice(offset, offset + length))
          : type === 'null'
            ? ''
            : String(value);
      if (!NAME.test(key)) skipped.push({ pointer, cause: 'name' });
      else if (type === 'object' || type === 'array' || type === 'boolean')
        skipped.push({ pointer, cause: 'value' });
      else
        tokens.push({
          group,
          key,
          pointer,
          offset,
          name: `--theme-${group}-${key}`,
          written,
          value: written.replace(DELETED, ''),
        });
    }
  }
  return { tokens, skipped };
}

/** Empty without tokens. */
export function rootBlock(tokens: readonly Token[]): string {
  return tokens.length === 0
    ? ''
    : `:root {\n${tokens.map(({ name, value }) => `  ${name}: ${value};\n`).join('')}}\n`;
}

/** The variable `theme_css`, before an activation has replaced it with a link. */
export function themeCss(tokens: readonly Token[]): string {
  return tokens.length === 0 ? '' : `<style>\n${rootBlock(tokens)}</style>`;
}
