import type { PackingReport } from '../../../shared/theme/packing';
import { showDialog } from '../../platform/dialogs/dialogs';
import { notify } from '../../platform/notices/notices';
import { Dialog } from '../../platform/ui/Dialog';
import { hasRemarks, PackingSummary } from '../../platform/ui/PackingSummary';

/** A passing notice, unless files were left out or the theme has warnings: those take time to read. */
export async function showExported(message: string, report: PackingReport): Promise<void> {
  if (!hasRemarks(report)) {
    notify(message);
    return;
  }
  await showDialog((close) => {
    const dismiss = (): void => {
      close();
    };
    return (
      <Dialog title="The export is ready" onDismiss={dismiss}>
        <p className="dialog-text">{message}</p>
        <PackingSummary report={report} />
        <div className="dialog-actions">
          <button type="button" className="button primary" autoFocus onClick={dismiss}>
            Done
          </button>
        </div>
      </Dialog>
    );
  });
}
