// What the editor knows about a theme's JSON: completions, swatches and quick fixes.
import { formatColor, notationOf } from '../../../shared/color/notation';
import { rangeAt } from '../../../shared/document/json-document';
import type { Swatch } from '../../../shared/formats/contract/assist';
import { allControls } from '../../../shared/formats/contract/controls';
import type { Diagnostic, QuickFix } from '../../../shared/theme/diagnostic';
import { jsonOf, languageOf, type TextFile } from '../../../shared/theme/files';
import { applyFix } from '../../document/edit';
import { ThemeDocument } from '../../document/theme-document';
import { createRangeMapper, offsetAt } from './lines';
import { ownerOf } from './models';
import { jsonDefaults, monaco } from './monaco';

const APPLY_FIX = 'themeStudio.applyFix';
/** Monaco draws only so many, yet tracks all that it is given through every edit. */
export const MOST_SWATCHES = 500;
/** Past this, tracking a stylesheet's colours holds up the typing. Monaco finds those itself, and so finds them all. */
const MOST_CSS_COLORS = 4 * MOST_SWATCHES;

export function hasSwatches({ path, text }: TextFile): boolean {
  const colors = languageOf(path) === 'css' ? text.match(/#[\da-f]{3,8}\b|(rgb|hsl)a?\(\s*\d/gi) : null;
  return (colors?.length ?? 0) <= MOST_CSS_COLORS;
}

export function teachJson(): void {
  // Monaco's own validation would disagree with the checker, and its swatches read alpha last.
  jsonDefaults.setModeConfiguration({ ...jsonDefaults.modeConfiguration, diagnostics: false, colors: false });
  monaco.languages.registerColorProvider('json', swatches);
  monaco.languages.registerCodeActionProvider('json', quickFixes, { providedCodeActionKinds: ['quickfix'] });
  monaco.editor.registerCommand(APPLY_FIX, (_services, uri: monaco.Uri, fix: QuickFix) => {
    const owner = ownerOf(monaco.editor.getModel(uri));
    if (owner) applyFix(owner.doc, owner.file.path, fix);
  });
  monaco.languages.registerCompletionItemProvider('json', completions);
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
    const owner = ownerOf(model);
    if (!owner) return undefined;
    const { doc, file } = owner;
    const found = doc.design.assist?.complete(
      doc.files,
      file,
      offsetAt(file.text, position),
      doc.display.state.viewing,
    );
    if (!found) return undefined;
    const range = createRangeMapper(file.text)(found.range);
    const suggestions = found.items.map(({ text, kind, detail }) => ({
      label: { label: text, description: detail },
      kind: COMPLETION_KINDS[kind],
      insertText: JSON.stringify(text).slice(1, -1),
      range,
    }));
    return { suggestions };
  },
};

/** Monaco takes a dot or an equals sign for part of a JSON word, and would keep the list from before it. */
export function completeAfterSigns(editor: monaco.editor.ICodeEditor): void {
  editor.onDidChangeModelContent(({ changes: [change] }) => {
    if (
      !/^[.=]$/.test(change?.text ?? '') ||
      !editor.hasTextFocus() ||
      !ownerOf(editor.getModel())?.doc.design.assist
    )
      return;
    // After the editor's own answer to the key.
    queueMicrotask(() => {
      const position = editor.getPosition();
      const word = position && editor.getModel()?.getWordUntilPosition(position).word;
      if (!word || !/^[a-z].*[.=]$/i.test(word)) return;
      editor.trigger('keyboard', 'hideSuggestWidget', undefined);
      editor.trigger('keyboard', 'editor.action.triggerSuggest', { auto: true });
    });
  });
}

function* swatchesOfControls({ analysis }: ThemeDocument, file: TextFile): Generator<Swatch> {
  analysis.settle();
  for (const control of allControls(analysis.state.panels))
    if (control.kind === 'color' && control.value && control.source.file === file.path && !jsonOf(file).fault)
      yield { color: control.value, range: rangeAt(jsonOf(file), control.source.pointer) };
}

function swatchesIn(doc: ThemeDocument, file: TextFile): Swatch[] {
  const found: Swatch[] = [];
  for (const swatch of doc.design.assist?.swatches(file) ?? swatchesOfControls(doc, file))
    if (found.push(swatch) === MOST_SWATCHES) break;
  return found;
}

const swatches: monaco.languages.DocumentColorProvider = {
  provideDocumentColors(model) {
    const owner = ownerOf(model);
    if (!owner) return [];
    const toRange = createRangeMapper(owner.file.text);
    return swatchesIn(owner.doc, owner.file).map(({ color: { red, green, blue, alpha }, range }) => ({
      range: toRange(range),
      color: { red: red / 255, green: green / 255, blue: blue / 255, alpha },
    }));
  },
  provideColorPresentations(model, { color: { red, green, blue, alpha }, range }) {
    const order = ownerOf(model)?.doc.design.alphaOrder ?? 'last';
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
  async provideCodeActions(model, range, { trigger }) {
    const owner = ownerOf(model);
    if (!owner) return undefined;
    const [{ analysis }, { path }] = [owner.doc, owner.file];
    if (trigger === monaco.languages.CodeActionTriggerType.Invoke) await analysis.check();
    const isOnLines = ({ file, line }: Diagnostic): boolean =>
      file === path && line >= range.startLineNumber && line <= range.endLineNumber;
    const actions = analysis.state.diagnostics.filter(isOnLines).flatMap(({ fixes }) =>
      fixes.map((fix) => ({
        title: fix.title,
        kind: 'quickfix',
        command: { id: APPLY_FIX, title: fix.title, arguments: [model.uri, fix] },
      })),
    );
    return { actions, dispose: () => undefined };
  },
};
