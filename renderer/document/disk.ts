import type { OpenedTheme } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import { Queue } from '../../shared/queue';
import { indexFiles, type ThemeFiles } from '../../shared/theme/files';
import { someFiles } from '../../shared/wording';
import { call } from '../platform/bridge';
import { notifyIn, raise, withdraw } from '../platform/notices/notices';
import { setPreferences, usePreferences } from '../platform/preferences';
import { Store } from '../platform/store';
import { keepAssets } from './assets';
import type { ThemeDocument } from './theme-document';

/** The cause of the notice that a version could not be kept. The next save tries again. */
export const HISTORY_TROUBLE = 'history';

interface DiskState {
  /** Set while the theme's folder is not where it was. */
  gone?: { renamed?: string };
}

/** Between a document and its folder: saves it, and follows what other programs do there. */
export class Disk extends Store<DiskState> {
  /** One task at a time, so that a reading never takes our own save for another program's change. */
  private readonly queue = new Queue();

  constructor(private readonly doc: ThemeDocument) {
    super({});
  }

  /** @param onLostApp Is told why an app can no longer be read. By default a notice says it. */
  reread(
    onLostApp = (path: string, message: string): void => {
      raise(this.doc, path, message);
    },
  ): Promise<void> {
    return this.queue.run(async () => {
      const { handle, folder, manifest, buffers, panes, closed } = this.doc;
      const files = await readFolder(handle, folder, onLostApp).catch((error: unknown) => {
        if (closed.aborted || (error instanceof StudioError && error.code === 'file/missing'))
          return undefined;
        throw error;
      });
      if (closed.aborted) return;
      const renamed = files ? null : await call('findRenamed', { theme: handle });
      this.set({ gone: files ? undefined : { renamed: renamed ?? undefined } });
      // Without its manifest the folder is no theme any more, and all of the text stays.
      const isWrecked = !files?.has(manifest) && buffers.state.saved.has(manifest);
      const isKept = (path: string): boolean => !files || isWrecked || panes.state.openFiles.includes(path);
      const deleted = buffers.adopt(files ?? indexFiles([]), isKept);
      if (deleted.length > 0)
        notifyIn(
          this.doc,
          `Another program deleted or renamed ${someFiles(deleted)}. Undo brings the text back.`,
        );
    });
  }

  /** Writes all edited files or none. Throws `file/changed` rather than overwrite another program's change. */
  write(): Promise<void> {
    return this.queue.run(async () => {
      const { handle, buffers, draft } = this.doc;
      // Undo or Redo may lead back to another program's picture that this save replaces. The save itself reports a change.
      await keepAssets(this.doc, buffers.state.edited).catch(() => undefined);
      const unsaved = buffers.unsaved();
      if (unsaved.length === 0) return;
      for (const owner of [this.doc, undefined]) withdraw(owner, HISTORY_TROUBLE);
      // Or a crash during the save would bring back a draft that is older than the file.
      await draft.backUp();
      buffers.markSaved(unsaved, await call('saveFiles', { theme: handle, unsaved }));
      this.set({ gone: undefined });
      await draft.backUp();
    });
  }
}

/** The folders of the apps that the theme in a folder is shown on. */
export function referencesOf(folder: string): string[] {
  return usePreferences.getState().references?.[folder] ?? [];
}

export function setReferences(folder: string, paths: readonly string[]): void {
  const all = Object.entries({ ...usePreferences.getState().references, [folder]: [...new Set(paths)] });
  setPreferences({ references: Object.fromEntries(all.filter(([, each]) => each.length > 0)) });
}

/** Has a copy shown on the same apps as its original. What lies inside the theme's folder has gone along with it. */
export function passReferences(folder: string, to: Pick<OpenedTheme, 'folder' | 'shownOn'>): void {
  const moved = (path: string): string =>
    /^([\\/]|$)/.test(path.slice(folder.length)) && path.startsWith(folder)
      ? to.folder + path.slice(folder.length)
      : path;
  const paths = [...referencesOf(folder).map(moved), ...(to.shownOn ?? [])];
  if (paths.length > 0) setReferences(to.folder, paths);
}

/** The theme's files with those of its apps. An app that can no longer be read is named once, and forgotten. */
export async function readFolder(
  handle: string,
  folder: string,
  onLostApp: (path: string, message: string) => void,
): Promise<ThemeFiles> {
  const { files, failures } = await call('rereadTheme', { theme: handle, references: referencesOf(folder) });
  for (const [path, { message }] of Object.entries(failures)) {
    onLostApp(path, message);
    setReferences(
      folder,
      referencesOf(folder).filter((other) => other !== path),
    );
  }
  return indexFiles(files);
}
