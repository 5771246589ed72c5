import { formatHex, parseHex } from '../../color/hex';
import {
  isJsonArray,
  isJsonObject,
  stringAt,
  stringEntriesAt,
  stringsAt,
  type JsonObject,
  type JsonValue,
} from '../../document/json-value';
import { childPointer, type Pointer } from '../../document/pointer';
import { jsonOf, textFileAt, type ThemeFiles } from '../../theme/files';
import type { Summary } from '../contract/format';
import { childSchema, type Schema } from '../contract/schema';
import { schema } from './schema';
import { assetUses } from './slots';
import { MANIFEST } from './tokens';

/** As much of the manifest as can be read, valid or not. */
export function manifestOf(files: ThemeFiles): JsonValue | undefined {
  const file = textFileAt(files, MANIFEST);
  return file && jsonOf(file).value;
}

/** A valid manifest as the vendor's parser leaves it: unknown root keys gone, defaults filled in. */
export function parseManifest(manifest: JsonObject): JsonObject {
  const known = Object.entries(manifest).filter(([key]) => childSchema(schema, key));
  return withDefaults(Object.fromEntries(known), schema);
}

/** Defaults go only into blocks that are present: an absent `shape` stays absent. */
function withDefaults(block: JsonObject, blockSchema: Schema | undefined): JsonObject {
  const given = Object.entries(block).map(([key, value]): [string, JsonValue] => [
    key,
    isJsonObject(value) ? withDefaults(value, childSchema(blockSchema, key)) : value,
  ]);
  const defaults = Object.entries(blockSchema?.properties ?? {}).flatMap(([key, { default: value }]) =>
    value === undefined || Object.hasOwn(block, key) ? [] : [[key, value] as const],
  );
  return Object.fromEntries([...given, ...defaults]);
}

/** A catalog's row names each picture by its address. */
export function withUrls(manifest: JsonObject, urlOf: (path: string) => string): JsonObject {
  const urls = new Map(assetUses(manifest).map(({ pointer, path }) => [pointer, urlOf(path ?? '')]));
  const inBlock = (block: JsonObject, pointer: Pointer): JsonObject =>
    Object.fromEntries(
      Object.entries(block).map(([key, value]) => [key, inValue(value, childPointer(pointer, key))]),
    );
  const inValue = (value: JsonValue, pointer: Pointer): JsonValue => {
    if (isJsonArray(value)) return value.map((item, index) => inValue(item, childPointer(pointer, index)));
    return isJsonObject(value) ? inBlock(value, pointer) : (urls.get(pointer) ?? value);
  };
  return inBlock(manifest, '');
}

export function summarize(row: JsonObject): Summary {
  const shown = ['background', 'surfaceHigh', 'accent', 'secondary', 'onSurface'] as const;
  const palette = Object.fromEntries(
    stringEntriesAt(row, '/spec/colors').flatMap(([token, text]) => {
      const color = parseHex(text, 'first');
      return color ? [[token, formatHex(color, 'last')] as const] : [];
    }),
  );
  return {
    name: translated(row, '/name', 'en') ?? '',
    description: translated(row, '/description', 'en'),
    colors: shown.flatMap((token) => palette[token] ?? []),
    palette,
    icon: stringAt(row, '/icon'),
    pictures: [stringAt(row, '/coverImage') ?? [], stringsAt(row, '/screenshots')].flat(),
  };
}

/** The car's lookup: the wanted language, then English, then the first entry. */
export function translated(
  manifest: JsonValue | undefined,
  pointer: Pointer,
  language: string,
): string | undefined {
  const texts = new Map(stringEntriesAt(manifest, pointer));
  return texts.get(language) ?? texts.get('en') ?? [...texts.values()][0];
}
