import { create } from 'zustand';
import type { ControlPanel } from '../../shared/formats/controls';
import type { Preview } from '../../shared/formats/design';
import type { ThemeIdentity } from '../../shared/formats/format';
import type { Diagnostic } from '../../shared/theme/diagnostic';
import type { ThemeFiles } from '../../shared/theme/files';
import { useTheme } from './theme-store';

interface Analysis {
  preview?: Preview;
  /** The preview as of the last check. */
  settledPreview?: Preview;
  panels: readonly ControlPanel[];
  identity: Partial<ThemeIdentity>;
  diagnostics: readonly Diagnostic[];
  /** The files that the diagnostics describe, which lag behind while the designer types. */
  checked: ThemeFiles;
  /** While the text does not parse, the controls keep their last values and cannot edit. */
  syntaxError?: Diagnostic;
}

/** Longer than the gap between two keys of a quick typist. */
const CHECK_DELAY_MS = 180;

const NOTHING: Analysis = {
  preview: undefined,
  settledPreview: undefined,
  panels: [],
  identity: {},
  diagnostics: [],
  checked: new Map(),
  syntaxError: undefined,
};

/** What derives from the text. Paint first, check after: typing waits for neither. */
export const useAnalysis = create<Analysis>(() => NOTHING);

let painted: ThemeFiles | undefined;
let frame = 0;
let timer = 0;

function repaint(): void {
  cancelAnimationFrame(frame);
  const { session, files } = useTheme.getState();
  painted = files;
  if (session)
    useAnalysis.setState(({ preview }) => ({
      preview: preview?.next(files) ?? session.design.preview(files),
    }));
}

/** Brings the controls up to date at once, for an edit that one of them made. */
export function refreshControls(): void {
  const { session, files } = useTheme.getState();
  if (session)
    useAnalysis.setState({
      panels: session.design.controls(files),
      identity: session.format.identify(files),
    });
}

export function checkNow(): void {
  clearTimeout(timer);
  const { session, files } = useTheme.getState();
  if (!session) return;
  const diagnostics = session.format.check(files);
  const syntaxError = diagnostics.find(({ code }) => code === 'json/syntax');
  if (painted !== files) repaint();
  useAnalysis.setState(({ preview }) => ({
    diagnostics,
    checked: files,
    syntaxError,
    settledPreview: preview,
  }));
  if (!syntaxError || useAnalysis.getState().panels.length === 0) refreshControls();
}

export function followText(): void {
  useTheme.subscribe(({ session, files }, before) => {
    if (session === before.session && files === before.files) return;
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    if (session === before.session) {
      frame = requestAnimationFrame(repaint);
      timer = window.setTimeout(checkNow, CHECK_DELAY_MS);
      return;
    }
    useAnalysis.setState(NOTHING);
    checkNow();
  });
}
