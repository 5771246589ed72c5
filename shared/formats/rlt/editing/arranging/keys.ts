// Reads and writes a block's keys as the app matches them: in any letter case, and under their older spellings.
import { fragmentOf, type Fragment } from '../../../../document/json-fragment';
import { isJsonArray, isJsonObject, type JsonObject, type JsonValue } from '../../../../document/json-value';
import type { Source } from '../../../../document/pointer';
import type { EditBuilder, Mark } from '../../../../editing/edit-builder';
import { placeholdersIn, type Arguments } from '../../language/arguments';
import { toNumber } from '../../language/value';
import { below, canonicalKey } from '../../project/declaration';
import { schemaOfKey } from '../../schemas/navigate';

export const POSITION_KEYS = ['PositionX', 'PositionY', 'PositionZ', 'PlotPosition'];
export const CELL_KEYS = ['GridRow', 'GridCol'];
export const SIDES = ['Left', 'Top', 'Right', 'Bottom'] as const;
export const MARGIN_KEYS = ['Margin', ...SIDES.map((side) => `Margin${side}`)];

function spelling(object: JsonValue | undefined, keys: readonly string[]): string | undefined {
  const wanted = canonicalKey(keys.join('.'));
  return Object.keys(isJsonObject(object) ? object : {})
    .filter((name) => canonicalKey([...keys.slice(0, -1), name].join('.')) === wanted)
    .at(-1);
}

/** @param path In the manual's spelling, as in `TextOptions.FontSize`. */
export function findKey(edit: EditBuilder, block: Mark, path: string): Mark | undefined {
  return path.split('.').reduce<Mark | undefined>((object, _, index, keys) => {
    const name = object && spelling(edit.valueOf(object), keys.slice(0, index + 1));
    return object && name !== undefined ? edit.child(object, name) : undefined;
  }, block);
}

export function writeKey(edit: EditBuilder, block: Mark, path: string, fragment: Fragment): Mark {
  const old = findKey(edit, block, path);
  if (old) return edit.replace(old, fragment);
  const dot = path.lastIndexOf('.');
  return edit.add(dot < 0 ? block : objectAt(edit, block, path.slice(0, dot)), path.slice(dot + 1), fragment);
}

export function setKey(edit: EditBuilder, block: Mark, path: string, value: JsonValue): void {
  writeKey(edit, block, path, fragmentOf(value));
}

/** The object under a key, which is made if it is not there. */
export function objectAt(edit: EditBuilder, block: Mark, path: string): Mark {
  const old = findKey(edit, block, path);
  return old && isJsonObject(edit.valueOf(old)) ? old : writeKey(edit, block, path, fragmentOf({}));
}

/** The list under a key, which is made if it is not there. One object in its place becomes its first item. */
export function listAt(edit: EditBuilder, block: Mark, path: string): Mark {
  const old = findKey(edit, block, path);
  const value = old && edit.valueOf(old);
  if (old && isJsonArray(value)) return old;
  const only = old && isJsonObject(value) ? edit.read(old) : undefined;
  const list = writeKey(edit, block, path, fragmentOf([]));
  if (only) edit.insert(list, 0, { ...only, heading: '', remark: '' });
  return list;
}

export function dropKeys(edit: EditBuilder, block: Mark, paths: readonly string[]): void {
  for (const path of paths) {
    const mark = findKey(edit, block, path);
    if (mark) edit.remove(mark);
  }
}

/** Moves keys to another block as they are written, with their comments. */
export function moveKeys(edit: EditBuilder, from: Mark, to: Mark, paths: readonly string[]): void {
  for (const path of paths) {
    const mark = findKey(edit, from, path);
    if (!mark) continue;
    const holder = edit.parentOf(mark);
    writeKey(edit, to, path, edit.cut(mark));
    dropKeys(edit, from, [path]);
    if (path.includes('.') && Object.keys(edit.valueOf(holder) ?? {}).length === 0) edit.remove(holder);
  }
}

/** Left, top, right and bottom, in the shortest form that says them. */
export function edgesText(sides: readonly number[]): string {
  const [left, top, right, bottom] = sides;
  return sides.slice(0, left !== right || top !== bottom ? 4 : left === top ? 1 : 2).join(',');
}

export interface WrittenString {
  text: string;
  key: string;
  source: Source;
  /** The object that has it as a member. */
  holder: JsonObject;
}

export function stringsIn(value: JsonValue | undefined, source: Source): WrittenString[] {
  if (isJsonArray(value)) return value.flatMap((item, index) => stringsIn(item, below(source, index)));
  if (!isJsonObject(value)) return [];
  return Object.entries(value).flatMap(([key, member]) =>
    typeof member === 'string'
      ? { text: member, key, source: below(source, key), holder: value }
      : stringsIn(member, below(source, key)),
  );
}

export function rewriteStrings(
  edit: EditBuilder,
  block: Mark,
  rewrite: (string: WrittenString) => JsonValue,
): void {
  for (const string of stringsIn(edit.valueOf(block), edit.sourceOf(block))) {
    const value = rewrite(string);
    if (value !== string.text) edit.set(edit.markNow(string.source), value);
  }
}

/** A component that is defined inside a block has arguments of its own. */
export function isInDefinition({ source }: WrittenString, block: Source): boolean {
  return /\/components\//i.test(source.pointer.slice(block.pointer.length));
}

/** Puts arguments in for their placeholders, in a block that no longer lies in its component. */
export function fillArguments(edit: EditBuilder, block: Mark, args: Pick<Arguments, 'fill'>): void {
  const source = edit.sourceOf(block);
  rewriteStrings(edit, block, (string) => {
    if (placeholdersIn(string.text).length === 0 || isInDefinition(string, source)) return string.text;
    const text = args.fill(string.text);
    const schema = schemaOfKey(string.key);
    if (schema?.type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
    return schema?.type === 'number' || schema?.format === 'length' ? (toNumber(text) ?? text) : text;
  });
}
