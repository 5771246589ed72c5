// The commands that change a whole palette. Each is one undo step.
import { formatHex } from '../../../shared/color/hex';
import { PALETTE_NOTE } from '../../../shared/palette/palette-note';
import { brightnessOf, paletteOf, type Look } from '../../../shared/palette/roles';
import { swatchesOf } from '../../../shared/palette/swatches';
import type { FileEdit } from '../../../shared/theme/edit';
import { indexFiles, sameContent, type ThemeFiles } from '../../../shared/theme/files';
import { showDocumentDialog } from '../../document/context';
import { editFiles } from '../../document/edit';
import { ThemeDocument } from '../../document/theme-document';
import { withKnownRoles } from './ask-roles';
import type { Candidate, Subject } from './candidates';
import { GenerateSheet } from './GenerateSheet';
import { ShiftDialog } from './ShiftDialog';

export function subjectOf(doc: ThemeDocument): Subject {
  const { handle, format, design } = doc;
  return {
    handle,
    format: format.id,
    design,
    files: doc.files,
    look: { ...doc.display.state.viewing, view: doc.display.state.view },
  };
}

/** Makes the edits, and turns the preview to the look that they are in. Roles that `basis` notes anew join the step. */
export function applyInLook(
  doc: ThemeDocument,
  basis: ThemeFiles,
  edits: readonly FileEdit[],
  look: Look = {},
): boolean {
  const [noted, own] = [basis.get(PALETTE_NOTE), doc.files.get(PALETTE_NOTE)];
  const contents = noted && !sameContent(noted, own) ? new Map([[PALETTE_NOTE, noted]]) : undefined;
  const unchanged = contents ? indexFiles([...basis.values()].filter((file) => file !== noted)) : basis;
  if (!editFiles(doc, edits, { basis: unchanged, contents })) return false;
  doc.display.showLook(look);
  return true;
}

export async function generate(doc: ThemeDocument): Promise<void> {
  const subject = await withKnownRoles(doc, subjectOf(doc));
  if (!subject) return;
  const palette = paletteOf(swatchesOf(subject.design, subject.files, subject.look));
  const initial = {
    typed: palette.accent ? formatHex(palette.accent, subject.design.alphaOrder) : '',
    brightness: brightnessOf(palette),
  };
  const chosen = await showDocumentDialog<Candidate>(doc, (close) => (
    <GenerateSheet subject={subject} initial={initial} onClose={close} />
  ));
  if (chosen) applyInLook(doc, subject.files, chosen.edits, chosen.look);
}

export async function shift(doc: ThemeDocument): Promise<void> {
  const subject = subjectOf(doc);
  const edits = await showDocumentDialog<FileEdit[]>(doc, (close) => (
    <ShiftDialog subject={subject} onClose={close} />
  ));
  if (edits) editFiles(doc, edits, { basis: subject.files });
}
