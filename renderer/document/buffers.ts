import { StudioError } from '../../shared/errors';
import { withEdits, type FileEdit } from '../../shared/theme/edit';
import {
  changedPaths,
  isOwn,
  sameContent,
  sameReading,
  type AssetFile,
  type ThemeFile,
  type ThemeFiles,
} from '../../shared/theme/files';
import { NO_FILE } from '../../shared/theme/revision';
import { afterSave, contentOf, type Unsaved, type UnsavedFile } from '../../shared/theme/unsaved';
import { Store } from '../platform/store';
import { UndoHistory, type Contents, type Gesture } from './undo-history';

export interface BuffersState {
  /** The theme as the designer has it. Everything shown derives from these. */
  files: ThemeFiles;
  /** What the disk holds. */
  saved: ThemeFiles;
  /** The paths at which the two differ in content, so undoing back to what was saved is clean again. */
  edited: readonly string[];
  /** Of those, the ones that another program changed too. */
  conflicts: readonly string[];
  /** Of those, the ones that another program deleted. */
  lost: readonly string[];
  canUndo: boolean;
  canRedo: boolean;
}

/** A theme's texts, pictures and fonts, with their unsaved edits and one undo history. */
export class Buffers extends Store<BuffersState> {
  private readonly history = new UndoHistory();
  /** For each file that has changed here: the disk's revision that its content builds on. */
  private readonly bases = new Map<string, string>();
  /** The folder's files that were copied, by `keyOf`. The undo history may hold one as it was before that. */
  private readonly copied = new Map<string, AssetFile>();

  constructor(saved: ThemeFiles) {
    super({ files: saved, saved, edited: [], conflicts: [], lost: [], canUndo: false, canRedo: false });
  }

  /** Grows with each edit, undo and redo, but not when a picture is repainted to follow one. */
  get moves(): number {
    return this.history.moves;
  }

  /**
   * All or nothing, as one undo step. Throws when a text that it must change does not parse.
   * @param contents Whole files to set or delete in the same step.
   */
  edit(edits: readonly FileEdit[], gesture?: Gesture, contents: Contents = new Map()): void {
    const { files } = this.state;
    const unreadable = edits.find(({ file }) => files.has(file) && files.get(file)?.kind !== 'text');
    if (unreadable)
      throw new StudioError('file/not-text', `${unreadable.file} cannot be edited until it can be read.`);
    const edited = withEdits(files, edits);
    this.replace(
      new Map([...contents, ...edits.map(({ file }) => [file, edited.get(file)] as const)]),
      gesture,
    );
  }

  /** One undo step. An asset that it replaces or deletes comes back only if `noteCopies` has been told of it. */
  replace(contents: Contents, gesture?: Gesture): void {
    const changes = this.changesIn(contents);
    if (changes.size === 0) return;
    this.history.record(this.state.files, changes, gesture);
    this.commit(changes);
  }

  /** Sets assets that follow from the other files. It is no undo step, since they would follow an undo too. */
  derive(assets: Contents): void {
    const changes = this.changesIn(assets);
    if (changes.size > 0) this.commit(changes);
  }

  /** @returns The paths that it changed. */
  step(direction: 'undo' | 'redo'): string[] {
    const { files, saved } = this.state;
    const contents = [...this.history.step(direction, files)];
    // The bytes of an asset with no copy were only ever in the folder.
    const restorable = (file: ThemeFile | undefined): ThemeFile | undefined =>
      file && !contentOf(file) ? (this.copied.get(keyOf(file)) ?? saved.get(file.path)) : file;
    this.commit(new Map(contents.map(([path, file]) => [path, restorable(file)])));
    return contents.map(([path]) => path);
  }

  /** Takes back a gesture's edits, and leaves no undo step. @returns False when its step has ended. */
  withdraw(gesture: Gesture): boolean {
    const contents = this.history.withdraw(gesture, this.state.files);
    if (contents) this.commit(contents);
    return contents !== undefined;
  }

  unsavedFiles(): UnsavedFile[] {
    const { files, edited } = this.state;
    return edited.map((path) => ({ path, revision: this.bases.get(path) ?? NO_FILE, file: files.get(path) }));
  }

  unsaved(): Unsaved[] {
    return this.unsavedFiles().flatMap(({ file, ...place }) => {
      const content = contentOf(file);
      return file && !content ? [] : { ...place, content };
    });
  }

  /** Brings a draft's edits back, as one undo step. Those made to an earlier revision are conflicts. */
  recover(unsaved: readonly UnsavedFile[]): void {
    this.replace(new Map(unsaved.map(({ path, file }) => [path, file])));
    for (const { path, revision } of unsaved)
      if (this.state.edited.includes(path)) this.bases.set(path, revision);
    this.commit();
  }

  /** Editing may have gone on during the save, so the present content is kept. */
  markSaved(sent: readonly Unsaved[], written: readonly ThemeFile[]): void {
    const saved = afterSave(this.state.saved, sent, written);
    // So that Undo can stop at what was saved.
    this.history.endStep();
    this.rebase(
      sent.map(({ path }) => path),
      saved,
    );
    this.commit(new Map(), saved);
  }

  /** Takes note that the asset store now has these files of the folder. */
  noteCopies(copies: readonly AssetFile[]): void {
    const { files } = this.state;
    const saved = new Map(this.state.saved);
    for (const file of copies) this.copied.set(keyOf(file), file);
    const current = copies.filter((file) => sameReading(saved.get(file.path), file));
    for (const file of current) saved.set(file.path, file);
    const shown = current.filter((file) => sameReading(files.get(file.path), file));
    this.commit(new Map(shown.map((file) => [file.path, file])), saved);
  }

  /** Ends the conflicts. The disk's versions come in as one undo step. */
  settle(paths: readonly string[], winner: 'mine' | 'theirs'): void {
    const { saved } = this.state;
    this.rebase(paths, saved);
    if (winner === 'theirs') this.replace(new Map(paths.map((path) => [path, saved.get(path)])));
    this.commit();
  }

  /**
   * Takes a new reading of the folder. Files without edits follow it, the texts as one undo step.
   * @param isKept Whether a deleted text stays, although it has no edits.
   * @returns The deleted texts that did not stay.
   */
  adopt(reading: ThemeFiles, isKept: (path: string) => boolean): string[] {
    const { files, saved: before, edited } = this.state;
    const changed = changedPaths(before, reading);
    if (changed.length === 0) return [];
    // What is unchanged keeps its identity, and with it all that was worked out from it.
    const saved = new Map(reading);
    for (const [path, old] of before) if (sameReading(old, saved.get(path))) saved.set(path, old);

    const isText = (path: string): boolean => isOwn(path) && files.get(path)?.kind === 'text';
    const clean = changed.filter((path) => !edited.includes(path));
    const kept = clean.filter((path) => isText(path) && !saved.has(path) && isKept(path));
    const following = new Map(
      clean.filter((path) => !kept.includes(path)).map((path) => [path, saved.get(path)]),
    );
    const undoable = [...following].filter(([path]) => isText(path) || this.bases.has(path));
    if (undoable.length > 0) this.history.record(files, new Map(undoable));

    const agreeing = edited.filter((path) => sameContent(files.get(path), saved.get(path)));
    this.rebase(kept, before);
    this.rebase([...agreeing, ...undoable.map(([path]) => path)], saved);
    this.commit(following, saved);
    return [...following.keys()].filter((path) => isText(path) && !saved.has(path));
  }

  /** Those that differ from the present files. A file's first change builds on what the disk holds. */
  private changesIn(contents: Contents): Contents {
    const { files, saved, edited } = this.state;
    const changes = new Map([...contents].filter(([path, file]) => !sameContent(files.get(path), file)));
    this.rebase(
      [...changes.keys()].filter((path) => !edited.includes(path)),
      saved,
    );
    return changes;
  }

  private rebase(paths: readonly string[], saved: ThemeFiles): void {
    for (const path of paths) this.bases.set(path, revisionAt(saved, path));
  }

  private commit(contents: Contents = new Map(), saved = this.state.saved): void {
    const files = contents.size === 0 ? this.state.files : withContents(this.state.files, contents);
    const edited = [...this.bases.keys()].filter((path) => !sameContent(files.get(path), saved.get(path)));
    const outdated = edited.filter((path) => this.bases.get(path) !== revisionAt(saved, path));
    this.set({
      files,
      saved,
      edited,
      conflicts: outdated.filter((path) => saved.has(path)),
      lost: outdated.filter((path) => !saved.has(path)),
      canUndo: this.history.canUndo,
      canRedo: this.history.canRedo,
    });
  }
}

function keyOf(file: ThemeFile): string {
  return `${file.kind === 'blocked' ? NO_FILE : file.revision} ${file.path}`;
}

function revisionAt(files: ThemeFiles, path: string): string {
  const file = files.get(path);
  return file && file.kind !== 'blocked' ? file.revision : NO_FILE;
}

function withContents(files: ThemeFiles, contents: Contents): ThemeFiles {
  const changed = new Map(files);
  for (const [path, file] of contents) {
    if (file) changed.set(path, file);
    else changed.delete(path);
  }
  return changed;
}
