// The commands that change a whole palette. Each is one undo step.
import { useRef, type ReactElement } from 'react';
import { formatHex } from '../../../shared/color/hex';
import { parseWebColor } from '../../../shared/color/web';
import { sourceKey } from '../../../shared/document/pointer';
import { StudioError } from '../../../shared/errors';
import { formatById, LEAD_FORMAT } from '../../../shared/formats/registry';
import { generatePalette, twinOf } from '../../../shared/palette/generate';
import { brightnessOf, opposite, paletteOf, type Look } from '../../../shared/palette/roles';
import { applyPalette, isLocked, swatchesOf } from '../../../shared/palette/swatches';
import type { FileEdit } from '../../../shared/theme/edit';
import { indexFiles } from '../../../shared/theme/files';
import { call } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { notify } from '../../platform/notices/notices';
import { makeStorePictures } from './store-pictures';
import { currentViewing, setViewing, usePreview } from '../../document/viewing';
import { editFiles } from '../../document/edit';
import { open } from '../../workspace/open';
import { save } from '../../document/save';
import { currentFiles, currentSession } from '../../document/theme-store';
import { lookAt, type Candidate, type Subject } from './candidates';
import { GenerateSheet } from './GenerateSheet';
import { currentLocks } from './locks';
import { ShiftDialog } from './ShiftDialog';

export function openSubject(): Subject {
  const { handle, format, design } = currentSession();
  return {
    handle,
    format: format.id,
    design,
    files: currentFiles(),
    look: { ...currentViewing(), view: usePreview.getState().view },
  };
}

/** Makes the edits, and turns the preview to the look that they are in. */
export function applyInLook(edits: readonly FileEdit[], { view, ...viewing }: Look = {}): boolean {
  if (!editFiles(edits)) return false;
  setViewing(viewing);
  if (view !== undefined) usePreview.setState({ view });
  return true;
}

export async function generate(): Promise<void> {
  const subject = openSubject();
  const palette = paletteOf(swatchesOf(subject.design, subject.files, subject.look));
  const initial = {
    typed: palette.accent ? formatHex(palette.accent, subject.design.alphaOrder) : '',
    brightness: brightnessOf(palette),
  };
  const chosen = await showDialog<Candidate>((close) => (
    <GenerateSheet subject={subject} initial={initial} onClose={close} />
  ));
  if (chosen) applyInLook(chosen.edits, chosen.look);
}

export function makeTwin(): void {
  const subject = openSubject();
  const { design, files } = subject;
  const own = swatchesOf(design, files, subject.look);
  const palette = paletteOf(own);
  if (!palette.background && !palette.surfaceContainer)
    throw new StudioError(
      'palette/no-roles',
      'None of this theme’s colours is named as its background, so it has no twin.',
    );
  const [brightness, locks] = [opposite(brightnessOf(palette)), currentLocks()];
  const look = lookAt(subject, brightness);
  // Where the twin has a place of its own, what both looks share must stay as this one has it.
  const shared = design.palette?.lookFor?.(files, brightness)
    ? own.map(({ control }) => sourceKey(control.source))
    : [];
  const kept = [...locks, ...shared];
  const fixed = paletteOf(swatchesOf(design, files, look).filter((swatch) => isLocked(swatch, kept)));
  if (applyInLook(applyPalette(design, files, twinOf(palette, fixed).palette, { look, locks: kept }), look))
    notify(
      `This is the ${brightness} twin. Undo takes it back${shared.length > 0 ? '' : ', and “Save a copy” keeps both'}.`,
    );
}

export async function shift(): Promise<void> {
  const subject = openSubject();
  const edits = await showDialog<FileEdit[]>((close) => <ShiftDialog subject={subject} onClose={close} />);
  if (edits) editFiles(edits);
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
  const brightness = generatePalette({ brightness: 'dark', fixed: { accent } }).caveat ? 'light' : 'dark';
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

/** From the welcome page to a theme with its palette and its store pictures. */
export async function startFromColor(typed: string): Promise<void> {
  const format = await formatById(LEAD_FORMAT).load();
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
  await open(
    () => call('createTheme', { format: format.id, starter: blank.id, name: chosen.name }),
    async () => {
      editFiles(chosen.edits);
      await makeStorePictures();
      await save();
    },
  );
}
