import { useEffect, useRef, type ReactElement } from 'react';
import type { RenderReport } from '../../../shared/export/picture-options';
import { dataNotesOf, missingPicturesOf } from '../../../shared/export/remarks';
import { count } from '../../../shared/wording';
import { afterDialogCloses } from '../../platform/dialogs/dialogs';
import { Button } from '../../platform/ui/Button';
import { Remarks } from '../../platform/ui/PackingSummary';
import { cancelRun, dismissRun, useExportRuns, type ExportRun } from './export-runs';
import './export-status.css';

/** The progress and then the result of each export, in a corner of the window. */
export function ExportStatus(): ReactElement {
  const runs = useExportRuns((state) => state.runs);
  return (
    <div className="export-runs">
      {runs.map((run) => (
        <RunCard key={run.id} run={run} />
      ))}
    </div>
  );
}

function RunCard({ run }: { run: ExportRun }): ReactElement {
  const { theme, name, folder, done, total, isCancelled, report, failure } = run;
  const card = useRef<HTMLElement>(null);
  const formerFocus = useRef<Element>(null);
  const hasEnded = report !== undefined || failure !== undefined;
  // So that Escape cancels, until the designer turns to something else.
  useEffect(() => {
    afterDialogCloses(() => {
      formerFocus.current ??= document.activeElement;
      card.current?.focus();
    });
  }, []);
  const end = (): void => {
    if (!hasEnded) {
      cancelRun(theme);
      return;
    }
    if (formerFocus.current instanceof HTMLElement) formerFocus.current.focus();
    dismissRun(theme);
  };
  const progress = isCancelled ? 'Cancelling…' : `${done} of ${total} done`;

  return (
    <section
      ref={card}
      className="popover export-run"
      aria-label={`Export of ${name}`}
      tabIndex={-1}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        event.stopPropagation();
        end();
      }}
    >
      <header>
        <b role="status">{headingOf(run)}</b>
        <Button className="small" onPress={end}>
          {hasEnded ? 'Close' : 'Cancel'}
        </Button>
      </header>
      {!hasEnded && <progress aria-label="Exported so far" value={done} max={total} />}
      <p className="muted dialog-text">{hasEnded ? folder : progress}</p>
      {failure !== undefined && (
        <p className="field-fault" role="alert">
          {failure}
        </p>
      )}
      {report && <ReportRemarks report={report} />}
    </section>
  );
}

function headingOf({ name, total, report, failure }: ExportRun): string {
  if (failure !== undefined) return 'The export has stopped';
  if (!report) return `Exporting ${name}`;
  const { images, failed } = report;
  if (images.length + failed.length < total) return `Cancelled after ${images.length} of ${total} files`;
  return images.length > 0 ? `Exported ${count(images.length, 'file')}` : 'Nothing was exported';
}

function ReportRemarks({ report }: { report: RenderReport }): ReactElement {
  const { images, failed } = report;
  const missing = missingPicturesOf(report);
  const failures = failed.map(({ view, message }) => ({ place: view, text: message }));
  const omitted = images.flatMap(({ view, notLoaded = [] }) =>
    notLoaded.map((text) => ({ place: view, text })),
  );
  return (
    <>
      {dataNotesOf(report).map((note) => (
        <p key={note}>{note}</p>
      ))}
      <Remarks title={`${count(failures.length, 'view')} failed`} lines={failures} />
      <Remarks title={`${count(missing.length, 'picture')} not found`} lines={missing} />
      <Remarks title={`${count(omitted.length, 'file')} not loaded`} lines={omitted} />
    </>
  );
}
