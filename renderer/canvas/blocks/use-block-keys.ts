import { useEffect } from 'react';
import type { ThemeDocument } from '../../document/theme-document';
import { useDialogs } from '../../platform/dialogs/dialogs';
import { inBackground } from '../../platform/notices/notices';
import { keysOf } from '../../platform/shortcuts';
import { ACTIONS, runAction } from '../actions';
import { placeFiles } from '../actions/assets';
import { Board } from './board';

/** The part that has the keyboard. Undefined while a field, the JSON, a menu or a dialog has it. */
function scopeOfFocus(): string | undefined {
  const focused = document.activeElement;
  if (useDialogs.getState().stack.length > 0 || focused?.matches('input, textarea, select')) return undefined;
  // The focus falls to the body when the row of a deleted block goes.
  if (focused === document.body) return 'picture';
  return focused?.closest<HTMLElement>('[data-blocks]')?.dataset.blocks;
}

/** Runs the blocks' actions on their keys and on the clipboard's events. */
export function useBlockKeys(doc: ThemeDocument): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    // A held key is one undo step.
    let press = Symbol('key');

    const onKey = (event: KeyboardEvent): void => {
      const [scope, keys] = [scopeOfFocus(), keysOf(event)];
      // On a button, Enter presses it.
      if (scope === undefined || (keys === 'ENTER' && document.activeElement?.matches('button'))) return;
      const candidates = ACTIONS.filter(
        ({ shortcuts, needsPicture, clipboardEvent }) =>
          !clipboardEvent &&
          (scope === 'picture' || !needsPicture) &&
          shortcuts?.some((shortcut) => shortcut.toUpperCase() === keys),
      );
      const board = candidates.length > 0 ? Board.of(doc) : undefined;
      const action = board && candidates.find((each) => each.applies(board));
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) press = Symbol('key');
      runAction(doc, action, event.key.startsWith('Arrow') ? press : undefined);
    };
    const onClipboard = (event: ClipboardEvent): void => {
      if (scopeOfFocus() === undefined) return;
      // A message's text can be selected while the focus stays here.
      if (event.type === 'copy' && document.activeElement === document.body && getSelection()?.toString())
        return;
      event.preventDefault();
      event.stopPropagation();
      const files = Array.from(event.clipboardData?.files ?? []);
      const action = ACTIONS.find(({ clipboardEvent }) => clipboardEvent === event.type);
      if (files.length > 0) inBackground(placeFiles(doc, files));
      else if (action) runAction(doc, action);
    };

    // On the document, so that a gesture under way, which listens on the window, comes first.
    document.addEventListener('keydown', onKey, options);
    for (const type of ['cut', 'copy', 'paste'] as const)
      document.addEventListener(type, onClipboard, options);
    return () => {
      listening.abort();
    };
  }, [doc]);
}
