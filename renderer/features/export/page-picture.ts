import type { Screen } from '../../../shared/formats/contract/design';
import { assemble, documentOf } from '../../../shared/page/assemble';
import { dataUrl } from '../../../shared/page/data-url';
import type { Page } from '../../../shared/page/page';
import type { ThemeFile, ThemeFiles } from '../../../shared/theme/files';
import { readBytes } from '../../document/assets';
import { canvasOf, contextOf } from '../../platform/canvas';

/** The top of a page, drawn as part of an SVG picture: there it runs no script and loads nothing. */
export async function paintPage(
  page: Page,
  theme: string,
  files: ThemeFiles,
  { width, height, density }: Screen,
): Promise<HTMLCanvasElement> {
  const embedded = new Map<string, string>();
  const needed: ThemeFile[] = [];
  assemble(page, files, (file) => void needed.push(file));
  for (const file of new Set(needed))
    embedded.set(file.path, dataUrl(file.path, await readBytes(theme, file)));
  const parsed = new DOMParser().parseFromString(
    documentOf(assemble(page, files, ({ path }) => embedded.get(path))),
    'text/html',
  );
  // The root is the SVG's now, and an animation would be caught at its start.
  for (const style of parsed.querySelectorAll('style'))
    style.textContent = style.textContent.replaceAll(':root', 'html:not([_])');
  parsed.head.insertAdjacentHTML(
    'beforeend',
    '<style>* { animation: none !important } body { min-height: 100vh; display: flow-root }</style>',
  );
  const markup = new XMLSerializer().serializeToString(parsed.documentElement).replace(/<!--[^]*?-->/g, '');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width / density}" height="${height / density}" style="background: white"><foreignObject width="100%" height="100%">${markup}</foreignObject></svg>`;
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = canvasOf({ width, height });
  contextOf(canvas).drawImage(image, 0, 0, width, height);
  return canvas;
}
