import { StudioError } from '../../../shared/errors';
import { slugify } from '../../../shared/wording';
import { arrange } from '../../canvas/arrange';
import { showingsOf, type Showing } from '../../canvas/lay-out';
import { filterFor } from '../../canvas/VisionFilter';
import { viewIn } from '../../document/display';
import { exportFile } from '../../document/export-file';
import { paintWhole } from '../../document/painting';
import { chosenScreens } from '../../document/screens';
import { ThemeDocument } from '../../document/theme-document';
import { canvasOf, contextOf, pngOf } from '../../platform/canvas';
import { fillIn } from '../../platform/dialogs/fill-in';
import { notify } from '../../platform/notices/notices';

const ALL = 'All screens, on one sheet';
const SHEET = { width: 2400, height: 1800, margin: 48, caption: 44 };

async function paintShowing(doc: ThemeDocument, { view, screen }: Showing): Promise<HTMLCanvasElement> {
  const [{ design, pictures, handle }, files] = [doc, doc.files];
  const preview = design.preview(files);
  const plain = preview.page
    ? await (
        await import('./page-picture')
      ).paintPage(preview.page(view.id, doc.layoutOptions()), handle, files, screen)
    : await paintWhole(preview.layout(view.id, screen, doc.layoutOptions()), pictures, files);
  const seen = canvasOf(plain);
  Object.assign(contextOf(seen), { filter: filterFor(doc.display.state.vision) ?? 'none' }).drawImage(
    plain,
    0,
    0,
  );
  return seen;
}

async function contactSheet(doc: ThemeDocument, showings: readonly Showing[]): Promise<HTMLCanvasElement> {
  const { margin, caption } = SHEET;
  const painted = await Promise.all(
    showings.map(async (showing) => ({ showing, canvas: await paintShowing(doc, showing) })),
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
export async function exportPicture(doc: ThemeDocument, to: 'file' | 'clipboard'): Promise<void> {
  const preview = doc.design.preview(doc.files);
  const view = viewIn(preview, doc.display.state.view);
  const showings = showingsOf(doc.design, preview.views, view, chosenScreens(doc));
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
  const png = await pngOf(await (one ? paintShowing(doc, one) : contactSheet(doc, showings)));
  if (to === 'file')
    await exportFile(
      doc,
      `${slugify(`${view.id} ${one?.screen.id ?? 'all screens'}`)}.png`,
      new Uint8Array(await png.arrayBuffer()),
    );
  else {
    await navigator.clipboard.write([new ClipboardItem({ [png.type]: png })]);
    notify('The picture is on the clipboard.');
  }
}
