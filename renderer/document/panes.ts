import type { Source } from '../../shared/document/pointer';
import { setPreferences, usePreferences } from '../platform/preferences';
import { Store } from '../platform/store';

interface PanesState {
  /** The files that have a tab over the editor. */
  openFiles: readonly string[];
  activeFile: string;
  /** Opened in passing, by a selection. The next such file takes its place. */
  passingFile?: string;
  /** Where Undo or Redo last changed the active file, for the editor's cursor to follow. */
  lastStep?: { offset: number };
  /** The inspector's. Absent for the format's first. */
  panel?: string;
  /** The row chosen in Files, unless that is a text, which is `activeFile`. */
  chosenPath?: string;
  /** The command search has led to that row, which is yet to get the focus. */
  isPathSought?: boolean;
  openPicker?: Source;
  /** The design pane's field that the command search has led to, until it has the focus. */
  soughtProperty?: { section: string; label: string };
  /** The id of the table of data that is shown. Absent while that pane is closed. */
  dataTable?: string;
  /** What a narrow window shows beside the preview. */
  side: 'Controls' | 'JSON';
}

/** What a document's panes show, which it finds again when its tab is next chosen. */
export class Panes extends Store<PanesState> {
  constructor(first: string, stay: 'passing' | 'kept') {
    super({
      openFiles: [first],
      activeFile: first,
      passingFile: stay === 'passing' ? first : undefined,
      side: 'Controls',
    });
  }

  showFile(path: string, stay: 'passing' | 'kept' = 'kept'): void {
    const { openFiles, passingFile } = this.state;
    if (openFiles.includes(path))
      this.set({
        activeFile: path,
        passingFile: stay === 'kept' && passingFile === path ? undefined : passingFile,
      });
    else if (stay === 'kept') this.set({ openFiles: [...openFiles, path], activeFile: path });
    else
      this.set({
        openFiles: [...openFiles.filter((other) => other !== passingFile), path],
        activeFile: path,
        passingFile: path,
      });
  }

  /** Their edits stay with the theme. @param fallback Shown when no other tab is left. */
  closeFiles(paths: readonly string[], fallback: string): void {
    const { openFiles, activeFile } = this.state;
    const others = openFiles.filter((path) => !paths.includes(path));
    const neighbour = others[Math.max(0, openFiles.indexOf(activeFile) - 1)] ?? others[0] ?? fallback;
    this.set({
      openFiles: others.length > 0 ? others : [fallback],
      activeFile: others.includes(activeFile) ? activeFile : neighbour,
    });
  }

  /** Brings the JSON pane into view, however it was put away. */
  showCode(): void {
    if (usePreferences.getState().isCodeHidden) setPreferences({ isCodeHidden: false });
    this.set({ side: 'JSON' });
  }
}
