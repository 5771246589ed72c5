import { create } from 'zustand';

interface TabsState {
  open: readonly string[];
  active?: string;
  /** Opened in passing, by a selection. The next such file takes its place. */
  passing?: string;
}

export const useTabs = create<TabsState>(() => ({ open: [] }));

export function showFile(path: string, stay: 'passing' | 'kept' = 'kept'): void {
  useTabs.setState(({ open, passing }) => {
    if (open.includes(path))
      return { active: path, passing: stay === 'kept' && passing === path ? undefined : passing };
    if (stay === 'kept') return { open: [...open, path], active: path };
    return { open: [...open.filter((other) => other !== passing), path], active: path, passing: path };
  });
}

/** Its edits stay with the theme. */
export function closeFile(path: string): void {
  useTabs.setState(({ open, active }) => {
    const others = open.filter((other) => other !== path);
    return { open: others, active: active === path ? others[Math.max(0, open.indexOf(path) - 1)] : active };
  });
}
