// Cuts out of the text, so that all else stays as it was written, even where it is not well-formed.

const MARKUP =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<(\/?)([^\s<>/!?"']+)(?=[\s/>])[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>/g;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

/** Descriptions of the document, and the copy of it that Illustrator keeps for itself. */
const PRIVATE_ELEMENT = /^((\w+:)?metadata|x:xmpmeta|rdf:RDF|i:(ai)?pgf(Ref)?)$/;
const PRIVATE_ATTRIBUTE =
  /^(sodipodi:(docname|docbase|absref)|inkscape:export-(filename|batch-path|batch-name))$/;
/** A file on the designer's own machine, which no target could load. */
const LOCAL_PATH = /^["']\s*(file:|[a-z]:[\\/]|\\\\|~\/|\/(Users|home|Volumes)\/)/i;
/** An icon set's licence may require its notice to stay. */
const LICENCE_NOTICE = /^<!--!|licen[cs]e|copyright/i;

export function cleanSvg(text: string): string {
  const parts: string[] = [];
  let copied = 0;
  /** The private element that is being passed over, and how many of its name are open. */
  let skipped: { name: string; depth: number } | undefined;
  for (const { 0: markup, 1: slash, 2: name, index } of text.matchAll(MARKUP)) {
    if (!skipped) {
      parts.push(text.slice(copied, index));
      if (name !== undefined && !slash && PRIVATE_ELEMENT.test(name)) skipped = { name, depth: 0 };
      else parts.push(name === undefined ? cleanNote(markup) : cleanTag(markup));
    }
    copied = index + markup.length;
    if (!skipped || name !== skipped.name) continue;
    skipped.depth += slash ? -1 : markup.endsWith('/>') ? 0 : 1;
    if (skipped.depth === 0) skipped = undefined;
  }
  return parts.join('') + (skipped ? '' : text.slice(copied));
}

function cleanNote(markup: string): string {
  if (markup.startsWith('<?xpacket')) return '';
  return markup.startsWith('<!--') && !LICENCE_NOTICE.test(markup) ? '' : markup;
}

function cleanTag(tag: string): string {
  return tag.replace(ATTRIBUTE, (attribute, name: string, value: string) =>
    PRIVATE_ATTRIBUTE.test(name) || LOCAL_PATH.test(value) ? '' : attribute,
  );
}
