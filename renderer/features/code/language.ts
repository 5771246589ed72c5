// What the editor knows about a theme's JSON: completions, swatches, markers and quick fixes.
import { formatColor, notationOf } from '../../../shared/color/notation';
import { rangeAt } from '../../../shared/document/json-document';
import type { Swatch } from '../../../shared/formats/contract/assist';
import { allControls } from '../../../shared/formats/contract/controls';
import type { Diagnostic, QuickFix } from '../../../shared/theme/diagnostic';
import { jsonOf, type TextFile, type ThemeFiles } from '../../../shared/theme/files';
import { useLegibility } from '../../document/legibility/legibility-store';
import { currentViewing } from '../../document/viewing';
import { checkNow, useAnalysis } from '../../document/analysis';
import { applyFix } from '../../document/edit';
import { useTheme, type Session } from '../../document/theme-store';
import { jsonDefaults, monaco } from './monaco';
import { toMonacoRange } from './ranges';
import { attachSchemas } from './schemas';

const APPLY_FIX = 'themeStudio.applyFix';
const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  hint: monaco.MarkerSeverity.Hint,
};

export function teachJson(): void {
  // Monaco's own validation would disagree with the checker, and its swatches read alpha last.
  jsonDefaults.setModeConfiguration({ ...jsonDefaults.modeConfiguration, diagnostics: false, colors: false });
  monaco.languages.registerColorProvider('json', swatches);
  monaco.languages.registerCodeActionProvider('json', quickFixes, { providedCodeActionKinds: ['quickfix'] });
  monaco.editor.registerCommand(APPLY_FIX, (_services, file: string, fix: QuickFix) => {
    applyFix(file, fix);
  });
  monaco.languages.registerCompletionItemProvider('json', completions);
  useAnalysis.subscribe(({ checked }, before) => {
    if (checked !== before.checked) describeModels();
  });
  // Marked as they arrive, while their places still fit the text. The editor then moves them along.
  useLegibility.subscribe(({ findings }, before) => {
    if (findings !== before.findings && findings.length + before.findings.length > 0) mark('audit', findings);
  });
}

/** Gives every model its markers and its schema. */
export function describeModels(): void {
  const { session } = useTheme.getState();
  if (!session) return;
  mark('checker', useAnalysis.getState().diagnostics);
  attachSchemas(session);
}

function mark(owner: 'checker' | 'audit', diagnostics: readonly Diagnostic[]): void {
  for (const model of monaco.editor.getModels()) {
    const path = useTheme.getState().session?.buffers.fileOf(model)?.path;
    const markers = diagnostics
      .filter(({ file }) => file === path)
      .map(({ severity, code, message, range }) => ({
        severity: SEVERITIES[severity],
        code,
        message,
        ...toMonacoRange(model, range).toJSON(),
      }));
    monaco.editor.setModelMarkers(model, owner, markers);
  }
}

const { CompletionItemKind } = monaco.languages;
const COMPLETION_KINDS = {
  field: CompletionItemKind.Field,
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  reference: CompletionItemKind.Reference,
  file: CompletionItemKind.File,
};

const completions: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ['{', '[', '.', '=', '"'],
  provideCompletionItems(model, position) {
    const { session, files } = useTheme.getState();
    const file = session?.buffers.fileOf(model);
    const found =
      file && session?.design.assist?.complete(files, file, model.getOffsetAt(position), currentViewing());
    if (!found) return undefined;
    const range = toMonacoRange(model, found.range);
    const suggestions = found.items.map(({ text, kind, detail }) => ({
      label: { label: text, description: detail },
      kind: COMPLETION_KINDS[kind],
      insertText: JSON.stringify(text).slice(1, -1),
      range,
    }));
    return { suggestions };
  },
};

interface TypingEditor extends monaco.editor.ICodeEditor {
  onDidType(listener: () => void): monaco.IDisposable;
}

/** Monaco takes a dot or an equals sign for part of a JSON word, and would keep the list from before it. */
export function completeAfterSigns(editor: monaco.editor.ICodeEditor): void {
  (editor as TypingEditor).onDidType(() => {
    const position = editor.getPosition();
    const word = position && editor.getModel()?.getWordUntilPosition(position).word;
    if (!word || !/^[a-z].*[.=]$/i.test(word)) return;
    editor.trigger('keyboard', 'hideSuggestWidget', undefined);
    editor.trigger('keyboard', 'editor.action.triggerSuggest', { auto: true });
  });
}

function swatchesIn({ design }: Session, files: ThemeFiles, file: TextFile): Swatch[] {
  if (design.assist) return design.assist.swatches(file);
  return allControls(design.controls(files)).flatMap((control) =>
    control.kind === 'color' && control.value && control.source.file === file.path
      ? { color: control.value, range: rangeAt(jsonOf(file), control.source.pointer) }
      : [],
  );
}

const swatches: monaco.languages.DocumentColorProvider = {
  provideDocumentColors(model) {
    const { session, files } = useTheme.getState();
    const file = session?.buffers.fileOf(model);
    return (session && file ? swatchesIn(session, files, file) : []).map(
      ({ color: { red, green, blue, alpha }, range }) => ({
        range: toMonacoRange(model, range),
        color: { red: red / 255, green: green / 255, blue: blue / 255, alpha },
      }),
    );
  },
  provideColorPresentations(model, { color: { red, green, blue, alpha }, range }) {
    const order = useTheme.getState().session?.design.alphaOrder ?? 'last';
    const notation = notationOf(model.getValueInRange(range).slice(1));
    return [
      {
        label: JSON.stringify(
          formatColor({ red: red * 255, green: green * 255, blue: blue * 255, alpha }, order, notation),
        ),
      },
    ];
  },
};

const quickFixes: monaco.languages.CodeActionProvider = {
  provideCodeActions(model, range, { trigger }) {
    const { session, files } = useTheme.getState();
    const path = session?.buffers.fileOf(model)?.path;
    if (trigger === monaco.languages.CodeActionTriggerType.Invoke && useAnalysis.getState().checked !== files)
      checkNow();
    const isOnLines = ({ file, line }: Diagnostic): boolean =>
      file === path && line >= range.startLineNumber && line <= range.endLineNumber;
    const actions = useAnalysis
      .getState()
      .diagnostics.filter(isOnLines)
      .flatMap(({ file, fixes }) =>
        fixes.map((fix) => ({
          title: fix.title,
          kind: 'quickfix',
          command: { id: APPLY_FIX, title: fix.title, arguments: [file, fix] },
        })),
      );
    return { actions, dispose: () => undefined };
  },
};
