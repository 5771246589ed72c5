// The entry to everything that needs Monaco.
import { pointerAt, rangeAt } from '../../shared/document/json-document';
import { jsonOf } from '../../shared/theme/files';
import { select, useSelection, type Selection } from '../theme/selection';
import type { Buffers } from './buffers';
import { teachJson } from './language';
import { monaco } from './monaco';
import { toMonacoRange } from './ranges';

export { Buffers } from './buffers';
export { setLook } from './looks';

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
  wordWrap: 'on',
  wrappingIndent: 'indent',
  fixedOverflowWidgets: true,
  quickSuggestions: { strings: true, other: true },
  wordBasedSuggestions: 'off',
  occurrencesHighlight: 'off',
  defaultColorDecorators: 'never',
  colorDecoratorsActivatedOn: 'click',
  // Arabic letters are not look-alikes to be warned of, and no link may lead out of the window.
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: 'off',
  links: false,
  dropIntoEditor: { enabled: false },
};

/** Lets a run of typing or a held arrow key end before the other panes follow the cursor. */
const CURSOR_REST_MS = 60;
/** Marks the cursor's moves that another pane asked for, so that they are not reported back. */
const FOLLOWING = 'selection';

teachJson();
// The code font may arrive after Monaco has measured its fallback.
void document.fonts.ready.then(monaco.editor.remeasureFonts);

/** @returns A function that takes the editor away again. The model and its history stay. */
export function mountEditor(element: HTMLElement, buffers: Buffers, path: string): () => void {
  const editor = monaco.editor.create(element, { ...OPTIONS, model: buffers.modelOf(path), ariaLabel: path });
  const marked = editor.createDecorationsCollection();
  let timer = 0;

  editor.onDidChangeCursorPosition(({ position, source }) => {
    if (!editor.hasWidgetFocus() || source === FOLLOWING) return;
    marked.clear();
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      const model = editor.getModel();
      const file = buffers.fileOf(model);
      if (!model || !file) return;
      select({
        origin: 'editor',
        source: { file: file.path, pointer: pointerAt(jsonOf(file), model.getOffsetAt(position)) },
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
    const range = toMonacoRange(model, selection.range ?? rangeAt(jsonOf(file), selection.source.pointer));
    marked.set([{ range, options: { isWholeLine: true, className: 'selected-line' } }]);
    editor.setPosition(range.getStartPosition(), FOLLOWING);
    editor.revealRangeInCenterIfOutsideViewport(range);
    if (selection.origin === 'problems') editor.focus();
  };
  follow(useSelection.getState().selection);
  const stopFollowing = useSelection.subscribe(({ selection }) => {
    follow(selection);
  });

  return () => {
    clearTimeout(timer);
    stopFollowing();
    editor.dispose();
  };
}

export async function formatText(): Promise<void> {
  await monaco.editor.getEditors()[0]?.getAction('editor.action.formatDocument')?.run();
}
