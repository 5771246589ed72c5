import { ThemeDocument } from '../document/theme-document';
import { notify } from '../platform/notices/notices';
import { setPreferences, usePreferences } from '../platform/preferences';

/** Three panes do not fit such a window, so there the controls and the JSON take turns beside the preview. */
export const NARROW = '(max-width: 959px)';

/** In a smaller window, a block's properties stand under the controls, and not in a column of their own. */
export const ROOMY = '(min-width: 1180px)';

export function toggleCode({ panes }: ThemeDocument): void {
  if (matchMedia(NARROW).matches) panes.set({ side: panes.state.side === 'JSON' ? 'Controls' : 'JSON' });
  else setPreferences({ isCodeHidden: !usePreferences.getState().isCodeHidden });
}

export function toggleData({ panes, design }: ThemeDocument): void {
  const [first] = design.dataTables?.tables ?? [];
  if (first) panes.set({ dataTable: panes.state.dataTable === undefined ? first.id : undefined });
  else notify('This kind of theme takes no data of your own.');
}

export function dockCode(): void {
  const codePlace = usePreferences.getState().codePlace === 'below' ? 'beside' : 'below';
  setPreferences({ codePlace, isCodeHidden: false });
}

/** Tab types an indent in the editor, so this is also the keyboard's way out of it. */
export function focusNextPane(): void {
  const panes = Array.from(
    document.querySelectorAll<HTMLElement>('.toolbar, section.pane, .problems, .status-bar'),
  );
  const current = panes.filter((pane) => pane.contains(document.activeElement)).at(-1);
  const start = current ? panes.indexOf(current) + 1 : 0;
  for (const pane of [...panes.slice(start), ...panes.slice(0, start)]) {
    const target =
      pane.querySelector<HTMLElement>('.native-edit-context, textarea.inputarea') ??
      pane.querySelector<HTMLElement>('[role="tab"][aria-selected="true"], button:enabled');
    target?.focus();
    if (target) return;
  }
}
