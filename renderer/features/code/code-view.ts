import { COMMANDS } from '../../../shared/bridge/commands';
import { isOwn, textFileAt } from '../../../shared/theme/files';
import { pointerIn, rangeIn } from '../../../shared/theme/places';
import { ThemeDocument } from '../../document/theme-document';
import { runCommand } from '../../platform/commands';
import { completeAfterSigns, hasSwatches, MOST_SWATCHES, teachJson } from './language';
import { createRangeMapper, offsetAt } from './lines';
import { modelFor, ownerOf } from './models';
import { monaco } from './monaco';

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
  defaultColorDecorators: 'never',
  colorDecoratorsActivatedOn: 'click',
  colorDecoratorsLimit: MOST_SWATCHES,
  // No link may lead out of the window.
  links: false,
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: 'off',
  dropIntoEditor: { enabled: false },
};

/** Lets a held arrow key or a run of typing end before the other panes follow the cursor. Finding its place takes a parse. */
const CURSOR_REST_MS = { moving: 60, typing: 250 };
/** In pixels. */
const INDENT_SHOWN = 32;
/** Marks the cursor's moves that another pane asked for, so that they are not reported back. */
const FOLLOWING = 'selection';

const viewStates = new WeakMap<monaco.editor.ITextModel, monaco.editor.ICodeEditorViewState | null>();

teachJson();
// The code font may arrive after Monaco has measured its fallback.
void document.fonts.ready.then(monaco.editor.remeasureFonts);

/** One editor that shows each document in turn, since making one takes longer than a switch of tabs may. */
export class CodeView {
  private readonly editor: monaco.editor.IStandaloneCodeEditor;
  private readonly marked: monaco.editor.IEditorDecorationsCollection;
  private following: AbortController | undefined;
  private cursorTimer = 0;

  constructor(element: HTMLElement) {
    this.editor = monaco.editor.create(element, { ...OPTIONS, model: null });
    this.marked = this.editor.createDecorationsCollection();
    completeAfterSigns(this.editor);
    this.editor.onDidChangeCursorPosition((event) => {
      this.reportCursor(event);
    });
    keepCursorInView(this.editor);
  }

  show(doc: ThemeDocument): void {
    const isNew = !this.following;
    this.following?.abort();
    const { signal } = (this.following = new AbortController());
    if (doc.design.assist) offerReferences(this.editor, signal);
    // A new editor may have been brought out for the selection. A tab that comes back stays as it was left.
    this.follow(doc, this.showFile(doc) && !isNew ? 'mark' : 'reveal');
    doc.panes.subscribe(({ lastStep }, before) => {
      this.showFile(doc);
      if (lastStep && lastStep !== before.lastStep) this.followStep(lastStep.offset);
    }, signal);
    doc.selection.subscribe(({ selection }, before) => {
      if (selection !== before.selection) this.follow(doc, 'reveal');
    }, signal);
  }

  dispose(): void {
    this.following?.abort();
    this.leaveModel();
    this.editor.dispose();
  }

  /** @returns Whether the file came back as it was left. */
  private showFile(doc: ThemeDocument): boolean {
    const { editor } = this;
    const file = textFileAt(doc.files, doc.panes.state.activeFile);
    const model = file && modelFor(doc, file);
    if (!model || model === editor.getModel()) return false;
    this.leaveModel();
    editor.updateOptions({
      ariaLabel: file.path,
      readOnly: !isOwn(file.path),
      colorDecorators: hasSwatches(file),
      wordWrap: wrapsLines(doc) ? 'on' : 'off',
    });
    editor.setModel(model);
    editor.restoreViewState(viewStates.get(model) ?? null);
    return viewStates.has(model);
  }

  private leaveModel(): void {
    const model = this.editor.getModel();
    clearTimeout(this.cursorTimer);
    this.marked.clear();
    if (model) viewStates.set(model, this.editor.saveViewState());
  }

  private reportCursor({ position, source, reason }: monaco.editor.ICursorPositionChangedEvent): void {
    const { editor } = this;
    const isMovedAlong = reason === monaco.editor.CursorChangeReason.RecoverFromMarkers;
    if (!editor.hasWidgetFocus() || source === FOLLOWING || source === 'restoreState' || isMovedAlong) return;
    this.marked.clear();
    clearTimeout(this.cursorTimer);
    const shown = ownerOf(editor.getModel())?.doc;
    const isTyping = shown?.files !== shown?.analysis.state.settled.files;
    this.cursorTimer = window.setTimeout(
      () => {
        const owner = ownerOf(editor.getModel());
        if (!owner) return;
        const { doc, file } = owner;
        const pointer = pointerIn(file, offsetAt(file.text, position));
        doc.selection.select({ origin: 'editor', source: { file: file.path, pointer } });
      },
      CURSOR_REST_MS[isTyping ? 'typing' : 'moving'],
    );
  }

  /** Marks what another pane has selected. */
  private follow(doc: ThemeDocument, how: 'mark' | 'reveal'): void {
    const { editor, marked } = this;
    const [{ selection }, model] = [doc.selection.state, editor.getModel()];
    const file = ownerOf(model)?.file;
    if (selection?.origin === 'editor') return;
    clearTimeout(this.cursorTimer);
    if (!model || !file || selection?.source.file !== file.path) {
      marked.clear();
      return;
    }
    const range = createRangeMapper(file.text)(selection.range ?? rangeIn(file, selection.source.pointer));
    const lineNumber = range.startLineNumber;
    marked.set([{ range, options: { isWholeLine: true, className: 'selected-line' } }]);
    if (how === 'mark') return;
    editor.setPosition({ lineNumber, column: range.startColumn }, FOLLOWING);
    editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
    if (!wrapsLines(doc) && !selection.range) {
      const indent = editor.getOffsetForColumn(lineNumber, model.getLineFirstNonWhitespaceColumn(lineNumber));
      editor.setScrollLeft(indent - INDENT_SHOWN);
    }
    if (selection.origin === 'problems') editor.focus();
  }

  private followStep(offset: number): void {
    const { editor } = this;
    const file = ownerOf(editor.getModel())?.file;
    if (!file || !editor.hasTextFocus()) return;
    const range = createRangeMapper(file.text)({ offset, length: 0 });
    editor.setSelection(range);
    editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
  }
}

/** Problems grows over the editor as errors are typed, and would cover the very line. */
function keepCursorInView(editor: monaco.editor.IStandaloneCodeEditor): void {
  let before = editor.getLayoutInfo().height;
  editor.onDidLayoutChange(({ height }) => {
    const position = editor.getPosition();
    const top = position && editor.getScrolledVisiblePosition(position)?.top;
    if (position && typeof top === 'number' && height < before && top >= 0 && top < before)
      editor.revealPosition(position, monaco.editor.ScrollType.Immediate);
    before = height;
  });
}

function wrapsLines({ design }: ThemeDocument): boolean {
  return design.codeEditor?.wrapsLines ?? true;
}

/** The keys are the window's own commands; this adds the mouse. */
function offerReferences(editor: monaco.editor.IStandaloneCodeEditor, signal: AbortSignal): void {
  const actions = (['goToDefinition', 'rename'] as const).map((id) =>
    editor.addAction({
      id,
      label: COMMANDS[id].label,
      contextMenuGroupId: 'navigation',
      run() {
        runCommand(id);
      },
    }),
  );
  const click = editor.onMouseUp(({ event }) => {
    if (event.leftButton && (event.ctrlKey || event.metaKey)) runCommand('goToDefinition');
  });
  signal.addEventListener('abort', () => {
    for (const each of [...actions, click]) each.dispose();
  });
}
