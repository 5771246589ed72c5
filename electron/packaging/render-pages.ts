import { resolve } from 'node:path';
import { messageOf } from '../../shared/errors';
import type { PagePreview, Screen, View } from '../../shared/formats/contract/design';
import type { Viewing } from '../../shared/formats/contract/viewing';
import { assemble, documentOf, withOpening } from '../../shared/page/assemble';
import { dataUrl } from '../../shared/page/data-url';
import { pagePolicy, type Page } from '../../shared/page/page';
import type { Theme } from '../workspace/theme';
import { writeAtomically } from '../../shared/node/write';
import type { RenderReport } from './render';

/** Opened in any browser, the file loads no more than the preview does. */
const POLICY = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${pagePolicy(false)}">`;

/** A page lays itself out, so each view is one file, reported at the size of its first screen. */
export async function renderPages(
  theme: Theme,
  preview: PagePreview,
  jobs: readonly { view: View; screen: Screen }[],
  folder: string,
  viewing: Viewing,
): Promise<RenderReport> {
  const report: RenderReport = { images: [], failed: [] };
  for (const [view, { width, height }] of new Map(
    [...jobs].reverse().map(({ view, screen }) => [view.id, screen]),
  )) {
    let page: Page;
    try {
      page = preview.page(view, viewing);
    } catch (error) {
      report.failed.unshift({ view, message: messageOf(error) });
      continue;
    }
    const embedded = new Map<string, string>();
    assemble(page, theme.files, ({ path }) => void embedded.set(path, ''));
    for (const path of embedded.keys()) embedded.set(path, dataUrl(path, await theme.store.read(path)));
    const assembly = assemble(page, theme.files, ({ path }) => embedded.get(path));
    const file = resolve(folder, `${view}.html`);
    await writeAtomically(file, withOpening(documentOf(assembly), POLICY));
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
