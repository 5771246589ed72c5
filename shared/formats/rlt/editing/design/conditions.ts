// Triggers and `RenderIf` as sentences. An edit changes one key, so whatever else a trigger holds stays as it is.
import type { JsonObject } from '../../../../document/json-value';
import type { FileEdit } from '../../../../theme/edit';
import { quote } from '../../../../wording';
import { isBinding, plainText } from '../../../contract/data';
import type { Condition, Conditions, Matches, Sentence, Visibility } from '../../../contract/sheet';
import { toText } from '../../language/value';
import { Properties } from '../../layout/properties';
import { isRendered } from '../../layout/resolver';
import { triggerHolds } from '../../layout/triggers';
import { declarationsOf, literal, sourceFor, type Declaration } from '../../project/declaration';
import { firstTest, testOf } from './comparisons';
import { appendTo, removeAt, removeKeys, setAt } from './edits';
import { KEYS } from './keys';
import { fieldsFor, keyProperty, ownSlot, propertyIn, slotOf } from './property';
import type { Subject } from './subject';
import { firstValue, otherTarget, setterFor, targetId, targetsOf, type Target } from './targets';

const TESTS = [
  ['When', 'Condition'],
  ['and', 'ConditionAnd'],
  ['or', 'ConditionOr'],
] as const;

function matchesOf({ uses, shown }: Subject, holds: (copy: Properties) => boolean): Matches {
  const copies = uses.length > 0 ? uses.map(({ properties }) => properties) : [shown];
  return { count: copies.filter(holds).length, total: copies.length };
}

export function visibilityOf(subject: Subject): Visibility {
  const slot = slotOf(subject, KEYS.show.paths);
  const setting = slot.found?.setting;
  const plain = keyProperty(subject, KEYS.show);
  const isComputed = plain.value.some(isBinding);
  const test = setting && isComputed ? testOf(subject, setting, undefined, slot) : undefined;
  const isInherited = subject.beneath.settings.has('renderif') || subject.inner?.settings.has('renderif');
  const alone = new Map(setting ? [['renderif', setting]] : []);
  return {
    property: {
      ...plain,
      result: isComputed
        ? ''
        : String(isRendered(new Properties(alone, subject.base.scope, subject.base.evaluator))),
      makeOption: isComputed ? undefined : plain.makeOption,
      fields: () => fieldsFor(subject, 'field'),
      set(pieces) {
        if (pieces.some(isBinding)) return slot.write(firstTest(subject, pieces[0]));
        return plainText(pieces) === 'true' && !isInherited ? (slot.reset?.() ?? []) : plain.set(pieces);
      },
    },
    test,
    written: isComputed && !test ? toText(setting?.value) : undefined,
    matches: matchesOf(subject, ({ scope, evaluator }) =>
      isRendered(new Properties(alone, scope, evaluator)),
    ),
  };
}

export function conditionsOf(subject: Subject): Conditions {
  const { declaration, beneath, base } = subject;
  const targets = targetsOf(subject);
  const conditionOf = (trigger: Declaration): Condition => {
    const name = literal(trigger, 'trigger');
    const named = name === undefined ? undefined : base.definition('trigger', name)?.declaration;
    const shown = named ?? trigger;
    return {
      source: shown.source,
      sharing: named && `Shared by every block that uses ${quote(name)}.`,
      content: sentenceOf(subject, shown, targets) ?? asWritten(shown),
      matches: matchesOf(subject, (copy) => triggerHolds(trigger, copy)),
    };
  };
  return {
    list: [
      ...declarationsOf(beneath.settings.get('triggers')).map((trigger) => ({
        ...conditionOf(trigger),
        sharing: `Shared by every block in the style ${quote(base.text('style'))}.`,
      })),
      ...declarationsOf(declaration.settings.get('triggers')).map((trigger) => ({
        ...conditionOf(trigger),
        remove: () => removeAt(trigger.source),
      })),
    ],
    fields: () => fieldsFor(subject, 'field'),
    add: (piece) =>
      appendTo(declaration, 'Triggers', {
        Condition: firstTest(subject, piece),
        ...(targets[0] && setterFor(subject, targets[0])),
      }),
  };
}

function asWritten({ settings }: Declaration): string {
  return Array.from(settings.values(), ({ name, value }) => `${name}: ${JSON.stringify(value)}`).join('\n');
}

function sentenceOf(
  subject: Subject,
  trigger: Declaration,
  targets: readonly Target[],
): Sentence | undefined {
  const { settings } = trigger;
  const has = (key: string): boolean => settings.has(key.toLowerCase());
  const tests = TESTS.flatMap(([joiner, key]) => {
    const actual = settings.get(key.toLowerCase());
    if (!actual) return [];
    const test = testOf(subject, actual, settings.get(`${key.toLowerCase()}value`));
    const remove = joiner === 'When' ? undefined : (): FileEdit[] => removeKeys(trigger, key, `${key}Value`);
    return [test && { ...test, joiner, remove }];
  });
  const setters = [...(has('Value') ? [trigger] : []), ...declarationsOf(settings.get('setters'))];
  const effects = setters.map((setter) => {
    const effect = effectOf(subject, setter, targets);
    const remove = (): FileEdit[] =>
      setter === trigger ? removeKeys(trigger, 'Property', 'ComponentVar', 'Value') : removeAt(setter.source);
    return effect && { ...effect, remove: setters.length > 1 ? remove : undefined };
  });
  if (has('Trigger') || !has('Condition') || effects.length === 0) return undefined;
  if (!tests.every((test) => test !== undefined) || !effects.every((effect) => effect !== undefined))
    return undefined;

  return {
    tests,
    effects,
    additions: TESTS.flatMap(([joiner, key]) =>
      joiner === 'When' || has(key)
        ? []
        : {
            joiner,
            add: (piece) => [
              ...removeKeys(trigger, `${key}Value`),
              ...setAt(sourceFor(trigger, key), firstTest(subject, piece)),
            ],
          },
    ),
    addEffect() {
      const unused = targets.find((each) => !effects.some(({ target }) => target.result === targetId(each)));
      return unused ? addSetter(trigger, setterFor(subject, unused)) : [];
    },
  };
}

/** The manual has a trigger hold either one setter itself or a list of them, so the first moves into the list. */
function addSetter(trigger: Declaration, setter: JsonObject): FileEdit[] {
  const { settings } = trigger;
  if (settings.has('setters')) return appendTo(trigger, 'Setters', setter);
  const keys = ['property', 'componentvar', 'value'];
  const first = keys
    .flatMap((key) => settings.get(key) ?? [])
    .map(({ name, value }) => [name, value] as const);
  return [
    ...setAt(sourceFor(trigger, 'Setters'), [Object.fromEntries(first), setter]),
    ...removeKeys(trigger, ...keys),
  ];
}

function effectOf(
  subject: Subject,
  setter: Declaration,
  offered: readonly Target[],
): Omit<Sentence['effects'][number], 'remove'> | undefined {
  const { settings } = setter;
  const by = settings.has('componentvar') ? 'ComponentVar' : 'Property';
  const [naming, value] = [settings.get(by.toLowerCase()), settings.get('value')];
  const name = literal(setter, by.toLowerCase());
  const isAmbiguous = settings.has('var') || (by === 'ComponentVar' && settings.has('property'));
  if (!naming || !value || name === undefined || isAmbiguous) return undefined;
  if (/[{[<]/.test(name) || typeof value.value === 'object') return undefined;

  const id = targetId({ by, name });
  const target = offered.find((each) => targetId(each) === id) ?? otherTarget(by, name);
  const targets = [...new Set([...offered, target])];
  const slot = { ...ownSlot({ setting: value, properties: subject.base }), reset: undefined };
  return {
    value: propertyIn(subject, { ...target.look, label: 'New value', short: '', fallback: '' }, slot),
    target: {
      label: 'Property to set',
      type: 'choice',
      source: naming.source,
      value: [id],
      result: id,
      options: targets.map((each) => ({ id: targetId(each), label: each.look.label })),
      set(pieces) {
        const next = targets.find((each) => targetId(each) === plainText(pieces));
        if (!next || next === target) return [];
        const { file, pointer } = naming.source;
        const keepsValue = next.look.type === 'color' && target.look.type === 'color';
        const renaming: FileEdit = { file, changes: [{ kind: 'rename', pointer, key: next.by }] };
        return [
          ...setAt(naming.source, next.name),
          ...(keepsValue ? [] : setAt(value.source, firstValue(subject, next))),
          ...(next.by === by ? [] : [renaming]),
        ];
      },
    },
  };
}
