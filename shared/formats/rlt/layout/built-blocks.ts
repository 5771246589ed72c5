// Building takes most of a layout's time, and an edit to a layer, a variable or a definition leaves most blocks as they were.
import type { Evaluator, Loop } from '../language/evaluator';
import { Memo } from '../language/memo';
import { placeKey, type Declaration, type Settings } from '../project/declaration';
import { editedDefinitions, sameSettings } from '../project/differences';
import { unplaced, type Block, type Extent } from './block';
import type { Scope } from './properties';

interface Entry {
  declaration: Declaration;
  scope: Scope;
  block: Block;
  /** As they were built. A parent may change them afterwards. */
  x: Extent;
  y: Extent;
  /** How many blocks it counts for against the limit. */
  count: number;
  /** The stretch of the picture's inputs that went into it and all that it holds. */
  firstInput: number;
  endOfInputs: number;
}

/** Many times the blocks of any real layout. One with more is likely to pass the limit, and should be refused soon. */
export const SUSPICIOUSLY_MANY = 20_000;

/** The blocks that are written in layers, by place, each place's in the order built. */
export class BuiltBlocks {
  private readonly entries = new Map<string, Entry[]>();
  private readonly inputs: string[];
  private readonly editedVariables: ReadonlySet<string>;
  private kept = 0;
  /** Every row of a table asks for the same comparisons. */
  private verdicts = new Memo();

  /** @param earlier From files that differ in blocks and variables alone. Its blocks move here, and it must not be used again. */
  constructor(
    { inputs, variables }: Evaluator,
    private earlier?: BuiltBlocks,
  ) {
    this.inputs = inputs;
    this.editedVariables = variables.edited;
  }

  /** Where the inputs of the next block will begin. */
  get nextInput(): number {
    return this.inputs.length;
  }

  /** The block that was built from the same words and inputs, in the same scope. */
  take(declaration: Declaration, scope: Scope): Pick<Entry, 'block' | 'count'> | undefined {
    const { earlier } = this;
    if (!earlier || !isInLayer(scope)) return undefined;
    const own = this.entriesAt(declaration);
    const entry = earlier.entries.get(placeKey(declaration))?.[own.length];
    if (!entry || !this.standsFor(entry, declaration, scope)) return undefined;

    const { edited } = this.verdicts.of(definitionsVerdict, entry.scope.levels, scope.levels);
    const inputs = earlier.inputs.slice(entry.firstInput, entry.endOfInputs);
    if (!edited || includesAny(inputs, edited) || includesAny(inputs, this.editedVariables)) return undefined;

    entry.firstInput = this.nextInput;
    for (const place of inputs) this.inputs.push(place);
    entry.endOfInputs = this.nextInput;
    Object.assign(entry.block.x, entry.x);
    Object.assign(entry.block.y, entry.y);
    own.push(entry);
    return entry;
  }

  keep(declaration: Declaration, scope: Scope, block: Block, count: number, firstInput: number): void {
    if (!isInLayer(scope) || ++this.kept > SUSPICIOUSLY_MANY) return;
    this.entriesAt(declaration).push({
      declaration,
      scope,
      block,
      x: unplaced(block.x),
      y: unplaced(block.y),
      count,
      firstInput,
      endOfInputs: this.nextInput,
    });
  }

  /** Lets go of the blocks that were not taken. */
  finish(): void {
    this.earlier = undefined;
    this.verdicts = new Memo();
  }

  private entriesAt(declaration: Declaration): Entry[] {
    const place = placeKey(declaration);
    let entries = this.entries.get(place);
    if (!entries) this.entries.set(place, (entries = []));
    return entries;
  }

  private standsFor(entry: Entry, { settings }: Declaration, { variables, loop }: Scope): boolean {
    return (
      this.saySame(entry.scope.variables, variables) &&
      sameLoop(entry.scope.loop, loop) &&
      this.saySame(entry.declaration.settings, settings)
    );
  }

  private saySame(old: Settings, settings: Settings): boolean {
    return old === settings || this.verdicts.of(settingsVerdict, old, settings).isSame;
  }
}

function settingsVerdict(old: Settings, settings: Settings): { isSame: boolean } {
  return { isSame: sameSettings(old, settings) };
}

function definitionsVerdict(
  olds: Scope['levels'],
  levels: Scope['levels'],
): { edited: ReadonlySet<string> | undefined } {
  return { edited: editedDefinitions(olds, levels) };
}

function includesAny(places: readonly string[], wanted: ReadonlySet<string>): boolean {
  return wanted.size > 0 && places.some((place) => wanted.has(place));
}

/** Inside a component or a table's header there is more to a scope than is compared here. */
function isInLayer({ within, args, header }: Scope): boolean {
  return !within && !args && !header;
}

function sameLoop(a: Loop | undefined, b: Loop | undefined): boolean {
  if (!a || !b) return a === b;
  return a.item === b.item && a.index === b.index && a.column === b.column && sameLoop(a.outer, b.outer);
}
