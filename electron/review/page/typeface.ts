// The page's own font lies inside it, so that it is set alike on every device.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { woff2Encode } from 'woff-lib/encode';
import { SCENE_FONTS } from '../../../shared/scene/fonts';
import { FONT_FILES } from '../../workspace/locations';

/** Brotli's. The best would take seconds, and save a tenth. */
const EFFORT = 4;

export async function fontFaces(): Promise<string> {
  const cuts = SCENE_FONTS.filter(({ family, weight }) => family === 'Inter' && weight !== 500);
  const rules = cuts.map(async ({ weight, file }) => {
    const font = Buffer.from(woff2Encode(await readFile(join(FONT_FILES, file)), { quality: EFFORT }));
    return `@font-face{font-family:Review;font-weight:${weight};src:url(data:font/woff2;base64,${font.toString('base64')})}`;
  });
  return (await Promise.all(rules)).join('');
}
