import { manifestPath } from '../../../shared/formats/contract/format';
import type { Finding } from '../../../shared/legibility/findings';
import { isSyntaxError } from '../../../shared/theme/diagnostic';
import { auditBeside } from '../audit';
import type { AuditSubject } from '../audit-subject';
import type { Checker } from '../checker';
import { openingDisplay } from '../display';
import { ThemeFonts } from '../fonts';
import type { Problem } from '../navigation';
import { PictureCache } from '../picture-cache';
import { chosenScreens } from '../screens';
import type { ThemeDocument } from '../theme-document';
import type { BrandMember, MemberTheme } from './members';

/** Checks and audits a member as its tab does, or would on opening. Resolves to undefined when it is stopped. */
export async function problemsOfMember(
  { folder }: BrandMember,
  theme: MemberTheme,
  tab: ThemeDocument | undefined,
  checker: Checker,
  signal: AbortSignal,
): Promise<Problem[] | undefined> {
  const { format, design } = theme;
  const { handle, files } = tab ?? theme;
  const display = tab?.display ?? openingDisplay(design, files, folder);
  const screens = chosenScreens(theme).map(({ id }) => id);
  const viewing = { ...display.state.viewing, entry: tab?.entry, screens };
  const diagnostics = signal.aborted ? undefined : await checker.check(format.id, files, viewing);
  if (!diagnostics) return undefined;
  // Half-typed text is not audited, and its tab keeps the last findings.
  if (tab?.isEdited && diagnostics.some(isSyntaxError))
    return [...diagnostics, ...tab.legibility.state.findings];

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
    fonts.show(showing.signal);
    fonts.offer(preview.fonts, files);
    for (;;) {
      const { measure } = fonts.state;
      let found: readonly Finding[] = [];
      await auditBeside(subject, signal, new Map(), ({ findings }) => (found = findings), 0);
      await fonts.loaded();
      // A font that arrives meanwhile changes the measurements.
      if (fonts.state.measure === measure) return [...diagnostics, ...found];
    }
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  } finally {
    showing.abort();
    pictures.dispose();
  }
}
