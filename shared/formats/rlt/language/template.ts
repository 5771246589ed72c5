import { LIMITS } from '../../../limits';
import { memoize } from './memo';

/** What stands between braces, once all that is nested in it has become text. */
export interface Call {
  head: string;
  /** The head split at its dots. */
  path: readonly string[];
  /** The first part of the path, in lower case. */
  name: string;
  converter?: string;
  /** One written before `converter`. An expression takes only one, and the last counts. */
  ignoredConverter?: string;
  parameter?: string;
  /** By name in lower case. */
  parameters?: ReadonlyMap<string, string>;
}

export interface Expression {
  kind: 'expression';
  parts: readonly Part[];
  /** Present when nothing is nested in it. */
  call?: Call;
}

/** `[Key]`, which a localization translates. */
export interface Key {
  kind: 'key';
  parts: readonly Part[];
}

export type Part = string | Expression | Key;

export interface Template {
  parts: readonly Part[];
  /** What is malformed. That part is kept as plain text. */
  fault?: string;
}

const TOKENS = /\/\/[{}[\]<>]|[{}[\]]/g;

export function isPlainText(text: string): boolean {
  return !/[{}[]|\/\/[\]<>]/.test(text);
}

export const parseTemplate = memoize((text): Template => {
  const root = { opener: '', parts: [] as Part[] };
  const open: (typeof root)[] = [];
  let fault: string | undefined;

  const append = (part: Part): void => {
    const { parts } = open.at(-1) ?? root;
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  };
  const abandon = (): void => {
    const { opener, parts } = open.pop() ?? root;
    if (opener === '{') fault ??= 'A { is never closed.';
    [opener, ...parts].forEach(append);
  };
  const close = (): readonly Part[] => (open.pop() ?? root).parts;

  let position = 0;
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    append(text.slice(position, index));
    position = index + token.length;
    if ((token === '{' || token === '[') && open.length < LIMITS.nesting)
      open.push({ opener: token, parts: [] });
    else if (token === ']' && open.at(-1)?.opener === '[') append({ kind: 'key', parts: close() });
    else if (token === '}' && open.some(({ opener }) => opener === '{')) {
      while (open.at(-1)?.opener === '[') abandon();
      const parts = close();
      const [first = ''] = parts;
      append({
        kind: 'expression',
        parts,
        call: parts.length <= 1 && typeof first === 'string' ? parseCall(first) : undefined,
      });
    } else {
      if (token === '}') fault ??= 'A } has no { before it.';
      if (token === '{')
        fault ??= `Expressions are nested deeper than the limit of ${LIMITS.nesting} levels.`;
      append(token.slice(-1));
    }
  }
  append(text.slice(position));
  while (open.length > 0) abandon();
  return { parts: root.parts, fault };
});

export const parseCall = memoize((text): Call => {
  const [before, clause] = splitAt(text, /,\s*converter\s*=/i);
  const head = before.trim();
  const path = head.split('.');
  const plain = { head, path, name: path[0]?.toLowerCase() ?? '' };
  if (clause === undefined) return plain;

  const [name, value] = splitAt(clause, /,\s*parameters?\s*=/i);
  const names = name.split(/,\s*converter\s*=/i).map((each) => each.trim().replace(/,$/, ''));
  const call = { ...plain, converter: names.at(-1), ignoredConverter: names.at(-2) };
  if (value === undefined) return call;
  if (!/^,\s*parameters/i.test(clause.slice(name.length)))
    return { ...call, parameter: value.replaceAll('//=', '=') };
  const pairs = value.split(/(?<!\/\/);/).map((pair) => {
    const [key, content = ''] = splitAt(pair, /(?<!\/\/):/);
    return [key.trim().toLowerCase(), content.replace(/\/\/([:;=])/g, '$1')] as const;
  });
  return { ...call, parameters: new Map(pairs) };
});

function splitAt(text: string, separator: RegExp): [string, string?] {
  const match = separator.exec(text);
  return match ? [text.slice(0, match.index), text.slice(match.index + match[0].length)] : [text];
}
