import type { ThemeFiles } from '../../../theme/files';
import { storedPath } from '../../../theme/unicode-names';
import { quote } from '../../../wording';
import { environmentKey, type Environment } from '../language/environment';
import { Faults, replacement, type Fault } from '../language/faults';
import { isReference } from '../language/references';
import { HEX_COLOR, sixDigits, type NamedStyle } from '../language/style';
import { EMPTY, fieldOf, leavesByPath, merge, textOf, type Value } from '../language/value';
import { AssetReader, isMatch, pathsIn, variantsOf, type Variant } from './assets';
import { rootOf } from './entries';
import { stylesOf } from './styles';

/** An entry as the firmware parses it for one environment, without the parts that it would refuse. */
export interface Theme {
  entry: string;
  environment: Environment;
  id: string;
  /** The merged data of the assets, colours and styles included. */
  constants: Value;
  colors: ReadonlyMap<string, Value>;
  styles: ReadonlyMap<string, NamedStyle>;
  matched: readonly Variant[];
  faults: readonly Fault[];
}

const resolved = new WeakMap<ThemeFiles, Map<string, Theme>>();

/** @param forced The index of a variant that applies whatever its condition says. */
export function themeOf(files: ThemeFiles, entry: string, environment: Environment, forced?: number): Theme {
  const known = resolved.get(files) ?? new Map<string, Theme>();
  const key = JSON.stringify([entry, environmentKey(environment), forced]);
  const theme = known.get(key) ?? parseTheme(files, entry, environment, forced);
  resolved.set(files, known.set(key, theme));
  return theme;
}

function parseTheme(files: ThemeFiles, entry: string, environment: Environment, forced?: number): Theme {
  const faults = new Faults();
  const reader = new AssetReader(files, entry, faults);
  const root = reader.root();
  const id = root ? readHead(root, faults) : '';

  let constants = EMPTY;
  const layers: (Value | undefined)[] = [];
  const add = (assets: Value | undefined): void => {
    for (const data of reader.list(assets).map((asset) => dataOf(asset, faults))) {
      constants = merge(constants, data);
      layers.push(data.members?.get('styles'));
    }
  };
  add(fieldOf(root, 'assets'));
  const matched = variantsOf(root, faults).filter((variant) => {
    const applies = isMatch(variant, { constants, environment, faults }) || variant.index === forced;
    if (applies) add(variant.assets);
    return applies;
  });

  const colors = colorsOf(constants.members?.get('colors') ?? EMPTY, faults);
  const styles = stylesOf(layers, fieldOf(root, 'styles'), { constants, environment, faults });
  return { entry, environment, id, constants, colors, styles, matched, faults: faults.list };
}

/** @returns The id. */
function readHead(root: Value, faults: Faults): string {
  const [type, id, colors] = ['type', 'id', 'colors'].map((name) => fieldOf(root, name));
  if (textOf(type) === 'constant') {
    faults.refuse(
      'theme-type',
      root.source,
      'This is a fragment, not a theme’s entry. Open the folder of the entry that names it.',
    );
    return '';
  }
  if (textOf(type) !== 'theme') {
    const place = type?.source ?? { ...root.source, pointer: '/type' };
    faults.refuse('theme-type', place, 'An entry needs "type": "theme".', {
      fixes: [replacement(place, 'theme')],
    });
  }
  if (!textOf(id))
    faults.refuse('theme-id', id?.source ?? root.source, 'An entry needs an "id" of text, such as "light".');
  if (colors)
    faults.refuse(
      'colors-at-top',
      colors.source,
      'An entry cannot have "colors". They go in the "data" of a constant asset.',
      { mark: 'key' },
    );
  return textOf(id) ?? '';
}

function dataOf(asset: Value, faults: Faults): Value {
  const type = fieldOf(asset, 'type');
  if (textOf(type) === 'constant') return constantData(asset, faults);
  faults.refuse('asset-type', (type ?? asset).source, 'A theme’s assets must all have "type": "constant".');
  return EMPTY;
}

export function constantData(asset: Value, faults: Faults): Value {
  const data = fieldOf(asset, 'data');
  if (data?.members) return data;
  faults.refuse('asset-data', (data ?? asset).source, 'A constant asset needs a "data" object.');
  return EMPTY;
}

/** Those that are no colour of the palette and no part of a style, by dotted name. */
export function plainConstants(constants: Value): [string, Value][] {
  const plain = [...(constants.members ?? [])].filter(
    ([key, { members }]) => !/^(colors|styles)\./.test(members ? `${key}.` : key),
  );
  return leavesByPath({ ...constants, members: new Map(plain) });
}

const palettes = new WeakMap<Value, { colors: Map<string, Value>; faults: Faults }>();

/** Most boards share one palette. */
function colorsOf(palette: Value, faults: Faults): ReadonlyMap<string, Value> {
  let known = palettes.get(palette);
  if (!known) {
    palettes.set(palette, (known = { colors: new Map(), faults: new Faults() }));
    flattenColors(palette, '', known.colors, known.faults);
  }
  for (const fault of known.faults.list) faults.list.push(fault);
  return known.colors;
}

function flattenColors(value: Value, name: string, colors: Map<string, Value>, faults: Faults): void {
  const { source, members } = value;
  const text = textOf(value);
  if (members) {
    for (const [key, child] of members) {
      if (key === '') faults.refuse('color-key', child.source, 'A colour needs a name.', { mark: 'key' });
      else flattenColors(child, name ? `${name}.${key}` : key, colors, faults);
    }
    return;
  }
  if (text === undefined)
    faults.mistyped('color-type', value, name ? 'a colour or a group of colours' : 'an object');
  else if (name === '') faults.mistyped('color-key', value, 'an object of named colours');
  else if (isReference(text))
    faults.refuse(
      'color-reference',
      source,
      `The colour ${quote(name)} cannot refer to another. Write it as #RRGGBB.`,
    );
  else if (text !== '' && !HEX_COLOR.test(text)) {
    const fix = sixDigits(text);
    faults.refuse(
      'color-literal',
      source,
      `A colour is #RRGGBB, without alpha, or empty for none. ${quote(text)} is neither.`,
      { fixes: fix ? [replacement(source, fix)] : [] },
    );
  }
  // A faulty colour keeps its name, so that its uses are not reported as well.
  if (name !== '') colors.set(name, value);
}

/** Every file that the entry names, in any variant. */
export function fragmentsOf(files: ThemeFiles, entry: string): string[] {
  return [...new Set(writtenFragments(files, entry).map((path) => storedPath(files, path)))];
}

/** The same paths, spelt as the entry has them. */
export function writtenFragments(files: ThemeFiles, entry: string): string[] {
  const root = rootOf(files, entry);
  const lists = [fieldOf(root, 'assets'), ...variantsOf(root, new Faults()).map(({ assets }) => assets)];
  return [...new Set(lists.flatMap((assets) => pathsIn(entry, assets)))];
}
