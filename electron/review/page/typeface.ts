// The page's own font lies inside it, so that it is set alike on every device.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { woffEncode } from 'woff-lib/encode';
import { SCENE_FONTS } from '../../../shared/scene/fonts';
import { FONT_FILES } from '../../workspace/locations';

/** As WOFF, since Chromium refuses the WOFF2 that the library makes of these files. */
export async function fontFaces(): Promise<string> {
  const cuts = SCENE_FONTS.filter(({ family, weight }) => family === 'Inter' && weight !== 500);
  const rules = cuts.map(async ({ weight, file }) => {
    const font = Buffer.from(await woffEncode(await readFile(join(FONT_FILES, file))));
    return `@font-face{font-family:Review;font-weight:${weight};src:url(data:font/woff;base64,${font.toString('base64')})}`;
  });
  return (await Promise.all(rules)).join('');
}
