// The commands that change a whole palette. Each is one undo step.
import { useRef, type ReactElement } from 'react';
import { formatHex } from '../../../shared/color/hex';
import { parseWebColor } from '../../../shared/color/web';
import { FORMATS } from '../../../shared/formats/registry';
import { generatePalette } from '../../../shared/palette/generate';
import { brightnessOf, paletteOf, type Brightness, type Look } from '../../../shared/palette/roles';
import { PALETTE_NOTE } from '../../../shared/palette/palette-note';
import { swatchesOf } from '../../../shared/palette/swatches';
import type { FileEdit } from '../../../shared/theme/edit';
import { indexFiles, sameContent, type ThemeFiles } from '../../../shared/theme/files';
import { showDocumentDialog } from '../../document/context';
import { editFiles } from '../../document/edit';
import { makeStorePictures } from '../../document/painted-pictures';
import { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { save } from '../../workspace/saving';
import { Workspace } from '../../workspace/workspace';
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
  { view, ...viewing }: Look = {},
): boolean {
  const [noted, own] = [basis.get(PALETTE_NOTE), doc.files.get(PALETTE_NOTE)];
  const contents = noted && !sameContent(noted, own) ? new Map([[PALETTE_NOTE, noted]]) : undefined;
  const unchanged = contents ? indexFiles([...basis.values()].filter((file) => file !== noted)) : basis;
  if (!editFiles(doc, edits, { basis: unchanged, contents })) return false;
  doc.display.changeViewing(viewing);
  if (view !== undefined) doc.display.set({ view });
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

interface Choice extends Candidate {
  name: string;
}

function NewThemeSheet({
  subject,
  typed,
  onClose,
}: {
  subject: Subject;
  typed: string;
  onClose: (choice?: Choice) => void;
}): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const accent = parseWebColor(typed.replace(/^(?=[\da-f]+$)/i, '#'));
  const demands = subject.design.palette?.demands?.(subject.files);
  const suits = (brightness: Brightness): boolean =>
    !generatePalette({ brightness, fixed: { accent }, demands }).caveat;
  const brightness = !suits('dark') && suits('light') ? 'light' : 'dark';
  const close = (chosen?: Candidate): void => {
    onClose(chosen && { ...chosen, name: [field.current?.value.trim()].find(Boolean) ?? 'My Brand' });
  };
  return (
    <GenerateSheet subject={subject} initial={{ typed, brightness }} onClose={close}>
      <label className="form-field">
        Name
        <input ref={field} className="input" placeholder="My Brand" maxLength={60} />
      </label>
    </GenerateSheet>
  );
}

/** From Home to a theme with its palette and its store pictures. */
export async function startFromColor(workspace: Workspace, typed: string): Promise<void> {
  const format = await FORMATS[0].load();
  const blank = await call('readBlankStarter', { format: format.id });
  const subject = {
    handle: blank.handle,
    format: format.id,
    design: await format.loadDesign(),
    files: indexFiles(blank.files),
    look: {},
  };
  const chosen = await showDialog<Choice>((close) => (
    <NewThemeSheet subject={subject} typed={typed} onClose={close} />
  ));
  if (!chosen) return;
  const doc = await workspace.open(() =>
    call('createTheme', { format: format.id, starter: blank.id, name: chosen.name }),
  );
  editFiles(doc, chosen.edits);
  await makeStorePictures(doc);
  await save(workspace, doc);
}
