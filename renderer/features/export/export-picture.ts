import { StudioError } from '../../../shared/errors';
import { slugify } from '../../../shared/wording';
import { fillIn } from '../../platform/dialogs/fill-in';
import { notify } from '../../platform/notices/notices';
import { arrange } from '../../canvas/arrange';
import { showingsOf, type Showing } from '../../canvas/lay-out';
import { layoutOptions } from '../preview/layout-options';
import { paintWhole, pngOf } from '../../document/painting';
import { chosenScreens, usePreview, viewIn } from '../../document/viewing';
import { canvasOf, contextOf } from '../../platform/resources';
import { filterFor } from '../../canvas/VisionFilter';
import { exportFile } from './export';
import { currentFiles, currentSession } from '../../document/theme-store';

const ALL = 'All screens, on one sheet';
const SHEET = { width: 2400, height: 1800, margin: 48, caption: 44 };

async function paintShowing({ view, screen }: Showing): Promise<HTMLCanvasElement> {
  const [{ design, pictures, handle }, files] = [currentSession(), currentFiles()];
  const preview = design.preview(files);
  const plain = preview.page
    ? await (
        await import('./page-picture')
      ).paintPage(preview.page(view.id, layoutOptions()), handle, files, screen)
    : await paintWhole(preview.layout(view.id, screen, layoutOptions()), pictures, files);
  const seen = canvasOf(plain);
  Object.assign(contextOf(seen), { filter: filterFor(usePreview.getState().vision) ?? 'none' }).drawImage(
    plain,
    0,
    0,
  );
  return seen;
}

async function contactSheet(showings: readonly Showing[]): Promise<HTMLCanvasElement> {
  const { margin, caption } = SHEET;
  const painted = await Promise.all(
    showings.map(async (showing) => ({ showing, canvas: await paintShowing(showing) })),
  );
  const rows = arrange(
    painted.map((each) => ({ ...each, width: each.canvas.width, height: each.canvas.height })),
    SHEET,
  );
  const widthOf = ({ items, height }: (typeof rows)[number]): number =>
    items.reduce((sum, item) => sum + (item.width * height) / item.height + margin, margin);
  const sheet = canvasOf({
    width: Math.max(...rows.map(widthOf)),
    height: rows.reduce((sum, { height }) => sum + caption + height + margin, margin),
  });
  const context = Object.assign(contextOf(sheet), {
    fillStyle: '#2a2b30',
    font: '500 24px Inter',
    imageSmoothingQuality: 'high',
  });
  context.fillRect(0, 0, sheet.width, sheet.height);
  context.fillStyle = '#e8e9ed';
  let y = margin + caption;
  for (const row of rows) {
    let x = (sheet.width - widthOf(row)) / 2 + margin;
    for (const { showing, canvas } of row.items) {
      const width = (canvas.width * row.height) / canvas.height;
      context.fillText(`${showing.screen.label}  ${canvas.width} × ${canvas.height}`, x, y - 14, width);
      context.drawImage(canvas, x, y, width, row.height);
      x += width + margin;
    }
    y += row.height + margin + caption;
  }
  return sheet;
}

/** The view that is shown, as it is shown, on one screen or on all. */
export async function exportPicture(to: 'file' | 'clipboard'): Promise<void> {
  const session = currentSession();
  const preview = session.design.preview(currentFiles());
  const view = viewIn(preview, usePreview.getState().view);
  const showings = showingsOf(preview.views, view, chosenScreens(session));
  if (!view || showings.length === 0) throw new StudioError('usage/view', 'No screen is showing a view.');
  const options = [...(showings.length > 1 ? [ALL] : []), ...showings.map(({ screen }) => screen.label)];
  const chosen = await fillIn({
    title: to === 'file' ? `Export ${view.label} as PNG` : `Copy ${view.label} as a picture`,
    action: to === 'file' ? 'Export…' : 'Copy',
    fields: [{ label: 'Screen', initial: options[0] ?? '', options }],
    make: ([label = '']) => label,
  });
  if (chosen === undefined) return;
  const one = showings.find(({ screen }) => screen.label === chosen);
  const png = await pngOf(await (one ? paintShowing(one) : contactSheet(showings)));
  if (to === 'file')
    await exportFile(
      `${slugify(`${view.id} ${one?.screen.id ?? 'all screens'}`)}.png`,
      new Uint8Array(await png.arrayBuffer()),
    );
  else {
    await navigator.clipboard.write([new ClipboardItem({ [png.type]: png })]);
    notify('The picture is on the clipboard.');
  }
}
