import { manifestPath } from '../../../shared/formats/contract/format';
import type { Finding } from '../../../shared/legibility/findings';
import type { Diagnostic } from '../../../shared/theme/diagnostic';
import { auditBeside } from '../audit';
import type { AuditSubject } from '../audit-subject';
import type { Checker } from '../checker';
import { openingDisplay, type Display } from '../display';
import { ThemeFonts } from '../fonts';
import { PictureCache } from '../picture-cache';
import { chosenScreens } from '../screens';
import type { ThemeDocument } from '../theme-document';
import type { BrandMember, MemberTheme } from './members';

/** A member as its tab has it, or would on opening. */
export interface Examinee {
  member: BrandMember;
  theme: MemberTheme;
  tab: ThemeDocument | undefined;
}

function displayOf({ member, theme, tab }: Examinee): Display {
  return tab?.display ?? openingDisplay(theme.design, theme.files, member.folder);
}

export function checkMember(examinee: Examinee, checker: Checker): Promise<Diagnostic[] | undefined> {
  const { theme, tab } = examinee;
  const screens = chosenScreens(theme).map(({ id }) => id);
  const viewing = { ...displayOf(examinee).state.viewing, entry: tab?.entry, screens };
  return checker.check(theme.format.id, (tab ?? theme).files, viewing);
}

/** Resolves to undefined when it is stopped. */
export async function auditMember(
  examinee: Examinee,
  signal: AbortSignal,
): Promise<readonly Finding[] | undefined> {
  const { theme, tab } = examinee;
  // Half-typed text is not audited, and its tab keeps the last findings.
  if (tab?.analysis.isHalfTyped()) return tab.legibility.state.findings;
  const [{ format, design }, { handle, files }, display] = [theme, tab ?? theme, displayOf(examinee)];
  const [pictures, fonts, showing] = [
    new PictureCache(handle),
    new ThemeFonts(handle),
    new AbortController(),
  ];
  const preview = design.preview(files);
  const subject: AuditSubject = {
    ...{ design, format, files, display, pictures, fonts },
    manifest: tab?.manifest ?? manifestPath(format, files),
    analysis: { state: { live: { files, preview } } },
    layoutOptions: () => ({ fontScale: 1, ...display.state.viewing, measure: fonts.state.measure }),
  };
  try {
    signal.throwIfAborted();
    fonts.show(showing.signal);
    fonts.offer(preview.fonts, files);
    for (;;) {
      const { measure } = fonts.state;
      let found: readonly Finding[] = [];
      await auditBeside(subject, signal, new Map(), ({ findings }) => (found = findings), 'alone');
      await fonts.loaded();
      // A font that arrives meanwhile changes the measurements.
      if (fonts.state.measure === measure) return found;
    }
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  } finally {
    showing.abort();
    pictures.dispose();
  }
}
