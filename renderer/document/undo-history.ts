import type { Encoding } from '../../shared/document/encoding';
import { applyEdits, editBetween, endOf, type TextEdit } from '../../shared/document/text';
import { textFileAt, type ThemeFile, type ThemeFiles } from '../../shared/theme/files';

/** What each file is to be. Undefined deletes it. */
export type Contents = ReadonlyMap<string, ThemeFile | undefined>;

/** Changes that share one gesture, such as a drag or a typed word, undo as one step. */
export type Gesture = symbol;

/** How to get a file's other state back. A text keeps only the part that differs, so a long history stays small. */
type Reversal = { edit: TextEdit; encoding: Encoding } | { file: ThemeFile | undefined };

type Step = ReadonlyMap<string, Reversal>;

/** One history for all of a theme's files. Every change to a text must be recorded, since each step builds on the last. */
export class UndoHistory {
  private readonly steps = { undo: [] as Step[], redo: [] as Step[] };
  /** Of the last step, while more may join it. */
  private gesture: Gesture | undefined;
  /** What could be redone before that step. */
  private displaced: Step[] = [];

  /** Grows with each change, undo and redo. */
  moves = 0;

  get canUndo(): boolean {
    return this.steps.undo.length > 0;
  }

  get canRedo(): boolean {
    return this.steps.redo.length > 0;
  }

  /** @param files As they are before the change. */
  record(files: ThemeFiles, contents: Contents, gesture?: Gesture): void {
    const joined = gesture !== undefined && gesture === this.gesture ? this.steps.undo.pop() : undefined;
    const atStart = contentsOf(joined ?? new Map(), files);
    const step = new Map(joined);
    for (const [path, file] of contents)
      step.set(path, reversalOf(atStart.has(path) ? atStart.get(path) : files.get(path), file));
    this.steps.undo.push(step);
    if (!joined) this.displaced = this.steps.redo;
    this.steps.redo = [];
    this.gesture = gesture;
    this.moves++;
  }

  /** Forgets the gesture's step, as if it had never been. @returns What the files must become, if it was still open. */
  withdraw(gesture: Gesture, files: ThemeFiles): Contents | undefined {
    const step = gesture === this.gesture ? this.steps.undo.pop() : undefined;
    if (!step) return undefined;
    this.steps.redo = this.displaced;
    this.endStep();
    return contentsOf(step, files);
  }

  /** The next change starts a step of its own, whatever its gesture. */
  endStep(): void {
    this.gesture = undefined;
  }

  /** @returns What the files must become. Nothing, at the end of the history. */
  step(direction: 'undo' | 'redo', files: ThemeFiles): Contents {
    const step = this.steps[direction].pop();
    if (!step) return new Map();
    const contents = contentsOf(step, files);
    const back = new Map([...contents].map(([path, file]) => [path, reversalOf(files.get(path), file)]));
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push(back);
    this.endStep();
    this.moves++;
    return contents;
  }
}

function reversalOf(before: ThemeFile | undefined, after: ThemeFile | undefined): Reversal {
  if (before?.kind !== 'text' || after?.kind !== 'text') return { file: before };
  // A slice of a string keeps the whole string alive, and a clone does not.
  return { edit: structuredClone(editBetween(after.text, before.text)), encoding: before.encoding };
}

function contentsOf(step: Step, files: ThemeFiles): Contents {
  return new Map(
    [...step].map(([path, reversal]) => {
      if ('file' in reversal) return [path, reversal.file];
      const file = textFileAt(files, path);
      if (!file || endOf(reversal.edit) > file.text.length)
        throw new Error(`${path} changed outside the undo history.`);
      return [path, { ...file, text: applyEdits(file.text, [reversal.edit]), encoding: reversal.encoding }];
    }),
  );
}
