import type { Doubt } from '../css/sheet';
import type { Source } from '../document/pointer';
import type { TextRange } from '../document/text';
import type { TextFile } from '../theme/files';

/** Says that a theme is written for another page than the one that is shown. */
export interface Mismatch extends Doubt {
  range: TextRange;
  message: string;
  /** Not even its main colours show. */
  isWhole: boolean;
}

/** A view of a theme that is CSS: a web page, before the files that it names are put into it. */
export interface Page {
  html: string;
  /** The theme's file that the `<style>` marked `COUNTED` holds. */
  stylesheet?: TextFile;
  /** Where the page pretends to be. Nothing is ever fetched from there. */
  url: string;
  /** The path on that site under which the theme's files lie, and the folder of the theme that it stands for. */
  mount?: { at: string; folder: string };
  /** The path of the theme's file that an address on another site stands for. */
  hostedPath?: (address: string) => string | undefined;
  /** The variables that the theme sets, by name. Showing the page does not read them, so they may be listed on demand. */
  readonly tokens: ReadonlyMap<string, { label: string; source: Source }>;
  /** Says what the page stands in for. */
  note?: string;
  /** It takes reading the whole theme, so it may be worked out on demand. */
  readonly mismatch?: Mismatch;
}

/** Marks the `<style>` whose selectors are counted. */
export const COUNTED = 'data-counted';

/** Marks a `<style>` of the studio's own. Its value is `target` or `placeholder`: see `Origin`. */
export const STOCK = 'data-stock';
/** Marks an element that lies behind the siblings after it. */
export const BACKDROP = 'data-backdrop';

export function escapeHtml(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

/** Inside a `<style>` or a `<script>`, an end tag in the text would end the element. Both languages read `\/` as `/`. */
export function escapeRawText(text: string): string {
  return text.replace(/<\/(?=style|script)/gi, '<\\/');
}

export const FRAME_PATHS = { offline: '/frame/offline', online: '/frame/online' };

const LOADED = ['script', 'style', 'img', 'font', 'media'];

/** What a theme's page may do. It can never connect, submit, frame or read a file. */
export function pagePolicy(isOnline: boolean): string {
  const inline = (kind: string): string =>
    kind === 'script' || kind === 'style' ? "'unsafe-inline' data:" : 'data:';
  return [
    "default-src 'none'",
    ...LOADED.map((kind) => `${kind}-src ${inline(kind)}${isOnline ? ' https: http:' : ''}`),
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}
