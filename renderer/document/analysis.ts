import { useMemo } from 'react';
import { create } from 'zustand';
import type { ControlPanel } from '../../shared/formats/contract/controls';
import type { Preview } from '../../shared/formats/contract/design';
import type { ThemeIdentity } from '../../shared/formats/contract/format';
import { isSyntaxError, type Diagnostic } from '../../shared/theme/diagnostic';
import { jsonOf, type ThemeFiles } from '../../shared/theme/files';
import { chosenScreens, currentViewing, usePreview, viewIn } from './viewing';
import { afterFrame } from '../platform/ui/frames';
import { BackgroundChecker } from './checker';
import { useTheme } from './theme-store';

interface Analysis {
  preview?: Preview;
  /** The preview as of the last pause in the typing. */
  settledPreview?: Preview;
  panels: readonly ControlPanel[];
  identity: Partial<ThemeIdentity>;
  diagnostics: readonly Diagnostic[];
  /** The files that the diagnostics describe, which lag behind while the designer types. Empty until the first check. */
  checked: ThemeFiles;
  /** While the text does not parse, the controls keep their last values and cannot edit. */
  syntaxError?: Diagnostic;
}

/** Longer than the gap between two keys of a quick typist. */
const CHECK_DELAY_MS = 180;
/** Leaves the processor to the first picture's images. */
const FIRST_CHECK_DELAY_MS = 800;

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

/** For plain data that every edit makes anew. It keeps its identity until its content changes. */
export function useSteadyList<Item>(
  select: (state: Analysis) => readonly Item[] | undefined,
): readonly Item[] {
  const text = useAnalysis((state) => JSON.stringify(select(state) ?? []));
  return useMemo(() => JSON.parse(text) as Item[], [text]);
}

let painted: ThemeFiles | undefined;
let cancelRepaint: (() => void) | undefined;
let timer = 0;
let checker: BackgroundChecker | undefined;

function repaint(): void {
  const { session, files } = useTheme.getState();
  if (!session || painted === files) return;
  painted = files;
  useAnalysis.setState(({ preview }) => ({ preview: preview?.next(files) ?? session.design.preview(files) }));
}

/** Brings the controls up to date at once, for an edit that one of them made. */
export function refreshControls(): void {
  const { session, files } = useTheme.getState();
  if (!session) return;
  repaint();
  const { preview } = useAnalysis.getState();
  session.fonts.offer(preview?.fonts ?? []);
  const { view } = usePreview.getState();
  useAnalysis.setState({
    settledPreview: preview,
    panels: session.design.controls(files, {
      ...currentViewing(),
      view: preview && viewIn(preview, view)?.id,
    }),
    identity: session.format.identify(files),
  });
}

function accept(checked: ThemeFiles, found: readonly Diagnostic[]): void {
  // Most edits change no problem, and then nothing that shows them need be drawn again.
  const known = useAnalysis.getState().diagnostics;
  const diagnostics = known.length > 0 && JSON.stringify(known) === JSON.stringify(found) ? known : found;
  const syntaxError = diagnostics.find(isSyntaxError);
  useAnalysis.setState({ diagnostics, checked, syntaxError });
}

function check(): void {
  const { session, files } = useTheme.getState();
  if (!session) return;
  // As on the command line, the check keeps to one entry only when the theme was opened by it.
  const screens = chosenScreens(session).map(({ id }) => id);
  checker?.check(files, { ...currentViewing(), entry: session.entry, screens });
}

function refreshUnlessHalfTyped(): void {
  const edited = useTheme.getState().session?.buffers.edited() ?? [];
  const isHalfTyped = edited.some((file) => jsonOf(file).fault);
  if (!isHalfTyped || useAnalysis.getState().panels.length === 0) refreshControls();
}

export function checkNow(): void {
  clearTimeout(timer);
  repaint();
  check();
  refreshUnlessHalfTyped();
}

/** In two tasks, so that a key which comes meanwhile waits for one at most. */
function checkInSteps(): void {
  repaint();
  check();
  timer = window.setTimeout(refreshUnlessHalfTyped);
}

export function followText(): void {
  useTheme.subscribe(({ session, files }, before) => {
    if (session === before.session && files === before.files) return;
    cancelRepaint?.();
    clearTimeout(timer);
    if (session === before.session) {
      // The preview waits until the frame with the typed character is out.
      cancelRepaint = afterFrame(repaint);
      timer = window.setTimeout(checkInSteps, CHECK_DELAY_MS);
      return;
    }
    checker?.dispose();
    checker = session ? new BackgroundChecker(session.format.id, accept) : undefined;
    painted = undefined;
    useAnalysis.setState(NOTHING);
    refreshControls();
    // The first picture comes before the first check.
    timer = window.setTimeout(checkNow, FIRST_CHECK_DELAY_MS);
  });
  usePreview.subscribe(({ view, viewing }, before) => {
    const isOther = view !== before.view || viewing !== before.viewing;
    if (viewing !== before.viewing && useAnalysis.getState().checked.size > 0) check();
    if (isOther && !useAnalysis.getState().syntaxError) refreshControls();
  });
}
