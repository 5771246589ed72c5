import { resolve } from 'node:path';
import { encodeText } from '../../shared/document/encoding';
import { messageOf, StudioError } from '../../shared/errors';
import type { RenderJob, RenderReport } from '../../shared/export/picture-options';
import type { PagePreview } from '../../shared/formats/contract/design';
import { assemble, documentOf, withOpening } from '../../shared/page/assemble';
import { dataUrl } from '../../shared/page/data-url';
import { pagePolicy, type Page } from '../../shared/page/page';
import type { Theme } from '../workspace/theme';
import { requireFree, writeOutput, type OverwriteRules } from './overwrite';
import type { RenderOptions, RenderRun } from './render';

/** Opened in any browser, the file loads no more than the preview does. */
const POLICY = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${pagePolicy(false)}">`;

/** A page lays itself out, so each view is one file, reported at the size of its first screen. */
export async function renderPages(
  theme: Theme,
  preview: PagePreview,
  jobs: readonly RenderJob[],
  folder: string,
  options: RenderOptions,
  { rules, assets, signal, onProgress }: RenderRun & { rules: OverwriteRules },
): Promise<RenderReport> {
  const given = (['type', 'scale', 'frame'] as const).find((name) => options[name] !== undefined);
  if (given)
    throw new StudioError(
      'usage/arguments',
      `--${given} is for pictures, and this theme’s views are web pages, which are written as HTML. Leave it out, or use “Export as PNG…” in the window.`,
    );
  const read = (path: string): Promise<Uint8Array> => {
    const file = theme.files.get(path);
    if (file?.kind === 'text') return Promise.resolve(encodeText(file));
    return assets && file?.kind === 'asset' && file.copy ? assets.read(file.copy) : theme.store.read(path);
  };
  const fileOf = (view: string): string => resolve(folder, `${view}.html`);
  const views = new Map([...jobs].reverse().map(({ view, screen }) => [view.id, screen]));
  await requireFree([...views.keys()].map(fileOf), rules);

  const report: RenderReport = { images: [], failed: [] };
  for (const [view, { width, height }] of views) {
    if (signal?.aborted) break;
    onProgress?.(report.images.length + report.failed.length, views.size);
    let page: Page;
    try {
      page = preview.page(view, options);
    } catch (error) {
      report.failed.unshift({ view, message: messageOf(error) });
      continue;
    }
    const embedded = new Map<string, string>();
    assemble(page, theme.files, ({ path }) => void embedded.set(path, ''));
    for (const path of embedded.keys()) embedded.set(path, dataUrl(path, await read(path)));
    const assembly = assemble(page, theme.files, ({ path }) => embedded.get(path));
    const file = fileOf(view);
    const content = Buffer.from(withOpening(documentOf(assembly), POLICY));
    await writeOutput({ file, content, resembles: (existing) => existing.includes(POLICY) }, rules);
    report.images.unshift({
      view,
      file,
      width,
      height,
      note: page.note ?? page.mismatch?.message,
      notLoaded: assembly.omissions.map(({ url }) => url),
    });
  }
  return report;
}
