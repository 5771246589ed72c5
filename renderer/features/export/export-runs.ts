// Exports of many views, from the choice of a folder to their result. The designer can work on meanwhile.
import { create } from 'zustand';
import type { Params } from '../../../shared/bridge/api';
import { toFailure } from '../../../shared/errors';
import type { RenderReport } from '../../../shared/export/picture-options';
import { exportTo, replacingIfAgreed, unsavedContents } from '../../document/export-file';
import type { ThemeDocument } from '../../document/theme-document';
import { call, listen } from '../../platform/bridge';
import { inBackground } from '../../platform/notices/notices';
import { setPreferences, usePreferences } from '../../platform/preferences';

export type ExportRequest = Pick<Params<'exportPictures'>, 'views' | 'viewing' | 'picture'>;

export interface ExportRun {
  id: string;
  theme: string;
  name: string;
  folder: string;
  done: number;
  total: number;
  isCancelled?: boolean;
  /** One of these is set once it has ended. */
  report?: RenderReport;
  failure?: string;
}

/** The latest of each theme, until it is dismissed. */
export const useExportRuns = create<{ runs: readonly ExportRun[] }>(() => ({ runs: [] }));

function update(theme: string, change: Partial<ExportRun>): void {
  useExportRuns.setState(({ runs }) => ({
    runs: runs.map((run) => (run.theme === theme ? { ...run, ...change } : run)),
  }));
}

export function dismissRun(theme: string): void {
  useExportRuns.setState(({ runs }) => ({ runs: runs.filter((run) => run.theme !== theme) }));
}

export function cancelRun(theme: string): void {
  update(theme, { isCancelled: true });
  inBackground(call('cancelExport', { theme }));
}

/** Resolves to true once the work has begun, and to undefined when the designer backs out. */
export function startExport(doc: ThemeDocument, request: ExportRequest): Promise<true | undefined> {
  const write = async (folder: string): Promise<true | undefined> => {
    await doc.slowEdits.idle();
    const params = { ...request, theme: doc.handle, folder, contents: unsavedContents(doc, doc.files) };
    const hasBegun = await replacingIfAgreed((replace) => begin(doc, { ...params, replace }));
    if (hasBegun) setPreferences({ exportFolder: folder });
    return hasBegun;
  };
  return exportTo(doc, 'Export the pictures to a folder', write, usePreferences.getState().exportFolder);
}

/** A refusal comes before any progress, and is thrown. What goes wrong later is part of the run's result. */
function begin(doc: ThemeDocument, params: Params<'exportPictures'>): Promise<true> {
  const { theme, folder } = params;
  const listening = new AbortController();
  let hasBegun = false;
  return new Promise((resolve, reject) => {
    const show = (progress: Pick<ExportRun, 'done' | 'total'>): void => {
      if (!hasBegun) {
        dismissRun(theme);
        useExportRuns.setState(({ runs }) => ({
          runs: [...runs, { id: crypto.randomUUID(), theme, name: doc.name, folder, ...progress }],
        }));
      } else update(theme, progress);
      hasBegun = true;
      resolve(true);
    };
    listen((event) => {
      if (event.type === 'exportProgress' && event.theme === theme) show(event);
    }, listening.signal);
    void call('exportPictures', params)
      .then(
        (report) => {
          // In a browser, a quick export's reply may overtake its events.
          const done = report.images.length + report.failed.length;
          if (!hasBegun) show({ done, total: done });
          update(theme, { report });
        },
        (error: unknown) => {
          if (hasBegun) update(theme, { failure: toFailure(error).message });
          else reject(error instanceof Error ? error : new Error(String(error)));
        },
      )
      .finally(() => {
        listening.abort();
      });
  });
}
