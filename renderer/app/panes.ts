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
