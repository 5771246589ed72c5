import AxeBuilder from '@axe-core/playwright';

/** @param except A selector for a part to leave out. */
export async function seriousFindings(page, except) {
  // Legacy mode opens no second page, which Electron cannot.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (except ? axe.exclude(except) : axe).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}

/** The controls that are cut off by the window or a pane, where no scrolling brings them into view. */
export function clippedControls(page) {
  return page.evaluate(() => {
    const scope = [...document.querySelectorAll('.dialog')].at(-1) ?? document.body;
    const isCut = (control, [overflow, start, end]) => {
      const box = control.getBoundingClientRect();
      for (let holder = control.parentElement; holder; holder = holder.parentElement) {
        const mode = getComputedStyle(holder)[overflow];
        if (/auto|scroll/.test(mode)) return false;
        const room = holder.getBoundingClientRect();
        if (mode !== 'visible' && (box[start] < room[start] - 1 || box[end] > room[end] + 1)) return true;
      }
      return false;
    };
    const AXES = [
      ['overflowX', 'left', 'right'],
      ['overflowY', 'top', 'bottom'],
    ];
    return [...scope.querySelectorAll('button, input, select, [role=tab], canvas')]
      .filter(
        (control) =>
          !control.closest('.monaco-editor, .theme-picture') && control.parentElement.offsetWidth > 1,
      )
      .filter((control) => control.offsetWidth > 1 && AXES.some((axis) => isCut(control, axis)))
      .map((control) => control.ariaLabel ?? control.textContent);
  });
}
