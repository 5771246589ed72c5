import { sep } from 'node:path';
import { StudioError } from '../../shared/errors';
import { allControls, type Control } from '../../shared/formats/contract/controls';
import {
  changeViewing,
  viewingChangeFor,
  type OptionValue,
  type ViewingSetting,
  type Viewing,
} from '../../shared/formats/contract/viewing';
import { listOf, quote } from '../../shared/wording';
import { FolderStore } from '../workspace/folder-store';
import { loadNearby, loadReference, withReferences } from '../workspace/references';
import type { Theme } from '../workspace/theme';
import { printable, type CommonOptions } from './output';

export interface ViewingOptions extends CommonOptions {
  entry?: string;
  document?: string;
  layout?: string;
  url?: string;
  screen?: string[];
  language?: string;
  fontScale?: number;
  data?: string;
  column?: string[];
  session?: string;
  preset?: string;
  option?: string[];
}

const DATA_FILE = /\.(json|csv|tsv)$/i;

/** Turns the flags into a viewing like the window's, and refuses any that the theme lacks. */
export async function viewed(
  loaded: Theme,
  options: ViewingOptions,
): Promise<{ theme: Theme; viewing: Viewing }> {
  const {
    language,
    fontScale,
    screen,
    data,
    column = [],
    session,
    preset,
    option = [],
    entry,
    url,
  } = options;
  const document = options.document ?? options.layout;
  const chosen = document === undefined ? undefined : await loadReference(loaded, document);
  const references = [...(chosen ? [chosen] : []), ...(await loadNearby(loaded))];
  let theme = references.length > 0 ? withReferences(loaded, references) : loaded;
  let viewing: Viewing = {
    language,
    fontScale,
    url,
    screen: screen?.[0],
    screens: screen,
    entry: entry === undefined ? loaded.entry : await entryNamed(theme, entry),
    reference: chosen?.root,
    folder: loaded.store instanceof FolderStore ? loaded.store.root.split(sep).join('/') : undefined,
  };
  if (column.length > 0 && !/\.[ct]sv$/i.test(data ?? ''))
    throw new StudioError('usage/arguments', '--column: it goes with --data FILE.csv.');
  if (language !== undefined) await warnOfLanguage(theme, language);
  if ((data ?? session ?? preset ?? option[0]) === undefined) return { theme, viewing };

  const design = await loaded.format.loadDesign();
  const given =
    data !== undefined && DATA_FILE.test(data)
      ? await (await import('./data-file')).withDataFile(theme, design, data, column)
      : undefined;
  theme = given?.theme ?? theme;
  const set = (flag: string, setting: ViewingSetting, value: string | undefined): void => {
    if (value === undefined) return;
    const control = allControls(design.controls(theme.files, viewing)).find(
      ({ setsViewing }) => setsViewing && nameOf(setsViewing) === nameOf(setting),
    );
    if (!control && setting.field === 'session')
      throw new StudioError('usage/arguments', `${flag}: it needs your own data, with two sessions or more.`);
    const orFile = setting.field === 'data' ? ['a .csv, .tsv or .json file'] : [];
    viewing = changeViewing(viewing, viewingChangeFor(setting, accepted(flag, control, value, orFile)));
  };
  set('--data', { field: 'data' }, given?.dataSet ?? data);
  set('--session', { field: 'session' }, session);
  set('--preset', { field: 'preset' }, preset);
  for (const [name = '', ...value] of option.map((pair) => pair.split('=')))
    set(`--option ${name}`, { field: 'options', name }, value.join('='));
  return { theme, viewing };
}

function nameOf(setting: ViewingSetting): string {
  return setting.field === 'options' ? `options/${setting.name.toLowerCase()}` : setting.field;
}

/** A target may be set to any language, so it is no error. Without a word, though, a typo would pass an audit. */
async function warnOfLanguage({ format, files }: Theme, language: string): Promise<void> {
  const ids = (await format.loadDesign()).preview(files).languages.map(({ id }) => id);
  const wanted = language.toLowerCase();
  if (ids.length === 0 || ids.some((id) => `${id.toLowerCase()}-`.startsWith(`${wanted}-`))) return;
  const warning = `--language: the theme has nothing in ${quote(language)}. It has ${listOf(ids, 'and')}.`;
  process.stderr.write(`${printable(warning)}\n`);
}

async function entryNamed({ format, files }: Theme, name: string): Promise<string> {
  const { entries = [] } = (await format.loadDesign()).preview(files);
  const found = entries.find(({ id, label }) => id === name || label === name);
  if (found) return found.id;
  const advice =
    entries.length > 0
      ? ` Use ${listOf(
          entries.map(({ label }) => label),
          'or',
        )}.`
      : '';
  throw new StudioError('usage/arguments', `--entry: the theme has no entry ${quote(name)}.${advice}`);
}

/** @param others What the flag takes besides the control's choices. */
function accepted(
  flag: string,
  control: Control | undefined,
  value: string,
  others: readonly string[],
): OptionValue {
  const refuse = (cause: string): StudioError => new StudioError('usage/arguments', `${flag}: ${cause}.`);
  if (!control) throw refuse('the theme has no such thing to set');
  const wantsNumber = control.kind === 'slider' || (control.kind === 'text' && control.range);
  if (wantsNumber && !Number.isFinite(Number(value || NaN))) throw refuse(`${quote(value)} is not a number`);
  const choices =
    control.kind === 'choice'
      ? control.options.filter(Boolean)
      : control.kind === 'toggle'
        ? ['true', 'false']
        : [value];
  const choice = choices.find((each) => each.toLowerCase() === value.toLowerCase());
  if (choice === undefined)
    throw refuse(`there is no ${quote(value)}. Use ${listOf([...choices, ...others], 'or')}`);
  if (control.kind === 'toggle') return choice === 'true';
  return wantsNumber ? Number(choice) : choice;
}
