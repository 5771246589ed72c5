import type { ReactElement } from 'react';
import { create } from 'zustand';

interface OpenDialog {
  id: number;
  element: ReactElement;
}

let lastId = 0;

export const useDialogs = create<{ stack: readonly OpenDialog[] }>(() => ({ stack: [] }));

/** Shows a dialog until it calls `close`, and resolves to what it gave: undefined when it was dismissed. */
export function showDialog<Answer = never>(
  render: (close: (answer?: Answer) => void) => ReactElement,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const element = render((answer) => {
      useDialogs.setState(({ stack }) => ({ stack: stack.filter((dialog) => dialog.id !== id) }));
      resolve(answer);
    });
    useDialogs.setState(({ stack }) => ({ stack: [...stack, { id, element }] }));
  });
}

/** A closing dialog hands the focus back a frame later, which would undo any move made before then. */
export function afterDialogCloses(action: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(action));
}
