// From Home to a theme of any format, with its palette and its store pictures.
import { useRef, useState, type ReactElement } from 'react';
import { parseWebColor } from '../../../shared/color/web';
import { formatById, FORMATS } from '../../../shared/formats/registry';
import { carry, colorsOfTheme } from '../../../shared/palette/carry';
import { generatePalette } from '../../../shared/palette/generate';
import type { Brightness } from '../../../shared/palette/roles';
import { indexFiles } from '../../../shared/theme/files';
import { makeStorePictures } from '../../document/painted-pictures';
import { call } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { inBackground } from '../../platform/notices/notices';
import { save } from '../../workspace/saving';
import type { Workspace } from '../../workspace/workspace';
import type { Candidate, Subject } from './candidates';
import { GenerateSheet } from './GenerateSheet';
import { applyInLook } from './recolor';

interface Blank extends Subject {
  starter: string;
}

interface Choice {
  blank: Blank;
  candidate: Candidate;
  name: string;
}

async function blankOf(format: string): Promise<Blank> {
  const [{ id, handle, files }, design] = await Promise.all([
    call('readBlankStarter', { format }),
    formatById(format)
      .load()
      .then((loaded) => loaded.loadDesign()),
  ]);
  return { starter: id, handle, format, design, files: indexFiles(files), look: {} };
}

interface NewThemeSheetProps {
  first: Blank;
  typed: string;
  onClose: (choice?: Choice) => void;
}

function NewThemeSheet({ first, typed, onClose }: NewThemeSheetProps): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [blank, setBlank] = useState(first);
  const accent = parseWebColor(typed.replace(/^(?=[\da-f]+$)/i, '#'));
  const demands = first.design.palette?.demands?.(first.files);
  const suits = (brightness: Brightness): boolean =>
    !generatePalette({ brightness, fixed: { accent }, demands }).caveat;
  const [brightness] = useState<Brightness>(() => (!suits('dark') && suits('light') ? 'light' : 'dark'));
  const close = (candidate?: Candidate): void => {
    onClose(
      candidate && { blank, candidate, name: [field.current?.value.trim()].find(Boolean) ?? 'My Brand' },
    );
  };
  return (
    <GenerateSheet subject={blank} initial={{ typed, brightness }} onClose={close}>
      <label className="form-field">
        Name
        <input ref={field} className="input" placeholder="My Brand" maxLength={60} />
      </label>
      <label className="form-field">
        Kind of theme
        <select
          className="input"
          onChange={({ target }) => {
            inBackground(
              blankOf(target.value).then((loaded) => {
                if (target.value === loaded.format) setBlank(loaded);
              }),
            );
          }}
        >
          {FORMATS.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
      </label>
    </GenerateSheet>
  );
}

export async function startFromColor(workspace: Workspace, typed: string): Promise<void> {
  const first = await blankOf(FORMATS[0].id);
  const chosen = await showDialog<Choice>((close) => (
    <NewThemeSheet first={first} typed={typed} onClose={close} />
  ));
  if (!chosen) return;
  const { blank, candidate, name } = chosen;
  const { format, starter, design, files } = blank;
  const doc = await workspace.open(() => call('createTheme', { format, starter, name }));
  // A format that holds dark and light would keep the starter's colours in its other half.
  const otherHalf = design.palette?.lookFor
    ? carry(colorsOfTheme(design, candidate.files, candidate.look), design, files, { fillsBoth: true }).edits
    : [];
  applyInLook(doc, doc.files, [...otherHalf, ...candidate.edits], candidate.look);
  if (design.pictures) await makeStorePictures(doc);
  await save(workspace, doc);
}
