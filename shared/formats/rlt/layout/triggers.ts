import { isTrue, sameText, toText } from '../language/value';
import { canonicalKey, declarationsOf, spread, type Declaration, type Setting } from '../project/declaration';
import { findDefinition } from '../project/lookup';
import { Properties, type Applied, type Scope } from './properties';

/** What a block is made of while its triggers run. Each trigger sees what the earlier ones did. */
export interface Triggered {
  settings: ReadonlyMap<string, Applied>;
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
    const reference = new Properties(written.settings, state.scope, evaluator).text('trigger');
    const trigger =
      reference === undefined ? written : findDefinition(scope.levels, 'trigger', reference)?.declaration;
    if (!trigger || !holds(new Properties(trigger.settings, state.scope, evaluator))) continue;
    for (const setter of [trigger, ...declarationsOf(trigger.settings.get('setters'))]) {
      apply(new Properties(setter.settings, state.scope, evaluator), state);
    }
  }
  return state;
}

function holds(trigger: Properties): boolean {
  const test = (key: string): boolean =>
    trigger.settings.has(`${key}value`)
      ? sameText(trigger.value(key), trigger.value(`${key}value`))
      : isTrue(trigger.value(key));
  return (
    (test('condition') && (!trigger.settings.has('conditionand') || test('conditionand'))) ||
    (trigger.settings.has('conditionor') && test('conditionor'))
  );
}

function apply(setter: Properties, state: Triggered): void {
  const setting = setter.settings.get('value');
  if (!setting) return;
  const property = setter.text('property');
  const key = property === undefined ? undefined : canonicalKey(property);
  const argument = key?.startsWith(ARGUMENT_KEY)
    ? key.slice(ARGUMENT_KEY.length)
    : setter.text('componentvar');
  const variable = setter.text('var');

  if (argument !== undefined) (state.args ??= new Map()).set(argument.toLowerCase(), setting);
  else if (variable !== undefined) {
    // Evaluated now, so that a variable can be worked out from its own earlier value.
    const { variables } = state.scope;
    const own = { ...setting, name: variable, value: toText(setter.valueOf(setting)) };
    state.scope = { ...state.scope, variables: new Map(variables).set(variable.toLowerCase(), own) };
  } else if (key !== undefined) {
    const settings = new Map(state.settings);
    for (const old of state.settings.keys())
      if (old === key || old.startsWith(`${key}.`)) settings.delete(old);
    const isUnset = setting.value === null || setting.value === 'null';
    for (const [name, part] of isUnset ? [] : spread(key, setting))
      settings.set(name, { ...part, via: 'trigger' });
    state.settings = settings;
  }
}
