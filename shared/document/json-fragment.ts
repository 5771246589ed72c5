// Takes a value out of JSON text with its comments, and writes it into another place or file in the layout that it finds there.
import type { JsonDocument, JsonNode } from './json-document';
import {
  afterRemarks,
  commaAfter,
  erase,
  indentAt,
  indentUnit,
  insert,
  isOneLine,
  lineEnd,
} from './json-layout';
import { jsonTokens } from './json-tokens';
import type { JsonValue } from './json-value';
import { endOf, type TextEdit, type TextRange } from './text';

/** Its lines end in \n, and are indented from its own first line. */
export interface Fragment {
  text: string;
  /** The comments on the lines just above it. */
  heading: string;
  /** The comments after it on its last line, with the blanks before them. */
  remark: string;
  /** One level of its indentation. */
  unit: string;
}

/** JSON that is commented out describes nothing, and stays where it is. */
const COMMENTED_OUT = /"\s*:|^\/\/\s*[{}[\]]+,?\s*$/;

export function fragmentOf(value: JsonValue): Fragment {
  return { text: JSON.stringify(value, null, 2), heading: '', remark: '', unit: '  ' };
}

export function withoutComments(fragment: Fragment): Fragment {
  return { ...fragment, heading: '', remark: '' };
}

/** @param node A value. In an object, its comments are those around its key and itself. */
export function fragmentAt(document: JsonDocument, node: JsonNode): Fragment {
  const { text } = document;
  const member = memberOf(node);
  const indent = indentAt(text, node.offset);
  const dedented = (from: number, to: number): string =>
    text
      .slice(from, to)
      .split(/\r\n?|\n/)
      .map((line, index) =>
        index === 0 ? line : line.startsWith(indent) ? line.slice(indent.length) : line.trimStart(),
      )
      .join('\n');
  const remark = remarkOf(text, member);
  return {
    text: dedented(node.offset, endOf(node)),
    heading: dedented(headingStart(document, member), member.offset).trimEnd(),
    remark: dedented(remark.offset, endOf(remark)),
    unit: indentUnit(text),
  };
}

/** Removes an item or a member with its comments. */
export function cutEdits(document: JsonDocument, node: JsonNode): TextEdit[] {
  const { text } = document;
  const member = memberOf(node);
  const { parent } = member;
  if (!parent?.children) return [];
  const comma = commaAfter(text, member);
  const isCommaNear = comma !== undefined && isBlank(text, endOf(member), comma.offset);
  const remark = remarkOf(text, member);
  let start = headingStart(document, member);
  let end = remark.length > 0 ? endOf(remark) : endOf(isCommaNear ? comma : member);
  if (isBlank(text, parent.offset + 1, start) && isBlank(text, end, endOf(parent) - 1))
    return [erase({ offset: parent.offset + 1, length: parent.length - 2 })];

  const previous = parent.children[parent.children.indexOf(member) - 1];
  const spare = comma ? (isCommaNear ? undefined : comma) : previous && commaAfter(text, previous);
  const blanksAfter = /^[ \t]*(\r?\n)?/.exec(text.slice(end));
  if (startsLine(text, start) && blanksAfter?.[1]) {
    start -= indentAt(text, start).length;
    end += blanksAfter[0].length;
  } else if (isCommaNear && member !== parent.children.at(-1))
    end += blanksAfter?.[0].replace(/[\r\n]/g, '').length ?? 0;
  else if (!startsLine(text, start)) start = text.slice(0, start).trimEnd().length;
  return [erase({ offset: start, length: end - start }), ...(spare ? [erase(spare)] : [])];
}

/** @param key For an object. An index past the end appends. */
export function insertEdits(
  document: JsonDocument,
  parent: JsonNode,
  index: number,
  fragment: Fragment,
  key?: string,
): TextEdit[] {
  const { text } = document;
  const newLine = (indent: string): string => lineEnd(text) + indent;
  const written = (indent: string, comma: string): string => {
    const { heading, remark } = fragment;
    const name = key === undefined ? '' : `${JSON.stringify(key)}: `;
    return indented(
      text,
      `${heading && `${heading}\n`}${name}${fragment.text}${comma}${remark}`,
      fragment.unit,
      indent,
    );
  };
  const hasComments = fragment.heading !== '' || fragment.remark !== '';
  const outer = indentAt(text, parent.offset);
  const [next, last] = [parent.children?.[index], parent.children?.at(-1)];

  if (next) {
    const start = headingStart(document, next);
    const indent = indentAt(text, start);
    if (startsLine(text, start)) return [insert(start, written(indent, ',') + newLine(indent))];
    if (!hasComments) return [insert(start, `${written(indent, ',')} `)];
    const inner = indent + indentUnit(text);
    return [insert(start, newLine(inner) + written(inner, ',') + newLine(inner))];
  }
  const comma = last && commaAfter(text, last);
  if (last && !hasComments && !startsLine(text, last.offset) && remarkOf(text, last).length === 0)
    return [insert(endOf(last), `, ${written(indentAt(text, last.offset), '')}`)];

  const position = afterRemarks(text, last ? endOf(comma ?? last) : parent.offset + 1);
  const indent =
    last && startsLine(text, last.offset) ? indentAt(text, last.offset) : outer + indentUnit(text);
  const toCloser = { offset: position, length: endOf(parent) - 1 - position };
  const closing = isOneLine(text, toCloser) ? newLine(outer) : '';
  const length = closing && isBlank(text, position, endOf(toCloser)) ? toCloser.length : 0;
  return [
    ...(last && !comma ? [insert(endOf(last), ',')] : []),
    { offset: position, length, content: newLine(indent) + written(indent, comma ? ',' : '') + closing },
  ];
}

/** Writes over a value. The comments that are there stay, and the fragment's join them. */
export function replaceEdits(document: JsonDocument, node: JsonNode, fragment: Fragment): TextEdit[] {
  const { text } = document;
  const member = memberOf(node);
  const indent = indentAt(text, node.offset);
  const comments = [fragment.heading, fragment.remark.trim()].filter(Boolean).join('\n');
  const heading = `${startsLine(text, member.offset) ? '' : '\n'}${comments}\n`;
  return [
    ...(comments ? [insert(member.offset, indented(text, heading, fragment.unit, indent))] : []),
    {
      offset: node.offset,
      length: node.length,
      content: indented(text, fragment.text, fragment.unit, indent),
    },
  ];
}

function indented(host: string, lines: string, unit: string, indent: string): string {
  const own = indentUnit(host);
  const levels = new RegExp(`^(?:${unit})+`);
  return lines
    .split('\n')
    .map((line, index, all) => {
      if (index === 0 || (line === '' && index < all.length - 1)) return line;
      return indent + line.replace(levels, ({ length }) => own.repeat(length / unit.length));
    })
    .join(lineEnd(host));
}

function memberOf(node: JsonNode): JsonNode {
  return node.parent?.type === 'property' ? node.parent : node;
}

function isBlank(text: string, from: number, to: number): boolean {
  return text.slice(from, to).trim() === '';
}

function startsLine(text: string, offset: number): boolean {
  const start = offset - indentAt(text, offset).length;
  return isBlank(text, start, offset) && (start === 0 || '\r\n'.includes(text.charAt(start - 1)));
}

function headingStart({ text }: JsonDocument, member: JsonNode): number {
  const siblings = member.parent?.children ?? [];
  const previous = siblings[siblings.indexOf(member) - 1];
  const before: TextRange[] = [];
  for (const token of jsonTokens(text, previous ? endOf(previous) : (member.parent?.offset ?? 0))) {
    if (token.offset >= member.offset) break;
    if (token.kind === 'comment') before.unshift(token);
  }
  let start = member.offset;
  for (const comment of before) {
    const isAdjacent = /^[ \t]*(\r?\n[ \t]*)?$/.test(text.slice(endOf(comment), start));
    if (!isAdjacent || !startsLine(text, comment.offset)) break;
    if (COMMENTED_OUT.test(text.slice(comment.offset, endOf(comment)))) break;
    start = comment.offset;
  }
  return start;
}

/** Comments that a further member follows on the same line are that one's. */
function remarkOf(text: string, member: JsonNode): TextRange {
  const comma = commaAfter(text, member);
  const offset = endOf(comma && isBlank(text, endOf(member), comma.offset) ? comma : member);
  const end = afterRemarks(text, offset);
  return { offset, length: /^[ \t]*([\r\n]|$)/.test(text.slice(end)) ? end - offset : 0 };
}
