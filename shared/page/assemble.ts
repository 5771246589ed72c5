// Makes a page self-contained. This is a convenience: the frame's policy is what keeps the rest from loading.
import { addressesIn, cssOf, type Address } from '../css/stylesheet';
import { applyEdits, type TextEdit } from '../document/text';
import { decodePath, parseUrl } from '../document/url';
import { LIMITS } from '../limits';
import { containedPath, type AssetFile, type TextFile, type ThemeFiles } from '../theme/files';
import { storedPath } from '../theme/unicode-names';
import { MOST_EMBEDDED_BYTES } from './data-url';
import { parseMarkup, type Element, type Markup } from './markup';
import { escapeHtml, escapeRawText, type Page } from './page';

export interface Omission {
  url: string;
  isRemote: boolean;
}

export interface Assembly {
  /** The text around the stylesheets. While it stays the same, a page needs no reload. */
  shell: string[];
  /** Each stands in a `<style>` that has its index as `data-sheet`. */
  sheets: string[];
  omissions: Omission[];
}

/** A data URL, or undefined while the file is still being read. */
export type Embedder = (file: AssetFile | TextFile) => string | undefined;

const MOST_IMPORTS = 200;
const EMBEDDED_ATTRIBUTES = ['src', 'poster'];

export function documentOf({ shell, sheets }: Assembly): string {
  return shell.map((part, index) => part + escapeRawText(sheets[index] ?? '')).join('');
}

/** After the doctype, since anything before it would put the page in quirks mode. */
export function withOpening(html: string, opening: string): string {
  const end = /^\s*(<!--[^>]*-->\s*)*<!doctype[^>]*>/i.exec(html)?.[0].length ?? 0;
  return html.slice(0, end) + opening + html.slice(end);
}

export function assemble(page: Page, files: ThemeFiles, embed: Embedder): Assembly {
  return new Assembler(page, files, embed).run();
}

class Assembler {
  private readonly omissions = new Map<string, Omission>();
  private imports = 0;

  constructor(
    private readonly page: Page,
    private readonly files: ThemeFiles,
    private readonly embed: Embedder,
  ) {}

  run(): Assembly {
    const { html, elements, sheetOf } = parseMarkup(this.page.html);
    const edits = elements
      .flatMap((element) => this.editsFor(element, sheetOf))
      .sort((a, b) => a.offset - b.offset);
    const [shell, sheets] = [[''], [] as string[]];
    let position = 0;
    for (const { offset, length, content, sheet } of edits) {
      // The parser may repeat a misnested element, with the same place.
      if (offset < position) continue;
      const before = (shell.pop() ?? '') + html.slice(position, offset);
      if (sheet === undefined) shell.push(before + content);
      else shell.push(`${before}<style data-sheet="${sheets.push(sheet) - 1}"${content}>`, '</style>');
      position = offset + length;
    }
    shell.push((shell.pop() ?? '') + html.slice(position));
    return { shell, sheets, omissions: [...this.omissions.values()] };
  }

  /** With `sheet`, the content is the attributes of a `<style>`. */
  private editsFor(element: Element, sheetOf: Markup['sheetOf']): (TextEdit & { sheet?: string })[] {
    const { tagName, attrs, sourceCodeLocation: place } = element;
    if (!place) return [];
    const { url } = this.page;
    const attribute = (wanted: string): string => attrs.find(({ name }) => name === wanted)?.value ?? '';
    const whole = { offset: place.startOffset, length: place.endOffset - place.startOffset };
    const kept = attrs
      .filter(({ name }) => /^(media|id|data-counted)$/.test(name))
      .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`)
      .join('');

    if (tagName === 'style' && place.endTag) {
      const css = sheetOf(element);
      return [{ ...whole, content: kept, sheet: this.css(css, addressesIn(css), url, []) }];
    }
    if (tagName === 'link') {
      // Hints such as `preconnect` would reach out whatever the policy says.
      if (!/^\s*stylesheet\s*$/i.test(attribute('rel'))) return [{ ...whole, content: '' }];
      const { file, address, isRemote } = this.find(attribute('href'), url);
      if (file?.kind === 'text')
        return [
          { ...whole, content: kept, sheet: this.css(file.text, cssOf(file).addresses, address, [file]) },
        ];
      return isRemote ? [] : [{ ...whole, content: '' }];
    }
    if (tagName === 'base' || (tagName === 'meta' && attribute('http-equiv')))
      return [{ ...whole, content: '' }];
    return attrs.flatMap(({ name, value }) => {
      const at = place.attrs?.[name];
      const isStyle = name === 'style' && /url\(/i.test(value);
      if (!at || !(isStyle || EMBEDDED_ATTRIBUTES.includes(name))) return [];
      const content = isStyle ? this.css(value, addressesIn(value), url, []) : this.embedded(value, url);
      return {
        offset: at.startOffset,
        length: at.endOffset - at.startOffset,
        content: `${name}="${escapeHtml(content)}"`,
      };
    });
  }

  /** @param importers The files on the way here, which cannot be imported again. */
  private css(
    text: string,
    addresses: readonly Address[],
    base: string,
    importers: readonly TextFile[],
  ): string {
    const remoteImports: string[] = [];
    const edits = addresses.flatMap((address): TextEdit | [] => {
      if (!address.import)
        return /^\s*(data:|#)/i.test(address.url)
          ? []
          : { ...address.range, content: `url(${JSON.stringify(this.embedded(address.url, base))})` };
      return { ...address.import.range, content: this.imported(address, base, importers, remoteImports) };
    });
    // An import counts only above all rules, and a local one has just become rules.
    return remoteImports.join('') + applyEdits(text, edits);
  }

  private imported(
    { url, import: rule }: Address,
    base: string,
    importers: readonly TextFile[],
    remote: string[],
  ): string {
    const { file, address, isRemote } = this.find(url, base);
    const conditions = rule?.conditions ?? '';
    if (isRemote || address.startsWith('data:'))
      remote.push(`@import url(${JSON.stringify(address)}) ${conditions};`);
    const isAllowed = importers.length < LIMITS.nesting && ++this.imports <= MOST_IMPORTS;
    if (file?.kind !== 'text' || importers.includes(file) || !isAllowed) return '';
    const css = this.css(file.text, cssOf(file).addresses, address, [...importers, file]);
    return conditions === '' || /^(layer|supports)\b/i.test(conditions)
      ? css
      : `@media ${conditions} {${css}}`;
  }

  private embedded(url: string, base: string): string {
    const { file, address, isRemote } = this.find(url, base);
    if (file) return this.embed(file) ?? 'data:,';
    return isRemote || address.startsWith('data:') ? address : 'data:,';
  }

  /** What is neither the theme's own nor written in place is noted as left out. */
  private find(
    written: string,
    base: string,
  ): { address: string; isRemote: boolean; file?: AssetFile | TextFile } {
    const url = parseUrl(written, base);
    if (url?.protocol === 'data:') return { address: written.trim(), isRemote: false };
    const { mount, hostedPath, url: home } = this.page;
    const isHere = url !== undefined && url.origin === parseUrl(home)?.origin;
    const path =
      isHere && mount && url.pathname.startsWith(mount.at)
        ? containedPath(decodePath(url.pathname.slice(mount.at.length)))
        : undefined;
    const isRemote = !isHere && /^https?:$/.test(url?.protocol ?? '');
    const address = url?.href ?? written;
    const own = isRemote ? hostedPath?.(address) : path && `${mount?.folder ?? ''}${path}`;
    const file = own === undefined ? undefined : this.files.get(storedPath(this.files, own));
    if (file && file.kind !== 'blocked' && file.bytes <= MOST_EMBEDDED_BYTES)
      return { address, isRemote, file };
    const shown = isRemote ? address : written;
    if (shown.trim() !== '') this.omissions.set(shown, { url: shown, isRemote });
    return { address, isRemote };
  }
}
