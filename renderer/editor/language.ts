// What the editor knows about a theme's JSON: schemas for completion and hover, swatches, markers and quick fixes.
import { formatHex } from '../../shared/color/hex';
import { rangeAt } from '../../shared/document/json-document';
import { stringAt } from '../../shared/document/json-value';
import { allControls } from '../../shared/formats/controls';
import type { Diagnostic, QuickFix } from '../../shared/theme/diagnostic';
import { jsonOf, textFileAt, type ThemeFiles } from '../../shared/theme/files';
import { checkNow, useAnalysis } from '../theme/analysis';
import { applyFix } from '../theme/edit';
import { useTheme, type Session } from '../theme/theme-store';
import { jsonDefaults, monaco } from './monaco';
import { toMonacoRange } from './ranges';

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
  useAnalysis.subscribe(({ diagnostics, checked }, before) => {
    const { session } = useTheme.getState();
    if (!session || diagnostics === before.diagnostics) return;
    showMarkers(session, checked, diagnostics);
    attachSchemas(session, checked);
  });
}

function showMarkers({ buffers }: Session, files: ThemeFiles, diagnostics: readonly Diagnostic[]): void {
  for (const path of files.keys()) {
    const model = buffers.modelOf(path);
    if (!model) continue;
    const markers = diagnostics
      .filter(({ file }) => file === path)
      .map(({ severity, code, message, range }) => {
        const { startLineNumber, startColumn, endLineNumber, endColumn } = toMonacoRange(model, range);
        return {
          severity: SEVERITIES[severity],
          code,
          message,
          startLineNumber,
          startColumn,
          endLineNumber,
          endColumn,
        };
      });
    monaco.editor.setModelMarkers(model, 'checker', markers);
  }
}

let attached = '';

function attachSchemas({ format, buffers }: Session, files: ThemeFiles): void {
  const schemas = Object.entries(format.schemas).flatMap(([path, schema]) => {
    const [file, model] = [textFileAt(files, path), buffers.modelOf(path)];
    if (!file || !model) return [];
    // A file's own `$schema` outranks `fileMatch`, so ours takes that address. Nothing is fetched.
    const declared = stringAt(jsonOf(file).value, '/$schema') ?? '';
    const isRelative = !/^[a-z][\w+.-]*:/i.test(declared);
    const beside = new URL(
      encodeURI(isRelative && declared ? declared : `${path}.schema`),
      `file://${model.uri.path}`,
    ).pathname;
    const uri = isRelative ? model.uri.with({ path: decodeURI(beside) }).toString() : declared;
    return { uri, fileMatch: [model.uri.toString()], schema };
  });
  // Setting the options restarts the worker.
  const signature = JSON.stringify(schemas.map(({ uri, fileMatch }) => [uri, fileMatch]));
  if (signature === attached) return;
  attached = signature;
  jsonDefaults.setDiagnosticsOptions({
    validate: false,
    allowComments: true,
    enableSchemaRequest: false,
    schemas,
  });
}

const swatches: monaco.languages.DocumentColorProvider = {
  provideDocumentColors(model) {
    const { session, files } = useTheme.getState();
    const file = session?.buffers.fileOf(model);
    if (!session || !file) return [];
    return allControls(session.design.controls(files)).flatMap((control) => {
      if (control.kind !== 'color' || !control.value || control.source.file !== file.path) return [];
      const { red, green, blue, alpha } = control.value;
      const range = toMonacoRange(model, rangeAt(jsonOf(file), control.source.pointer));
      return { range, color: { red: red / 255, green: green / 255, blue: blue / 255, alpha } };
    });
  },
  provideColorPresentations(_model, { color: { red, green, blue, alpha } }) {
    const order = useTheme.getState().session?.design.alphaOrder ?? 'last';
    return [
      {
        label: JSON.stringify(
          formatHex({ red: red * 255, green: green * 255, blue: blue * 255, alpha }, order),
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
