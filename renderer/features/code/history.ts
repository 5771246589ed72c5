import type { monaco } from './monaco';

type Model = monaco.editor.ITextModel;

export interface ModelEdit extends monaco.editor.IIdentifiedSingleEditOperation {
  lineEnd?: monaco.editor.EndOfLineSequence;
}

export interface Change extends Pick<Step, 'created' | 'removed'> {
  edits: Map<Model, ModelEdit>;
}

/** One press of Undo; or a run of typing in one file, which the model itself divides into presses. */
export interface Step {
  /** Each model that it changed, with the version that it had before. */
  models: Map<Model, number>;
  /** Paths of the files that it made, and that it deleted. */
  created: string[];
  removed: string[];
  /** The models in whose own history it takes two places. */
  twofold?: Model[];
  gesture?: symbol;
  isTyping?: boolean;
}

/** Monaco keeps a history for each file. This keeps their order, so that Undo walks back through all of them. */
export class History {
  private readonly done: Step[] = [];
  private undone: Step[] = [];
  /** While set, changes come from here and are not typing. */
  private isWorking = false;

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /** Call it on each change of a model, with the version that the model had before. */
  noteTyping(model: Model, before: number): void {
    if (this.isWorking) return;
    const last = this.done.at(-1);
    if (!last?.isTyping || !last.models.has(model))
      this.begin({ models: new Map([[model, before]]), created: [], removed: [], isTyping: true });
    this.undone = [];
  }

  /** Edits that share a gesture, with nothing between them, become one step. */
  record({ edits, ...files }: Change, gesture?: symbol): void {
    const last = this.done.at(-1);
    const step =
      gesture && last?.gesture === gesture && !this.canRedo
        ? last
        : this.begin({ models: new Map(), ...files, gesture });
    this.undone = [];
    this.work(() => {
      for (const [model, edit] of edits) {
        if (step.models.has(model)) model.popStackElement();
        else {
          model.pushStackElement();
          step.models.set(model, model.getAlternativeVersionId());
        }
        model.pushEditOperations(null, [edit], () => null);
        model.pushStackElement();
        if (edit.lineEnd === undefined) continue;
        // Monaco undoes an edit at the wrong place when the line ends changed along with it.
        model.pushEOL(edit.lineEnd);
        model.pushStackElement();
        (step.twofold ??= []).push(model);
      }
    });
  }

  undo(): Step | undefined {
    const step = this.done.at(-1);
    if (!step) return undefined;
    this.work(() => {
      for (const model of pressesOf(step)) void model.undo();
    });
    const isSpent = [...step.models].every(
      ([model, before]) => model.getAlternativeVersionId() === before || !model.canUndo(),
    );
    if (isSpent || !step.isTyping) this.done.pop();
    this.undone.push(step);
    return step;
  }

  redo(): Step | undefined {
    const step = this.undone.pop();
    if (!step) return undefined;
    this.work(() => {
      for (const model of pressesOf(step)) void model.redo();
    });
    if (this.done.at(-1) !== step) this.done.push(step);
    return step;
  }

  private begin(step: Step): Step {
    // Later typing there must not join what came before this step.
    for (const model of this.done.at(-1)?.models.keys() ?? [])
      if (!step.models.has(model)) model.pushStackElement();
    this.done.push(step);
    return step;
  }

  private work(change: () => void): void {
    this.isWorking = true;
    try {
      change();
    } finally {
      this.isWorking = false;
    }
  }
}

function pressesOf({ models, twofold = [] }: Step): Model[] {
  return [...models.keys(), ...twofold];
}
