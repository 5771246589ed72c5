import { extensionOf } from '../theme/picture-info';

/** Browsers find out most types from the bytes. These they must be told. */
const MEDIA_TYPES = new Map(
  Object.entries({
    svg: 'image/svg+xml',
    js: 'text/javascript;charset=utf-8',
    mjs: 'text/javascript;charset=utf-8',
    png: 'image/png',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    webp: 'image/webp',
    gif: 'image/gif',
    ttf: 'font/ttf',
    otf: 'font/otf',
    woff: 'font/woff',
    woff2: 'font/woff2',
  }),
);

/** A larger file is left out of a page. */
export const MOST_EMBEDDED_BYTES = 16 * 1024 * 1024;
const CHUNK = 8192;

export function dataUrl(path: string, bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  return `data:${MEDIA_TYPES.get(extensionOf(path)) ?? 'application/octet-stream'};base64,${btoa(binary)}`;
}
