// The entry to everything that needs Monaco.
import { COMMANDS } from '../../../shared/bridge/commands';
import { isOwn } from '../../../shared/theme/files';
import { pointerIn, rangeIn } from '../../../shared/theme/places';
import { runCommand } from '../../platform/commands';
import { inBackground } from '../../platform/notices/notices';
import { select, useSelection, type Selection } from '../../document/selection';
import { currentSession } from '../../document/theme-store';
import { afterFrame } from '../../platform/ui/frames';
import type { Buffers } from '../../document/buffers';
import { completeAfterSigns, describeModels, teachJson } from './language';
import { loadFeatures } from './late-features';
import { monaco } from './monaco';
import { toMonacoRange } from './ranges';
import { goToDefinition, renameSymbol } from './references';
import { useTabs } from './tabs-store';

export { Buffers } from '../../document/buffers';
export { setLook } from './looks';
export { goToDefinition, renameSymbol };

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: '"JetBrains Mono", Cairo, monospace',
  fontSize: 12.5,
  lineHeight: 21,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 4,
  padding: { top: 8, bottom: 8 },
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  guides: { indentation: false },
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  wrappingIndent: 'indent',
  fixedOverflowWidgets: true,
  quickSuggestions: { strings: true, other: true },
  // The list follows the picture. At Monaco's 10 ms, it is worked out between a repaint and the frame that shows it.
  quickSuggestionsDelay: 70,
  wordBasedSuggestions: 'off',
  occurrencesHighlight: 'off',
  // These cost time on every key, and help little in a theme's JSON.
  renderWhitespace: 'none',
  inlineSuggest: { enabled: false },
  selectionHighlight: false,
  bracketPairColorization: { enabled: false },
  matchBrackets: 'near',
  // This many lines are copied into a hidden field on every key, for screen readers. The default is 500.
  accessibilityPageSize: 10,
  defaultColorDecorators: 'never',
  colorDecoratorsActivatedOn: 'click',
  // No link may lead out of the window.
  links: false,
  unusualLineTerminators: 'off',
  dropIntoEditor: { enabled: false },
};

/** Lets a run of typing or a held arrow key end before the other panes follow the cursor. */
const CURSOR_REST_MS = 60;
/** In pixels. */
const INDENT_SHOWN = 32;
/** Marks the cursor's moves that another pane asked for, so that they are not reported back. */
const FOLLOWING = 'selection';

const viewStates = new WeakMap<monaco.editor.ITextModel, monaco.editor.ICodeEditorViewState | null>();

teachJson();
// The code font may arrive after Monaco has measured its fallback.
void document.fonts.ready.then(monaco.editor.remeasureFonts);

/** @returns A function that takes the editor away again. The models and their history stay. */
export function mountEditor(element: HTMLElement, buffers: Buffers): () => void {
  const { active = '' } = useTabs.getState();
  const wraps = currentSession().design.codeEditor?.wrapsLines ?? true;
  const editor = monaco.editor.create(element, {
    ...OPTIONS,
    wordWrap: wraps ? 'on' : 'off',
    model: buffers.open(active),
    ...optionsFor(active),
  });
  afterFrame(() => {
    inBackground(loadFeatures());
  });
  describeModels();
  if (currentSession().design.assist) {
    completeAfterSigns(editor);
    offerReferences(editor);
  }
  const marked = editor.createDecorationsCollection();
  let timer = 0;

  editor.onDidChangeCursorPosition(({ position, source, reason }) => {
    if (
      !editor.hasWidgetFocus() ||
      source === FOLLOWING ||
      reason === monaco.editor.CursorChangeReason.RecoverFromMarkers
    )
      return;
    marked.clear();
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      const model = editor.getModel();
      const file = buffers.fileOf(model);
      if (!model || !file) return;
      select({
        origin: 'editor',
        source: { file: file.path, pointer: pointerIn(file, model.getOffsetAt(position)) },
      });
    }, CURSOR_REST_MS);
  });

  const follow = (selection: Selection | undefined): void => {
    const model = editor.getModel();
    const file = buffers.fileOf(model);
    if (selection?.origin === 'editor') return;
    clearTimeout(timer);
    if (!model || !file || selection?.source.file !== file.path) {
      marked.clear();
      return;
    }
    const range = toMonacoRange(model, selection.range ?? rangeIn(file, selection.source.pointer));
    marked.set([{ range, options: { isWholeLine: true, className: 'selected-line' } }]);
    editor.setPosition(range.getStartPosition(), FOLLOWING);
    editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
    if (!wraps && !selection.range) {
      const indent = editor.getOffsetForColumn(
        range.startLineNumber,
        model.getLineFirstNonWhitespaceColumn(range.startLineNumber),
      );
      editor.setScrollLeft(indent - INDENT_SHOWN);
    }
    if (selection.origin === 'problems') editor.focus();
  };
  follow(useSelection.getState().selection);
  const stopFollowing = useSelection.subscribe(({ selection }, before) => {
    if (selection !== before.selection) follow(selection);
  });
  const stopSwitching = useTabs.subscribe(({ active: path = '' }) => {
    const [shown, model] = [editor.getModel(), buffers.open(path)];
    if (!model || model === shown) return;
    clearTimeout(timer);
    if (shown) viewStates.set(shown, editor.saveViewState());
    editor.setModel(model);
    editor.updateOptions(optionsFor(path));
    editor.restoreViewState(viewStates.get(model) ?? null);
    describeModels();
  });

  return () => {
    clearTimeout(timer);
    stopFollowing();
    stopSwitching();
    editor.dispose();
  };
}

function optionsFor(path: string): monaco.editor.IEditorOptions {
  return { ariaLabel: path, readOnly: !isOwn(path) };
}

/** The keys are the window's own commands; this adds the mouse. */
function offerReferences(editor: monaco.editor.IStandaloneCodeEditor): void {
  for (const id of ['goToDefinition', 'rename'] as const) {
    const action = editor.addAction({
      id,
      label: COMMANDS[id].label,
      contextMenuGroupId: 'navigation',
      run() {
        runCommand(id);
      },
    });
    // It lies in a registry of Monaco's that outlives the editor, and would keep all of it.
    editor.onDidDispose(() => {
      action.dispose();
    });
  }
  editor.onMouseUp(({ event }) => {
    if (event.leftButton && (event.ctrlKey || event.metaKey)) runCommand('goToDefinition');
  });
}

export async function loadWebLanguages(): Promise<void> {
  await import('./web-languages');
}

export async function formatText(): Promise<void> {
  await loadFeatures();
  await monaco.editor.getEditors()[0]?.getAction('editor.action.formatDocument')?.run();
}
