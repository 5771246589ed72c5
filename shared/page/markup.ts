// A page's elements with their places. The parser reads a character at a time, so it is spared the stylesheets.
import { parse, type DefaultTreeAdapterMap } from 'parse5';

export type Element = DefaultTreeAdapterMap['element'];

export interface Markup {
  /** The text that the elements' places refer to. A `<style>` may be empty in it. */
  html: string;
  elements: readonly Element[];
  /** The text inside a `<style>`. */
  sheetOf: (style: Element) => string;
}

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

export function parseMarkup(whole: string): Markup {
  const { html, sheets } = withoutSheets(whole);
  const elements = elementsOf(html);
  const cutFrom = ({ tagName, namespaceURI, sourceCodeLocation: place }: Element): string | undefined =>
    tagName === 'style' && (namespaceURI as string) === HTML_NAMESPACE
      ? sheets.get(place?.startTag?.endOffset ?? -1)
      : undefined;
  // What looked like a stylesheet may lie in a comment, a script or a drawing, and only the parser can tell.
  if (elements.filter((element) => cutFrom(element) !== undefined).length !== sheets.size)
    return { html: whole, elements: elementsOf(whole), sheetOf: textOf };
  return {
    html,
    elements,
    // As the parser would have read it.
    sheetOf: (style) => cutFrom(style)?.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD') ?? textOf(style),
  };
}

/** @returns The text that is left, and each stylesheet by the offset in it at which it stood. */
function withoutSheets(whole: string): { html: string; sheets: Map<number, string> } {
  const [opening, closing] = [/<style(?:\s[^<>]*)?>/gi, /<\/style[\t\n\f\r />]/gi];
  const sheets = new Map<number, string>();
  let [html, position] = ['', 0];
  while (opening.test(whole)) {
    closing.lastIndex = opening.lastIndex;
    const end = closing.exec(whole);
    // A longer end tag might never be closed.
    if (!end?.[0].endsWith('>')) break;
    html += whole.slice(position, opening.lastIndex);
    sheets.set(html.length, whole.slice(opening.lastIndex, end.index));
    opening.lastIndex = position = end.index;
  }
  return { html: html + whole.slice(position), sheets };
}

/** Typing changes a page's stylesheets, and seldom what lies around them. */
let last: { html: string; elements: Element[] } | undefined;

/** In the order of the text. */
function elementsOf(html: string): Element[] {
  if (last?.html === html) return last.elements;
  const elements: Element[] = [];
  const waiting = [...parse(html, { sourceCodeLocationInfo: true }).childNodes];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (!('tagName' in node)) continue;
    elements.push(node);
    for (const child of node.childNodes) waiting.push(child);
  }
  const startOf = (element: Element): number => element.sourceCodeLocation?.startOffset ?? 0;
  last = { html, elements: elements.sort((a, b) => startOf(a) - startOf(b)) };
  return elements;
}

function textOf({ childNodes }: Element): string {
  return childNodes.map((child) => ('value' in child ? child.value : '')).join('');
}
