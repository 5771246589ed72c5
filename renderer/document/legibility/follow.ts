import { usePreferences } from '../../platform/preferences';
import { inBackground } from '../../platform/notices/notices';
import { usePreview } from '../viewing';
import { useResources } from '../../platform/resources';
import { useSelection } from '../selection';
import { useTheme } from '../theme-store';
import { UNMEASURED, useLegibility } from './legibility-store';

/** Long enough that no audit starts during a drag or a word, or before the first picture. */
const DELAY_MS = { edit: 600, opening: 1200 };

/** Measures again once things have been still for a moment. A change ends the audit under way. */
export function followLegibility(): void {
  let timer = 0;
  let running: AbortController | undefined;
  const schedule = (delay = DELAY_MS.edit): void => {
    clearTimeout(timer);
    running?.abort();
    if (!useTheme.getState().session) return;
    const { signal } = (running = new AbortController());
    timer = window.setTimeout(() => {
      inBackground(import('./measure').then(({ refreshFindings }) => refreshFindings(signal)));
    }, delay);
  };
  useTheme.subscribe(({ session, files }, before) => {
    if (session !== before.session) useLegibility.setState(UNMEASURED);
    if (files !== before.files) schedule(session === before.session ? DELAY_MS.edit : DELAY_MS.opening);
  });
  usePreview.subscribe(({ view, viewing }, before) => {
    const isOtherView = view !== before.view && useTheme.getState().session?.design.gallery !== undefined;
    if (isOtherView || viewing !== before.viewing) schedule();
  });
  usePreferences.subscribe(({ screens }, before) => {
    if (screens !== before.screens) schedule();
  });
  useResources.subscribe(() => {
    schedule();
  });
  useSelection.subscribe(({ selection, isOutlined }) => {
    if (useLegibility.getState().spot && (selection?.origin !== 'problems' || !isOutlined))
      useLegibility.setState({ spot: undefined });
  });
}
