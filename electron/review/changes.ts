// What differs from the published version, in the inspector's words and in pictures.
import { sameColor } from '../../shared/color/rgba';
import { sourceKey } from '../../shared/document/pointer';
import { StudioError } from '../../shared/errors';
import type { Control } from '../../shared/formats/contract/controls';
import { fileNameOf } from '../../shared/theme/asset-names';
import { indexFiles, isOwn } from '../../shared/theme/files';
import { memoryStore } from '../../shared/theme/store';
import { readEntries } from '../packaging/bundle';
import { readTheme, type Theme } from '../workspace/theme';
import type { Changes, Shot } from './model';
import { hexOf, labelOf, rankOf, swatchesByLook } from './palette';
import { capitalised, inWords, languagesOf, nameOf, type Look } from './plan';
import { contentOf, shoot, shotsOf, type Run, type Subject } from './shoot';

type Differences = Pick<Changes, 'colors' | 'facts' | 'views'>;
type Fact = Changes['facts'][number];

/** A version as its target gets it, so that what packing drops or rewrites is no change. */
interface Packed {
  contents: Map<string, Uint8Array>;
  /** The theme's files that they were made from. */
  sources: Set<string>;
}

export const NO_DIFFERENCES: Differences = { colors: [], facts: [], views: [] };
const UNSET = 'not set';

export async function differences(now: Subject, published: Theme, run: Run): Promise<Differences> {
  const [old, fresh] = [await packed(published), await packed(now.theme)];
  const paths = [...new Set([...old.contents.keys(), ...fresh.contents.keys()])];
  const differing = paths.filter((path) => !isSame(old.contents.get(path), fresh.contents.get(path)));
  if (differing.length === 0) return NO_DIFFERENCES;

  const [before, after] = [await subjectOf(old, fresh, now), await subjectOf(fresh, fresh, now)];
  const [then, today] = [await shoot(before, run), await shoot(after, run)];
  const earlier = new Map(shotsOf(then).map((shot) => [shot.key, shot]));
  const views = shotsOf(today).flatMap((shot) => pairOf(earlier.get(shot.key), shot));
  const namesOf = (list: (subject: Subject) => string[]): [string[], string[]] => [list(before), list(after)];
  const previewOf = ({ design, theme }: Subject): ReturnType<Subject['design']['preview']> =>
    design.preview(theme.files);
  const [oldFonts = '', newFonts = ''] = [then, today].map(({ fonts }) =>
    fonts
      .map(({ family }) => family)
      .sort()
      .join(', '),
  );
  const facts = [
    ...(oldFonts === newFonts
      ? []
      : [{ label: 'Fonts', before: oldFonts || UNSET, after: newFonts || UNSET }]),
    ...comingsAndGoings(
      'Look',
      before.looks.map(({ label }) => label),
      after.looks.map(({ label }) => label),
    ),
    ...comingsAndGoings('View', ...namesOf((each) => previewOf(each).views.map(nameOf))),
    ...comingsAndGoings(
      'Language',
      ...namesOf((each) => languagesOf(previewOf(each), {}).map(({ label }) => label)),
    ),
    ...changedSettings(before, after),
    ...changedAssets(differing, before.theme, after.theme),
  ];
  return { colors: changedColors(before, after), facts, views };
}

function isSame(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a !== undefined && b !== undefined && Buffer.compare(a, b) === 0;
}

async function packed(theme: Theme): Promise<Packed> {
  const { format, files, entry } = theme;
  let entries;
  try {
    ({ entries } = format.bundle(files, entry));
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    // A theme with errors has no bundle, and is taken whole.
    const own = [...files.values()].filter(({ kind, path }) => kind !== 'blocked' && isOwn(path));
    entries = own.filter(({ path }) => format.belongs(path, files)).map(({ path }) => ({ path, from: path }));
  }
  const contents = new Map(
    (await readEntries(theme, { entries })).map(({ path, content }) => [path, content]),
  );
  return { contents, sources: new Set(entries.map(({ path, from = path }) => from)) };
}

/** A version among the files that no bundle holds, such as the app that the theme is shown on. */
async function subjectOf({ contents }: Packed, fresh: Packed, now: Subject): Promise<Subject> {
  const { format, store, files } = now.theme;
  const own = await readTheme(format, memoryStore(contents));
  const around = [...files.values()].filter(({ path }) => !fresh.sources.has(path));
  const theme: Theme = {
    format,
    files: indexFiles([...around, ...own.files.values()]),
    store: {
      ...own.store,
      read: (path, limit) => (contents.has(path) ? own.store : store).read(path, limit),
    },
  };
  // Packing may move an entry, but keeps its name.
  const { entries = [] } = now.design.preview(theme.files);
  const names = now.design.preview(files).entries;
  const looks = now.looks.flatMap(({ label, entry }): Look | [] => {
    const name = names?.find(({ id }) => id === entry)?.label;
    const found = entries.find(({ id }) => id === entry) ?? entries.find((each) => each.label === name);
    return found || label === '' ? { label, entry: found?.id } : [];
  });
  return { ...now, theme, looks };
}

function pairOf(old: Shot | undefined, shot: Shot): Changes['views'] {
  if (!old?.art || !shot.art || contentOf(old) === contentOf(shot)) return [];
  return [{ key: shot.key, label: shot.fullLabel, before: old.art, after: shot.art }];
}

function comingsAndGoings(noun: string, before: readonly string[], after: readonly string[]): Fact[] {
  const only = (these: readonly string[], those: readonly string[], event: string): Fact[] =>
    these
      .filter((name) => !those.includes(name))
      .map((name) => ({ label: `${noun}: ${name}`, after: event }));
  return [...only(after, before, 'Added'), ...only(before, after, 'Removed')];
}

function changedAssets(paths: readonly string[], before: Theme, after: Theme): Fact[] {
  const names = new Map<string, string[]>();
  for (const path of paths) {
    const [old, file] = [before.files.get(path), after.files.get(path)];
    const either = file ?? old;
    if (either?.kind !== 'asset' || !(either.picture ?? /\.(ttf|otf|woff2?)$/i.test(path))) continue;
    const label = `${either.picture ? 'Pictures' : 'Font files'} ${!old ? 'added' : !file ? 'removed' : 'changed'}`;
    names.set(label, [...(names.get(label) ?? []), fileNameOf(path)]);
  }
  return Array.from(names, ([label, list]) => ({ label, after: list.join(', ') }));
}

function changedColors(before: Subject, after: Subject): Changes['colors'] {
  const [old, now] = [before, after].map(({ design, theme, viewing, looks }) =>
    swatchesByLook(design, theme.files, viewing, looks),
  );
  const changes = [...(now ?? [])].flatMap(([look, swatches]) => {
    const earlier = new Map(old?.get(look)?.map(({ name, color }) => [name, color]));
    return swatches.flatMap((swatch) => {
      const color = earlier.get(swatch.name);
      if (!color || sameColor(color, swatch.color)) return [];
      return {
        look,
        name: labelOf(swatch),
        rank: rankOf(swatch),
        before: color,
        after: swatch.color,
      };
    });
  });
  // A change that every look shares is said once.
  const looksOf = new Map<string, typeof changes>();
  for (const change of changes.sort((a, b) => a.rank - b.rank)) {
    const key = change.name + hexOf(change.before) + hexOf(change.after);
    looksOf.set(key, [...(looksOf.get(key) ?? []), change]);
  }
  return [...looksOf.values()].flatMap((alike) => {
    const isShared = alike.length >= (now?.size ?? 0);
    return (isShared ? alike.slice(0, 1) : alike).map(({ look, name, ...colors }) => ({
      label: isShared ? name : `${name} (${look})`,
      before: colors.before,
      after: colors.after,
    }));
  });
}

function changedSettings(before: Subject, after: Subject): Fact[] {
  const [old, now] = [settingsOf(before), settingsOf(after)];
  const facts = [...now].flatMap(([key, { label, text }]) => {
    const earlier = old.get(key)?.text ?? '';
    return earlier === text ? [] : { label, before: earlier || UNSET, after: text || UNSET };
  });
  const gone = [...old].flatMap(([key, { label, text }]) =>
    text === '' || now.has(key) ? [] : { label, before: text, after: UNSET },
  );
  return [...new Map([...facts, ...gone].map((fact) => [JSON.stringify(fact), fact])).values()];
}

/** By look and place. */
function settingsOf({
  design,
  theme,
  viewing,
  looks,
}: Subject): Map<string, { label: string; text: string }> {
  const settings = new Map<string, { label: string; text: string }>();
  for (const { label: look, entry } of looks) {
    const groups = design.controls(theme.files, { ...viewing, entry }).flatMap((panel) => panel.groups);
    const labels = groups.flatMap(({ controls }) => controls.map(({ label }) => label));
    for (const group of groups)
      for (const control of group.controls) {
        const text = control.setsViewing || !isOwn(control.source.file) ? undefined : textOf(control);
        if (text === undefined) continue;
        // A label such as "Cards" says too little without its group's.
        const isPlain =
          control.kind !== 'slider' &&
          labels.indexOf(control.label) === labels.lastIndexOf(control.label) &&
          /^\p{Lu}/u.test(control.label);
        const label = isPlain
          ? control.label
          : `${capitalised(group.label)}: ${inWords(control.label).toLowerCase()}`;
        settings.set(look + sourceKey(control.source), { label, text });
      }
  }
  return settings;
}

/** Undefined for a control that is no setting, or whose change is told elsewhere. */
function textOf(control: Control): string | undefined {
  switch (control.kind) {
    // A property counts as it is written, or one new colour would be told again for each style that uses it.
    case 'text':
    case 'property':
      return control.value;
    case 'slider':
      return `${control.value ?? control.fallback}${control.unit ?? ''}`;
    case 'choice':
      return control.labels?.[control.options.indexOf(control.value ?? '')] ?? control.value ?? '';
    case 'toggle':
      return control.value ? 'on' : 'off';
    case 'checklist':
    case 'tags':
    case 'list':
      return control.value.join(', ');
    case 'translations':
      return control.value.map(([, text]) => text).join(' / ');
    default:
      return undefined;
  }
}
