// A theme's web page as a still: no script, no address and no comment is left in it.
// The frame's sandbox and the page's policy would stop those anyway. This keeps them out of the file.
import { isTokenComment, tokenize } from '@csstools/css-tokenizer';
import { parse, serialize, type DefaultTreeAdapterMap } from 'parse5';
import { addressesIn } from '../../shared/css/stylesheet';
import { applyEdits } from '../../shared/document/text';
import { withOpening } from '../../shared/page/assemble';
import type { Element } from '../../shared/page/markup';
import type { Brightness } from '../../shared/palette/roles';

type Parent = DefaultTreeAdapterMap['parentNode'];

const DROPPED = /^(#comment|script|template|link|meta|base|i?frame|object|embed|source|track|animate|set)$/;
const DROPPED_ATTRIBUTE =
  /^(on.*|srcset|ping|action|formaction|background|manifest|cite|autofocus|autoplay)$/;
const ADDRESS_ATTRIBUTE = /^(src|poster|href)$/;
const IN_PLACE = /^\s*(data:|#)/i;
const COLOR_SCHEME = /\(\s*prefers-color-scheme\s*:\s*(dark|light)\s*\)/gi;

/** An entrance is shown at its end, and paper gets the grounds too. A frame's focus can be shown only from within. */
const OPENING =
  '<style>*,::before,::after{animation-duration:0s!important;animation-delay:0s!important;' +
  '-webkit-print-color-adjust:exact!important;print-color-adjust:exact!important}html{scrollbar-width:none}' +
  'html:focus-visible::after{content:""!important;position:fixed!important;inset:0!important;z-index:2147483647!important;' +
  'border:5px solid #3f50dc!important;box-shadow:inset 0 0 0 3px #fff!important}</style>';

export function followsColorScheme(html: string): boolean {
  return html.search(COLOR_SCHEME) >= 0;
}

/** @param scheme What the page is told that its reader prefers, whatever the device says. */
export function stillPage(html: string, scheme: Brightness): string {
  const document = parse(html, { scriptingEnabled: false });
  const waiting: Parent[] = [document];
  for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
    parent.childNodes = parent.childNodes.filter(({ nodeName }) => !DROPPED.test(nodeName));
    for (const node of parent.childNodes) {
      if ('tagName' in node) {
        node.attrs = stillAttributes(node, scheme);
        waiting.push(node);
      } else if ('value' in node && parent.nodeName === 'style') node.value = stillCss(node.value, scheme);
    }
  }
  return withOpening(serialize(document, { scriptingEnabled: false }), OPENING);
}

function stillAttributes({ tagName, attrs }: Element, scheme: Brightness): Element['attrs'] {
  const kept = attrs.flatMap((attribute) => {
    const { name, value } = attribute;
    if (name === 'style') return { ...attribute, value: stillCss(value, scheme) };
    if (name === 'media') return { ...attribute, value: fixedMedia(value, scheme) };
    // A link is styled as one only while it has an address.
    if (name === 'href' && tagName === 'a') return { ...attribute, value: 'about:srcdoc' };
    const leadsAway = ADDRESS_ATTRIBUTE.test(name) ? !IN_PLACE.test(value) : /^url\((?!["']?#)/i.test(value);
    return leadsAway || DROPPED_ATTRIBUTE.test(name) ? [] : attribute;
  });
  if (tagName === 'html')
    return [...kept.filter(({ name }) => name !== 'tabindex'), { name: 'tabindex', value: '0' }];
  return tagName === 'body' ? [...kept, { name: 'inert', value: '' }] : kept;
}

function stillCss(written: string, scheme: Brightness): string {
  // A comment may hold a source map's path. An empty one still parts the words around it.
  const css = written.includes('/*')
    ? tokenize({ css: written })
        .map((token) => (isTokenComment(token) ? '/**/' : token[1]))
        .join('')
    : written;
  const edits = addressesIn({ text: css }).flatMap(({ url, range, import: rule }) => {
    if (rule) return { ...rule.range, content: '' };
    return IN_PLACE.test(url) ? [] : { ...range, content: 'url("data:,")' };
  });
  return applyEdits(css, edits).replace(/@media\b[^{};]*/gi, (queries) => fixedMedia(queries, scheme));
}

/** On any device and on paper, the page looks as it does on a screen that prefers `scheme`. */
function fixedMedia(queries: string, scheme: Brightness): string {
  return queries
    .replace(COLOR_SCHEME, (_, asked: string) =>
      asked.toLowerCase() === scheme ? '(min-width:0)' : '(max-width:0)',
    )
    .replace(/(?<![\w-])(screen|print)(?![\w-])/gi, (type) => (/print/i.test(type) ? 'speech' : 'all'));
}
