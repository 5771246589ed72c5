import { COMMANDS, type CommandId } from '../../shared/bridge/commands';
import { useDialogs } from './dialogs/dialogs';
import { inBackground } from './notices/notices';
import { usePublish } from '../features/publish/publish-store';
import { useTheme } from '../document/theme-store';
import type { Choice } from './ui/Choices';
import { ACTIONS } from '../app/commands/actions';
import { shortcutLabel } from './shortcuts';

export function isAvailable(id: CommandId): boolean {
  return COMMANDS[id].isGlobal ?? useTheme.getState().session !== undefined;
}

function isDialogOpen(): boolean {
  return useDialogs.getState().stack.length > 0 || usePublish.getState().attempt !== undefined;
}

/** A field whose text is not the theme's, such as a search box, keeps its own undo. */
export function belongsToField(id: CommandId): boolean {
  const field = document.activeElement;
  const isForeign =
    field?.matches('[role="dialog"] input, .find-widget :is(input, textarea), [data-own-undo]') ?? false;
  return (id === 'undo' || id === 'redo') && isForeign;
}

/** The one way in for the menu, the keyboard, the palette and the buttons. */
export function runCommand(id: CommandId): void {
  if (!isAvailable(id) || isDialogOpen()) return;
  // Inside a promise, an action that throws is reported like one that rejects.
  inBackground(
    new Promise((resolve) => {
      resolve(ACTIONS[id]());
    }),
  );
}

export function choiceFor(id: CommandId): Choice {
  return {
    id,
    label: COMMANDS[id].label,
    shortcut: shortcutLabel(id),
    choose: () => {
      runCommand(id);
    },
  };
}

/** A button's tooltip. */
export function hintFor(id: CommandId): string {
  const shortcut = shortcutLabel(id);
  return COMMANDS[id].label + (shortcut ? ` (${shortcut})` : '');
}
