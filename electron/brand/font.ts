import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { StudioError } from '../../shared/errors';
import { sha256 } from '../../shared/node/sha256';
import { inspectFont } from '../../shared/theme/font-info';
import { convertAsset } from '../packaging/convert-asset';

const SAMPLE = 'STANDINGS AFTER ROUND 1:23.456';
const SIZE = 100;

/** The font as a TTF or an OTF, and how wide it runs. */
export async function readFont(
  name: string,
  original: Uint8Array,
): Promise<{ bytes: Uint8Array; letterWidth: number }> {
  const isWrapped = String.fromCharCode(...original.subarray(0, 3)) === 'wOF';
  const bytes = isWrapped ? await convertAsset(name, original) : original;
  const family = `brand-${sha256(bytes)}`;
  // It stays registered, since removing a font would take it from a theme that is being painted with the same file.
  if (!inspectFont(bytes) || !GlobalFonts.register(Buffer.from(bytes), family))
    throw new StudioError('asset/content', `${name} is not a font. Use TTF, OTF, WOFF or WOFF2.`);
  const context = Object.assign(createCanvas(1, 1).getContext('2d'), { font: `${SIZE}px ${family}` });
  return {
    bytes,
    letterWidth: Number((context.measureText(SAMPLE).width / SIZE / SAMPLE.length).toFixed(2)),
  };
}
