// The colours that generating, shifting, importing and fixing leave alone. They are kept by the theme's folder.
import { sourceKey, type Source } from '../../shared/document/pointer';
import type { Locks } from '../../shared/palette/swatches';
import { call } from '../platform/bridge';
import { setPreferences, usePreferences } from '../platform/preferences';
import type { ThemeDocument } from './theme-document';

const NONE: Locks = [];

type Place = Pick<ThemeDocument, 'folder'>;

export function locksOf({ folder }: Place): Locks {
  return usePreferences.getState().locks?.[folder] ?? NONE;
}

export function useLocks(doc: Place | undefined): Locks {
  return usePreferences(() => (doc ? locksOf(doc) : NONE));
}

export function toggleLock(doc: ThemeDocument, source: Source): void {
  const [key, locks] = [sourceKey(source), locksOf(doc)];
  const next = locks.includes(key) ? locks.filter((other) => other !== key) : [...locks, key];
  setPreferences({ locks: { ...usePreferences.getState().locks, [doc.folder]: next } });
}

/** Resolves once the main process knows. */
export async function unlock(place: Place, keys: readonly string[]): Promise<void> {
  const kept = locksOf(place).filter((key) => !keys.includes(key));
  if (kept.length === locksOf(place).length) return;
  const locks = { ...usePreferences.getState().locks, [place.folder]: kept };
  usePreferences.setState({ locks });
  await call('setPreferences', { locks });
}
