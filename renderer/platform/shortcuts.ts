import { COMMAND_IDS, COMMANDS, type CommandId } from '../../shared/bridge/commands';

const isMac = navigator.userAgent.includes('Mac OS');

/** Shortcuts that are understood but not advertised. */
const ALIASES = new Map<string, CommandId>([
  ['MOD+Y', 'redo'],
  ['MOD+SHIFT+P', 'palette'],
  ['MOD+TAB', 'nextTheme'],
  ['MOD+SHIFT+TAB', 'previousTheme'],
  ['MOD++', 'zoomIn'],
  ['MOD+SHIFT++', 'zoomIn'],
]);

/** The keys of an event, in capitals and in the order of a shortcut: `MOD+ALT+SHIFT+K`. */
export function keysOf(event: KeyboardEvent): string | undefined {
  if (isMac ? event.ctrlKey : event.metaKey) return undefined;
  // On an Arabic layout, or with Option, the key is not a Latin letter, so its place on the keyboard stands in.
  const key = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, '');
  return [(event.ctrlKey || event.metaKey) && 'Mod', event.altKey && 'Alt', event.shiftKey && 'Shift', key]
    .filter(Boolean)
    .join('+')
    .toUpperCase();
}

export function commandFor(event: KeyboardEvent): CommandId | undefined {
  const pressed = keysOf(event);
  if (pressed === undefined) return undefined;
  return COMMAND_IDS.find((id) => COMMANDS[id].shortcut?.toUpperCase() === pressed) ?? ALIASES.get(pressed);
}

export function shortcutLabel(id: CommandId): string | undefined {
  return keysLabel(COMMANDS[id].shortcut);
}

export function keysLabel(shortcut: string | undefined): string | undefined {
  const keys = shortcut?.replace('Arrow', '').split('+');
  return isMac
    ? keys?.join('').replace('Mod', '⌘').replace('Alt', '⌥').replace('Shift', '⇧')
    : keys?.join(' ').replace('Mod', 'Ctrl');
}
