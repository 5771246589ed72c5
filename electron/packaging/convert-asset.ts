// Web fonts and web pictures, for a target that reads neither.
import { StudioError } from '../../shared/errors';
import { inspectFont } from '../../shared/theme/font-info';
import { covering, decodePicture } from './decode-picture';

/** An SVG is drawn large enough to fill a picture of 1080p, but a wide logo stops at this length. */
const SVG_COVER = { width: 1080, height: 1080 };
const SVG_LONGEST_SIDE = 2048;

/** A WOFF or WOFF2 font as the TTF or OTF inside it, and any picture as a PNG. */
export function convertAsset(name: string, bytes: Uint8Array): Promise<Uint8Array> {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  return signature === 'wOFF' || signature === 'wOF2'
    ? unwrapFont(name, bytes, signature)
    : toPng(name, bytes);
}

async function unwrapFont(name: string, bytes: Uint8Array, signature: string): Promise<Uint8Array> {
  const { woffDecode, woff2Decode } = await import('woff-lib/decode');
  const font = await (signature === 'wOFF' ? woffDecode : woff2Decode)(bytes).catch(() => undefined);
  if (font && inspectFont(font)) return font;
  throw new StudioError('asset/content', `${name} is damaged, or holds more than one font.`);
}

async function toPng(name: string, bytes: Uint8Array): Promise<Uint8Array> {
  const { image, info } = await decodePicture(bytes, name, SVG_COVER);
  const scale = info.type === 'svg' ? Math.min(1, SVG_LONGEST_SIDE / Math.max(image.width, image.height)) : 1;
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  return covering(image, { width: scaled(image.width), height: scaled(image.height) }).encode('png');
}
