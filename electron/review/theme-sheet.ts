// Gathers all that a review says of one theme.
import { memberName } from '../../shared/brand/member-name';
import { parseUrl } from '../../shared/document/url';
import { toFailure } from '../../shared/errors';
import { allControls } from '../../shared/formats/contract/controls';
import type { Viewing } from '../../shared/formats/contract/viewing';
import { brightnessOf, paletteOf } from '../../shared/palette/roles';
import { withoutOwnData } from '../../shared/review/own-data';
import type { ReviewedTheme } from '../../shared/review/report';
import { isError } from '../../shared/theme/diagnostic';
import { requireReadable } from '../../shared/theme/refusal';
import { count, listOf } from '../../shared/wording';
import { repainted } from '../packaging/repainted';
import type { Theme } from '../workspace/theme';
import { differences, NO_DIFFERENCES } from './changes';
import type { Changes, ThemeSheet } from './model';
import { liveryOf, paletteSheets, sheetOf, swatchesByLook } from './palette';
import { capitalised, languagesOf, looksOf } from './plan';
import type { Published } from './published';
import { sharedBy } from './quality';
import { shoot, shotsOf, type Run, type Shoot, type Subject } from './shoot';

/** A theme, with the apps that it is shown on. */
export interface Viewed {
  path: string;
  theme: Theme;
  viewing: Viewing;
}

export interface Reviewed {
  sheet: ThemeSheet;
  report: ReviewedTheme;
  warnings: string[];
}

const MOST_HOSTS = 3;

export async function reviewTheme(
  viewed: Viewed,
  published: Published,
  given: Run,
  brandName?: string,
): Promise<Reviewed> {
  const { path, viewing } = viewed;
  const { format } = viewed.theme;
  const errors = format.check(viewed.theme.files, viewing).filter(isError);
  requireReadable(errors);
  const design = await format.loadDesign();
  const fresh = await repainted(viewed.theme);
  const theme = viewing.data === undefined ? { ...fresh, files: withoutOwnData(design, fresh.files) } : fresh;
  const preview = design.preview(theme.files);
  const subject = { theme, design, viewing, looks: looksOf(preview, viewing) };

  const languages = languagesOf(preview, viewing).map(({ label }) => label);
  const translated = subject.looks.length * preview.views.length * Math.max(0, languages.length - 1);
  const run = { ...given, quality: sharedBy(translated, given.quality) };

  const byLook = swatchesByLook(design, theme.files, viewing, subject.looks);
  const [swatches = []] = byLook.values();
  const palette = paletteOf(swatches);
  const shown = await shoot(subject, { ...run, measuresText: sheetOf(palette).pairings.length === 0 });
  const { cause, ...changes } = await changesOf(subject, published, { ...run, onView: undefined });
  const { name: ownName = '', version } = format.identify(theme.files, theme.entry);
  const name =
    (brandName === undefined ? ownName : memberName(design, ownName, brandName)).trim() || format.label;
  const tones = [...byLook.values()].map(paletteOf).filter(({ background }) => background);
  const sheet: ThemeSheet = {
    name,
    kind: format.label,
    version,
    description: descriptionOf(subject),
    livery: liveryOf(palette, [...swatches.map(({ color }) => color), ...shown.colors.list()]),
    looks: [...new Set(tones.map((each) => capitalised(brightnessOf(each))))],
    languages,
    viewCount: preview.views.length,
    galleries: shown.galleries,
    palettes: paletteSheets(byLook, shown.colors),
    fonts: shown.fonts,
    changes,
    remarks: remarksOn(shown),
    notes: shown.notes,
  };
  const { failed, notLoaded } = shown;
  const warnings = [
    ...(errors.length > 0
      ? [`It has ${count(errors.length, 'error')}, and is drawn as far as it can be.`]
      : []),
    ...failed.map(({ view, message }) => `The view ${view} could not be drawn. ${message}`),
    ...(notLoaded.length > 0
      ? [`The page does without its ${count(notLoaded.length, 'file')} from the web.`]
      : []),
    ...(cause === undefined ? [] : [`The published version could not be read. ${cause}`]),
  ];
  const report = {
    path,
    name,
    format: format.id,
    views: shotsOf(shown).filter(({ art }) => art).length,
    published: changes.standing,
    publishedVersion: changes.version,
    failed,
    notLoaded,
    errors: errors.length,
  };
  return { sheet, report, warnings: warnings.map((warning) => `${name}: ${warning}`) };
}

async function changesOf(
  now: Subject,
  published: Published,
  run: Run,
): Promise<Changes & { cause?: string }> {
  if (published.kind !== 'read') return { ...NO_DIFFERENCES, ...published, standing: published.kind };
  try {
    const found = await differences(now, published.theme, run);
    const isChanged = found.colors.length + found.facts.length + found.views.length > 0;
    // A catalog numbers the themes that have no version of their own, which would mean nothing to a client.
    const { version } = published.theme.format.identify(published.theme.files);
    return { ...found, standing: isChanged ? 'changed' : 'unchanged', version };
  } catch (error) {
    run.signal?.throwIfAborted();
    return { ...NO_DIFFERENCES, standing: 'unreadable', cause: toFailure(error).message };
  }
}

function descriptionOf({ design, theme, viewing, looks }: Subject): string | undefined {
  // Each entry of several has its own.
  const controls = allControls(design.controls(theme.files, { ...viewing, entry: looks[0]?.entry }));
  const control = controls.find(({ source }) => /\/description$/i.test(source.pointer));
  if (control?.kind === 'translations')
    return (control.value.find(([language]) => language === 'en') ?? control.value[0])?.[1];
  return control?.kind === 'text' || control?.kind === 'property' ? control.value : undefined;
}

function remarksOn({ notLoaded, hasScripts }: Shoot): string[] {
  // An address may hold a key, so only its host is named.
  const hosts = [...new Set(notLoaded.flatMap((url) => parseUrl(url)?.hostname ?? []))];
  const named = hosts.length > MOST_HOSTS ? [...hosts.slice(0, MOST_HOSTS), 'elsewhere'] : hosts;
  const remote = `This theme loads ${count(notLoaded.length, 'file')} from ${listOf(named, 'and')}. This page loads nothing from the web, so styles, fonts or pictures are missing here.`;
  return [
    ...(notLoaded.length > 0 ? [remote] : []),
    ...(hasScripts
      ? ['Scripts do not run on this page, so what they would add or move is missing here.']
      : []),
  ];
}
