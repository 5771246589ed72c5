// What a tile of the gallery can do to its view.
import type { KeyboardEvent } from 'react';
import type { ThemeDocument } from '../../document/theme-document';
import { changePart, type PartAction } from '../../document/view-parts';
import { runCommand } from '../../platform/commands';
import { afterDialogCloses } from '../../platform/dialogs/dialogs';
import { inBackground } from '../../platform/notices/notices';
import { keysLabel } from '../../platform/shortcuts';
import type { Choice } from '../../platform/ui/Choices';

const ACTIONS = [
  { id: 'duplicate', label: 'Duplicate', keys: 'Mod+D' },
  { id: 'rename', label: 'Rename…', keys: 'F2' },
  { id: 'delete', label: 'Delete', keys: 'Delete' },
] as const;

export function viewChoices(doc: ThemeDocument, view: string): Choice[] {
  const changes = ACTIONS.map(({ id, label, keys }) => ({
    id,
    label,
    shortcut: keysLabel(keys),
    choose() {
      inBackground(changeView(doc, view, id));
    },
  }));
  const choose = (): void => {
    doc.display.set({ view });
    runCommand('exportView');
  };
  return [...changes, { id: 'export', label: 'Export…', startsGroup: true, choose }];
}

/** F2 is a command, and comes by that way. */
export function onViewKey(doc: ThemeDocument, view: string, event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, shiftKey } = event;
  const deletes = key === 'Delete' || (key === 'Backspace' && metaKey);
  const duplicates = key.toLowerCase() === 'd' && (ctrlKey || metaKey) && !shiftKey;
  if (event.repeat || !(deletes || duplicates)) return;
  event.preventDefault();
  inBackground(changeView(doc, view, deletes ? 'delete' : 'duplicate'));
}

/** The focus goes to the result, or to the tile that takes a deleted one's place. */
export async function changeView(doc: ThemeDocument, view: string, action: PartAction): Promise<void> {
  const indexOf = (wanted: string): number =>
    doc.analysis.state.live.preview.views.findIndex(({ id }) => id === wanted);
  const before = indexOf(view);
  const result = await changePart(doc, { view }, action);
  if (!result) return;
  const index = result.view === undefined ? before : indexOf(result.view);
  afterDialogCloses(() => {
    document.querySelectorAll<HTMLElement>('.gallery li > button:first-child')[index]?.focus();
  });
}
