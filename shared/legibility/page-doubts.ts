// What keeps a page's stock colours from being those that users see.
import { allOf, matchesMedia, type Medium } from '../css/conditions';
import { doubtAt, type Trace, type Values } from '../css/resolve';
import type { Doubt } from '../css/sheet';
import type { Unloaded } from '../page/imports';

export function unreadAmong(unloaded: readonly Unloaded[], medium: Medium): Doubt[] {
  return unloaded.filter((each) => mayApply(each, medium)).map(doubtOf);
}

function mayApply({ conditions }: Unloaded, medium: Medium): boolean {
  const queries = conditions.flatMap((each) => /^@media (.*)/s.exec(each)?.[1] ?? []);
  return (['light', 'dark'] as const).some(
    (scheme) => allOf(queries.map((query) => matchesMedia(query, { ...medium, scheme }))) !== false,
  );
}

function doubtOf({ url, reason, file, range }: Unloaded): Doubt {
  const cause = {
    remote: `The stylesheet ${url} was not loaded, since the audit never uses the network`,
    missing: `The stylesheet ${url} was not loaded, since that address leads to no file of the theme`,
    inline: 'The audit does not read a stylesheet that is written as a data: address',
  }[reason];
  return { cause, written: url, file, range };
}

/** A browser's own colours are others under `color-scheme: dark`. */
export function darkSchemeOf(root: Values): Doubt[] {
  const { offer, text = '' } = root.of('color-scheme');
  return offer && /\bdark\b/i.test(text) && !/\blight\b/i.test(text)
    ? [doubtAt(offer, 'Each browser has its own default colours for a dark “color-scheme”', true)]
    : [];
}

/** The real window has something else behind it than a white page. */
export function seeThrough({ variables }: Trace): Doubt {
  const cause = 'No background is opaque, so what lies behind the window shows through';
  const last = variables.filter(({ sheet }) => sheet.origin === 'theme').at(-1);
  return { ...(last && doubtAt(last, cause)), cause, written: 'background', isMinor: true };
}
