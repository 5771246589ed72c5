import { useMemo, useState, type ReactElement } from 'react';
import type { PictureOptions, RenderJob } from '../../../shared/export/picture-options';
import { screensFor, showsOn, type View } from '../../../shared/formats/contract/design';
import { requireReadable } from '../../../shared/theme/refusal';
import { count } from '../../../shared/wording';
import { showDocumentDialog, useAnalysis, useDocument, useViews } from '../../document/context';
import { viewIn } from '../../document/display';
import { chosenScreens } from '../../document/screens';
import type { ThemeDocument } from '../../document/theme-document';
import { setPreferences, usePreferences } from '../../platform/preferences';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { startExport } from './export-runs';
import { FramePreview } from './FramePreview';
import { PictureFields } from './PictureFields';
import './export-sheet.css';

export async function showExportSheet(doc: ThemeDocument, wanted: 'all' | 'shown'): Promise<void> {
  // The preview makes do with the last good text, which the export does not have.
  doc.analysis.settle();
  await doc.analysis.check();
  requireReadable(doc.analysis.state.diagnostics);
  const { preview } = doc.analysis.state.settled;
  const shown = viewIn(preview, doc.display.state.view);
  const views = preview.views.filter((view) => wanted === 'all' || view === shown);
  await showDocumentDialog(doc, (close) => (
    <ExportSheet initial={views.map(({ id }) => id)} onClose={close} />
  ));
}

/** A view that has a size of its own is exported at that; any other on each screen that the preview shows. */
function jobsOf(doc: ThemeDocument, views: readonly View[]): RenderJob[] {
  const own = doc.design.screens.filter(({ isOwnSize }) => isOwnSize);
  const shown = own.length > 0 ? own : chosenScreens(doc);
  const screens = [...new Set(views.flatMap((view) => screensFor(doc.design, view, shown)))];
  return views.flatMap((view) =>
    screens.flatMap((screen) => (showsOn(view, screen) ? { view, screen } : [])),
  );
}

function ExportSheet({ initial, onClose }: { initial: string[]; onClose: () => void }): ReactElement {
  const doc = useDocument();
  const { views, view: shown } = useViews();
  const preview = useAnalysis((state) => state.settled.preview);
  const [chosen, setChosen] = useState(initial);
  const [picture, setPicture] = useState<PictureOptions>(usePreferences.getState().exportPicture ?? {});
  const [isStarting, setStarting] = useState(false);
  const all = useMemo(() => jobsOf(doc, views), [doc, views]);
  const [previewed, setPreviewed] = useState(all.find(({ view }) => view === shown));
  const offered = [...new Set(all.map(({ view }) => view))];
  const jobs = all.filter(({ view }) => chosen.includes(view.id));
  const ids = [...new Set(jobs.map(({ view }) => view.id))];
  const amount = preview.page ? count(ids.length, 'page') : count(jobs.length, 'picture');
  const noun = `${doc.design.gallery?.noun ?? 'View'}s`;

  const start = async (): Promise<void> => {
    if (isStarting) return;
    setStarting(true);
    try {
      const screens = [...new Set(jobs.map(({ screen }) => screen.id))];
      const viewing = { ...doc.display.state.viewing, screens };
      if (!(await startExport(doc, { views: ids, viewing, picture: preview.page ? {} : picture }))) return;
      setPreferences({ exportPicture: picture });
      onClose();
    } finally {
      setStarting(false);
    }
  };
  const dismiss = (): void => {
    onClose();
  };

  return (
    <Dialog
      title={preview.page ? 'Export pages' : 'Export pictures'}
      className={preview.page ? '' : 'sheet'}
      onDismiss={dismiss}
    >
      <div className={preview.page ? 'export-pages' : 'export-columns'}>
        <div className="export-views" role="group" aria-label={noun}>
          <label className="check">
            <input
              type="checkbox"
              checked={ids.length > 0 && ids.length === offered.length}
              ref={(box) => {
                if (box) box.indeterminate = ids.length > 0 && ids.length < offered.length;
              }}
              onChange={({ target }) => {
                setChosen(target.checked ? offered.map(({ id }) => id) : []);
              }}
            />
            <b>All {noun.toLowerCase()}</b>
          </label>
          <ul>
            {offered.map(({ id, label }) => (
              <li key={id}>
                <label className="check" title={label}>
                  <input
                    type="checkbox"
                    checked={chosen.includes(id)}
                    onChange={({ target }) => {
                      setChosen(target.checked ? [...chosen, id] : chosen.filter((other) => other !== id));
                      if (target.checked) setPreviewed(all.find(({ view }) => view.id === id));
                    }}
                  />
                  <span>{label}</span>
                </label>
              </li>
            ))}
          </ul>
        </div>
        {preview.page ? (
          <p className="muted">
            This theme’s views are web pages, so each is written as one HTML file that holds its own pictures.
            For a picture of the page that is shown, use <b>Export as PNG…</b> in the preview’s eye menu.
          </p>
        ) : (
          <>
            <FramePreview {...{ preview, jobs, picture }} wanted={previewed} onTurn={setPreviewed} />
            <PictureFields picture={picture} onChange={setPicture} />
          </>
        )}
      </div>
      <div className="dialog-actions">
        <span className="grow muted">With the preview’s language, data and options, and unsaved edits.</span>
        <Button onPress={dismiss}>Cancel</Button>
        <Button isPrimary autoFocus disabled={jobs.length === 0} onPress={start}>
          Export {amount}…
        </Button>
      </div>
    </Dialog>
  );
}
