// Findings for what a page's audit had to leave out. None has a colour to change, so no fix touches them.
import type { Doubt } from '../css/sheet';
import { childPointer, type Source } from '../document/pointer';
import type { TextRange } from '../document/text';
import type { Page } from '../page/page';
import { textFileAt, type ThemeFiles } from '../theme/files';
import { placeFindings } from '../theme/report';
import { placeFinding, type Finding } from './finding';

export const UNMEASURED = 'legibility/unmeasured';

/** A doubt with its place in the theme, where it has one. */
export interface Gap extends Pick<Doubt, 'cause' | 'written' | 'isMinor' | 'checkedAs'> {
  place?: Source & { range?: TextRange };
}

export function placeDoubt(doubt: Doubt, page: Page, files: ThemeFiles): Gap {
  const { cause, written, isMinor, checkedAs, file, range, variable } = doubt;
  const pointer = childPointer('', written);
  const gap = { cause, written, isMinor, checkedAs };
  if (file && range) return { ...gap, place: { file: file.path, pointer, range } };
  const token = variable === undefined ? undefined : page.tokens.get(variable);
  if (token) return { ...gap, place: token.source };
  // It lies in HTML that a template has made, and most likely stands there as it is.
  for (const each of files.values()) {
    const offset = each.kind === 'text' ? each.text.indexOf(written) : -1;
    if (offset >= 0)
      return { ...gap, place: { file: each.path, pointer, range: { offset, length: written.length } } };
  }
  return gap;
}

export function unmeasuredFinding(
  { cause, written, isMinor, checkedAs, place }: Gap,
  files: ThemeFiles,
  manifest: string,
): Finding {
  const severity = isMinor ? 'hint' : 'warning';
  const message = `${cause}. Text whose colours depend on that was not measured.`;
  const finding = { severity, code: UNMEASURED, message } as const;
  const { file, pointer, range } = place ?? {
    file: manifest,
    pointer: childPointer('', written),
    range: { offset: 0, length: 0 },
  };
  const text = textFileAt(files, file);
  const [marked] = text && range ? placeFindings(text, [{ ...finding, pointer, mark: range }]) : [];
  return {
    ...(marked ?? placeFinding(files, { file, pointer }, finding)),
    tokens: [],
    canAccept: !isMinor,
    checkedAs,
  };
}
