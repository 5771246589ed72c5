// How any part of the window asks for a command. The app says what each one does.
import { COMMANDS, type CommandId } from '../../shared/bridge/commands';
import { shortcutLabel } from './shortcuts';
import type { Choice } from './ui/Choices';

let runner: ((id: CommandId) => void) | undefined;

export function handleCommands(run: (id: CommandId) => void): void {
  runner = run;
}

/** The one way in for the menu, the keyboard, the palette and the buttons. It acts on the active document. */
export function runCommand(id: CommandId): void {
  runner?.(id);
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

/** Makes a button run a command. */
export function commandProps(id: CommandId): { title: string; onClick: () => void } {
  return {
    title: hintFor(id),
    onClick() {
      runCommand(id);
    },
  };
}
