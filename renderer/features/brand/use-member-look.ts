import { useCallback, useMemo, useSyncExternalStore } from 'react';
import type { Brand } from '../../../shared/brand/brand';
import { inStep, type InStep, type Override } from '../../../shared/brand/member';
import { messageOf } from '../../../shared/errors';
import type { Look } from '../../../shared/palette/roles';
import { differingPaths, NOTES_FOLDER, type ThemeFiles } from '../../../shared/theme/files';
import type { BrandMember, MemberTheme } from '../../document/brand/members';
import { useLocks } from '../../document/locks';
import { useStoreState } from '../../platform/store';
import { tabOf } from '../../workspace/brands';
import { useWorkspace } from '../../workspace/context';

export interface MemberLook {
  /** What the tile paints, and the handle that its pictures are read by. */
  files: ThemeFiles;
  handle: string;
  look: Look | undefined;
  overrides: readonly Override[];
  caveats: readonly string[];
  /** The member's tab has unsaved edits, which are shown. */
  isEdited: boolean;
  /** Applying the brand as it is would change the saved theme. */
  isBehind: boolean;
}

/** A member as it is, or with `draft` as applying that would leave it. */
export function useMemberLook(
  member: BrandMember,
  theme: MemberTheme,
  brand: Brand,
  draft: Brand | undefined,
): MemberLook {
  const workspace = useWorkspace();
  const tab = useStoreState(workspace, () => tabOf(workspace, member));
  const unsaved = useSyncExternalStore(
    useCallback((notify) => tab?.buffers.subscribe(notify) ?? (() => undefined), [tab]),
    () => (tab?.isEdited ? tab.files : undefined),
  );
  const [{ design }, { brightness }, files] = [theme, member, unsaved ?? theme.files];
  const locks = useLocks(member);
  const step = useCallback(
    (to: Brand): InStep => {
      try {
        return inStep(design, files, to, { brightness, locks });
      } catch (error) {
        return { files, overrides: [], caveats: [`The brand cannot change it. ${messageOf(error)}`] };
      }
    },
    [design, files, brightness, locks],
  );
  const applied = useMemo(() => step(brand), [step, brand]);
  const previewed = useMemo(() => draft && step(draft), [step, draft]);
  const look = useMemo(() => design.palette?.lookFor?.(files, brightness), [design, files, brightness]);
  const { overrides, caveats } = previewed ?? applied;
  return {
    files: previewed?.files ?? files,
    handle: unsaved && tab ? tab.handle : theme.handle,
    look,
    overrides,
    caveats,
    isEdited: unsaved !== undefined,
    isBehind: !unsaved && differingPaths(files, applied.files).some((path) => !path.startsWith(NOTES_FOLDER)),
  };
}
