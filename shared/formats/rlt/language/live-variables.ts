// Most variables are colours, which only drawing reads. Changing one in place spares building the blocks that see it.
import type { JsonValue } from '../../../document/json-value';
import { sourceKey, type Source } from '../../../document/pointer';
import { sameWords, type Setting } from '../project/declaration';

class Variable implements Setting {
  /** It has had a say in which blocks there are, or in where they lie. */
  hasShaped = false;

  constructor(
    readonly name: string,
    public value: JsonValue,
    readonly source: Source,
  ) {}
}

/** The variables of one view, from edit to edit. */
export class LiveVariables {
  /** Rises when one changes in place. What was drawn before that is out of date. */
  revision = 0;
  private isShaping = false;
  private byPlace = new Map<string, Variable>();
  private earlier = new Map<string, Variable>();

  /** Runs the building and placing of one picture's blocks. */
  shape<Result>(work: () => Result): Result {
    [this.earlier, this.byPlace, this.isShaping] = [this.byPlace, new Map<string, Variable>(), true];
    try {
      return work();
    } finally {
      this.earlier.clear();
      this.isShaping = false;
    }
  }

  /** What a scope should hold for this setting: the variable that earlier blocks see, if it can take the value. */
  declare({ name, value, source }: Setting): Setting {
    const place = sourceKey(source);
    let variable = this.byPlace.get(place) ?? this.earlier.get(place);
    const isEdited = variable !== undefined && !sameWords(variable.value, value);
    if (variable?.name !== name || (isEdited && variable.hasShaped)) {
      variable = new Variable(name, value, source);
    } else if (isEdited) {
      variable.value = value;
      this.revision++;
    }
    this.byPlace.set(place, variable);
    return variable;
  }

  noteRead(setting: Setting | undefined): void {
    if (this.isShaping && setting instanceof Variable) setting.hasShaped = true;
  }
}
