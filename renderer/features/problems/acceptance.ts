import { accept, withdrawAcceptance } from '../../../shared/legibility/accepted';
import type { Finding } from '../../../shared/legibility/findings';
import { changeFiles } from '../../document/edit';
import type { ThemeDocument } from '../../document/theme-document';
import { fillIn } from '../../platform/dialogs/fill-in';

export async function askToAccept(doc: ThemeDocument, finding: Finding): Promise<void> {
  const basis = doc.files;
  const placeholder = finding.misfit
    ? 'It is meant to run off the edge'
    : finding.tokens.length > 0 || finding.use
      ? 'The client’s brand colour must stay'
      : 'I have looked at it in the real client';
  const files = await fillIn({
    title: 'Accept this finding',
    action: 'Accept',
    fields: [{ label: 'Reason', initial: '', placeholder }],
    note: 'It then blocks nothing, unless it gets worse. The reason is kept with the theme, and is never published.',
    make: ([reason = '']) => accept(basis, finding, reason),
  });
  if (files) await changeFiles(doc, basis, files);
}

export async function withdraw(doc: ThemeDocument, finding: Finding): Promise<void> {
  await changeFiles(doc, doc.files, withdrawAcceptance(doc.files, finding));
}
