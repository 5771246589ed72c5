// Which views a review shows: each one in every look and language, and the first on the other usual screens.
import { StudioError } from '../../shared/errors';
import {
  screensFor,
  type FormatDesign,
  type Preview,
  type Screen,
  type View,
} from '../../shared/formats/contract/design';
import type { Viewing } from '../../shared/formats/contract/viewing';
import { languageName } from '../../shared/language-name';
import { formatNumber } from '../../shared/wording';
import { REVIEW_LIMITS } from './quality';

/** One of a theme's entries, such as its dark one. A theme with one alone leaves it unnamed. */
export interface Look {
  label: string;
  entry?: string;
}

export interface Job {
  key: string;
  label: string;
  note?: string;
  view: View;
  screen: Screen;
  /** The narrowest of the usual screens. */
  narrowest: Screen;
  viewing: Viewing;
}

export interface Batch {
  kind: 'main' | 'language' | 'screens';
  look: string;
  /** The language's name, or what else sets it apart within its look. */
  label: string;
  jobs: Job[];
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `primaryFill`, `primary.fill` and `--primary-fill` all become "Primary fill". */
export function inWords(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|[\s._-]+/g, ' ').trim();
  return capitalised(words.toLowerCase()) || name;
}

/** A view of the theme's own is labelled with its folder's name. */
export function nameOf({ id, label }: View): string {
  return id.endsWith(label) ? capitalised(label.replaceAll('_', ' ')) : label;
}

/** With an entry in the viewing, that one alone. */
export function looksOf({ entries = [] }: Preview, { entry }: Viewing): Look[] {
  const chosen = entries.filter(({ id }) => id === entry);
  const shown = chosen.length > 0 ? chosen : entries;
  const looks = shown.map(({ id, label }, index) => {
    const namesakes = shown.slice(0, index).filter((other) => other.label === label).length;
    return { label: capitalised(namesakes > 0 ? `${label} ${namesakes + 1}` : label), entry: id };
  });
  return looks.length > 1 ? looks : [{ label: '', entry: looks[0]?.entry }];
}

export function languagesOf({ languages }: Preview, { language }: Viewing): { id?: string; label: string }[] {
  return languages
    .filter(({ id, showsKeys }, index) =>
      language === undefined ? index === 0 || !showsKeys : id === language,
    )
    .map(({ id, label }) => ({ id, label: label ?? languageName(id) }));
}

export function planBatches(
  design: FormatDesign,
  preview: Preview,
  viewing: Viewing,
  looks: readonly Look[],
): Batch[] {
  const [first = { id: viewing.language, label: '' }, ...others] = languagesOf(preview, viewing);
  const total = looks.length * (others.length + 1) * preview.views.length;
  if (total > REVIEW_LIMITS.views)
    throw new StudioError(
      'limit/review',
      `The theme has ${formatNumber(total)} views over all its entries and languages, and a review takes ${formatNumber(REVIEW_LIMITS.views)}. Choose one with --entry or --language.`,
    );
  const isKindTelling = new Set(preview.views.map(({ kind }) => kind)).size > 1;
  const usual = design.screens.filter(({ isDefault }) => isDefault);
  return looks.flatMap(({ label: look, entry }): Batch[] => {
    const jobsOf = (view: View, language: string | undefined, tag: string): Job[] => {
      const screens = screensFor(design, view, usual);
      return screens.map((screen) => ({
        key: JSON.stringify([look, tag, view.id, screen.id]),
        label: nameOf(view),
        note:
          view.caveat ??
          (isKindTelling && view.kind?.toLowerCase() !== nameOf(view).toLowerCase() ? view.kind : undefined),
        view,
        screen,
        narrowest: screens.reduce((least, each) => (each.width < least.width ? each : least)),
        viewing: { ...viewing, entry, language },
      }));
    };
    const everyView = (language: string | undefined, tag: string): Job[] =>
      preview.views.flatMap((view) => jobsOf(view, language, tag).slice(0, 1));
    // A page is shown on a phone beside each of its views.
    const onOtherScreens = (preview.page ? [] : preview.views.slice(0, 1))
      .flatMap((view) => jobsOf(view, first.id, '').slice(1))
      .map((job) => ({ ...job, note: job.screen.label }));
    return [
      { kind: 'main', look, label: '', jobs: everyView(first.id, '') },
      { kind: 'screens', look, label: 'Other screens', jobs: onOtherScreens },
      ...others.map(({ id = '', label }): Batch => ({
        kind: 'language',
        look,
        label,
        jobs: everyView(id, id),
      })),
    ];
  });
}
