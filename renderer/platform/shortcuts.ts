import { COMMAND_IDS, COMMANDS, type CommandId } from '../../shared/bridge/commands';

const isMac = navigator.userAgent.includes('Mac OS');

/** Shortcuts that are understood but not advertised. */
const ALIASES = new Map<string, CommandId>([
  ['Mod+Y', 'redo'],
  ['Mod+Shift+P', 'palette'],
  ['Mod+TAB', 'nextTheme'],
  ['Mod+Shift+TAB', 'previousTheme'],
  ['Mod++', 'zoomIn'],
  ['Mod+Shift++', 'zoomIn'],
]);

export function commandFor(event: KeyboardEvent): CommandId | undefined {
  if (event.altKey || (isMac ? event.ctrlKey : event.metaKey)) return undefined;
  // On an Arabic layout the key is not a Latin letter, so its place on the keyboard stands in.
  const key = /^[ -~]+$/.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^(Key|Digit)/, '');
  const pressed = [(event.ctrlKey || event.metaKey) && 'Mod', event.shiftKey && 'Shift', key]
    .filter(Boolean)
    .join('+');
  return (
    COMMAND_IDS.find((id) => COMMANDS[id].shortcut?.toUpperCase() === pressed.toUpperCase()) ??
    ALIASES.get(pressed)
  );
}

export function shortcutLabel(id: CommandId): string | undefined {
  const keys = COMMANDS[id].shortcut?.split('+');
  return isMac
    ? keys?.join('').replace('Mod', '⌘').replace('Shift', '⇧')
    : keys?.join(' ').replace('Mod', 'Ctrl');
}
