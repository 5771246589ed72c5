import type { ControlPanel } from '../../shared/formats/contract/controls';
import type { Preview } from '../../shared/formats/contract/design';
import type { ThemeIdentity } from '../../shared/formats/contract/format';
import type { Viewing } from '../../shared/formats/contract/viewing';
import { Queue } from '../../shared/queue';
import { isSyntaxError, type Diagnostic } from '../../shared/theme/diagnostic';
import { jsonOf, textFileAt, type ThemeFiles } from '../../shared/theme/files';
import { raiseIfFails } from '../platform/notices/notices';
import { Store } from '../platform/store';
import { afterFrame } from '../platform/ui/frames';
import { Checker } from './checker';
import { viewIn } from './display';
import { chosenScreens, onScreensChosen } from './screens';
import type { ThemeDocument } from './theme-document';

/** A preview, with the files that it is of. */
export interface Rendition {
  files: ThemeFiles;
  preview: Preview;
}

export interface AnalysisState {
  /** Follows every key. */
  live: Rendition;
  /** As of the last pause in the typing, as the controls are. */
  settled: Rendition;
  panels: readonly ControlPanel[];
  identity: Partial<ThemeIdentity>;
  diagnostics: readonly Diagnostic[];
  /** The files that the diagnostics describe. Absent until the first check. */
  checked?: ThemeFiles;
  /** While the text does not parse, the controls keep their last values and cannot edit. */
  syntaxError?: Diagnostic;
}

/** Longer than the gap between two keys of a quick typist. */
const CHECK_DELAY_MS = 180;

/** What derives from a document's files. Paint first, check after: typing waits for neither. */
export class Analysis extends Store<AnalysisState> {
  private readonly checker = new Checker();
  private readonly checks = new Queue();
  private checkedViewing = '';
  /** What the controls were made for. */
  private controlsViewing: Viewing | undefined;
  private isFollowing = false;

  constructor(private readonly doc: ThemeDocument) {
    const { files, design, format } = doc;
    const first = { files, preview: design.preview(files) };
    super({ live: first, settled: first, panels: [], identity: format.identify(files), diagnostics: [] });
    // A tab in the background shows nothing but its name.
    doc.buffers.subscribe((now, before) => {
      if (!this.isFollowing && now.files !== before.files) this.set({ identity: format.identify(now.files) });
    });
  }

  /** Keeps up with the files and the viewing until the signal ends it. */
  follow(signal: AbortSignal): void {
    const { buffers, display } = this.doc;
    let cancelRepaint: (() => void) | undefined;
    let cancelPause: (() => void) | undefined;
    let timer = 0;
    const stopWaiting = (): void => {
      cancelPause?.();
      clearTimeout(timer);
    };
    const awaitPause = (): void => {
      stopWaiting();
      timer = window.setTimeout(() => {
        this.settle();
      }, CHECK_DELAY_MS);
    };
    buffers.subscribe(({ files }, before) => {
      if (files === before.files) return;
      // A hidden window has no frames.
      awaitPause();
      // The preview waits until the frame with the typed character is out.
      cancelRepaint ??= afterFrame(() => {
        cancelRepaint = undefined;
        this.repaint();
        // The pause counts from the frame that shows the preview, or a slow repaint would use it up.
        stopWaiting();
        cancelPause = afterFrame(awaitPause);
      });
    }, signal);
    display.subscribe(({ view, viewing }, before) => {
      if (view === before.view && viewing === before.viewing) return;
      if (!this.isHalfTyped()) this.refreshControls();
      this.checkInBackground();
    }, signal);
    onScreensChosen(() => {
      this.checkInBackground();
    }, signal);
    signal.addEventListener('abort', () => {
      this.isFollowing = false;
      cancelRepaint?.();
      stopWaiting();
      this.checker.stop();
    });
    this.isFollowing = true;
    this.settle();
  }

  /** Catches up at once, as after a pause in the typing. */
  settle(): void {
    const { files, display } = this.doc;
    const isCurrent = this.state.settled.files === files && this.controlsViewing === display.state.viewing;
    this.repaint();
    if (!this.controlsViewing || (!isCurrent && !this.isHalfTyped())) this.refreshControls();
    this.checkInBackground();
  }

  refreshControls(): void {
    this.repaint();
    const { design, format, display } = this.doc;
    const { live } = this.state;
    const view = viewIn(live.preview, display.state.view)?.id;
    this.controlsViewing = display.state.viewing;
    this.set({
      settled: live,
      panels: design.controls(live.files, { ...display.state.viewing, view }),
      identity: format.identify(live.files),
    });
  }

  /** Resolves once the diagnostics describe the files as they are now. */
  check(): Promise<void> {
    return this.checks.run(async () => {
      const { files, display, entry } = this.doc;
      // As on the command line, the check keeps to one entry only when the theme was opened by it.
      const viewing = {
        ...display.state.viewing,
        entry,
        screens: chosenScreens(this.doc).map(({ id }) => id),
      };
      const key = JSON.stringify(viewing);
      if (!this.isFollowing || (files === this.state.checked && key === this.checkedViewing)) return;
      const diagnostics = await this.checker.check(this.doc.format.id, files, viewing);
      if (!diagnostics) return;
      this.checkedViewing = key;
      this.set({ diagnostics, checked: files, syntaxError: diagnostics.find(isSyntaxError) });
    });
  }

  private checkInBackground(): void {
    void raiseIfFails(this.doc, 'check', this.check());
  }

  /** Whether an edited text has stopped parsing. */
  isHalfTyped(): boolean {
    const { files, edited } = this.doc.buffers.state;
    return edited.flatMap((path) => textFileAt(files, path) ?? []).some((file) => jsonOf(file).fault);
  }

  /** Brings the picture up to date, and leaves the controls and the checks for later. */
  repaint(): void {
    const [{ files }, { live }] = [this.doc, this.state];
    if (files !== live.files) this.set({ live: { files, preview: live.preview.next(files) } });
  }
}
