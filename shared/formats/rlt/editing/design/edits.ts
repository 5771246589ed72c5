import { isJsonArray, isJsonObject, type JsonValue } from '../../../../document/json-value';
import type { Source } from '../../../../document/pointer';
import type { FileEdit } from '../../../../theme/edit';
import { below, canonicalKey, sourceFor, type Declaration } from '../../project/declaration';

export function setAt({ file, pointer }: Source, value: JsonValue): FileEdit[] {
  return [{ file, changes: [{ kind: 'set', pointer, value }] }];
}

/** A list or an options object that this leaves empty goes too. */
export function removeAt({ file, pointer }: Source): FileEdit[] {
  return [{ file, changes: [{ kind: 'remove', pointer, prune: true }] }];
}

export function removeKeys({ settings }: Declaration, ...paths: string[]): FileEdit[] {
  return paths.flatMap((path) => {
    const setting = settings.get(canonicalKey(path));
    return setting ? removeAt(setting.source) : [];
  });
}

/** Adds to the list under a key, which may be missing, or hold one object in place of a list. */
export function appendTo(declaration: Declaration, key: string, item: JsonValue): FileEdit[] {
  const list = declaration.settings.get(canonicalKey(key))?.value;
  const source = sourceFor(declaration, key);
  if (isJsonArray(list)) return setAt(below(source, list.length), item);
  return setAt(source, isJsonObject(list) ? [list, item] : [item]);
}
