import type { EncodedText, Encoding } from '../../shared/document/encoding';
import type { FormatDesign } from '../../shared/formats/contract/design';
import { editedText, type FileEdit } from '../../shared/theme/edit';
import {
  changedPaths,
  isOwn,
  sameReading,
  textFileAt,
  type TextFile,
  type ThemeFiles,
} from '../../shared/theme/files';
import { NO_FILE } from '../../shared/theme/revision';
import { afterSave, type Unsaved } from '../../shared/theme/unsaved';
import { Buffer } from '../features/code/buffer';
import { History, type Change } from '../features/code/history';
import type { monaco } from '../features/code/monaco';
import { newModelUri } from '../features/code/schemas';

export interface BuffersState {
  files: ThemeFiles;
  isEdited: boolean;
  canUndo: boolean;
  canRedo: boolean;
  /** The files that were changed both here and by another program. */
  conflicts: readonly string[];
  /** The files that another program deleted, whose text is still here. */
  lost: readonly string[];
}

/** What each file is to hold. Undefined deletes it. */
export type Contents = ReadonlyMap<string, (Partial<EncodedText> & { text: string }) | undefined>;

/** A theme's texts, each in a Monaco model from when it is first shown or edited. Controls and typing share one history. */
export class Buffers {
  private readonly buffers = new Map<string, Buffer>();
  /** With those of files that have left, which the editor may still be showing. */
  private readonly models: monaco.editor.ITextModel[] = [];
  private readonly history = new History();
  /** While set, several files are changing, and the state between them is nobody's business. */
  private isBatching = false;

  constructor(
    private readonly design: FormatDesign,
    private disk: ThemeFiles,
    private readonly onChange: (state: BuffersState) => void,
  ) {}

  state(): BuffersState {
    const files = new Map(this.disk);
    for (const [path, { isAbsent, current }] of this.buffers) {
      if (isAbsent) files.delete(path);
      else files.set(path, current);
    }
    const paths = (is: (buffer: Buffer) => boolean): string[] => this.where(is).map(pathOf);
    return {
      files,
      isEdited: this.where(({ isEdited }) => isEdited).length > 0,
      canUndo: this.history.canUndo,
      canRedo: this.history.canRedo,
      conflicts: paths(({ isInConflict }) => isInConflict),
      lost: paths(({ isLost }) => isLost),
    };
  }

  /** The files without the unsaved edits. */
  saved(): ThemeFiles {
    return this.disk;
  }

  /** Makes the model if there is none yet. */
  open(path: string): monaco.editor.ITextModel | undefined {
    return this.bufferAt(path)?.model;
  }

  fileOf(model: monaco.editor.ITextModel | null): TextFile | undefined {
    return this.where((buffer) => buffer.model === model && !buffer.isAbsent)[0]?.current;
  }

  edited(): TextFile[] {
    return this.where(({ isEdited, isAbsent }) => isEdited && !isAbsent).map(({ current }) => current);
  }

  unsaved(): Unsaved[] {
    return this.where(({ isEdited }) => isEdited).map((buffer) => buffer.unsaved());
  }

  /** All or nothing, as one undo step. Throws when a text that it must change does not parse. */
  apply(edits: readonly FileEdit[], gesture?: symbol): void {
    const contents = new Map<string, { text: string }>();
    for (const edit of edits) {
      const { text } = contents.get(edit.file) ?? this.fileAt(edit.file) ?? {};
      contents.set(edit.file, { text: editedText(text, edit) });
    }
    if ([...contents].some(([path, { text }]) => text !== this.fileAt(path)?.text))
      this.replace(contents, gesture);
  }

  /** One undo step. A content with an encoding is a whole file, and brings its own line ends. */
  replace(contents: Contents, gesture?: symbol): void {
    this.batch(() => {
      const change: Change = { edits: new Map(), created: [], removed: [] };
      for (const [path, content] of contents) {
        const wasThere = this.fileAt(path) !== undefined;
        const buffer = this.bufferAt(path) ?? (content && this.add(newFile(path, content.text)));
        if (!buffer) continue;
        if (wasThere !== (content !== undefined)) change[content ? 'created' : 'removed'].push(path);
        buffer.isAbsent = !content;
        const { encoding = buffer.current.encoding } = content ?? {};
        if (encoding !== buffer.current.encoding) buffer.current = { ...buffer.current, encoding };
        const edit = content && buffer.editTo(content.text, content.encoding ? 'taken' : 'kept');
        if (edit) change.edits.set(buffer.model, edit);
      }
      if (change.edits.size + change.created.length + change.removed.length > 0)
        this.history.record(change, gesture);
    });
  }

  /** Brings a draft's edits back, as one undo step. */
  recover(unsaved: readonly Unsaved[]): void {
    this.batch(() => {
      this.replace(new Map(unsaved.map(({ path, content }) => [path, content])));
      for (const { path, revision } of unsaved) {
        const buffer = this.buffers.get(path);
        if (buffer) buffer.base = revision;
      }
    });
  }

  /** @returns The files that it changed. */
  step(direction: 'undo' | 'redo'): string[] {
    const step = this.batch(() => {
      const taken = this.history[direction]();
      for (const buffer of this.at(taken?.created ?? [])) buffer.isAbsent = direction === 'undo';
      for (const buffer of this.at(taken?.removed ?? [])) buffer.isAbsent = direction === 'redo';
      return taken;
    });
    return [...(step?.models.keys() ?? [])].flatMap((model) => this.fileOf(model)?.path ?? []);
  }

  setEncoding(path: string, encoding: Encoding): void {
    const buffer = this.bufferAt(path);
    if (buffer) buffer.current = { ...buffer.current, encoding };
    this.publish();
  }

  /** Typing may have gone on during the save, so the current text is kept. */
  markSaved(sent: readonly Unsaved[], written: readonly TextFile[]): void {
    this.disk = afterSave(this.disk, sent, written);
    for (const buffer of this.at(sent.map(({ path }) => path))) {
      const file = textFileAt(this.disk, pathOf(buffer));
      buffer.setDisk(file);
      buffer.rebase();
      if (file) buffer.current = { ...file, text: buffer.current.text };
    }
    this.publish();
  }

  /** Ends the conflicts. The disk's versions come in as one undo step. */
  settle(paths: readonly string[], winner: 'mine' | 'theirs'): void {
    this.batch(() => {
      for (const buffer of this.at(paths)) buffer.rebase();
      if (winner === 'theirs')
        this.replace(new Map(paths.map((path) => [path, textFileAt(this.disk, path)])));
    });
  }

  /**
   * Takes a new reading of the folder. Files without edits follow it, as one undo step.
   * @param isKept Whether a deleted file's text stays, although it has no edits.
   * @returns The deleted files that did not stay.
   */
  adopt(reading: ThemeFiles, isKept: (path: string) => boolean): string[] {
    const changed = changedPaths(this.disk, reading);
    if (changed.length === 0) return [];
    const following = new Map<string, TextFile | undefined>();
    this.batch(() => {
      // What is unchanged keeps its identity, and with it all that was worked out from it.
      const disk = new Map(reading);
      for (const [path, old] of this.disk) if (sameReading(old, disk.get(path))) disk.set(path, old);
      for (const path of changed) {
        const file = textFileAt(disk, path);
        const buffer = isOwn(path) ? this.bufferAt(path) : this.buffers.get(path);
        if (!buffer) continue;
        if (!isOwn(path) && !file) this.buffers.delete(path);
        else if (!buffer.isEdited && (file ?? !isKept(path))) following.set(path, file);
        buffer.setDisk(file);
      }
      this.disk = disk;
      this.replace(following);
    });
    return [...following].flatMap(([path, file]) => (file ? [] : path));
  }

  /** The editor outlives this until the next render, and must find nothing to open meanwhile. */
  dispose(): void {
    for (const model of this.models.splice(0)) model.dispose();
    this.buffers.clear();
    this.disk = new Map();
  }

  private where(is: (buffer: Buffer) => boolean): Buffer[] {
    return [...this.buffers.values()].filter(is);
  }

  private at(paths: readonly string[]): Buffer[] {
    return paths.flatMap((path) => this.buffers.get(path) ?? []);
  }

  private fileAt(path: string): TextFile | undefined {
    const buffer = this.buffers.get(path);
    if (!buffer) return textFileAt(this.disk, path);
    return buffer.isAbsent ? undefined : buffer.current;
  }

  private bufferAt(path: string): Buffer | undefined {
    const [known, file] = [this.buffers.get(path), textFileAt(this.disk, path)];
    if (known || !file) return known;
    const buffer = this.add(file);
    if (buffer.current !== file) this.publish();
    return buffer;
  }

  private add(file: TextFile): Buffer {
    const buffer: Buffer = new Buffer(
      file,
      newModelUri(file.path, this.design.schemaFor(file.path)),
      (before) => {
        this.history.noteTyping(buffer.model, before);
        this.publish();
      },
    );
    this.buffers.set(file.path, buffer);
    this.models.push(buffer.model);
    return buffer;
  }

  private batch<Value>(work: () => Value): Value {
    const wasBatching = this.isBatching;
    this.isBatching = true;
    try {
      return work();
    } finally {
      this.isBatching = wasBatching;
      this.publish();
    }
  }

  private publish(): void {
    if (this.isBatching) return;
    for (const buffer of this.where(({ isEdited }) => !isEdited)) buffer.rebase();
    this.onChange(this.state());
  }
}

function pathOf({ current }: Buffer): string {
  return current.path;
}

function newFile(path: string, text: string): TextFile {
  return { kind: 'text', path, text, encoding: 'utf-8', bytes: text.length, revision: NO_FILE };
}
