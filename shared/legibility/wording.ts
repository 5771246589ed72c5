// How a finding is put: by its colour and the screens that it shows on.
import { formatHex } from '../color/hex';
import type { Swatch } from '../palette/swatches';
import { count, listOf, quote } from '../wording';
import { isToken, type Audit, type Use } from './audit';
import { formatRatio } from './measurement';

const MOST_NAMED = 4;

/** Its plain label, with the file's own name where that is another word. */
export function nameOf({ name, control: { key, label } }: Swatch): string {
  if (key === undefined) return name;
  return key === label.toLowerCase() ? label : `${label} (${key})`;
}

/** @param entries Where there are several, the one that holds all the uses is named. */
export function screensOf(uses: readonly Pick<Use, 'job'>[], entries: Audit['entries'] = []): string {
  const labels = [...new Set(uses.map(({ job }) => job.view.label))];
  const more = labels.length > MOST_NAMED ? [`${labels.length - MOST_NAMED + 1} more`] : [];
  const views = listOf([...labels.slice(0, MOST_NAMED - more.length), ...more], 'and');
  const entry = entries.find(({ id }) =>
    uses.every(({ job }) => (job.viewing.entry ?? entries[0]?.id) === id),
  );
  return entry && entries.length > 1 ? `${views} (${entry.label})` : views;
}

/** @param failing Those of one colour, the worst first. */
export function describeContrast(failing: readonly [Use, ...Use[]], all: readonly Use[]): string {
  const [worst] = failing;
  const { inkToken, groundToken, fixedInk, ratio, needed } = worst;
  const token = inkToken ?? groundToken;
  if (token && worst.hasTwoRoles) return describeTwoRoles(token, worst, all);
  const subject = inkToken
    ? nameOf(inkToken)
    : fixedInk && groundToken
      ? `Text on ${nameOf(groundToken)}`
      : formatHex(worst.ink, 'none');
  const fault = worst.ink.alpha === 0 ? 'is invisible, at 0% opacity' : 'is hard to read';
  const others = new Set(failing.map(({ text }) => text)).size - 1;
  return [
    `${subject} ${fault}: ${sampleOf(worst.text)} has ${formatRatio(ratio)}:1 on ${groundOf(worst)} and needs ${needed}:1 (${placeOf(worst)}).`,
    fixedInk,
    others > 0 && `${count(others, 'other place')} fail${others === 1 ? 's' : ''} too.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function describeTwoRoles(token: Swatch, worst: Use, all: readonly Use[]): string {
  const { source } = token.control;
  const fills = all.filter((use) => use.hasTwoRoles && !use.inkToken && isToken(use.groundToken, source));
  const texts = all.filter((use) => isToken(use.inkToken, source));
  const state = (uses: readonly Use[], role: string): string[] =>
    uses.length === 0
      ? []
      : [`${formatRatio(uses.reduce((least, { ratio }) => Math.min(least, ratio), Infinity))}:1 ${role}`];
  const now = listOf([...state(texts, 'as text'), ...state(fills, 'as a fill')], 'and');
  return [
    `${nameOf(token)} is both text and a fill.`,
    fills[0]?.fixedInk,
    `No colour reaches 4.5:1 as both, so it needs ${worst.needed}:1 in each. It has ${now} (${placeOf(worst)}).`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function describeAdvisory(worst: Use): string {
  return `Some of the app’s own colours are faint on this theme: ${sampleOf(worst.text)} in ${formatHex(worst.ink, 'none')} has ${formatRatio(worst.ratio)}:1 (${placeOf(worst)}). No theme can change them.`;
}

export function sampleOf(text: string | undefined): string {
  return text === undefined ? 'an icon' : quote(text.length > 30 ? `${text.slice(0, 29)}…` : text);
}

function groundOf({ groundToken, picture, grounds: [ground] }: Use): string {
  return groundToken?.name ?? picture ?? (ground ? formatHex(ground, 'none') : 'its ground');
}

function placeOf({ job: { view, screen } }: Use): string {
  return screen.isOwnSize ? view.label : `${view.label}, ${screen.label}`;
}
