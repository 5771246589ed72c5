// Cuts a Template Toolkit file into its text and the words of its directives.
import { createLocator } from '../../../document/text';
import { quote } from '../../../wording';

export interface TemplateFile {
  path: string;
  text: string;
}

export class TemplateError extends Error {
  constructor(
    file: TemplateFile,
    readonly offset: number,
    readonly reason: string,
  ) {
    super(`${file.path.replace(/^(\.\.\/)+/, '')}, line ${createLocator(file.text)(offset).line}: ${reason}`);
  }
}

export interface Word {
  /** `text` lies between directives. A `quoted` string may hold variables; a `literal` is a number or a plain string. */
  kind: 'text' | 'literal' | 'quoted' | 'name' | 'sign';
  value: string;
  /** Of its directive. */
  offset: number;
}

const TRIMS_BEFORE: Readonly<Record<string, (text: string) => string>> = {
  '-': (text) => {
    const kept = text.slice(0, text.lastIndexOf('\n') + 1);
    return text.slice(kept.length).trim() === '' ? kept.replace(/\r?\n$/, '') : text;
  },
  '~': (text) => text.trimEnd(),
  '=': (text) => (text.trimEnd() === text ? text : `${text.trimEnd()} `),
};
const TRIMS_AFTER: Readonly<Record<string, (text: string) => string>> = {
  '-': (text) => text.replace(/^[^\S\n]*\n/, ''),
  '~': (text) => text.trimStart(),
  '=': (text) => text.replace(/^\s+/, ' '),
};

export function wordsOf(file: TemplateFile): Word[] {
  const { text } = file;
  const words: Word[] = [];
  let [position, lastFlag] = [0, ''];
  for (;;) {
    const offset = text.indexOf('[%', position);
    const end = offset < 0 ? -1 : text.indexOf('%]', offset + 2);
    const plain = text.slice(position, end < 0 ? undefined : offset);
    const inside = end < 0 ? '' : text.slice(offset + 2, end);
    const firstFlag = /^[-~=+]/.exec(inside)?.[0] ?? '';
    const trimmed = TRIMS_AFTER[lastFlag]?.(plain) ?? plain;
    words.push(
      { kind: 'text', value: TRIMS_BEFORE[firstFlag]?.(trimmed) ?? trimmed, offset: position },
      { kind: 'sign', value: ';', offset: position },
    );
    if (end < 0) return words;
    lastFlag = /[-~=+]$/.exec(inside.slice(firstFlag.length))?.[0] ?? '';
    if (!inside.startsWith('#'))
      for (const word of directiveWords(
        file,
        inside.slice(firstFlag.length, inside.length - lastFlag.length),
        offset,
      ))
        words.push(word);
    words.push({ kind: 'sign', value: ';', offset });
    position = end + 2;
  }
}

export function directiveWords(file: TemplateFile, directive: string, offset: number): Word[] {
  const pattern =
    /\s+|#.*|'((?:[^'\\]|\\[^])*)'|"((?:[^"\\]|\\[^])*)"|((?<!\.)\d+\.\d+|\d+)|([a-z]\w*|_\w+)|(\|\||&&|[=!<>]=|=>|\.\.|\$\{|[-+*/%_=<>!?:;,.|$()[\]{}])|([^])/gi;
  return [...directive.matchAll(pattern)].flatMap(([, plain, quoted, number, name, sign, other]): Word[] => {
    if (other !== undefined)
      throw new TemplateError(
        file,
        offset,
        /['"]/.test(other)
          ? 'A text has no closing quote.'
          : `The preview cannot read ${quote(other)} in a directive.`,
      );
    const found = Object.entries({
      literal: plain?.replace(/\\([\\'])/g, '$1') ?? number,
      quoted,
      name,
      sign,
    }).find(([, value]) => value !== undefined);
    return found ? [{ kind: found[0] as Word['kind'], value: found[1] ?? '', offset }] : [];
  });
}
