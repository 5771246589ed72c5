import { FileUp } from 'lucide';
import { useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { messageOf } from '../../../shared/errors';
import { byReason, carry, KEY_ROLES, withChosenRoles } from '../../../shared/palette/carry';
import type { ChosenRoles } from '../../../shared/palette/palette-note';
import { ROLES_BY_WEIGHT } from '../../../shared/palette/role-labels';
import { brightnessOf, paletteOf, type Look } from '../../../shared/palette/roles';
import { swatchesOf, type Locks } from '../../../shared/palette/swatches';
import { pastedTokens } from '../../../shared/palette/token-files';
import { halfIn, readModes, type Mode } from '../../../shared/palette/tokens/modes';
import { withEdits, type FileEdit } from '../../../shared/theme/edit';
import type { TextFile } from '../../../shared/theme/files';
import { textFileOfBytes } from '../../../shared/theme/store';
import { count } from '../../../shared/wording';
import { ThemePicture } from '../../canvas/ThemePicture';
import { takeOne } from '../../platform/dialogs/refusals';
import { bytesOf } from '../../platform/files';
import { inBackground } from '../../platform/notices/notices';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { DropZone } from '../../platform/ui/DropZone';
import { Icon } from '../../platform/ui/Icon';
import { Select } from '../../platform/ui/Select';
import type { Subject } from './candidates';
import { RoleList } from './RoleList';

const COLOR_FILES = '.json,.jsonc,.tokens,.css,.txt';

export interface Imported {
  edits: FileEdit[];
  look?: Look;
}

interface ImportSheetProps {
  subject: Subject;
  locks: Locks;
  onClose: (imported?: Imported) => void;
}

/** What was pasted, or a file with its text or the reason why it has none. */
type Given = { pasted: string } | { name: string; file: TextFile } | { name: string; fault: string };

const MOST_FAULTS = 3;

function read(given: Given): { modes: Mode[]; fault?: string } {
  if ('fault' in given) return { modes: [], fault: given.fault };
  if ('pasted' in given && given.pasted.trim() === '') return { modes: [] };
  try {
    return { modes: readModes('file' in given ? given.file : pastedTokens(given.pasted)) };
  } catch (error) {
    return { modes: [], fault: messageOf(error) };
  }
}

export function ImportSheet({ subject, locks, onClose }: ImportSheetProps): ReactElement {
  const { design, files, look } = subject;
  const [given, setGiven] = useState<Given>({ pasted: '' });
  const [modeName, setModeName] = useState<string>();
  const [chosen, setChosen] = useState<ChosenRoles>({});
  const settled = useDeferredValue(given);
  const { modes, fault } = useMemo(() => read(settled), [settled]);
  const own = useMemo(() => brightnessOf(paletteOf(swatchesOf(design, files, look))), [design, files, look]);
  const mode = modes.find(({ name }) => name === modeName) ?? halfIn(modes, own) ?? modes[0];
  const source = useMemo(
    () => mode && withChosenRoles({ ...mode, brightness: mode.brightness ?? own }, chosen),
    [mode, own, chosen],
  );
  const result = useMemo(() => {
    const carried = source?.colors.some(({ role }) => role)
      ? carry(source, design, files, { locks, look })
      : undefined;
    const [after, shown] = [withEdits(files, carried?.edits ?? []), { ...look, ...carried?.look }];
    return { carried, files: after, look: shown, swatches: swatchesOf(design, after, shown) };
  }, [source, design, files, locks, look]);

  const { carried, swatches } = result;
  const roles = ROLES_BY_WEIGHT.filter((role) => swatches.some((each) => each.role === role));
  const open = KEY_ROLES.filter(
    (role) =>
      roles.includes(role) && chosen[role] !== null && !source?.colors.some((each) => each.role === role),
  );
  const faults = byReason(source?.skipped.filter(({ isFault }) => isFault) ?? []);
  const withRole = new Set(source?.colors.flatMap(({ name, role }) => (role ? name : [])));
  const losses = byReason(carried?.report.notCarried.filter(({ name }) => withRole.has(name)) ?? []);
  const takeFile = async ([file]: File[]): Promise<void> => {
    if (!file) return;
    const { name } = file;
    const text = bytesOf(file).then((bytes) => textFileOfBytes(name, bytes, name));
    setGiven(
      await text.then(
        (each) => ({ name, file: each }),
        (error: unknown) => ({ name, fault: messageOf(error) }),
      ),
    );
    setChosen({});
  };
  const cancel = (): void => {
    onClose();
  };

  return (
    <Dialog title="Import colours" className="sheet" onDismiss={cancel}>
      <div
        className="role-columns"
        onDrop={(event) => {
          if (event.isDefaultPrevented() || event.dataTransfer.files.length === 0) return;
          event.preventDefault();
          inBackground(takeOne([...event.dataTransfer.files], COLOR_FILES, (file) => takeFile([file])));
        }}
      >
        <div>
          <div className="token-source">
            <textarea
              className="input mono"
              aria-label="Paste colours"
              placeholder="Paste CSS variables, design tokens or a list of colours"
              autoFocus
              spellCheck={false}
              value={'pasted' in given ? given.pasted : ''}
              onChange={({ target }) => {
                setGiven({ pasted: target.value });
              }}
            />
            <DropZone label="Choose a file of colours" accept={COLOR_FILES} onFiles={takeFile}>
              <span className="invitation">
                <Icon of={FileUp} /> {'name' in given ? given.name : 'Or drop a file'}
              </span>
            </DropZone>
          </div>
          <ThemePicture
            {...subject}
            files={result.files}
            look={result.look}
            width={580}
            label="The theme in these colours"
          />
          {faults.slice(0, MOST_FAULTS).map(({ names, reason }) => (
            <p key={reason} className="callout">
              <b className="warning">Unresolved:</b> {names}. {reason}
            </p>
          ))}
          {faults.length > MOST_FAULTS && (
            <details>
              <summary>{count(faults.length - MOST_FAULTS, 'more cause')}</summary>
              {faults.slice(MOST_FAULTS).map(({ names, reason }) => (
                <p key={reason} className="dialog-text muted">
                  {names}. {reason}
                </p>
              ))}
            </details>
          )}
        </div>
        <div>
          {mode && modes.length > 1 && (
            <label className="form-field">
              Mode
              <Select
                label="Mode"
                options={modes.map(({ name }) => ({ id: name, label: name }))}
                value={mode.name}
                onChange={setModeName}
              />
            </label>
          )}
          {mode?.brightness && !halfIn(modes, own) && (
            <p className="callout">
              These colours are {mode.brightness}. There are no {own} ones.
            </p>
          )}
          {source ? (
            <RoleList
              roles={roles}
              colors={source.colors}
              painted={carried && paletteOf(swatches)}
              open={open}
              noneLabel="Generate one"
              onChoose={(role, name) => {
                setChosen({ ...chosen, [role]: name });
              }}
            />
          ) : fault ? (
            <p className="callout" role="alert">
              {fault}
            </p>
          ) : (
            <p className="empty">
              It reads shadcn, Bootstrap, daisyUI and other CSS variables, Figma variables, Tokens Studio,
              DTCG, Material themes and plain lists.
            </p>
          )}
          {losses.length > 0 && (
            <p className="dialog-text muted">
              <b>Not carried:</b> {losses.map(({ names, reason }) => `${names}. ${reason}`).join(' ')}
            </p>
          )}
        </div>
      </div>
      <div className="dialog-actions">
        <span className={`grow ${open.length > 0 ? 'warning' : 'muted'}`} role="status">
          {source &&
            open.length > 0 &&
            `The names do not say which is the ${open.join(' or the ')}. Choose, or have one generated.`}
          {carried &&
            open.length === 0 &&
            `${count(carried.report.carried.length, 'colour')} carried, ${carried.report.generated.length} generated.`}
        </span>
        <Button onPress={cancel}>Cancel</Button>
        <Button
          isPrimary
          disabled={!carried || open.length > 0 || settled !== given}
          onPress={() => {
            onClose(carried);
          }}
        >
          Apply
        </Button>
      </div>
    </Dialog>
  );
}
