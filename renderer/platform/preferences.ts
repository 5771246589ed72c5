import { create } from 'zustand';
import { DEFAULT_SETTINGS, type Preferences } from '../../shared/settings';
import { call } from './bridge';
import { raiseIfFails } from './notices/notices';
import { useMediaQuery } from './ui/hooks';

export const usePreferences = create<Preferences>(() => DEFAULT_SETTINGS.preferences);

export function setPreferences(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  void raiseIfFails(undefined, 'preferences', call('setPreferences', change));
}

/** The look in force, with "system" settled. */
export function useLook(): 'dark' | 'light' {
  const look = usePreferences((state) => state.look);
  const isSystemDark = useMediaQuery('(prefers-color-scheme: dark)');
  if (look !== 'system') return look;
  return isSystemDark ? 'dark' : 'light';
}
