import { isTrue, sameText, toText } from '../language/value';
import { canonicalKey, declarationsOf, spread, type Declaration, type Setting } from '../project/declaration';
import { findDefinition } from '../project/lookup';
import { Properties, type Applied, type AppliedSettings, type Scope } from './properties';

/** What a block is made of while its triggers run. Each trigger sees what the earlier ones did. */
export interface Triggered {
  settings: AppliedSettings;
  scope: Scope;
  /** Arguments set by `ComponentVar`, by name in lower case. */
  args: Map<string, Setting> | undefined;
}

const ARGUMENT_KEY = 'componentoptions.vars.';

/** They run in order, so the last match wins. */
export function runTriggers(
  triggers: readonly Declaration[],
  { settings, scope, evaluator }: Properties,
): Triggered {
  const state: Triggered = { settings, scope, args: undefined };
  for (const written of triggers) {
    const own = new Properties(written.settings, state.scope, evaluator);
    const outside = written.settings.has('trigger') ? own.constant(referredTo) : written;
    const trigger =
      outside === written ? own : outside && new Properties(outside.settings, state.scope, evaluator);
    if (!trigger || !holds(trigger)) continue;
    apply(trigger, state);
    for (const setter of declarationsOf(trigger.settings.get('setters')))
      apply(new Properties(setter.settings, state.scope, evaluator), state);
  }
  return state;
}

function referredTo(reference: Properties): Declaration | undefined {
  return findDefinition(reference.scope.levels, 'trigger', reference.text('trigger') ?? '')?.declaration;
}

function holds(trigger: Properties): boolean {
  const first = passes(trigger, 'condition', 'conditionvalue') ?? false;
  return (
    (first && (passes(trigger, 'conditionand', 'conditionandvalue') ?? true)) ||
    (passes(trigger, 'conditionor', 'conditionorvalue') ?? false)
  );
}

/** Undefined when the trigger has no such test. */
function passes(trigger: Properties, key: string, valueKey: string): boolean | undefined {
  const condition = trigger.settings.get(key);
  if (!condition) return undefined;
  const [actual, expected] = [trigger.valueOf(condition), trigger.settings.get(valueKey)];
  return expected ? sameText(actual, trigger.valueOf(expected)) : isTrue(actual);
}

interface Change {
  setting: Setting;
  key?: string;
  argument?: string;
  variable?: string;
}

function changeOf(setter: Properties): Change | undefined {
  const [setting, property] = [setter.settings.get('value'), setter.text('property')];
  const key = property === undefined ? undefined : canonicalKey(property);
  const argument = key?.startsWith(ARGUMENT_KEY)
    ? key.slice(ARGUMENT_KEY.length)
    : setter.text('componentvar');
  return setting && { setting, key, argument: argument?.toLowerCase(), variable: setter.text('var') };
}

function changed(settings: AppliedSettings, { key = '', setting }: Change): AppliedSettings {
  const result = new Map<string, Applied>(
    [...settings].filter(([old]) => old !== key && !old.startsWith(`${key}.`)),
  );
  const isUnset = setting.value === null || setting.value === 'null';
  for (const [name, part] of isUnset ? [] : spread(key, setting))
    result.set(name, { ...part, via: 'trigger' });
  return result;
}

function apply(setter: Properties, state: Triggered): void {
  const change = setter.constant(changeOf);
  if (!change) return;
  const { setting, key, argument, variable } = change;
  if (argument !== undefined) (state.args ??= new Map()).set(argument, setting);
  else if (variable !== undefined) {
    // Evaluated now, so that a variable can be worked out from its own earlier value.
    const own = { ...setting, name: variable, value: toText(setter.valueOf(setting)) };
    state.scope = {
      ...state.scope,
      variables: new Map(state.scope.variables).set(variable.toLowerCase(), own),
    };
  } else if (key !== undefined) state.settings = setter.evaluator.memo.of(changed, state.settings, change);
}
