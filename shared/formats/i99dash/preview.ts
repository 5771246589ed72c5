import { stringEntriesAt } from '../../document/json-value';
import type { ThemeFiles } from '../../theme/files';
import type { ScenePreview, View } from '../contract/design';
import type { ViewingChange } from '../contract/viewing';
import { resolveTheme, shownWallpaper, type ResolvedTheme } from './resolved-theme';
import { DRIVE_OPTION, tileScene, VIEWS, viewScene } from './scenes';
import { LOOP_SECONDS } from './views/backdrop';
import { WORDS } from './views/words';

/** When the glows are nearest to the corners, where the smallest text is. */
const BRIGHTEST_SECOND = 11;

export function createPreview(files: ThemeFiles, previous?: ResolvedTheme): ScenePreview {
  const theme = resolveTheme(files, previous);
  const entries = [
    ...stringEntriesAt(theme.manifest, '/name'),
    ...stringEntriesAt(theme.manifest, '/description'),
  ];
  const own = entries.map(([language]) => language).filter((code) => /^[a-z]{2}$/.test(code));
  const hasWallpaper = shownWallpaper(theme) !== undefined;
  const isMoving = theme.isAnimated && !hasWallpaper;
  // The gradient mirrors with the shell. A wallpaper and the glows do not, so other parts of them lie under the text.
  const variants: ViewingChange[] = [
    ...(hasWallpaper || isMoving ? [{ options: { [DRIVE_OPTION]: 'right' } }] : []),
    ...(isMoving ? [{ seconds: BRIGHTEST_SECOND }] : []),
  ];
  return {
    views: VIEWS.map((view): View => (view.isInShell ? { ...view, variants } : view)),
    stale: theme.stale,
    hasFixedLayout: true,
    fonts: theme.fonts,
    languages: Array.from(new Set([...WORDS.keys(), ...own]), (id) => ({ id })),
    loopSeconds: isMoving ? LOOP_SECONDS : undefined,
    layout: (id, screen, options) => viewScene(id, theme, screen, options),
    tile: (options) => tileScene(theme, options),
    next: (edited) => createPreview(edited, theme),
  };
}
