// Gives one screen a value of its own, in a variant.
import type { JsonChange } from '../../../document/json-edit';
import type { JsonValue } from '../../../document/json-value';
import { childPointer, isWithin, pointerKeys, sameSource, type Source } from '../../../document/pointer';
import type { ThemeFiles } from '../../../theme/files';
import type { Outcome } from '../../contract/controls';
import { environmentValue, type Environment } from '../language/environment';
import { Faults } from '../language/faults';
import { fieldOf, textOf, toJson, type Value } from '../language/value';
import { pathsIn, variantsOf, type Variant } from '../project/assets';
import { entriesOf, entryName, rootOf } from '../project/entries';
import { fragmentsOf, themeOf, type Theme } from '../project/theme';

function conditionFor(environment: Environment): string {
  const [width, height] = ['widthDp', 'heightDp'].map((name) => String(environmentValue(environment, name)));
  return `\${expr(\${env.widthDp} == ${width} && \${env.heightDp} == ${height})}`;
}

export function isForOneSize({ when }: Variant, environment: Environment): boolean {
  return textOf(when)?.replaceAll(' ', '') === conditionFor(environment).replaceAll(' ', '');
}

/** The variant that brought the value at this place, if one did. */
export function variantOf({ entry, matched }: Theme, place: Source): Variant | undefined {
  if (place.file === entry) return matched.find(({ source }) => isWithin(place, source));
  return matched.find(({ assets }) => pathsIn(entry, assets).includes(place.file));
}

function at(root: Value | undefined, keys: readonly string[]): Value | undefined {
  return keys.reduce((value, key) => value?.members?.get(key), root);
}

/** False for a style in the entry itself, which no variant can reach. */
export function isInData({ pointer }: Source): boolean {
  return /\/data(\/|$)/i.test(pointer) && !/^\/styles(\/|$)/i.test(pointer);
}

/** The keys below its asset's `data`, if it lies there. */
function constantKeys(source: Source): string[] | undefined {
  const keys = pointerKeys(source.pointer);
  return isInData(source) ? keys.slice(keys.findIndex((key) => key.toLowerCase() === 'data') + 1) : undefined;
}

function nested(keys: readonly string[], value: JsonValue): JsonValue {
  return keys.reduceRight((inner, key) => ({ [key]: inner }), value);
}

/**
 * Copies the value into a fragment that only this size loads, beside the one that it comes from.
 * Every entry that shares the value gets the override, so a size changes in light and dark alike, and a colour in one.
 */
export function override(files: ThemeFiles, { entry, environment }: Theme, place: Source): Outcome {
  const keys = constantKeys(place) ?? [];
  const themes = [...new Set([entry, ...entriesOf(files)])].map((each) => themeOf(files, each, environment));
  const sharing = themes.filter(({ constants }) => sameSource(at(constants, keys)?.source, place));
  const current = at(themes[0]?.constants, keys);
  const value = current ? toJson(current) : '';
  const inData = (start: string): string => keys.reduce(childPointer, `${start}/data`);

  const existing = reusableFragment(files, sharing, themes, place);
  if (existing !== undefined) {
    const source = { file: existing, pointer: inData('') };
    return {
      edits: [{ file: existing, changes: [{ kind: 'set', pointer: source.pointer, value }] }],
      source,
    };
  }
  const asset = { type: 'constant', data: nested(keys, value) };
  if (place.file === entry) {
    const { change, pointer } = addAsset(files, entry, environment, asset);
    return { edits: [{ file: entry, changes: [change] }], source: { file: entry, pointer: inData(pointer) } };
  }
  const size = `${Math.round(environment.widthPx / environment.density)}x${Math.round(environment.heightPx / environment.density)}`;
  const stem =
    place.file.replace(/[^/]*$/, '') +
    (sharing.length < themes.length ? `${entryName(entry)}-${size}` : size);
  const taken = new Set(
    [...files.keys(), ...themes.flatMap((theme) => fragmentsOf(files, theme.entry))].map((each) =>
      each.toLowerCase(),
    ),
  );
  let file = `${stem}.json`;
  for (let number = 2; taken.has(file.toLowerCase()); number++) file = `${stem}-${number}.json`;
  return {
    edits: [
      { file, text: `${JSON.stringify(asset, null, 2)}\n` },
      ...sharing.map((theme) => ({
        file: theme.entry,
        changes: [addAsset(files, theme.entry, environment, file).change],
      })),
    ],
    source: { file, pointer: inData('') },
  };
}

/** One beside the value's own, that exactly these entries load, only at this size, and after the value's own. */
function reusableFragment(
  files: ThemeFiles,
  sharing: readonly Theme[],
  all: readonly Theme[],
  place: Source,
): string | undefined {
  const folderOf = (path: string): string => path.replace(/[^/]*$/, '');
  const candidates = (theme: Theme): string[] => {
    const after = variantOf(theme, place)?.index ?? -1;
    const own = theme.matched.filter(
      (variant) => variant.index > after && isForOneSize(variant, theme.environment),
    );
    const root = rootOf(files, theme.entry);
    const elsewhere = [
      fieldOf(root, 'assets'),
      ...variantsOf(root, new Faults())
        .filter(({ index }) => !own.some((each) => each.index === index))
        .map(({ assets }) => assets),
    ];
    return own
      .flatMap(({ assets }) => pathsIn(theme.entry, assets))
      .filter((path) => !elsewhere.some((assets) => pathsIn(theme.entry, assets).includes(path)));
  };
  const [first] = sharing;
  return (first ? candidates(first) : []).find(
    (path) =>
      folderOf(path) === folderOf(place.file) &&
      rootOf(files, path)?.members?.get('data')?.members !== undefined &&
      all.every((theme) =>
        sharing.includes(theme)
          ? candidates(theme).includes(path)
          : !fragmentsOf(files, theme.entry).includes(path),
      ),
  );
}

/** To the last variant that matches if that is for this size, and otherwise to a new one at the end, where it wins. */
function addAsset(
  files: ThemeFiles,
  entry: string,
  environment: Environment,
  asset: JsonValue,
): { change: JsonChange; pointer: string } {
  const last = themeOf(files, entry, environment).matched.at(-1);
  if (last?.assets?.items && isForOneSize(last, environment)) {
    const pointer = childPointer(last.assets.source.pointer, last.assets.items.length);
    return { change: { kind: 'set', pointer, value: asset }, pointer };
  }
  const variant = { when: conditionFor(environment), assets: [asset] };
  const variants = fieldOf(rootOf(files, entry), 'variants');
  const list = variants?.source.pointer ?? '/variants';
  const pointer = childPointer(list, variants?.items?.length ?? 0);
  const change: JsonChange = variants?.items
    ? { kind: 'set', pointer, value: variant }
    : { kind: 'set', pointer: list, value: [variant] };
  return { change, pointer: `${pointer}/assets/0` };
}
