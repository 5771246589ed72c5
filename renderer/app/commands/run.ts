import { isGlobal, type CommandId } from '../../../shared/bridge/commands';
import { useDialogs } from '../../platform/dialogs/dialogs';
import { beginAttempt } from '../../platform/notices/notices';
import { Workspace } from '../../workspace/workspace';
import { DOCUMENT_ACTIONS, GLOBAL_ACTIONS } from './actions';
import { BRAND_ACTIONS } from './brand-actions';
import { showPalette } from './Palette';

export function isAvailable({ state }: Workspace, id: CommandId): boolean {
  return (
    isGlobal(id) || state.active !== undefined || (state.activeBrand !== undefined && id in BRAND_ACTIONS)
  );
}

/** A field whose text is not the theme's, such as a search box, keeps its own undo. */
export function belongsToField(id: CommandId): boolean {
  const fields =
    '[role="dialog"] input, :is(.find-widget, .quick-input-widget) :is(input, textarea), [data-own-undo]';
  return (id === 'undo' || id === 'redo') && (document.activeElement?.matches(fields) ?? false);
}

/** Runs a command on the active document. None runs behind a dialog. */
export async function execute(workspace: Workspace, id: CommandId): Promise<void> {
  const { active, activeBrand } = workspace.state;
  if (useDialogs.getState().stack.length > 0) return;
  // These two only lead somewhere, perhaps to the notice itself.
  if (id !== 'palette' && id !== 'nextPane') beginAttempt();
  if (id === 'palette') await showPalette(workspace, (each) => isAvailable(workspace, each));
  else if (isGlobal(id)) await GLOBAL_ACTIONS[id](workspace);
  else if (active) await DOCUMENT_ACTIONS[id](active, workspace);
  else if (activeBrand) await BRAND_ACTIONS[id]?.(activeBrand, workspace);
}
