import { editBetween } from '../../../shared/document/text';
import { languageOf, type TextFile } from '../../../shared/theme/files';
import { NO_FILE } from '../../../shared/theme/revision';
import type { Unsaved } from '../../../shared/theme/unsaved';
import type { ModelEdit } from './history';
import { monaco } from './monaco';
import { toMonacoRange } from './ranges';

const LINE_END = /\r\n?|\n/g;

/** One file: its text in a Monaco model, and how that stands to the disk. */
export class Buffer {
  readonly model: monaco.editor.ITextModel;
  current: TextFile;
  /** What the disk holds, with its line ends evened out as Monaco does. That alone is no edit. */
  saved: TextFile | undefined;
  /** The revision that the edits began from. */
  base: string;
  /** Deleted, or a new file whose making was undone. The model waits for Undo or Redo. */
  isAbsent = false;

  /** @param onEdit Gets the version that the model had before. */
  constructor(file: TextFile, uri: monaco.Uri, onEdit: (before: number) => void) {
    this.current = evened(file);
    this.saved = file.revision === NO_FILE ? undefined : this.current;
    this.base = file.revision;
    this.model = monaco.editor.createModel(this.current.text, languageOf(file.path), uri);
    // It would parse the text again on every key. The editor's option of that name does not reach a model made apart.
    this.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    let version = this.model.getAlternativeVersionId();
    this.model.onDidChangeContent(() => {
      const before = version;
      version = this.model.getAlternativeVersionId();
      this.current = { ...this.current, text: this.model.getValue() };
      onEdit(before);
    });
  }

  /** Compares content, so undoing back to the saved text is clean again. */
  get isEdited(): boolean {
    const { current, saved } = this;
    if (this.isAbsent) return saved !== undefined;
    return current.text !== saved?.text || current.encoding !== saved.encoding;
  }

  /** Another program changed the file while it had edits here. */
  get isInConflict(): boolean {
    return this.saved !== undefined && this.saved.revision !== this.base && this.isEdited;
  }

  /** Another program deleted the file, and its text is still here. */
  get isLost(): boolean {
    return !this.saved && !this.isAbsent && this.base !== NO_FILE;
  }

  unsaved(): Unsaved {
    const { path, text, encoding } = this.current;
    return { path, revision: this.base, content: this.isAbsent ? undefined : { text, encoding } };
  }

  setDisk(file: TextFile | undefined): void {
    this.saved = file && evened(file);
  }

  /** From here on, the edits count as made to what the disk holds now. */
  rebase(): void {
    this.base = this.saved?.revision ?? NO_FILE;
  }

  /** The smallest edit that gives this text. @param lineEnds Whose line ends the result has. */
  editTo(wanted: string, lineEnds: 'kept' | 'taken'): ModelEdit | undefined {
    const own = this.model.getEOL();
    const lineEnd = (lineEnds === 'taken' ? commonLineEnd(wanted) : undefined) ?? own;
    const text = wanted.replace(LINE_END, own);
    if (text === this.current.text && lineEnd === own) return undefined;
    const edit = editBetween(this.current.text, text);
    return {
      range: toMonacoRange(this.model, edit),
      text: edit.content,
      lineEnd:
        lineEnd === own ? undefined : monaco.editor.EndOfLineSequence[lineEnd === '\n' ? 'LF' : 'CRLF'],
    };
  }
}

function commonLineEnd(text: string): string | undefined {
  const ends = text.match(LINE_END);
  if (!ends) return undefined;
  return ends.filter((end) => end === '\n').length * 2 >= ends.length ? '\n' : '\r\n';
}

function evened(file: TextFile): TextFile {
  const text = file.text.replace(LINE_END, commonLineEnd(file.text) ?? '\n');
  return text === file.text ? file : { ...file, text };
}
