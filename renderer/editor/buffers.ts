import type { Encoding } from '../../shared/document/encoding';
import { changeJson, type JsonChange } from '../../shared/document/json-edit';
import { editBetween } from '../../shared/document/text';
import { indexFiles, textFileAt, type TextFile, type ThemeFiles } from '../../shared/theme/files';
import { monaco } from './monaco';
import { toMonacoRange } from './ranges';

interface Buffer {
  model: monaco.editor.ITextModel;
  /** The text as it stands now, with the revision that it was read from. */
  current: TextFile;
  /** Absent when the disk no longer has the file. */
  saved: TextFile | undefined;
}

export interface BuffersState {
  files: ThemeFiles;
  isEdited: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

/** A theme's texts, in Monaco's models. Controls and typing both edit these, so they share one undo history. */
export class Buffers {
  private readonly buffers = new Map<string, Buffer>();
  private lastEdited: Buffer | undefined;
  private lastGesture: { gesture: symbol; version: number } | undefined;

  constructor(
    private readonly handle: string,
    private disk: ThemeFiles,
    private readonly onChange: (state: BuffersState) => void,
  ) {
    for (const file of disk.values()) if (file.kind === 'text') this.add(file);
  }

  state(): BuffersState {
    const texts = Array.from(this.buffers.values(), ({ current }) => current);
    return {
      files: indexFiles([...this.disk.values(), ...texts]),
      isEdited: this.edited().length > 0,
      canUndo: this.lastEdited?.model.canUndo() ?? false,
      canRedo: this.lastEdited?.model.canRedo() ?? false,
    };
  }

  modelOf(path: string): monaco.editor.ITextModel | undefined {
    return this.buffers.get(path)?.model;
  }

  fileOf(model: monaco.editor.ITextModel | null): TextFile | undefined {
    return [...this.buffers.values()].find((buffer) => buffer.model === model)?.current;
  }

  /** Compares content, so undoing back to the saved text is clean again. */
  edited(): TextFile[] {
    return [...this.buffers.values()].filter(isEdited).map(({ current }) => current);
  }

  /** @returns False when the text does not parse, and so was left alone. */
  change(path: string, changes: readonly JsonChange[], gesture?: symbol): boolean {
    const buffer = this.buffers.get(path);
    const text = buffer && changeJson(buffer.current.text, changes);
    if (!buffer || text === undefined) return false;
    this.replace(buffer, text, gesture);
    return true;
  }

  step(direction: 'undo' | 'redo'): void {
    void this.lastEdited?.model[direction]();
  }

  setEncoding(path: string, encoding: Encoding): void {
    const buffer = this.buffers.get(path);
    if (buffer) buffer.current = { ...buffer.current, encoding };
    this.publish();
  }

  /** Typing may have gone on during the save, so the current text is kept. */
  markSaved(file: TextFile): void {
    const buffer = this.buffers.get(file.path);
    if (!buffer) return;
    buffer.saved = file;
    buffer.current = { ...file, text: buffer.current.text };
    this.publish();
  }

  /** Replaces the text with the disk's, as one undo step. */
  load(file: TextFile): void {
    const buffer = this.buffers.get(file.path) ?? this.add(file);
    const lineEnd = /\r?\n/.exec(file.text)?.[0] ?? buffer.model.getEOL();
    if (lineEnd !== buffer.model.getEOL()) {
      buffer.model.pushEOL(monaco.editor.EndOfLineSequence[lineEnd === '\n' ? 'LF' : 'CRLF']);
    }
    this.replace(buffer, file.text.replace(/\r\n?|\n/g, lineEnd));
    this.markSaved({ ...file, text: buffer.current.text });
  }

  /** Takes a new reading of the folder. An edited text keeps its old revision, so that saving it will ask. */
  adopt(disk: ThemeFiles): void {
    this.disk = disk;
    for (const [path, buffer] of this.buffers) {
      if (!textFileAt(disk, path)) buffer.saved = undefined;
    }
    for (const file of disk.values()) {
      const buffer = this.buffers.get(file.path);
      if (file.kind !== 'text' || buffer?.saved?.revision === file.revision) continue;
      if (!buffer || !isEdited(buffer)) this.load(file);
      else if (file.text === (buffer.saved ?? buffer.current).text) this.markSaved(file);
    }
    this.publish();
  }

  dispose(): void {
    for (const { model } of this.buffers.values()) model.dispose();
  }

  private add(file: TextFile): Buffer {
    const uri = monaco.Uri.from({ scheme: 'theme', authority: this.handle, path: `/${file.path}` });
    const model = monaco.editor.createModel(file.text, undefined, uri);
    // Monaco evens out mixed line ends. That alone is no edit.
    const opened = { ...file, text: model.getValue() };
    const buffer: Buffer = { model, current: opened, saved: opened };
    model.onDidChangeContent(() => {
      buffer.current = { ...buffer.current, text: model.getValue() };
      this.lastEdited = buffer;
      this.publish();
    });
    this.buffers.set(file.path, buffer);
    return buffer;
  }

  private replace({ model, current }: Buffer, text: string, gesture?: symbol): void {
    if (text === current.text) return;
    const edit = editBetween(current.text, text);
    const continues =
      gesture !== undefined &&
      this.lastGesture?.gesture === gesture &&
      this.lastGesture.version === model.getVersionId();
    if (continues) model.popStackElement();
    else model.pushStackElement();
    model.pushEditOperations(null, [{ range: toMonacoRange(model, edit), text: edit.content }], () => null);
    model.pushStackElement();
    this.lastGesture = gesture && { gesture, version: model.getVersionId() };
    this.publish();
  }

  private publish(): void {
    this.onChange(this.state());
  }
}

function isEdited({ current, saved }: Buffer): boolean {
  return current.text !== saved?.text || current.encoding !== saved.encoding;
}
