import { resolve } from 'node:path';
import { messageOf } from '../../shared/errors';
import type { PagePreview, Screen, View } from '../../shared/formats/contract/design';
import { assemble, documentOf, withOpening } from '../../shared/page/assemble';
import { dataUrl } from '../../shared/page/data-url';
import { pagePolicy, type Page } from '../../shared/page/page';
import type { Theme } from '../workspace/theme';
import { commandRules, writeOutput } from './overwrite';
import type { RenderOptions, RenderReport } from './render';

/** Opened in any browser, the file loads no more than the preview does. */
const POLICY = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${pagePolicy(false)}">`;

/** A page lays itself out, so each view is one file, reported at the size of its first screen. */
export async function renderPages(
  theme: Theme,
  preview: PagePreview,
  jobs: readonly { view: View; screen: Screen }[],
  folder: string,
  options: RenderOptions,
): Promise<RenderReport> {
  const report: RenderReport = { images: [], failed: [] };
  for (const [view, { width, height }] of new Map(
    [...jobs].reverse().map(({ view, screen }) => [view.id, screen]),
  )) {
    let page: Page;
    try {
      page = preview.page(view, options);
    } catch (error) {
      report.failed.unshift({ view, message: messageOf(error) });
      continue;
    }
    const embedded = new Map<string, string>();
    assemble(page, theme.files, ({ path }) => void embedded.set(path, ''));
    for (const path of embedded.keys()) embedded.set(path, dataUrl(path, await theme.store.read(path)));
    const assembly = assemble(page, theme.files, ({ path }) => embedded.get(path));
    const file = resolve(folder, `${view}.html`);
    const content = Buffer.from(withOpening(documentOf(assembly), POLICY));
    await writeOutput(
      { file, content, resembles: (existing) => existing.includes(POLICY) },
      commandRules(options),
    );
    report.images.unshift({
      view,
      file,
      width,
      height,
      note: page.note,
      notLoaded: assembly.omissions.map(({ url }) => url),
    });
  }
  return report;
}
