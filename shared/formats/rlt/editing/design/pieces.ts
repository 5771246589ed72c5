// Between a value's text and its pieces. A piece that is not changed is written back as it was.
import { isBinding, type Binding, type Piece } from '../../../contract/data';
import { placeholdersIn } from '../../language/arguments';
import { isLoopName } from '../../language/evaluator';
import { parseTemplate } from '../../language/template';
import type { Scope } from '../../layout/properties';
import { conversionNamed } from './conversions';
import { pathInWords } from './labels';

/** `<name>` is a placeholder only where there are arguments. */
export type Surroundings = Pick<Scope, 'args' | 'variables'>;

interface Token {
  piece: Piece;
  written: string;
}

const ESCAPE = /\/\/([{}[\]<>])/g;
const CALL = /^([^{}[\],]+?)\s*(?:,\s*converter\s*=\s*(\w+)\s*(?:,\s*parameter\s*=(.*))?)?$/is;

export function readPieces(text: string, around: Surroundings): Piece[] {
  return tokensOf(text, around).map(({ piece }) => piece);
}

/** @param before The text that the pieces were read from. */
export function writePieces(pieces: readonly Piece[], around: Surroundings, before = ''): string {
  const known = tokensOf(before, around);
  return pieces
    .filter((piece) => piece !== '')
    .reduce<string>((text, piece) => {
      const index = known.findIndex((token) => samePiece(token.piece, piece));
      const written =
        (index < 0 ? undefined : known.splice(index, 1)[0]?.written) ??
        (isBinding(piece) ? writeBinding(piece, around) : escaped(piece));
      // Two slashes would escape the bracket after them, and nothing escapes a slash.
      return text + (isBinding(piece) && text.endsWith('//') ? ' ' : '') + written;
    }, '');
}

export function writeBinding({ reference, conversion }: Binding, { args }: Surroundings): string {
  if (!conversion) return reference;
  const { id, parameter } = conversion;
  const safe = parameter !== undefined && parseTemplate(parameter).fault ? escaped(parameter) : parameter;
  const clause = `, Converter=${id}${safe === undefined ? '' : `, Parameter=${safe.replace(/\/\/$/, '// ')}`}`;
  const bare = /^<([^{}]+)>$/.exec(reference)?.[1];
  if (bare === undefined) return reference.replace(/\}>?$/, (end) => clause + end);
  // An expression takes one converter, so an argument that brings its own is nested.
  const isConverted = /converter\s*=/i.test(args?.values.get(bare.toLowerCase()) ?? '');
  return isConverted ? `{${reference}${clause}}` : `<{${bare}${clause}}>`;
}

function escaped(text: string): string {
  return text.replace(/[{}[\]<]|(?<=\/\/)>/g, '//$&');
}

function samePiece(a: Piece, b: Piece): boolean {
  if (!isBinding(a) || !isBinding(b)) return a === b;
  return (
    a.reference === b.reference &&
    a.conversion?.id === b.conversion?.id &&
    a.conversion?.parameter === b.conversion?.parameter
  );
}

function tokensOf(text: string, around: Surroundings): Token[] {
  if (parseTemplate(text).fault) return [{ piece: formula(text), written: text }];
  const tokens: Token[] = [];
  let start = 0;
  const addText = (end: number): void => {
    const written = text.slice(start, end);
    if (written !== '') tokens.push({ piece: written.replace(ESCAPE, '$1'), written });
  };
  const openers = /\/\/[{}[\]<>]|[{[<]/g;
  for (let match = openers.exec(text); match; match = openers.exec(text)) {
    const end = match[0].length === 1 ? endOfBinding(text, match.index, around) : undefined;
    if (end === undefined) continue;
    addText(match.index);
    const written = text.slice(match.index, end);
    tokens.push({ piece: bindingOf(written, around), written });
    start = openers.lastIndex = end;
  }
  addText(text.length);
  return tokens;
}

/** Undefined where the bracket at `start` is plain text. */
function endOfBinding(text: string, start: number, around: Surroundings): number | undefined {
  if (text[start] === '<') {
    if (!around.args) return undefined;
    const inner = text[start + 1] === '{' ? endOfBinding(text, start + 1, around) : text.indexOf('>', start);
    if (inner === undefined || text[inner] !== '>') return undefined;
    const written = text.slice(start, inner + 1);
    return /^<(\{|[^<]*$)/.test(written) && placeholdersIn(written).length > 0 ? inner + 1 : undefined;
  }
  const [opener, closer] = text[start] === '{' ? '{}' : '[]';
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/\/\/[{}[\]]|[{}[\]]/g)) {
    depth += Number(token === opener) - Number(token === closer);
    if (depth === 0) return start + index + 1;
  }
  return undefined;
}

function formula(written: string): Binding {
  return { reference: written, label: written, origin: 'formula' };
}

function bindingOf(written: string, { variables }: Surroundings): Binding {
  const name = /^(?:<([^{}]+)>|\[([^{}[\]<]+)\])$/.exec(written);
  if (name)
    return {
      reference: written,
      label: name[1] ?? name[2] ?? '',
      origin: name[1] ? 'argument' : 'translation',
    };
  const [, open = '', body = '', close = ''] = /^(<?\{)\s*(.*)(\}>?)$/s.exec(written) ?? [];
  const [, head, converter, parameter] = CALL.exec(body) ?? [];
  const conversion = converter === undefined ? undefined : conversionNamed(converter, parameter);
  if (head === undefined || (converter !== undefined && !conversion)) return formula(written);

  const binding = { reference: open + head + close, conversion };
  const argument = open === '<{' ? head : /^<([^<>]+)>$/.exec(head)?.[1];
  if (argument !== undefined) {
    const label = argument.replace(/\.(.*)/s, (_, rest: string) => ` › ${pathInWords(rest)}`);
    return { ...binding, label, origin: 'argument' };
  }
  if (head.includes('<')) return formula(written);
  const isVariable = variables.has(head.toLowerCase()) || !(head.includes('.') || isLoopName(head));
  return {
    ...binding,
    label: isVariable ? head : pathInWords(head),
    origin: isVariable ? 'variable' : 'data',
  };
}
