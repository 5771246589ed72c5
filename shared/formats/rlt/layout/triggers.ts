import { isPlainText } from '../language/template';
import { isTrue, sameText, toText, type Value } from '../language/value';
import { canonicalKey, declarationsOf, spread, type Declaration, type Setting } from '../project/declaration';
import { Properties, type Applied, type AppliedSettings, type Scope } from './properties';

/** What a block is made of while its triggers run. Each trigger sees what the earlier ones did. */
export interface Triggered {
  settings: AppliedSettings;
  scope: Scope;
  /** Arguments set by `ComponentVar`, by name in lower case. */
  args: Map<string, Setting> | undefined;
}

/** Without `expected`, it must be true. */
interface Test {
  actual: Setting;
  expected: Setting | undefined;
}

/** What a trigger says, wherever it is used. */
interface Rule {
  /** With this, it stands for a trigger that is defined elsewhere. */
  reference: Setting | undefined;
  first: Test | undefined;
  and: Test | undefined;
  or: Test | undefined;
  setters: readonly Declaration[];
  /** It may have a say in whether its block is rendered. */
  mayDecide: boolean;
}

export type Triggers = readonly Rule[];

const ARGUMENT_KEY = 'componentoptions.vars.';
const rules = new WeakMap<Declaration, Rule>();

/** One that is named by an expression is looked up when its turn comes, since an earlier one may set a variable. */
export function readTriggers(written: readonly Declaration[], block: Properties): Triggers {
  return written
    .map(ruleOf)
    .map((rule) =>
      isComputed(rule.reference && block.written(rule.reference)) ? rule : followed(rule, block),
    )
    .filter((rule) => rule !== undefined);
}

/** False when the triggers are sure to leave `RenderIf` as it is. Most blocks in a table's cell end there. */
export function mayChangeRendering(triggers: Triggers, block: Properties): boolean {
  for (const rule of triggers) if (rule.reference ?? (rule.mayDecide && holds(rule, block))) return true;
  return false;
}

/** They run in order, so the last match wins. */
export function runTriggers(triggers: Triggers, block: Properties): Triggered {
  const { evaluator } = block;
  const state: Triggered = { settings: block.settings, scope: block.scope, args: undefined };
  let current = block;
  for (const trigger of triggers) {
    const rule = followed(trigger, current);
    if (!rule || !holds(rule, current)) continue;
    for (const { settings } of rule.setters) apply(new Properties(settings, state.scope, evaluator), state);
    if (state.scope !== current.scope) current = new Properties(state.settings, state.scope, evaluator);
  }
  return state;
}

export function triggerHolds(trigger: Declaration, block: Properties): boolean {
  const rule = followed(ruleOf(trigger), block);
  return rule !== undefined && holds(rule, block);
}

/** Undefined for a reference to a trigger that does not exist. A definition cannot refer to another. */
function followed(rule: Rule, block: Properties): Rule | undefined {
  if (!rule.reference) return rule;
  const found = block.definition('trigger', toText(block.valueOf(rule.reference)));
  return found && { ...ruleOf(found.declaration), reference: undefined };
}

function ruleOf(trigger: Declaration): Rule {
  const known = rules.get(trigger);
  if (known) return known;
  const { settings } = trigger;
  const testAt = (key: string): Test | undefined => {
    const actual = settings.get(key);
    return actual && { actual, expected: settings.get(`${key}value`) };
  };
  const setters = [trigger, ...declarationsOf(settings.get('setters'))].filter((each) =>
    each.settings.has('value'),
  );
  const rule = {
    reference: settings.get('trigger'),
    first: testAt('condition'),
    and: testAt('conditionand'),
    or: testAt('conditionor'),
    setters,
    mayDecide: setters.some(mayDecide),
  };
  rules.set(trigger, rule);
  return rule;
}

/** `RenderIf` may read a variable or an argument, and a target may be put together from either. */
function mayDecide({ settings }: Declaration): boolean {
  const target = toText(settings.get('property')?.value);
  if (settings.has('var') || settings.has('componentvar') || isComputed(target) || target.includes('<'))
    return true;
  const key = canonicalKey(target);
  return key === 'renderif' || key === 'renderforce' || key.startsWith(ARGUMENT_KEY);
}

function isComputed(written: Value): boolean {
  return typeof written === 'string' && !isPlainText(written);
}

function holds({ first, and, or }: Rule, block: Properties): boolean {
  if (first && passes(first, block) && (!and || passes(and, block))) return true;
  return or !== undefined && passes(or, block);
}

function passes({ actual, expected }: Test, block: Properties): boolean {
  const value = block.valueOf(actual);
  return expected ? sameText(value, block.valueOf(expected)) : isTrue(value);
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
  const change = setter.cached(changeOf);
  if (!change) return;
  const { setting, key, argument, variable } = change;
  if (argument !== undefined) (state.args ??= new Map()).set(argument, setting);
  else if (variable !== undefined) {
    // Evaluated now, so that a variable can be worked out from its own earlier value.
    const own = setter.evaluator.settled(() => ({
      ...setting,
      name: variable,
      value: toText(setter.valueOf(setting)),
    }));
    state.scope = {
      ...state.scope,
      variables: new Map(state.scope.variables).set(variable.toLowerCase(), own),
    };
  } else if (key !== undefined) state.settings = setter.evaluator.memo.of(changed, state.settings, change);
}
