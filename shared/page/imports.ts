// The stylesheets that a page asks for, and under which conditions.
import { SPACES, splitOutside, withoutComments } from '../css/values';
import type { TextRange } from '../document/text';
import { parseUrl } from '../document/url';
import type { TextFile } from '../theme/files';

/** A stylesheet that a page asks for, and that is not put into it. */
export interface Unloaded {
  url: string;
  /** An inline one is a `data:` address, which a browser does load. */
  reason: 'remote' | 'missing' | 'inline';
  conditions: readonly string[];
  /** The import, unless the page's HTML asks for it. */
  file?: TextFile;
  range?: TextRange;
}

const FONT_SERVICES =
  /^(fonts\.(googleapis\.com|bunny\.net|cdnfonts\.com)|use\.typekit\.net|api\.fontshare\.com)$/;

/** Such a stylesheet declares fonts, and no colours. */
export function isFontService(address: string): boolean {
  return FONT_SERVICES.test(parseUrl(address)?.hostname ?? '');
}

/** What follows the address in an import, as the at-rules that mean the same, outermost first. */
export function atRulesFor(conditions: string): string[] {
  const words = splitOutside(withoutComments(conditions), SPACES);
  const take = (pattern: RegExp): string | undefined => {
    const match = pattern.exec(words[0] ?? '');
    if (match) words.shift();
    return match ? (match[1] ?? '') : undefined;
  };
  const [layer, supports] = [take(/^layer(?:\((.*)\))?$/is), take(/^supports(\(.*\))$/is)];
  return [
    ...(supports === undefined ? [] : [`@supports ${supports}`]),
    ...(words.length === 0 ? [] : [`@media ${words.join(' ')}`]),
    ...(layer === undefined ? [] : [`@layer ${layer}`]),
  ];
}
