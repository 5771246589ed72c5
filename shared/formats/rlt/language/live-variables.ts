// A variable changes in place, so that the blocks which merely see it, or only draw with it, need not be built again.
import type { JsonValue } from '../../../document/json-value';
import { sourceKey, type Source } from '../../../document/pointer';
import { sameWords, type Setting } from '../project/declaration';

class Variable implements Setting {
  /** It was read while blocks were placed, when nothing tells for which of them. */
  hasPlaced = false;

  constructor(
    readonly name: string,
    public value: JsonValue,
    readonly source: Source,
    readonly place: string,
  ) {}
}

/** The variables of one view, from edit to edit. */
export class LiveVariables {
  /** Rises when one changes in place. What was drawn before that is out of date. */
  revision = 0;
  /** The places of those that the latest edit changed in place. */
  readonly edited = new Set<string>();
  /** While blocks are built: where to list the place of each that is read. */
  private inputs: string[] | undefined;
  private isPlacing = false;
  private byPlace = new Map<string, Variable>();
  private earlier = new Map<string, Variable>();

  /** Runs the building of one picture's blocks. */
  building<Result>(inputs: string[], work: () => Result): Result {
    [this.earlier, this.byPlace, this.inputs] = [this.byPlace, new Map<string, Variable>(), inputs];
    this.edited.clear();
    try {
      return work();
    } finally {
      this.earlier.clear();
      this.inputs = undefined;
    }
  }

  placing<Result>(work: () => Result): Result {
    this.isPlacing = true;
    try {
      return work();
    } finally {
      this.isPlacing = false;
    }
  }

  /** What a scope should hold for this setting: the variable that earlier blocks see, if it can take the value. */
  declare({ name, value, source }: Setting): Setting {
    const place = sourceKey(source);
    let variable = this.byPlace.get(place) ?? this.earlier.get(place);
    const isEdited = variable !== undefined && !sameWords(variable.value, value);
    if (variable?.name !== name || (isEdited && variable.hasPlaced)) {
      variable = new Variable(name, value, source, place);
    } else if (isEdited) {
      variable.value = value;
      this.edited.add(place);
      this.revision++;
    }
    this.byPlace.set(place, variable);
    return variable;
  }

  noteRead(setting: Setting | undefined): void {
    if (!(setting instanceof Variable)) return;
    this.inputs?.push(setting.place);
    if (this.isPlacing) setting.hasPlaced = true;
  }
}
