// What can be said of an entry as a whole, and beside the others.
import { childPointer, type Source } from '../../../document/pointer';
import type { ThemeFiles } from '../../../theme/files';
import { count, listOf, quote } from '../../../wording';
import { BOARDS, environmentOf } from '../boards';
import { STOCK_ENTRIES } from '../entry';
import { Faults, suggestion, type Fault } from '../language/faults';
import { fieldOf, fieldsOf, toJson, type Value } from '../language/value';
import { entriesOf, entryName, rootOf } from '../project/entries';
import { plainConstants, themeOf, type Theme } from '../project/theme';
import { STOCK_COLORS, STOCK_STYLES } from '../stock';

const ENTRY_KEYS = ['type', 'id', 'assets', 'variants', 'styles', 'colors'];
const MOST_LISTED = 5;

function some(names: readonly string[]): string {
  const rest = names.length - MOST_LISTED;
  return listOf([...names.slice(0, MOST_LISTED), ...(rest > 0 ? [`${rest} more`] : [])], 'and');
}

function onFirstBoard(files: ThemeFiles, entry: string): Theme {
  return themeOf(files, entry, environmentOf(BOARDS[0]));
}

/** With a file left out, all that it defines would be reported as missing too. */
export function isWhole({ faults }: Theme): boolean {
  return !faults.some(({ code }) =>
    /file-read|syntax|asset-|assets-|root-not-object|theme-type|outside/.test(code),
  );
}

/** Why stock firmware would not load this entry, if it would not. */
export function stockDoubt(files: ThemeFiles, entry: string): string | undefined {
  const { id } = onFirstBoard(files, entry);
  if (!STOCK_ENTRIES.includes(entry))
    return `Stock firmware loads only ${listOf(STOCK_ENTRIES, 'and')}, so ${entry} needs firmware of your own.`;
  return id === entryName(entry) || id === ''
    ? undefined
    : `Stock firmware selects ${entry} by the id ${quote(entryName(entry))}, not ${quote(id)}.`;
}

export function entryFaults(files: ThemeFiles, entry: string): Fault[] {
  const faults = new Faults();
  const [root, theme] = [rootOf(files, entry), onFirstBoard(files, entry)];
  if (!root) return [];
  const id = (fieldOf(root, 'id') ?? root).source;
  for (const [key, { source }] of fieldsOf(root)) {
    const [advice, details] = ENTRY_KEYS.includes(key) ? [] : suggestion(source, key, ENTRY_KEYS);
    if (advice) faults.warn('theme/ignored', source, `The firmware ignores ${quote(key)}.${advice}`, details);
  }
  for (const [key, { source }] of fieldOf(root, 'variants')?.items?.flatMap((variant) => [
    ...fieldsOf(variant),
  ]) ?? []) {
    const [advice, details] = suggestion(source, key, ['when', 'assets']);
    if (key === 'styles' || key === 'colors')
      faults.warn(
        'variant/ignored',
        source,
        `A variant’s ${quote(key)} are ignored. Put them in the "data" of one of its assets.`,
        { mark: 'key' },
      );
    else if (advice && key !== 'when' && key !== 'assets')
      faults.warn('variant/ignored', source, `A variant’s ${quote(key)} is ignored.${advice}`, details);
  }
  const twin = entriesOf(files).find((other) => onFirstBoard(files, other).id === theme.id);
  if (theme.id !== '' && twin !== undefined && twin !== entry)
    faults.warn(
      'theme/same-id',
      id,
      `${twin} has the id ${quote(theme.id)} too. The one loaded later replaces the other.`,
    );
  if (!isWhole(theme)) return faults.list;

  const lacking = [
    ...STOCK_COLORS.filter((name) => !theme.colors.has(name)),
    ...STOCK_STYLES.filter((name) => !theme.styles.has(name)),
  ];
  if (lacking.length > 0)
    faults.warn(
      'stock/names',
      id,
      `The stock apps may ask for ${count(lacking.length, 'name')} that this theme lacks: ${some(lacking)}.`,
    );
  const doubt = stockDoubt(files, entry);
  return doubt === undefined
    ? faults.list
    : [...faults.list, { severity: 'hint', code: 'stock/entry', ...id, message: doubt }];
}

function tokensOf({
  colors,
  styles,
  constants,
}: Theme): Record<'colour' | 'style' | 'constant', ReadonlyMap<string, Value>> {
  return {
    colour: colors,
    style: new Map(Array.from(styles, ([name, { from }]) => [name, from])),
    constant: new Map(plainConstants(constants)),
  };
}

/** An app is written for both light and dark, so what one of them defines, the other should too. */
export function parityFaults(files: ThemeFiles, entry: string): Fault[] {
  const others = entriesOf(files).filter(
    (other) => other !== entry && STOCK_ENTRIES.includes(other) === STOCK_ENTRIES.includes(entry),
  );
  const found = new Map<string, Fault>();
  for (const environment of BOARDS.map((board) => environmentOf(board))) {
    const theme = themeOf(files, entry, environment);
    const own = tokensOf(theme);
    for (const other of others
      .map((each) => themeOf(files, each, environment))
      .filter((each) => isWhole(each) && isWhole(theme))) {
      const theirs = tokensOf(other);
      for (const noun of ['colour', 'style', 'constant'] as const) {
        for (const [name, value] of theirs[noun]) {
          if (own[noun].has(name) || found.has(noun + name)) continue;
          const place =
            noun === 'style'
              ? undefined
              : placeFor(theme.constants, [...(noun === 'colour' ? ['colors'] : []), ...name.split('.')]);
          const message = `${entryName(other.entry)} has the ${noun} ${quote(name)}, and ${entryName(entry)} lacks it.`;
          const fix = place && {
            title: `Add it, as in ${entryName(other.entry)}`,
            changes: [{ kind: 'set', pointer: place.pointer, value: toJson(value) }] as const,
          };
          // Each gets a place of its own, which is marked at the nearest block that exists.
          found.set(noun + name, {
            severity: 'warning',
            code: 'theme/parity',
            ...(place ?? { file: entry, pointer: childPointer('/styles', name) }),
            message,
            fixes: fix ? [fix] : [],
          });
        }
      }
    }
  }
  return [...found.values()];
}

/** Where a constant of this path would be written: beside its nearest relatives. */
export function placeFor(constants: Value, [key, ...rest]: readonly string[]): Source | undefined {
  const child = constants.members?.get(key ?? '');
  if (child?.members && rest.length > 0) return placeFor(child, rest);
  const { file, pointer } = constants.source;
  return file && key !== undefined && !child
    ? { file, pointer: [key, ...rest].reduce(childPointer, pointer) }
    : undefined;
}
