import { assemble, documentOf } from '../../../shared/page/assemble';
import { dataUrl } from '../../../shared/page/data-url';
import type { Page } from '../../../shared/page/page';
import type { Screen } from '../../../shared/formats/contract/design';
import type { ThemeFiles } from '../../../shared/theme/files';
import { call } from '../../platform/bridge';
import { canvasOf, contextOf } from '../../platform/resources';

/** The top of a page, drawn as part of an SVG picture: there it runs no script and loads nothing. */
export async function paintPage(
  page: Page,
  theme: string,
  files: ThemeFiles,
  { width, height, density }: Screen,
): Promise<HTMLCanvasElement> {
  const embedded = new Map<string, string>();
  assemble(page, files, ({ path }) => void embedded.set(path, ''));
  for (const path of embedded.keys())
    embedded.set(path, dataUrl(path, new Uint8Array(await call('readFile', { theme, path }))));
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
