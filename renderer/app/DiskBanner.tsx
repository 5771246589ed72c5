import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { someFiles } from '../../shared/wording';
import { useBuffers, useDocument } from '../document/context';
import { replaceFiles } from '../document/edit';
import { runCommand } from '../platform/commands';
import { useStoreState } from '../platform/store';
import { Button } from '../platform/ui/Button';
import { useWorkspace } from '../workspace/context';
import { followRename, save } from '../workspace/saving';
import { Banner } from './Banner';

/** Says what another program did to the theme's files, until the designer has dealt with it. */
export function DiskBanner(): ReactElement | null {
  const [workspace, doc] = [useWorkspace(), useDocument()];
  const conflicts = useBuffers(useShallow((state) => state.conflicts));
  const lost = useBuffers(useShallow((state) => state.lost));
  const gone = useStoreState(doc.disk, (state) => state.gone);
  const action = (label: string, run: () => unknown): ReactElement => (
    <Button className="small" onPress={run}>
      {label}
    </Button>
  );

  if (gone?.renamed !== undefined) {
    const { renamed } = gone;
    return (
      <Banner message={`The theme’s folder was renamed to ${renamed}. Your text is still here.`}>
        {action('Carry on there', () => followRename(workspace, doc, renamed))}
      </Banner>
    );
  }
  if (gone)
    return (
      <Banner message={`${doc.folder} was deleted or moved. Your text is still here.`}>
        {action('Save a copy in…', () => {
          runCommand('saveCopy');
        })}
        {action('Save it there again', () => save(workspace, doc))}
      </Banner>
    );
  if (conflicts.length > 0)
    return (
      <Banner message={`Another program changed ${someFiles(conflicts)}, where you have unsaved edits.`}>
        {action('Compare and choose…', () => workspace.prompts.settleConflicts(doc))}
      </Banner>
    );
  if (lost.length === 0) return null;
  return (
    <Banner message={`Another program deleted or renamed ${someFiles(lost)}. The text is still here.`}>
      {!lost.includes(doc.manifest) &&
        action('Let it go', () => {
          replaceFiles(doc, new Map(lost.map((path) => [path, undefined])));
        })}
      {action('Save it again', () => save(workspace, doc))}
    </Banner>
  );
}
