import { Lock, LockOpen } from 'lucide';
import type { ReactElement } from 'react';
import { sourceKey } from '../../shared/document/pointer';
import type { ColorControl } from '../../shared/formats/contract/controls';
import { IconButton } from '../platform/ui/IconButton';
import { useDocument } from './context';
import { toggleLock, useLocks } from './locks';

/** It shows for a locked colour, and otherwise only while `isOffered`. */
export function LockButton({
  control: { source, label },
  isOffered,
}: {
  control: ColorControl;
  isOffered: boolean;
}): ReactElement | null {
  const doc = useDocument();
  const isLocked = useLocks(doc).includes(sourceKey(source));
  if (!isLocked && !isOffered) return null;
  return (
    <IconButton
      icon={isLocked ? Lock : LockOpen}
      className="small"
      label={`Lock ${label}`}
      title="A locked colour is left alone by generating, shifting, importing and fixing."
      aria-pressed={isLocked}
      onClick={() => {
        toggleLock(doc, source);
      }}
    />
  );
}
