// What an edit left as it was, between two readings of a theme.
import { sameSource } from '../../../document/pointer';
import { placeKey, sameWords, type Setting, type Settings } from './declaration';
import type { Definition, Level } from './project';

export function sameSettings(a: Settings, b: Settings): boolean {
  const sameSetting = (old: Setting, setting: Setting): boolean =>
    old === setting ||
    (old.name === setting.name &&
      sameSource(old.source, setting.source) &&
      sameWords(old.value, setting.value));
  return a === b || pairwise([...a.values()], [...b.values()], sameSetting);
}

/** The places of the definitions that read differently. Undefined when a name may lead elsewhere than it did. */
export function editedDefinitions(olds: readonly Level[], levels: readonly Level[]): Set<string> | undefined {
  const edited = new Set<string>();
  const standsFor = (old: Definition, { kind, name, declaration }: Definition): boolean => {
    if (!sameSettings(old.declaration.settings, declaration.settings)) edited.add(placeKey(declaration));
    return old.kind === kind && old.name === name && sameSource(old.declaration.source, declaration.source);
  };
  return definitionsMatch(olds, levels, standsFor) ? edited : undefined;
}

/** The earlier levels if they define the very same things, so that what was looked up in them still holds. */
export function keptLevels(
  earlier: readonly Level[] | undefined,
  levels: readonly Level[],
): readonly Level[] {
  return earlier && definitionsMatch(earlier, levels, (a, b) => a.declaration === b.declaration)
    ? earlier
    : levels;
}

function definitionsMatch(
  olds: readonly Level[],
  levels: readonly Level[],
  matches: (old: Definition, definition: Definition) => boolean,
): boolean {
  return pairwise(
    olds,
    levels,
    (old, level) => old === level || pairwise(old.definitions, level.definitions, matches),
  );
}

function pairwise<Item>(
  a: readonly Item[],
  b: readonly Item[],
  same: (a: Item, b: Item) => boolean,
): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index] as Item));
}
