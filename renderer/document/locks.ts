// The colours that generating, shifting, importing and fixing leave alone. They are kept by the theme's folder.
import { sourceKey, type Source } from '../../shared/document/pointer';
import type { Locks } from '../../shared/palette/swatches';
import { setPreferences, usePreferences } from '../platform/preferences';
import type { ThemeDocument } from './theme-document';

const NONE: Locks = [];

export function locksOf({ folder }: ThemeDocument): Locks {
  return usePreferences.getState().locks?.[folder] ?? NONE;
}

export function useLocks(doc: ThemeDocument | undefined): Locks {
  return usePreferences(() => (doc ? locksOf(doc) : NONE));
}

export function toggleLock(doc: ThemeDocument, source: Source): void {
  const [key, locks] = [sourceKey(source), locksOf(doc)];
  const next = locks.includes(key) ? locks.filter((other) => other !== key) : [...locks, key];
  setPreferences({ locks: { ...usePreferences.getState().locks, [doc.folder]: next } });
}
