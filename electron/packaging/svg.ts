// SVG without a window. As WebAssembly, resvg can read no file and no address that a picture names.
import { loadImage, type Image } from '@napi-rs/canvas';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasm from '@resvg/resvg-wasm/index_bg.wasm?inline';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Size } from '../../shared/scene/box';
import { SCENE_FONTS } from '../../shared/scene/fonts';
import { FONT_FILES } from '../workspace/locations';

const LONGEST_SIDE = 8192;

let started: Promise<void> | undefined;

/** Just large enough to fill the size. Text is set in the studio's own fonts. */
export async function rasterise(svg: string, cover: Size): Promise<Image> {
  await (started ??= initWasm(Buffer.from(wasm.slice(wasm.indexOf(',') + 1), 'base64')));
  const fonts = /<(\w+:)?text\b/.test(svg) ? SCENE_FONTS.filter(({ file }) => file.endsWith('.ttf')) : [];
  const fontBuffers = await Promise.all(fonts.map(({ file }) => readFile(join(FONT_FILES, file))));
  const font = { fontBuffers, defaultFontFamily: 'Inter', sansSerifFamily: 'Inter', serifFamily: 'Inter' };

  const natural = new Resvg(svg, { font });
  const { width, height } = natural;
  natural.free();
  const zoom = Math.min(
    Math.max(cover.width / width, cover.height / height),
    LONGEST_SIDE / Math.max(width, height),
  );
  const sized = new Resvg(svg, { font, fitTo: { mode: 'zoom', value: zoom } });
  try {
    const rendered = sized.render();
    const png = Buffer.from(rendered.asPng());
    rendered.free();
    return await loadImage(png);
  } finally {
    sized.free();
  }
}
