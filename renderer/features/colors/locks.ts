import { sourceKey, type Source } from '../../../shared/document/pointer';
import type { Locks, Swatch } from '../../../shared/palette/swatches';
import { setPreferences, usePreferences } from '../../platform/preferences';
import { currentSession, useTheme } from '../../document/theme-store';

const NONE: Locks = [];

export function currentLocks(): Locks {
  return usePreferences.getState().locks?.[currentSession().folder] ?? NONE;
}

export function useLocks(): Locks {
  const folder = useTheme((state) => state.session?.folder ?? '');
  return usePreferences((state) => state.locks?.[folder] ?? NONE);
}

export function toggleLock(source: Source): void {
  const [key, locks] = [sourceKey(source), currentLocks()];
  const next = locks.includes(key) ? locks.filter((other) => other !== key) : [...locks, key];
  setPreferences({ locks: { ...usePreferences.getState().locks, [currentSession().folder]: next } });
}

export function withoutLocked(swatches: readonly Swatch[]): Swatch[] {
  return swatches.filter(({ control }) => !currentLocks().includes(sourceKey(control.source)));
}
