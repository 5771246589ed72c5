// Asks which of a theme's own colours has which role, where their names do not say.
import { useMemo, useState, type ReactElement } from 'react';
import { StudioError } from '../../../shared/errors';
import { KEY_ROLES } from '../../../shared/palette/carry';
import { readPaletteNote, withPaletteNote, type ChosenRoles } from '../../../shared/palette/palette-note';
import { ROLES_BY_WEIGHT } from '../../../shared/palette/role-labels';
import type { Role } from '../../../shared/palette/roles';
import { swatchesOf } from '../../../shared/palette/swatches';
import { candidatesOf, rolesOf } from '../../../shared/palette/tokens/naming';
import { ThemePicture } from '../../canvas/ThemePicture';
import { showDocumentDialog } from '../../document/context';
import type { ThemeDocument } from '../../document/theme-document';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import type { Subject } from './candidates';
import { RoleList } from './RoleList';

/** The key roles that no colour has, and of which the designer has not said that none does. */
function openRoles({ design, files, look }: Subject): Role[] {
  const { roles = {} } = readPaletteNote(files);
  const swatches = swatchesOf(design, files, look);
  return KEY_ROLES.filter((role) => roles[role] !== null && !swatches.some((each) => each.role === role));
}

/** What has been said before, and for the rest what the names hint at. */
function firstAnswers({ design, files, look }: Subject): ChosenRoles {
  const swatches = swatchesOf(design, files, look);
  const hints = [...rolesOf(candidatesOf(swatches.filter(({ role }) => !role)))].flatMap(
    ([role, { name }]) => (swatches.some((each) => each.role === role) ? [] : [[role, name] as const]),
  );
  return { ...Object.fromEntries(hints), ...readPaletteNote(files).roles };
}

interface RolesDialogProps {
  subject: Subject;
  action: string;
  onClose: (answered?: Subject) => void;
}

function RolesDialog({ subject, action, onClose }: RolesDialogProps): ReactElement {
  const [roles, setRoles] = useState(() => firstAnswers(subject));
  const answered = useMemo(
    () => ({ ...subject, files: withPaletteNote(subject.files, { roles }) }),
    [subject, roles],
  );
  const swatches = useMemo(() => swatchesOf(answered.design, answered.files, answered.look), [answered]);
  const open = openRoles(answered);
  const choose = (role: Role, name: string | null): void => {
    // One of the theme's colours can hold only one role's.
    const kept = Object.entries(roles).filter(([, other]) => other === null || other !== name);
    setRoles({ ...Object.fromEntries(kept), [role]: name });
  };
  const cancel = (): void => {
    onClose();
  };
  return (
    <Dialog title="Which colour is which?" className="sheet" onDismiss={cancel}>
      <div className="role-columns">
        <div>
          <ThemePicture {...subject} width={580} label="A picture of the theme" />
          <p className="muted">
            A new palette goes into this theme’s named colours. Those with no role follow the ones that they
            resemble. A colour that is written straight into a layout stays as it is.
          </p>
        </div>
        <RoleList
          roles={ROLES_BY_WEIGHT}
          colors={swatches}
          open={open}
          noneLabel="None of these"
          onChoose={choose}
        />
      </div>
      <div className="dialog-actions">
        <span className="grow muted" role="status">
          {open.length > 0 ? `Choose the ${open.join(' and the ')}.` : 'The answers are kept with the theme.'}
        </span>
        <Button onPress={cancel}>Cancel</Button>
        <Button
          isPrimary
          disabled={open.length > 0 || !swatches.some(({ role }) => role)}
          onPress={() => {
            onClose(answered);
          }}
        >
          {action}
        </Button>
      </div>
    </Dialog>
  );
}

/** @returns The subject with the answers in its files, or undefined on Cancel. */
export function askRoles(doc: ThemeDocument, subject: Subject, action: string): Promise<Subject | undefined> {
  if (swatchesOf(subject.design, subject.files, subject.look).length === 0)
    throw new StudioError(
      'palette/empty',
      'This theme has no named colours. Put its colours into variables first.',
    );
  readPaletteNote(subject.files);
  return showDocumentDialog<Subject>(doc, (close) => (
    <RolesDialog subject={subject} action={action} onClose={close} />
  ));
}

/** Asks only where the ground or the accent is not known. */
export async function withKnownRoles(doc: ThemeDocument, subject: Subject): Promise<Subject | undefined> {
  return openRoles(subject).length > 0 ? askRoles(doc, subject, 'Continue') : subject;
}
