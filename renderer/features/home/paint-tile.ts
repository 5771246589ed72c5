// Paints a tile's picture once, with all its fonts and pictures, and has it kept for the next time.
import type { OpenedTheme } from '../../../shared/bridge/api';
import { formatById } from '../../../shared/formats/registry';
import type { Scene } from '../../../shared/scene/scene';
import { indexFiles } from '../../../shared/theme/files';
import { firstScene } from '../../canvas/first-scene';
import { ThemeFonts } from '../../document/fonts';
import { paintWhole } from '../../document/painting';
import { PictureCache } from '../../document/picture-cache';
import { call } from '../../platform/bridge';
import { loadBundledFonts } from '../../platform/bundled-fonts';
import { pngOf } from '../../platform/canvas';

/** The widest tile on a display of twice the density. */
const TILE = { width: 760, height: 428 };

/** One at a time, since two themes' fonts may share a name. */
let last: Promise<unknown> = Promise.resolve();

/** @returns Nothing for a theme that is shown as a web page, or whose first view fails. */
export async function paintTile(
  theme: OpenedTheme,
  unwanted: AbortSignal,
): Promise<HTMLCanvasElement | undefined> {
  const files = indexFiles(theme.files);
  const design = await (await formatById(theme.format).load()).loadDesign();
  const preview = design.preview(files);
  if (preview.page) return undefined;

  const paint = async (): Promise<HTMLCanvasElement | undefined> => {
    await loadBundledFonts();
    unwanted.throwIfAborted();
    const [fonts, pictures] = [new ThemeFonts(theme.handle), new PictureCache(theme.handle)];
    const showing = new AbortController();
    fonts.show(showing.signal);
    fonts.offer(preview.fonts, files);
    try {
      const scene = await withFonts(fonts, () => firstScene(design, preview, {}, fonts.state.measure));
      const zoom = scene && Math.min(TILE.width / scene.width, TILE.height / scene.height);
      return scene && (await paintWhole(scene, pictures, files, zoom));
    } finally {
      showing.abort();
      pictures.dispose();
    }
  };
  const painting = last.then(paint);
  last = painting.then(
    () => undefined,
    () => undefined,
  );
  const canvas = await painting;
  // A picture that cannot be kept is only painted again.
  if (canvas) keep(theme, canvas).catch(() => undefined);
  return canvas;
}

/** A font is loaded when a text first asks for it, so the layout is repeated until none has arrived. */
async function withFonts(fonts: ThemeFonts, layOut: () => Scene | undefined): Promise<Scene | undefined> {
  const { measure } = fonts.state;
  const scene = layOut();
  await fonts.loaded();
  return fonts.state.measure === measure ? scene : withFonts(fonts, layOut);
}

async function keep({ handle }: OpenedTheme, canvas: HTMLCanvasElement): Promise<void> {
  const png = new Uint8Array(await (await pngOf(canvas)).arrayBuffer());
  await call('keepTile', { theme: handle, png });
}
