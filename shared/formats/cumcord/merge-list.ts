// Installing into a repo that has a list already: the designer's edits since the last install go in, and others' entries stay.
import { parseJson } from '../../document/json-document';
import { changeJson, strictText, type JsonChange } from '../../document/json-edit';
import { isJsonArray, isJsonObject, stringAt, valueAt, type JsonValue } from '../../document/json-value';
import { childPointer } from '../../document/pointer';
import { parseUrl } from '../../document/url';
import { StudioError } from '../../errors';
import { jsonOf, textFileAt, type TextFile, type ThemeFiles } from '../../theme/files';
import { count, listOf, quote } from '../../wording';
import type { Merged, MergeOptions } from '../contract/format';
import { utf8 } from './bundle';
import { REPO } from './entry';
import { themesOf, UNKNOWN_BASE } from './project';

const MOST_NAMED = 3;

interface Entry {
  /** The same for every spelling of one address. */
  key: string;
  value: JsonValue;
}

export function mergeList(
  bundle: ThemeFiles,
  folder: ThemeFiles,
  { source, earlier: underThisId, former = [], replaces }: MergeOptions,
): Merged {
  const [ours, theirs] = [textFileAt(bundle, REPO), textFileAt(folder, REPO)];
  // A lone theme's list is made up for it, and is nothing that the designer wrote.
  const isOwnList = source.has(REPO);
  if (!ours || !folder.has(REPO) || (replaces && isOwnList)) return { contents: new Map(), list: ours?.text };
  if (!theirs || jsonOf(theirs).fault || !isJsonArray(valueAt(jsonOf(theirs).value, '/themes')))
    throw new StudioError(
      'usage/destination',
      `The folder’s ${REPO} cannot be read as a repo, so nothing is added to it. ${(theirs && jsonOf(theirs).fault?.message) ?? 'It has no readable list of "themes".'} Fix it first.`,
    );

  const all = new Map([...folder, ...bundle]);
  const [mine, present] = [entriesOf(all, ours), entriesOf(all, theirs)];
  const entriesIn = (text: string): Entry[] => entriesOf(all, { ...ours, text });
  // Only a lone theme's address is made from its id. Under another id it is a separate theme, as in a catalog.
  const isLone = !isOwnList && mine.length === 1;
  const earlier = underThisId ?? (isLone ? undefined : former[0]);
  const formerEntries = isLone ? former.flatMap(entriesIn) : [];
  const before = [...(earlier === undefined ? [] : entriesIn(earlier)), ...(replaces ? formerEntries : [])];
  const [wanted, known] = [keysOf(mine), keysOf([...mine, ...before])];
  const others = present.filter(({ key }) => !known.has(key));

  // The designer's entries fill the places that theirs had, so that both orders hold.
  const waiting = mine.map((entry) => present.find(({ key }) => key === entry.key) ?? entry);
  const entries = present.flatMap((entry) =>
    !known.has(entry.key) ? [entry] : wanted.has(entry.key) ? waiting.splice(0, 1) : [],
  );
  const values = [...entries, ...waiting].map(({ value }) => value);

  const [now, there] = [jsonOf(ours).value, jsonOf(theirs).value];
  const base = earlier === undefined ? undefined : parseJson(earlier).value;
  const isAtOnePlace = (pointer: string, a?: JsonValue, b?: JsonValue): boolean =>
    JSON.stringify(valueAt(a, pointer)) === JSON.stringify(valueAt(b, pointer));
  const isSameRepo = isOwnList
    ? others.length === 0 || [now, base].some((each) => each && isAtOnePlace('/meta/name', each, there))
    : others.length === 0 && base !== undefined && isAtOnePlace('/meta/name', base, there);
  const edited = fieldsOf([now, base]).filter((pointer) => !isAtOnePlace(pointer, now, base));
  const changes = (isSameRepo ? edited : [])
    .filter((pointer) => !isAtOnePlace(pointer, now, there))
    .map((pointer): JsonChange => {
      const value = valueAt(now, pointer);
      return value === undefined ? { kind: 'remove', pointer } : { kind: 'set', pointer, value };
    });
  const text = changeJson(strictText(jsonOf(theirs)), [...changes, ...listChanges(present, values)]);
  if (text === undefined)
    throw new StudioError('usage/destination', `The folder’s ${REPO} cannot be changed. Fix it first.`);

  const contents = new Map([[REPO, utf8(text)]]);
  const leftBehind = others.filter(({ key }) => keysOf(formerEntries).has(key));
  if (earlier === undefined && leftBehind.length > 0) {
    const names = listOf(
      leftBehind.map(({ value }) => quote(value)),
      'and',
    );
    const kept = `The folder’s ${REPO} also lists this theme under a former id, as ${names}.`;
    return { contents, list: ours.text, kept, isInDispute: true, keepsFormerId: true };
  }

  const merged = parseJson(text).value;
  const differing = fieldsOf([now]).filter((pointer) => !isAtOnePlace(pointer, now, merged));
  const kept = isOwnList ? keptSentence(differing, merged, others) : undefined;
  const isNews = earlier === undefined || differing.some((pointer) => edited.includes(pointer));
  return { contents, list: ours.text, kept, isInDispute: !!kept && isNews };
}

function entriesOf(files: ThemeFiles, list: TextFile): Entry[] {
  const themes = themesOf(new Map([...files, [REPO, list]]));
  const paths = new Map(themes.map(({ listed, path }) => [listed?.index, path]));
  const values = valueAt(jsonOf(list).value, '/themes');
  return (isJsonArray(values) ? values : []).map((value, index) => ({
    value,
    key:
      paths.get(index) ??
      (typeof value === 'string' ? parseUrl(value, UNKNOWN_BASE)?.href : undefined) ??
      JSON.stringify(value),
  }));
}

function keysOf(entries: readonly Entry[]): Set<string> {
  return new Set(entries.map(({ key }) => key));
}

/** The pointers of all that these lists say besides their entries. */
function fieldsOf(lists: readonly (JsonValue | undefined)[]): string[] {
  const below = (parent: string): string[] =>
    lists.flatMap((list) => {
      const block = valueAt(list, parent);
      return Object.keys(isJsonObject(block) ? block : {}).map((key) => childPointer(parent, key));
    });
  return [...new Set([...below('/meta'), ...below('')])].filter((each) => !/^\/(meta|themes)$/.test(each));
}

/** Item by item, so that the file keeps its layout. */
function listChanges(present: readonly Entry[], values: readonly JsonValue[]): JsonChange[] {
  const surplus = present.map((_, index) => index).slice(values.length);
  return [
    ...values.flatMap((value, index): JsonChange[] =>
      present[index]?.value === value ? [] : [{ kind: 'set', pointer: `/themes/${index}`, value }],
    ),
    ...surplus.reverse().map((index): JsonChange => ({ kind: 'remove', pointer: `/themes/${index}` })),
  ];
}

function keptSentence(
  differing: readonly string[],
  merged: JsonValue | undefined,
  others: readonly Entry[],
): string | undefined {
  const named = others.slice(0, MOST_NAMED).map(({ value }) => quote(value));
  const parts = [
    ...differing.map((pointer) =>
      pointer === '/meta/name'
        ? `name (${quote(stringAt(merged, pointer) ?? '')})`
        : quote(pointer.replace(/^.*\//, '')),
    ),
    ...(others.length > 0
      ? [
          `${count(others.length, 'theme')} that yours does not list (${named.join(', ')}${others.length > MOST_NAMED ? ', …' : ''})`,
        ]
      : []),
  ];
  return parts.length === 0
    ? undefined
    : `The folder’s ${REPO} keeps ${differing.length > 0 ? 'its own ' : ''}${listOf(parts, 'and')}.`;
}
