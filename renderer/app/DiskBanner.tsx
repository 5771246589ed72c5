import { TriangleAlert } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { someFiles } from '../../shared/wording';
import { runCommand } from '../platform/commands';
import { replaceFiles } from '../document/edit';
import { compareWithDisk, followRename, save } from '../document/save';
import { useTheme, type Session } from '../document/theme-store';
import { Button } from '../platform/ui/Button';
import { Icon } from '../platform/ui/Icon';

/** Says what another program did to the theme's files, until the designer has dealt with it. */
export function DiskBanner({ session }: { session: Session }): ReactElement | null {
  const conflicts = useTheme(useShallow((state) => state.conflicts));
  const lost = useTheme(useShallow((state) => state.lost));
  const gone = useTheme((state) => state.goneFolder);
  const action = (label: string, run: () => unknown): ReactElement => (
    <Button className="small" onPress={run}>
      {label}
    </Button>
  );

  if (gone?.renamed !== undefined) {
    const { renamed } = gone;
    return (
      <Banner message={`The theme’s folder was renamed to ${renamed}. Your text is still here.`}>
        {action('Carry on there', () => followRename(renamed))}
      </Banner>
    );
  }
  if (gone)
    return (
      <Banner message={`${session.folder} was deleted or moved. Your text is still here.`}>
        {action('Save a copy in…', () => {
          runCommand('saveCopy');
        })}
        {action('Save it there again', save)}
      </Banner>
    );
  if (conflicts.length > 0)
    return (
      <Banner message={`Another program changed ${someFiles(conflicts)}, where you have unsaved edits.`}>
        {action('Compare and choose…', () => compareWithDisk(session))}
      </Banner>
    );
  if (lost.length === 0) return null;
  return (
    <Banner message={`Another program deleted or renamed ${someFiles(lost)}. The text is still here.`}>
      {!lost.includes(session.manifest) &&
        action('Let it go', () => {
          replaceFiles(new Map(lost.map((path) => [path, undefined])));
        })}
      {action('Save it again', save)}
    </Banner>
  );
}

function Banner({ message, children }: { message: string; children: ReactNode }): ReactElement {
  return (
    <div className="disk-banner" role="alert">
      <Icon of={TriangleAlert} className="warning" />
      <p className="dialog-text">{message}</p>
      {children}
    </div>
  );
}
