import type { Source } from '../document/pointer';

/** A view of a theme that is CSS: a web page, before the files that it names are put into it. */
export interface Page {
  html: string;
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
}

/** Marks the `<style>` whose selectors are counted. */
export const COUNTED = 'data-counted';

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
