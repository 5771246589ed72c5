// Makes a page self-contained. This is a convenience: the frame's policy is what keeps the rest from loading.
import type { Sheet } from '../css/sheet';
import { addressesIn, type Address } from '../css/stylesheet';
import { applyEdits, type TextEdit } from '../document/text';
import { decodePath, parseUrl } from '../document/url';
import { LIMITS } from '../limits';
import { containedPath, type AssetFile, type TextFile, type ThemeFiles } from '../theme/files';
import { storedPath } from '../theme/unicode-names';
import { MOST_EMBEDDED_BYTES } from './data-url';
import { atRulesFor, isFontService, type Unloaded } from './imports';
import { parseMarkup, type Element, type Markup } from './markup';
import { COUNTED, escapeHtml, escapeRawText, STOCK, type Page } from './page';

export interface Omission {
  url: string;
  isRemote: boolean;
}

export interface Assembly {
  /** The text around the stylesheets. While it stays the same, a page needs no reload. */
  shell: string[];
  /** Each stands in a `<style>` that has its index as `data-sheet`. */
  sheets: string[];
  /** The stylesheets as they are written, in the order of the cascade. */
  parts: Sheet[];
  omissions: Omission[];
  /** The stylesheets among those, but for the ones that only declare fonts. */
  unloaded: Unloaded[];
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
  private readonly parts: Sheet[] = [];
  private readonly unloaded: Unloaded[] = [];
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
    const { parts, unloaded } = this;
    return { shell, sheets, parts, unloaded, omissions: [...this.omissions.values()] };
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

    const conditions = attribute('media') ? [`@media ${attribute('media')}`] : [];

    if (tagName === 'style' && place.endTag) {
      const file = attrs.some(({ name }) => name === COUNTED) ? this.page.stylesheet : undefined;
      const origin = (['target', 'placeholder'] as const).find((each) => each === attribute(STOCK));
      const sheet: Sheet = {
        text: file?.text ?? sheetOf(element),
        file,
        origin: origin ?? 'theme',
        conditions,
      };
      return [{ ...whole, content: kept, sheet: this.sheet(sheet, url, []) }];
    }
    if (tagName === 'link') {
      // Hints such as `preconnect` would reach out whatever the policy says.
      if (!/^\s*stylesheet\s*$/i.test(attribute('rel'))) return [{ ...whole, content: '' }];
      const { file, address, isRemote } = this.find(attribute('href'), url);
      if (file?.kind === 'text') {
        const sheet: Sheet = { text: file.text, file, origin: 'theme', conditions };
        return [{ ...whole, content: kept, sheet: this.sheet(sheet, address, [file]) }];
      }
      if (isRemote && !isFontService(address))
        this.unloaded.push({ url: attribute('href'), reason: 'remote', conditions });
      return isRemote ? [] : [{ ...whole, content: '' }];
    }
    if (tagName === 'base' || (tagName === 'meta' && attribute('http-equiv')))
      return [{ ...whole, content: '' }];
    return attrs.flatMap(({ name, value }) => {
      const at = place.attrs?.[name];
      const isStyle = name === 'style' && /url\(/i.test(value);
      if (!at || !(isStyle || EMBEDDED_ATTRIBUTES.includes(name))) return [];
      const content = isStyle
        ? this.css({ text: value, origin: 'theme', conditions }, url, [])
        : this.embedded(value, url);
      return {
        offset: at.startOffset,
        length: at.endOffset - at.startOffset,
        content: `${name}="${escapeHtml(content)}"`,
      };
    });
  }

  /** @param importers The files on the way here, which cannot be imported again. */
  private sheet(sheet: Sheet, base: string, importers: readonly TextFile[]): string {
    const css = this.css(sheet, base, importers);
    // After those that it imports.
    this.parts.push(sheet);
    return css;
  }

  private css(sheet: Sheet, base: string, importers: readonly TextFile[]): string {
    const remoteImports: string[] = [];
    const edits = addressesIn(sheet.file ?? sheet).flatMap((address): TextEdit | [] => {
      if (!address.import)
        return /^\s*(data:|#)/i.test(address.url)
          ? []
          : { ...address.range, content: `url(${JSON.stringify(this.embedded(address.url, base))})` };
      return {
        ...address.import.range,
        content: this.imported(address, sheet, base, importers, remoteImports),
      };
    });
    // An import counts only above all rules, and a local one has just become rules.
    return remoteImports.join('') + applyEdits(sheet.text, edits);
  }

  private imported(
    { url, import: rule }: Address,
    importer: Sheet,
    base: string,
    importers: readonly TextFile[],
    remote: string[],
  ): string {
    if (!rule || rule.isLate) return '';
    const { file, address, isRemote } = this.find(url, base);
    const atRules = atRulesFor(rule.conditions);
    const conditions = [...importer.conditions, ...atRules];
    const isInline = /^data:/i.test(address);
    if (isRemote || isInline) remote.push(`@import url(${JSON.stringify(address)}) ${rule.conditions};`);
    if (file?.kind !== 'text') {
      const reason = isRemote ? 'remote' : isInline ? 'inline' : 'missing';
      if (url.trim() !== '' && !isFontService(address))
        this.unloaded.push({ url, reason, conditions, file: importer.file, range: rule.range });
      return '';
    }
    const isAllowed = importers.length < LIMITS.nesting && ++this.imports <= MOST_IMPORTS;
    if (importers.includes(file) || !isAllowed) return '';
    const sheet = { ...importer, text: file.text, file, conditions };
    const css = this.sheet(sheet, address, [...importers, file]);
    return atRules.reduceRight((inner, atRule) => `${atRule} {${inner}}`, css);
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
