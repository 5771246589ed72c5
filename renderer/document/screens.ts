// Which screens are shown. The choice is a preference, shared by all themes of a format.
import type { FormatDesign, Screen } from '../../shared/formats/contract/design';
import { parseScreen } from '../../shared/formats/contract/screens';
import type { Preferences } from '../../shared/settings';
import { usePreferences } from '../platform/preferences';
import type { ThemeDocument } from './theme-document';

export type ScreenChoice = Preferences['screens'][string];

export function defaultChoice(design: FormatDesign): ScreenChoice {
  return { shown: design.screens.filter((screen) => screen.isDefault).map(({ id }) => id), custom: [] };
}

/** The format's screens and the designer's own. A stored size that no longer reads is passed over. */
export function offeredScreens(design: FormatDesign, { custom }: ScreenChoice): Screen[] {
  const own = custom.flatMap((size) => {
    try {
      return parseScreen(size, design.screens);
    } catch {
      return [];
    }
  });
  return [...design.screens, ...own];
}

export function screensIn(design: FormatDesign, choice: ScreenChoice): Screen[] {
  return offeredScreens(design, choice).filter(({ id }) => choice.shown.includes(id));
}

export function chosenScreens({ design, format }: Pick<ThemeDocument, 'design' | 'format'>): Screen[] {
  return screensIn(design, usePreferences.getState().screens[format.id] ?? defaultChoice(design));
}

export function onScreensChosen(listener: () => void, signal: AbortSignal): void {
  const unsubscribe = usePreferences.subscribe(({ screens }, before) => {
    if (screens !== before.screens) listener();
  });
  signal.addEventListener('abort', unsubscribe);
}
