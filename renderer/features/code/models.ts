// Monaco's models are views of a document's texts. The document holds the text and its history.
import { editBetween, endOf } from '../../../shared/document/text';
import type { Diagnostic } from '../../../shared/theme/diagnostic';
import { languageOf, textFileAt, type TextFile } from '../../../shared/theme/files';
import type { ThemeDocument } from '../../document/theme-document';
import { createRangeMapper, editsFor, withLineFeeds } from './lines';
import { monaco } from './monaco';
import { attachSchemas, newModelUri } from './schemas';
import { Typing } from './typing';

type Model = monaco.editor.ITextModel;

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  hint: monaco.MarkerSeverity.Hint,
};

/** Monaco underlines no more than so many. Problems has them all. */
const MOST_MARKERS = 500;

/** Monaco's models are global, so this is how its providers find out whose each one is. */
const owners = new WeakMap<Model, { doc: ThemeDocument; path: string }>();

export function ownerOf(model: Model | null): { doc: ThemeDocument; file: TextFile } | undefined {
  const owner = model && owners.get(model);
  const file = owner && textFileAt(owner.doc.files, owner.path);
  return owner && file ? { doc: owner.doc, file } : undefined;
}

/** Makes the model if there is none yet. It lasts until the document closes. */
export function modelFor(doc: ThemeDocument, file: TextFile): Model {
  const isIt = (model: Model): boolean =>
    owners.get(model)?.doc === doc && owners.get(model)?.path === file.path;
  return monaco.editor.getModels().find(isIt) ?? createModel(doc, file);
}

function createModel(doc: ThemeDocument, { path, text }: TextFile): Model {
  const uri = newModelUri(path, doc.design.schemaFor(path));
  // Monaco takes one byte-order mark off the start, and that must not be a character of the text.
  const model = monaco.editor.createModel(`\uFEFF${withLineFeeds(text)}`, languageOf(path), uri);
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  // It would parse the text again on every key. The editor's option of that name does not reach a model made apart.
  model.updateOptions({
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  owners.set(model, { doc, path });
  mirrorText(doc, path, model);
  showProblems(doc, path, model);
  describeSchemas();
  doc.closed.addEventListener('abort', () => {
    model.dispose();
  });
  return model;
}

/** Each side follows the other only while their texts differ, so no change echoes. */
function mirrorText(doc: ThemeDocument, path: string, model: Model): void {
  const typing = new Typing();
  let shown = model.getValue();
  model.onDidChangeContent(({ changes }) => {
    const file = textFileAt(doc.files, path);
    shown = model.getValue();
    if (file && withLineFeeds(file.text) !== shown)
      doc.buffers.edit([{ file: path, edits: editsFor(file.text, changes) }], typing.gestureFor(changes));
  });
  doc.buffers.subscribe(({ files }, before) => {
    const file = textFileAt(files, path);
    const wanted = file && file !== before.files.get(path) ? withLineFeeds(file.text) : shown;
    if (wanted === shown) return;
    const edit = editBetween(shown, wanted);
    const range = monaco.Range.fromPositions(
      model.getPositionAt(edit.offset),
      model.getPositionAt(endOf(edit)),
    );
    model.pushEditOperations(null, [{ range, text: edit.content }], () => null);
  }, doc.closed);
}

/** Problems are marked while their places still fit the text. The editor then moves them along. */
function showProblems(
  { analysis, legibility, buffers, closed }: ThemeDocument,
  path: string,
  model: Model,
): void {
  const mark = (source: 'checker' | 'audit', problems: readonly Diagnostic[]): void => {
    const own = problems
      .filter(({ file }) => file === path)
      .sort((a, b) => SEVERITIES[b.severity] - SEVERITIES[a.severity])
      .slice(0, MOST_MARKERS);
    const toRange = createRangeMapper(
      own.length > 0 ? (textFileAt(buffers.state.files, path)?.text ?? '') : '',
    );
    const markers = own.map(({ severity, code, message, range }) => ({
      severity: SEVERITIES[severity],
      code,
      message,
      ...toRange(range),
    }));
    monaco.editor.setModelMarkers(model, source, markers);
  };
  const markChecked = (): void => {
    const { checked, diagnostics } = analysis.state;
    if (checked?.get(path) === buffers.state.files.get(path)) mark('checker', diagnostics);
  };
  const markAudited = (): void => {
    mark(
      'audit',
      legibility.state.findings.filter(({ checkedAs }) => checkedAs === undefined),
    );
  };
  markChecked();
  markAudited();
  analysis.subscribe(({ checked }, before) => {
    if (checked?.get(path) !== before.checked?.get(path)) describeSchemas();
    if (checked !== before.checked) markChecked();
  }, closed);
  legibility.subscribe(({ findings }, before) => {
    if (findings !== before.findings) markAudited();
  }, closed);
}

function describeSchemas(): void {
  attachSchemas(
    monaco.editor.getModels().flatMap((model) => {
      const { doc, file } = ownerOf(model) ?? {};
      const schema = file && doc?.design.schemaFor(file.path);
      return file && schema ? { uri: model.uri, file, schema } : [];
    }),
  );
}
