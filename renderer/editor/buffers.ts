import type { Encoding } from '../../shared/document/encoding';
import { editBetween } from '../../shared/document/text';
import type { FormatDesign } from '../../shared/formats/design';
import { editedText, type FileEdit } from '../../shared/theme/edit';
import {
  indexFiles,
  isOwn,
  languageOf,
  textFileAt,
  type TextFile,
  type ThemeFile,
  type ThemeFiles,
} from '../../shared/theme/files';
import { History } from './history';
import { monaco } from './monaco';
import { toMonacoRange } from './ranges';
import { newModelUri } from './schemas';

interface Buffer {
  model: monaco.editor.ITextModel;
  /** The text as it stands now, with the revision that it was read from. */
  current: TextFile;
  /** Absent when the disk does not have the file. */
  saved: TextFile | undefined;
  /** A new file whose making was undone. It waits for Redo. */
  isUnmade?: boolean;
}

export interface BuffersState {
  files: ThemeFiles;
  isEdited: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

/** A theme's texts, each in a Monaco model from when it is first shown or edited. Controls and typing share one history. */
export class Buffers {
  private readonly buffers = new Map<string, Buffer>();
  /** With those of files that have left, which the editor may still be showing. */
  private readonly models: monaco.editor.ITextModel[] = [];
  private readonly history = new History();

  constructor(
    private readonly design: FormatDesign,
    private disk: ThemeFiles,
    private readonly onChange: (state: BuffersState) => void,
  ) {}

  state(): BuffersState {
    return {
      files: indexFiles([...this.disk.values(), ...this.present().map(({ current }) => current)]),
      isEdited: this.edited().length > 0,
      canUndo: this.history.canUndo,
      canRedo: this.history.canRedo,
    };
  }

  /** The files without the unsaved edits. */
  saved(): ThemeFiles {
    return indexFiles([...this.disk.values(), ...this.present().flatMap(({ saved }) => saved ?? [])]);
  }

  /** Makes the model if there is none yet. */
  open(path: string): monaco.editor.ITextModel | undefined {
    return this.bufferAt(path)?.model;
  }

  fileOf(model: monaco.editor.ITextModel | null): TextFile | undefined {
    return this.present().find((buffer) => buffer.model === model)?.current;
  }

  /** Compares content, so undoing back to the saved text is clean again. */
  edited(): TextFile[] {
    return this.present()
      .filter(isEdited)
      .map(({ current }) => current);
  }

  /** All or nothing, as one undo step. Throws when a text that it must change does not parse. */
  apply(edits: readonly FileEdit[], gesture?: symbol): void {
    const texts = new Map<string, string>();
    for (const edit of edits)
      texts.set(edit.file, editedText(texts.get(edit.file) ?? this.textAt(edit.file), edit));
    const created = [...texts].filter(([path]) => this.textAt(path) === undefined);
    for (const [path, text] of created) {
      // A file that was made and undone keeps its model, which the history still knows.
      const buffer =
        this.buffers.get(path) ??
        this.add({ kind: 'text', path, text, encoding: 'utf-8', bytes: text.length, revision: '' });
      Object.assign(buffer, { saved: undefined, isUnmade: false });
    }
    this.replace(
      texts,
      created.map(([path]) => path),
      gesture,
    );
  }

  /** @returns The files that it changed. */
  step(direction: 'undo' | 'redo'): string[] {
    const step = this.history[direction]();
    for (const buffer of step?.created.flatMap((path) => this.buffers.get(path) ?? []) ?? []) {
      // Once saved, a new file stays: the studio deletes nothing from the disk.
      buffer.isUnmade = direction === 'undo' && !buffer.saved;
    }
    this.publish();
    return [...(step?.models.keys() ?? [])].flatMap((model) => this.fileOf(model)?.path ?? []);
  }

  setEncoding(path: string, encoding: Encoding): void {
    const buffer = this.bufferAt(path);
    if (buffer) buffer.current = { ...buffer.current, encoding };
    this.publish();
  }

  /** Typing may have gone on during the save, so the current text is kept. */
  markSaved(file: TextFile): void {
    const buffer = this.buffers.get(file.path);
    if (!buffer) return;
    Object.assign(buffer, { saved: file, current: { ...file, text: buffer.current.text }, isUnmade: false });
    this.publish();
  }

  /** Replaces the text with the disk's, as one undo step. */
  load(file: TextFile): void {
    const buffer = this.buffers.get(file.path);
    if (!buffer) return;
    buffer.isUnmade = false;
    this.replace(new Map([[file.path, file.text]]), []);
    const lineEnd = /\r?\n/.exec(file.text)?.[0] ?? buffer.model.getEOL();
    if (lineEnd !== buffer.model.getEOL())
      buffer.model.pushEOL(monaco.editor.EndOfLineSequence[lineEnd === '\n' ? 'LF' : 'CRLF']);
    this.markSaved({ ...file, text: buffer.current.text });
  }

  /** Takes a new reading of the folder. An edited text keeps its old revision, so that saving it will ask. */
  adopt(reading: ThemeFiles): void {
    // What is unchanged keeps its identity, and with it all that was worked out from it.
    const disk = indexFiles(
      Array.from(
        reading.values(),
        (file) => [this.disk.get(file.path)].find((old) => isSame(old, file)) ?? file,
      ),
    );
    const isLost = ({ saved }: Buffer): boolean => saved !== undefined && !disk.has(saved.path);
    if (
      disk.size === this.disk.size &&
      [...disk].every(([path, file]) => file === this.disk.get(path)) &&
      !this.present().some(isLost)
    )
      return;
    this.disk = disk;
    for (const [path, buffer] of this.buffers) {
      const file = textFileAt(disk, path);
      if (!file && !isOwn(path)) this.buffers.delete(path);
      else if (!file) buffer.saved = undefined;
      else if (buffer.saved?.revision === file.revision) continue;
      else if (buffer.isUnmade === true || !isEdited(buffer)) this.load(file);
      else if (file.text === (buffer.saved ?? buffer.current).text) this.markSaved(file);
    }
    this.publish();
  }

  /** The editor outlives this until the next render, and must find nothing to open meanwhile. */
  dispose(): void {
    for (const model of this.models.splice(0)) model.dispose();
    this.buffers.clear();
    this.disk = new Map();
  }

  private present(): Buffer[] {
    return [...this.buffers.values()].filter(({ isUnmade }) => !isUnmade);
  }

  private textAt(path: string): string | undefined {
    const buffer = this.buffers.get(path);
    return (buffer && !buffer.isUnmade ? buffer.current : textFileAt(this.disk, path))?.text;
  }

  private bufferAt(path: string): Buffer | undefined {
    const [known, file] = [this.buffers.get(path), textFileAt(this.disk, path)];
    if (known || !file) return known;
    const buffer = this.add(file);
    if (buffer.current !== file) this.publish();
    return buffer;
  }

  private add(file: TextFile): Buffer {
    const model = monaco.editor.createModel(
      file.text,
      languageOf(file.path),
      newModelUri(this.design.schemaFor(file.path)),
    );
    // Monaco evens out mixed line ends. That alone is no edit.
    const opened = model.getValue() === file.text ? file : { ...file, text: model.getValue() };
    const buffer: Buffer = { model, current: opened, saved: opened };
    let version = model.getAlternativeVersionId();
    model.onDidChangeContent(() => {
      this.history.noteTyping(model, version);
      version = model.getAlternativeVersionId();
      buffer.current = { ...buffer.current, text: model.getValue() };
      this.publish();
    });
    this.buffers.set(file.path, buffer);
    this.models.push(model);
    return buffer;
  }

  private replace(texts: ReadonlyMap<string, string>, created: string[], gesture?: symbol): void {
    const edits = [...texts].flatMap(([path, wanted]) => {
      const { model, current } = this.bufferAt(path) ?? {};
      const text = wanted.replace(/\r\n?|\n/g, model?.getEOL() ?? '\n');
      if (!model || !current || text === current.text) return [];
      const edit = editBetween(current.text, text);
      return [[model, { range: toMonacoRange(model, edit), text: edit.content }] as const];
    });
    if (edits.length + created.length === 0) return;
    this.history.record(new Map(edits), created, gesture);
    this.publish();
  }

  private publish(): void {
    this.onChange(this.state());
  }
}

function isSame(old: ThemeFile | undefined, file: ThemeFile): boolean {
  if (old?.kind === 'blocked' || file.kind === 'blocked') return JSON.stringify(old) === JSON.stringify(file);
  return old?.revision === file.revision;
}

function isEdited({ current, saved }: Buffer): boolean {
  return current.text !== saved?.text || current.encoding !== saved.encoding;
}
